// What the scripts ask about a computer, as one value, so that tests can stand in for any system.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export const THIS_MACHINE = {
  platform: process.platform,
  env: process.env,
  home: os.homedir(),
  realPath: (file) => fs.realpathSync(file),
  // Unlike statSync, existsSync is silent about a folder on the PATH that this user may not enter.
  isFile: (file) => fs.existsSync(file) && fs.statSync(file).isFile(),
};

export const pathsOf = ({ platform }) => (platform === 'win32' ? path.win32 : path.posix);

/** The file that a command name stands for, if any. */
export function findOnPath(name, machine = THIS_MACHINE) {
  const { delimiter, join } = pathsOf(machine);
  // On Windows, npm and code also have a script without an ending, which only a Unix shell can run.
  const endings = machine.platform === 'win32' ? ['.exe', '.cmd', '.bat'] : [''];
  return (machine.env.PATH ?? '')
    .split(delimiter)
    .filter(Boolean)
    .flatMap((folder) => endings.map((ending) => join(folder.replace(/^"(.*)"$/, '$1'), name + ending)))
    .find(machine.isFile);
}

export function hasScreen({ platform, env } = THIS_MACHINE) {
  return ['darwin', 'win32'].includes(platform) || Boolean(env.DISPLAY || env.WAYLAND_DISPLAY);
}
