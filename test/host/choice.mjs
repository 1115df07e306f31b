// Chooses between an installed VS Code and the browser workbench, without trying the network.
import fs from 'node:fs';
import path from 'node:path';
import { ScriptError, findOnPath } from '../../client/scripts/project.mjs';

const HOSTS = ['desktop', 'workbench'];

/** The host that PLQ_HOST names; else the desktop, where `code` is on the PATH. */
export function chooseHost() {
  const asked = process.env.PLQ_HOST;
  if (!asked) return findOnPath('code') ? 'desktop' : 'workbench';
  if (!HOSTS.includes(asked)) throw new ScriptError(`PLQ_HOST is "${asked}", but must be ${HOSTS.join(' or ')}.`);
  return asked;
}

export function desktopCommand() {
  const command = findOnPath('code');
  if (command) return command;
  throw new ScriptError('The `code` command of VS Code is not on the PATH. Add it, or set PLQ_HOST=workbench.');
}

/**
 * The program behind the `code` command, which itself returns at once and so cannot run tests. Undefined where there
 * is none, or no screen for it, as in a remote terminal.
 */
export function desktopProgram() {
  const command = findOnPath('code');
  const hasScreen = process.platform !== 'linux' || process.env.DISPLAY || process.env.WAYLAND_DISPLAY;
  if (!command || !hasScreen) return undefined;
  const script = fs.realpathSync(command);
  const beside = (...parts) => path.resolve(script, '..', '..', ...parts);
  const candidates = {
    win32: [beside('Code.exe')],
    darwin: ['Code', 'Electron'].map((name) => beside('..', '..', 'MacOS', name)),
    linux: [path.basename(script) === 'snap' ? '/snap/code/current/usr/share/code/code' : beside('code')],
  };
  return candidates[process.platform]?.find((file) => fs.existsSync(file) && fs.statSync(file).isFile());
}
