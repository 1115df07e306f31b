// Where VS Code, its Insiders build and VSCodium are installed on each system.
import { THIS_MACHINE, findOnPath, hasScreen, pathsOf } from '../../client/scripts/machine.mjs';
import { ScriptError } from '../../client/scripts/project.mjs';

/** In order of preference. `program` is the name on macOS and Windows; on Linux it is that of the command. */
const EDITIONS = [
  {
    command: 'code',
    program: 'Code',
    macApp: 'Visual Studio Code.app',
    windowsFolder: 'Microsoft VS Code',
    flatpak: 'com.visualstudio.code',
  },
  {
    command: 'code-insiders',
    program: 'Code - Insiders',
    macApp: 'Visual Studio Code - Insiders.app',
    windowsFolder: 'Microsoft VS Code Insiders',
    flatpak: 'com.visualstudio.code.insiders',
  },
  {
    command: 'codium',
    program: 'VSCodium',
    macApp: 'VSCodium.app',
    windowsFolder: 'VSCodium',
    flatpak: 'com.vscodium.codium',
  },
];

export const COMMANDS = EDITIONS.map(({ command }) => command);

/** Where the installers put an edition's command. */
function usualPlaces({ command, macApp, windowsFolder, flatpak }, machine) {
  const { platform, env, home } = machine;
  const { join } = pathsOf(machine);
  if (platform === 'darwin') {
    // Many people run it from where it was downloaded. Insiders calls its command `code` inside the application.
    return ['/Applications', join(home, 'Applications'), join(home, 'Downloads')].flatMap((folder) =>
      [command, 'code'].map((name) => join(folder, macApp, 'Contents/Resources/app/bin', name)),
    );
  }
  if (platform === 'win32') {
    return [env.LOCALAPPDATA && join(env.LOCALAPPDATA, 'Programs'), env.ProgramFiles, env['ProgramFiles(x86)']]
      .filter(Boolean)
      .map((folder) => join(folder, windowsFolder, 'bin', `${command}.cmd`));
  }
  if (!hasScreen(machine)) return [];
  return [
    ...[`/usr/share/${command}/bin`, '/snap/bin'].map((folder) => join(folder, command)),
    ...['/var/lib', join(home, '.local/share')].map((folder) => join(folder, 'flatpak/exports/bin', flatpak)),
  ];
}

/** The command that PLQ_CODE names; else one on the PATH; else one in a usual place. */
export function findCommand(machine = THIS_MACHINE) {
  const named = machine.env.PLQ_CODE;
  if (named) {
    const command = machine.isFile(named) ? named : findOnPath(named, machine);
    if (!command) throw new ScriptError(`PLQ_CODE is "${named}", which is neither a file nor a command on the PATH.`);
    return command;
  }
  return (
    COMMANDS.map((name) => findOnPath(name, machine)).find(Boolean) ??
    EDITIONS.flatMap((edition) => usualPlaces(edition, machine)).find(machine.isFile)
  );
}

/** In Contents/MacOS. It was `Electron` up to VS Code 1.109, and that name is gone from 1.131 on. */
function macProgram(folder, machine) {
  const names = [...EDITIONS.map(({ program }) => program), 'Electron'];
  return names.map((name) => pathsOf(machine).join(folder, name)).find(machine.isFile);
}

/** The program behind a command, which itself returns at once and so cannot run tests. Undefined if none is found. */
export function programBehind(command, machine = THIS_MACHINE) {
  const { basename, join } = pathsOf(machine);
  const script = machine.realPath(command);
  const installation = join(script, '..', '..');
  if (machine.platform === 'darwin') return macProgram(join(installation, '..', '..', 'MacOS'), machine);
  if (machine.platform === 'win32') {
    return EDITIONS.map(({ program }) => join(installation, `${program}.exe`)).find(machine.isFile);
  }
  const name = basename(command);
  const folder = basename(script) === 'snap' ? `/snap/${name}/current/usr/share/${name}` : installation;
  return COMMANDS.map((each) => join(folder, each))
    .filter((file) => file !== script)
    .find(machine.isFile);
}

/** Corrects the path that @vscode/test-electron gives. Its versions that know the newer names need Node 22. */
export function downloadedProgram(reported, machine = THIS_MACHINE) {
  return (machine.platform === 'darwin' && macProgram(pathsOf(machine).dirname(reported), machine)) || reported;
}
