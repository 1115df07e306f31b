// node code-cache.mjs BUNDLE CACHE
// Runs the command's bundle on a typical file from standard input, and keeps the bytecode that V8 has made by then.
// server/src/cli/load-program.ts reads it.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { Script } from 'node:vm';

const [filename, cache] = process.argv.slice(2);
const source = fs.readFileSync(filename, 'utf8');
const script = new Script(source, { filename });
const module = { exports: {} };
script.runInThisContext()(module, createRequire(filename), filename, path.dirname(filename));

process.on('exit', () => {
  const { version, versions, platform, arch } = process;
  const maker = [version, versions.v8, platform, arch].join(' ');
  const stamp = Buffer.from(`${source.slice(0, source.indexOf('\n'))} ${maker}\n`);
  const temporary = `${cache}.${process.pid}.tmp`;
  fs.writeFileSync(temporary, Buffer.concat([stamp, script.createCachedData()]));
  fs.renameSync(temporary, cache);
});
// On a busy computer the job would run out of time on this thread, and leave the rest of its code uncompiled.
const { runInThisContext } = Script.prototype;
Script.prototype.runInThisContext = function () {
  return runInThisContext.call(this);
};
process.argv.splice(2, 2, 'eval', '-');
await module.exports.main();
