// Where the project is, and how its scripts run programs and fail. Needs no installed package.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { findOnPath } from './machine.mjs';

/** VS Code's terminal on Windows writes c: for C:, and Node would load a module once under each spelling. */
export const ROOT = path
  .resolve(fileURLToPath(import.meta.url), '..', '..', '..')
  .replace(/^[a-z]:/, (drive) => drive.toUpperCase());
export const DIST = path.join(ROOT, 'dist');
/** The folder from which `npm start` and F5 load the extension. */
export const EXTENSION = path.join(DIST, 'extension');

/** A failure that its message explains, so that no stack trace is shown. */
export class ScriptError extends Error {}

/** This computer lacks something. The message says what, and how to get it. */
export class Unavailable extends ScriptError {}

export const explain = (error) => console.error(error instanceof ScriptError ? error.message : error);

export const readJson = (...parts) => JSON.parse(fs.readFileSync(path.resolve(ROOT, ...parts), 'utf8'));

/** Progress goes to standard error, which leaves the output of `npm pack --json` and the like intact. */
export const say = (message) => console.error(message);

/** Runs a program to its end. Returns its output if `stdio` pipes it, and throws if it fails. */
export function run(program, args, options = {}) {
  return outputOf([program, ...args], spawnSync(...invocation(program, args, options)));
}

/** As `run` with piped output, while other work goes on. */
export async function runBeside(program, args, options = {}) {
  const child = spawn(...invocation(program, args, { ...options, stdio: ['ignore', 'pipe', 'pipe'] }));
  const [[status, signal], stdout, stderr] = await Promise.all([
    once(child, 'close'),
    text(child.stdout),
    text(child.stderr),
  ]);
  return outputOf([program, ...args], { status, signal, stdout, stderr });
}

/** The arguments for `spawn`. Windows starts batch files, such as npm.cmd and code.cmd, only through its shell. */
function invocation(program, args, options) {
  const all = { cwd: ROOT, stdio: ['ignore', 2, 2], encoding: 'utf8', ...options };
  if (!/\.(cmd|bat)$/i.test(program)) return [program, args, all];
  return [[program, ...args].map((word) => `"${word}"`).join(' '), [], { ...all, shell: true }];
}

function outputOf(words, { error, status, signal, stdout, stderr }) {
  if (status === 0) return stdout;
  const reason = error?.message ?? (signal ? `ended by ${signal}` : `exit code ${status}`);
  throw new ScriptError(`${words.join(' ')} failed (${reason}).\n${stdout ?? ''}${stderr ?? ''}`.trim());
}

/** The program and the arguments that run npm: the one that started this script, or else the one on the PATH. */
export function npmCommand(args) {
  const script = process.env.npm_execpath;
  return script?.endsWith('npm-cli.js') ? [process.execPath, [script, ...args]] : [findOnPath('npm') ?? 'npm', args];
}

export const npm = (args, options) => run(...npmCommand(args), options);

/** The script behind a command of an installed package, to be run with `process.execPath`. */
export function commandScript(packageName, command = packageName) {
  const folder = path.join(ROOT, 'node_modules', packageName);
  const { bin } = readJson(folder, 'package.json');
  return path.join(folder, typeof bin === 'string' ? bin : bin[command]);
}

/** Runs `job` if the module at `url` is the one that Node was started with. */
export async function runAsScript(url, job) {
  const started = process.argv[1];
  if (!started || !fs.existsSync(started) || fs.realpathSync(started) !== fileURLToPath(url)) return;
  try {
    await job(process.argv.slice(2));
  } catch (error) {
    explain(error);
    process.exitCode = 1;
  }
}
