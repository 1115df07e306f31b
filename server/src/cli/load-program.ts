/** Loads the command's bundle with the bytecode that the build kept, which halves the time of a small job. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';
import type * as program from './program';

type Wrapper = (module: { exports: unknown }, require: NodeJS.Require, filename: string, dirname: string) => void;

export function loadProgram(): typeof program {
  const filename = join(__dirname, 'cli-program.js');
  const source = readFileSync(filename, 'utf8');
  const script = new Script(source, { filename, cachedData: bytecodeFor(source) });
  const module = { exports: {} };
  (script.runInThisContext() as Wrapper)(module, require, filename, __dirname);
  return module.exports as typeof program;
}

/**
 * V8 checks only the length of the source, its flags and its version number, which differently patched builds share,
 * and it may crash on bytecode that does not fit. So the cache starts with the first line of its bundle, which holds a
 * hash, and with the Node that made it. Without a cache that fits, the bundle is simply compiled.
 */
function bytecodeFor(source: string): Buffer | undefined {
  const maker = [process.version, process.versions.v8, process.platform, process.arch].join(' ');
  const stamp = `${source.slice(0, source.indexOf('\n'))} ${maker}\n`;
  try {
    const cache = readFileSync(join(__dirname, 'cli-program.cache'));
    return cache.toString('latin1', 0, stamp.length) === stamp ? cache.subarray(stamp.length) : undefined;
  } catch {
    return undefined;
  }
}
