// Installs what the scripts need, where it is missing. Needs no installed package itself.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { findOnPath } from './machine.mjs';
import { ROOT, ScriptError, Unavailable, npm, readJson, say } from './project.mjs';

/** For the build and test tools. The command and the library run on any Node 20. */
const LEAST_NODE = '20.19';

function installedVersion(folder) {
  const manifest = path.join(ROOT, folder, 'package.json');
  return fs.existsSync(manifest) ? readJson(manifest).version : undefined;
}

/** Runs `npm ci` unless every package of the lock file is there, in its locked version. */
export function ensureDependencies() {
  if (process.versions.node.localeCompare(LEAST_NODE, 'en', { numeric: true }) < 0) {
    throw new ScriptError(`This needs Node ${LEAST_NODE} or later, not ${process.versions.node}: https://nodejs.org`);
  }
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

/** False if that is not possible: it takes root, on Debian or a derivative. */
function installFromDebian(name, packages) {
  const aptGet = findOnPath('apt-get');
  if (!aptGet || process.getuid?.() !== 0) return false;
  say(`Installing ${name}…`);
  const options = { env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' }, stdio: ['ignore', 2, 2] };
  spawnSync(aptGet, ['update', '-qq'], options);
  return spawnSync(aptGet, ['install', '-y', '-qq', ...packages], options).status === 0;
}

/** What `find` finds, if need be after installing Debian's `packages`. Undefined if it is not to be had. */
export function obtainSystemTool({ name, packages, find }) {
  return find() || (installFromDebian(name, packages) && find()) || undefined;
}

/** As `obtainSystemTool`, with a failure that says what to do. */
export function ensureSystemTool(tool) {
  const found = obtainSystemTool(tool);
  if (found) return found;
  const how = process.platform === 'linux' ? ` (on Debian: sudo apt-get install ${tool.packages.join(' ')})` : '';
  throw new Unavailable(`${tool.name} was not found. Install it${how}. ${tool.advice ?? ''}`.trim());
}

/** Being on the PATH is not enough: macOS and Windows put stand-ins there that only offer to install the program. */
export const firstThatRuns = (commands, probe = ['--version']) =>
  commands.find((command) => spawnSync(command, probe).status === 0);

/** A program that Debian ships in a package of the same name. */
export const debianProgram = (name) => ({ name, packages: [name], find: () => firstThatRuns([name]) });
