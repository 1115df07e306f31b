// Where the project is, and how its scripts run programs and fail. Needs no installed package.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = path.resolve(fileURLToPath(import.meta.url), '..', '..', '..');
export const DIST = path.join(ROOT, 'dist');

/** A failure that its message explains, so that no stack trace is shown. */
export class ScriptError extends Error {}

export const explain = (error) => console.error(error instanceof ScriptError ? error.message : error);

export const readJson = (...parts) => JSON.parse(fs.readFileSync(path.resolve(ROOT, ...parts), 'utf8'));

/** Progress goes to standard error, which leaves the output of `npm pack --json` and the like intact. */
export const say = (message) => console.error(message);

/** The file that a command name stands for, if any. */
export function findOnPath(name) {
  const endings = process.platform === 'win32' ? (process.env.PATHEXT ?? '.EXE;.CMD').split(';') : [''];
  return (process.env.PATH ?? '')
    .split(path.delimiter)
    .filter(Boolean)
    .flatMap((folder) => endings.map((ending) => path.join(folder, name + ending)))
    .find((file) => fs.existsSync(file) && fs.statSync(file).isFile());
}

/** Runs a program to its end. Returns its output if `stdio` pipes it, and throws if it fails. */
export function run(program, args, options = {}) {
  // Windows starts batch files, such as npm.cmd and code.cmd, only through its shell.
  const batch = /\.(cmd|bat)$/i.test(program);
  const all = { cwd: ROOT, stdio: ['ignore', 2, 2], encoding: 'utf8', shell: batch, ...options };
  const [first, ...rest] = [program, ...args].map((word) => (batch ? `"${word}"` : word));
  const { error, status, signal, stdout, stderr } = spawnSync(first, rest, all);
  if (status === 0) return stdout;
  const reason = error?.message ?? (signal ? `ended by ${signal}` : `exit code ${status}`);
  throw new ScriptError(`${[program, ...args].join(' ')} failed (${reason}).\n${stdout ?? ''}${stderr ?? ''}`.trim());
}

export const npm = (args, options) => run(findOnPath('npm') ?? 'npm', args, options);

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
