// Serves a VS Code workbench with a throw-away profile on the loopback address.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { cleanUpOnExit, temporaryFolder } from '../../client/scripts/cleanup.mjs';
import { ScriptError, run } from '../../client/scripts/project.mjs';
import { ensureWorkbench } from './setup.mjs';

const START_TIMEOUT = 180_000;

/** Offline and quiet, and otherwise as on the desktop. */
const SETTINGS = {
  'chat.disableAIFeatures': true,
  'extensions.autoCheckUpdates': false,
  'extensions.autoUpdate': false,
  'extensions.ignoreRecommendations': true,
  'files.autoSave': 'off',
  'git.enabled': false,
  'json.schemaDownload.enable': false,
  'npm.fetchOnlinePackageInfo': false,
  'remote.autoForwardPorts': false,
  'security.workspace.trust.startupPrompt': 'never',
  'telemetry.telemetryLevel': 'off',
  'typescript.disableAutomaticTypeAcquisition': true,
  'update.mode': 'none',
  'workbench.enableExperiments': false,
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.startupEditor': 'none',
};

/** Writes the profile, and returns the arguments that select it. */
function writeProfile(home, settings, password) {
  const data = path.join(home, 'data');
  const configuration = path.join(home, 'config.yaml');
  fs.mkdirSync(path.join(data, 'User'), { recursive: true });
  fs.writeFileSync(path.join(data, 'User', 'settings.json'), JSON.stringify({ ...SETTINGS, ...settings }));
  // JSON is YAML. Unlike an argument or a variable, this file is not passed on or shown in process lists.
  fs.writeFileSync(configuration, JSON.stringify(password ? { auth: 'password', password } : { auth: 'none' }));
  return [
    ...['--config', configuration, '--user-data-dir', data, '--extensions-dir', path.join(home, 'extensions')],
    ...['--disable-telemetry', '--disable-update-check'],
  ];
}

function killGroup(leader) {
  try {
    process.kill(-leader.pid, 'SIGKILL');
  } catch (error) {
    if (error.code !== 'ESRCH') throw error;
  }
}

/** Collects the server's output. `listening` resolves to its host and port. */
function watch(server) {
  let log = '';
  const listening = new Promise((resolve, reject) => {
    const fail = (reason) => reject(new ScriptError(`The workbench ${reason}.\n${log}`));
    setTimeout(fail, START_TIMEOUT, 'did not start').unref();
    server.on('exit', (code, signal) => fail(`exited with ${code ?? signal}`));
    for (const stream of [server.stdout, server.stderr]) {
      stream.on('data', (chunk) => {
        log += chunk;
        const match = /listening on http:\/\/(127\.0\.0\.1:\d+)\//.exec(log);
        if (match) resolve(match[1]);
      });
    }
  });
  return { listening, log: () => log };
}

/** Opens `folder` with `vsix` installed. Only short-lived tests may go without a password. Port 0 is any free one. */
export async function startWorkbench({ folder, vsix, settings, password, port = 0, testMode, isTrusted = true }) {
  const { node, entry } = ensureWorkbench();
  const home = temporaryFolder();
  // A minimal environment: PORT would override the address, and the real HOME would collect logs.
  const env = { PATH: process.env.PATH, HOME: home.folder, TMPDIR: home.folder, EXTENSIONS_GALLERY: '{}' };
  const common = [entry, ...writeProfile(home.folder, settings, password)];
  if (vsix) run(node, [...common, '--install-extension', path.resolve(vsix)], { env, stdio: 'pipe' });

  const serving = ['--bind-addr', `127.0.0.1:${port}`, '--disable-proxy'];
  if (isTrusted) serving.push('--disable-workspace-trust');
  if (testMode) serving.push('--vscode-option', 'enable-smoke-test-driver');
  // Detached, it leads a process group that also holds its extension hosts and their language servers.
  const options = { env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] };
  const server = spawn(node, [...common, ...serving, folder], options);
  await once(server, 'spawn');
  const kill = cleanUpOnExit(() => killGroup(server));
  const exited = once(server, 'exit');
  const { listening, log } = watch(server);

  async function close() {
    kill();
    await exited;
    home.remove();
  }

  try {
    return { authority: await listening, log, exited, close };
  } catch (error) {
    await close();
    throw error;
  }
}
