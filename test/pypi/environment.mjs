// The virtual environment with the packages of requirements.txt. It is made once, and kept in the user's cache.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { ScriptError, Unavailable } from '../../client/scripts/project.mjs';

const REQUIREMENTS = path.join(import.meta.dirname, 'requirements.txt');
const CACHE = path.join(process.env.XDG_CACHE_HOME || path.join(os.homedir(), '.cache'), 'plq');

/** The pinned NumPy and SciPy need this. */
const IS_RECENT = 'import sys, venv, ensurepip; sys.exit(sys.version_info < (3, 11))';

/** The path of the environment's Python. PLQ_PYTHON names one that has the packages already. */
export function ensureEnvironment() {
  if (process.env.PLQ_PYTHON) return process.env.PLQ_PYTHON;
  const folder = path.join(CACHE, 'pypi');
  const python = path.join(folder, ...(process.platform === 'win32' ? ['Scripts', 'python.exe'] : ['bin', 'python']));
  const stamp = path.join(folder, 'installed');
  const wanted = createHash('sha256').update(fs.readFileSync(REQUIREMENTS)).digest('hex');
  const runs = spawnSync(python, ['-c', '']).status === 0;
  if (runs && fs.existsSync(stamp) && fs.readFileSync(stamp, 'utf8') === wanted) return python;
  if (!runs) {
    const base = ['python3', 'python', 'py'].find((name) => spawnSync(name, ['-c', IS_RECENT]).status === 0);
    if (!base) throw new Unavailable('This needs Python 3.11 or later with venv (on Debian: python3-venv).');
    run(base, ['-m', 'venv', '--clear', folder]);
  }
  console.log(`Installing the packages of test/pypi/requirements.txt into ${folder}`);
  run(python, [
    '-m',
    'pip',
    'install',
    '--quiet',
    '--disable-pip-version-check',
    '--only-binary=:all:',
    '-r',
    REQUIREMENTS,
  ]);
  fs.writeFileSync(stamp, wanted);
  return python;
}

function run(command, args) {
  if (spawnSync(command, args, { stdio: 'inherit' }).status !== 0)
    throw new ScriptError(`${command} ${args.join(' ')} failed.`);
}
