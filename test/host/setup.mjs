// Installs a real VS Code workbench from the npm registry alone: code-server, and the Node that it runs on.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { findOnPath } from '../../client/scripts/machine.mjs';
import { debianProgram, ensureSystemTool, obtainSystemTool } from '../../client/scripts/prerequisites.mjs';
import { ScriptError, Unavailable, npm, runAsScript, say } from '../../client/scripts/project.mjs';

const CODE_SERVER_VERSION = '4.139.1';
const NODE_VERSION = '24.24.0';
const NODE_PACKAGE = `node-linux-${process.arch}`;

const cache = process.env.XDG_CACHE_HOME || path.join(os.homedir(), '.cache');
const folder = path.resolve(process.env.VSHOST_DIR || path.join(cache, 'plq', 'vscode-host'));
const nodeFolder = path.join(folder, 'node_modules', NODE_PACKAGE);
const serverFolder = path.join(folder, 'node_modules', 'code-server');

/** The environment less what `npm run` adds about this project, which would send the installs below into it. */
function outsideEnvironment() {
  const ofProject = /^npm_(package_|lifecycle_|config_(local_prefix|nodedir)$)/i;
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !ofProject.test(name)));
}

function install() {
  say(`Installing the VS Code workbench (750 MB, once) in ${folder}…`);
  fs.mkdirSync(folder, { recursive: true });
  const dependencies = { 'code-server': CODE_SERVER_VERSION, [NODE_PACKAGE]: NODE_VERSION };
  fs.writeFileSync(path.join(folder, 'package.json'), JSON.stringify({ private: true, dependencies }));
  // Install scripts stay off: ripgrep, the file watcher and the terminal ship built inside their packages.
  const installation = ['install', '--ignore-scripts', '--omit=dev', '--no-audit', '--no-fund', '--loglevel=error'];
  const env = outsideEnvironment();
  npm(installation, { cwd: folder, env });

  const editorFolder = path.join(serverFolder, 'lib', 'vscode');
  const PATH = [path.join(nodeFolder, 'bin'), env.PATH].join(path.delimiter);
  const onItsOwnNode = { cwd: editorFolder, env: { ...env, PATH, JOBS: 'max', npm_config_nodedir: nodeFolder } };
  npm(installation, onItsOwnNode);
  // The built-in chat is of no use offline.
  fs.rmSync(path.join(editorFolder, 'extensions', 'copilot'), { recursive: true, force: true });
  // Only these two addons need compiling, against the headers in the Node package.
  npm(['rebuild', '--loglevel=error', '@vscode/spdlog', '@vscode/native-watchdog'], onItsOwnNode);
}

function ensureLinux() {
  if (process.platform !== 'linux') {
    throw new Unavailable('The browser workbench needs Linux, which WSL or a container can provide.');
  }
}

function ensureCompilers() {
  const missing = ['g++', 'make', 'python3'].filter((name) => !obtainSystemTool(debianProgram(name)));
  if (missing.length === 0) return;
  throw new Unavailable(
    `Installing the browser workbench needs ${missing.join(', ')} (on Debian: sudo apt-get install ${missing.join(' ')}).`,
  );
}

/** Installs the workbench unless it is there. Returns its Node and the script that starts it. */
export function ensureWorkbench() {
  ensureLinux();
  const stampFile = path.join(folder, '.stamp');
  const stamp = `${CODE_SERVER_VERSION} ${NODE_VERSION}\n`;
  if (!fs.existsSync(stampFile) || fs.readFileSync(stampFile, 'utf8') !== stamp) {
    fs.rmSync(stampFile, { force: true });
    ensureCompilers();
    try {
      install();
    } catch (error) {
      throw new Unavailable(`The browser workbench could not be installed: ${error.message}`);
    }
    fs.writeFileSync(stampFile, stamp);
  }
  return { node: path.join(nodeFolder, 'bin', 'node'), entry: path.join(serverFolder, 'out', 'node', 'entry.js') };
}

/** Installs Chromium unless there is one. Returns its path. */
export function ensureChromium() {
  const chosen = process.env.CHROMIUM;
  if (chosen && !fs.existsSync(chosen)) throw new ScriptError(`CHROMIUM names ${chosen}, which does not exist.`);
  return ensureSystemTool({
    name: 'Chromium',
    packages: ['chromium'],
    find: () =>
      chosen || ['chromium', 'chromium-browser', 'google-chrome'].map((name) => findOnPath(name)).find(Boolean),
    advice: 'CHROMIUM can also name the program of any Chromium-based browser.',
  });
}

/** The workbench with a browser to drive it. The large download comes last, when all else is there. */
export function ensureDrivenWorkbench() {
  ensureLinux();
  ensureChromium();
  ensureWorkbench();
}

await runAsScript(import.meta.url, ensureDrivenWorkbench);
