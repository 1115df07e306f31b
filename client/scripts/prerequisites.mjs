// Installs what the scripts need, where it is missing. Needs no installed package itself.
import fs from 'node:fs';
import path from 'node:path';
import { ROOT, ScriptError, findOnPath, npm, readJson, run, say } from './project.mjs';

function installedVersion(folder) {
  const manifest = path.join(ROOT, folder, 'package.json');
  return fs.existsSync(manifest) ? readJson(manifest).version : undefined;
}

/** Runs `npm ci` unless every package of the lock file is there, in its locked version. */
export function ensureDependencies() {
  const current = Object.entries(readJson('package-lock.json').packages)
    .filter(([folder, { optional }]) => folder !== '' && !optional)
    .every(([folder, { version }]) => installedVersion(folder) === version);
  if (current) return;
  say('Installing the npm packages…');
  // These undo what an enclosing npm command may have set.
  const plain = ['--include=dev', '--global=false', '--dry-run=false'];
  // No package needs its install script.
  npm(['ci', '--ignore-scripts', ...plain, '--no-audit', '--no-fund', '--loglevel=error']);
}

/**
 * Returns what `find` finds, after installing Debian's `packages` if it finds nothing.
 * That takes root on Debian or a derivative; anywhere else the failure says what to do.
 */
export function ensureSystemTool({ name, packages, find, advice = '' }) {
  const found = find();
  if (found) return found;
  const aptGet = findOnPath('apt-get');
  if (aptGet && process.getuid?.() === 0) {
    say(`Installing ${name}…`);
    const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
    run(aptGet, ['update', '-qq'], { env });
    run(aptGet, ['install', '-y', '-qq', ...packages], { env });
    const installed = find();
    if (installed) return installed;
  }
  const remedy = `Install it (on Debian: sudo apt-get install ${packages.join(' ')}) and run this again.`;
  throw new ScriptError(`${name} was not found. ${remedy} ${advice}`.trim());
}

/** A program on the PATH that Debian ships in a package of the same name. */
export const ensureProgram = (name) => ensureSystemTool({ name, packages: [name], find: () => findOnPath(name) });
