// Which VS Code the scripts choose, on imitations of each system.
import { describe, expect, test } from 'vitest';
import { Unavailable } from '../../client/scripts/project.mjs';
import { hostToOpen, hostToTest } from './choice.mjs';
import { downloadedProgram } from './desktop.mjs';

const system =
  (platform, home, usual) =>
  (files = [], env = {}, links = {}) => ({
    platform,
    home,
    env: { ...usual, ...env },
    isFile: (file) => files.includes(links[file] ?? file),
    realPath: (file) => links[file] ?? file,
  });

const mac = system('darwin', '/Users/me', { PATH: '/usr/local/bin:/usr/bin' });
const linux = system('linux', '/home/me', { PATH: '/usr/bin', DISPLAY: ':0' });
const windows = system('win32', 'C:\\Users\\A B', {
  PATH: 'C:\\Windows;"D:\\My tools\\bin"',
  LOCALAPPDATA: 'C:\\Users\\A B\\AppData\\Local',
  ProgramFiles: 'C:\\Program Files',
});

function expectFound(machine, command, program) {
  expect(hostToOpen(machine)).toEqual({ host: 'desktop', command });
  expect(hostToTest(machine)).toEqual({ host: 'desktop', program });
}

describe('on macOS', () => {
  const inApp = (app, command, program) => [
    `${app}/Contents/Resources/app/bin/${command}`,
    `${app}/Contents/MacOS/${program}`,
  ];

  test.each([
    ['/Applications/Visual Studio Code.app', 'code', 'Code'],
    ['/Applications/Visual Studio Code.app', 'code', 'Electron'],
    ['/Users/me/Downloads/Visual Studio Code.app', 'code', 'Code'],
    ['/Users/me/Applications/Visual Studio Code - Insiders.app', 'code', 'Code - Insiders'],
    ['/Applications/VSCodium.app', 'codium', 'VSCodium'],
  ])('%s is found, with %s and %s', (...names) => {
    const files = inApp(...names);
    expectFound(mac(files), ...files);
  });

  test('the link on the PATH comes before the usual places', () => {
    const [command, program] = inApp('/Volumes/Disk/Code.app', 'code', 'Code');
    const files = [command, program, ...inApp('/Applications/Visual Studio Code.app', 'code', 'Code')];
    expectFound(mac(files, {}, { '/usr/local/bin/code': command }), '/usr/local/bin/code', program);
  });

  test.each(['Code', 'Electron'])('a download whose program is %s can be started', (name) => {
    const folder = '/p/.vscode-test/vscode-darwin-arm64-1.131.0/Visual Studio Code.app/Contents/MacOS';
    expect(downloadedProgram(`${folder}/Electron`, mac([`${folder}/${name}`]))).toBe(`${folder}/${name}`);
  });
});

describe('on Windows', () => {
  test.each([
    ['C:\\Users\\A B\\AppData\\Local\\Programs\\Microsoft VS Code', 'code', 'Code'],
    ['C:\\Program Files\\Microsoft VS Code Insiders', 'code-insiders', 'Code - Insiders'],
    ['C:\\Program Files\\VSCodium', 'codium', 'VSCodium'],
    ['D:\\My tools', 'code', 'Code'],
  ])('%s is found, and its script for Unix shells passed over', (folder, command, program) => {
    const files = [`${folder}\\bin\\${command}.cmd`, `${folder}\\${program}.exe`];
    expectFound(windows([`${folder}\\bin\\${command}`, ...files]), ...files);
  });
});

describe('on Linux', () => {
  const DEBIAN = ['/usr/share/code/bin/code', '/usr/share/code/code'];

  test.each(['code', 'code-insiders', 'codium'])('%s is found on the PATH, off it, and as a snap', (name) => {
    const files = [`/usr/share/${name}/bin/${name}`, `/usr/share/${name}/${name}`];
    expectFound(linux(files, {}, { [`/usr/bin/${name}`]: files[0] }), `/usr/bin/${name}`, files[1]);
    expectFound(linux(files), ...files);
    const [command, program] = [`/snap/bin/${name}`, `/snap/${name}/current/usr/share/${name}/${name}`];
    expectFound(linux(['/usr/bin/snap', program], {}, { [command]: '/usr/bin/snap' }), command, program);
  });

  test('a Flatpak opens the examples, and leaves the tests to the workbench', () => {
    const command = '/home/me/.local/share/flatpak/exports/bin/com.vscodium.codium';
    expect(hostToOpen(linux([command]))).toEqual({ host: 'desktop', command });
    expect(hostToTest(linux([command]))).toEqual({ host: 'workbench' });
  });

  test.each([
    ['without VS Code', linux()],
    ['without a screen', linux(DEBIAN, { DISPLAY: '' })],
    ['when it is asked for', linux(DEBIAN, { PLQ_HOST: 'workbench', VSCODE_IPC_HOOK_CLI: '/run/a.sock' })],
  ])('the workbench serves %s', (_, machine) => {
    expect([hostToOpen(machine), hostToTest(machine)]).toEqual([{ host: 'workbench' }, { host: 'workbench' }]);
  });
});

describe('in a remote terminal', () => {
  const BIN = '/home/me/.vscode-server/bin/1/bin/remote-cli';
  const env = { VSCODE_IPC_HOOK_CLI: '/run/a.sock', PATH: `${BIN}:/usr/bin` };

  test.each(['code', 'code-insiders', 'code-server'])('the window’s own %s is used', (name) => {
    const machine = linux([`${BIN}/${name}`, '/usr/bin/code', '/usr/code'], env);
    expect(hostToOpen(machine)).toEqual({ host: 'remote', command: `${BIN}/${name}` });
    expect(hostToTest(machine)).toEqual({ host: 'workbench' });
  });

  test('a desktop VS Code of that computer is not', () => {
    expect(() => hostToOpen(linux(['/usr/share/code/bin/code'], env))).toThrow(/remote terminal.*F5/);
  });
});

describe.each([
  ['macOS', mac],
  ['Windows', windows],
])('on %s without VS Code', (_, machine) => {
  test('npm start says what to do', () => {
    expect(() => hostToOpen(machine())).toThrow(/code\.visualstudio\.com[^]*PLQ_CODE/);
  });

  test('one is downloaded for the tests only when that is asked for, or in CI', () => {
    expect(() => hostToTest(machine())).toThrow(Unavailable);
    for (const env of [{ PLQ_HOST: 'desktop' }, { CI: 'true' }]) {
      expect(hostToTest(machine([], env))).toEqual({ host: 'download' });
    }
  });
});

test('PLQ_CODE names a file or a command, and a wrong setting is an error', () => {
  const files = ['/usr/bin/code', '/usr/bin/other', '/opt/my editor/bin/code'];
  expect(hostToOpen(linux(files, { PLQ_CODE: files[2] })).command).toBe(files[2]);
  expect(hostToOpen(linux(files, { PLQ_CODE: 'other' })).command).toBe(files[1]);
  expect(() => hostToOpen(linux(files, { PLQ_CODE: 'absent' }))).toThrow('PLQ_CODE is "absent"');
  expect(() => hostToOpen(linux(files, { PLQ_HOST: 'cloud' }))).toThrow('must be desktop or workbench');
});
