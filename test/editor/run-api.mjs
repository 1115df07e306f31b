// Runs the editor's API suite on the extension in the folder given as an argument.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { cleanUpOnExit, temporaryFolder } from '../../client/scripts/cleanup.mjs';
import { EXTENSION, ROOT, runAsScript, say } from '../../client/scripts/project.mjs';
import { hostToTest } from '../host/choice.mjs';
import { downloadedProgram } from '../host/desktop.mjs';

const WORKSPACE = path.join(ROOT, 'examples');
const extensionTestsPath = path.join(ROOT, 'test', 'editor', 'api', 'index.cjs');

const UNATTENDED = [
  ...['--no-sandbox', '--disable-gpu-sandbox', '--disable-updates', '--disable-workspace-trust'],
  ...['--skip-welcome', '--skip-release-notes'],
];

async function download() {
  const { downloadAndUnzipVSCode } = await import('@vscode/test-electron');
  return downloadedProgram(await downloadAndUnzipVSCode());
}

/** Not by `runTests` of @vscode/test-electron: on Windows that goes through the shell, which splits paths at spaces. */
async function runOnDesktop(extension, program) {
  say(`In desktop VS Code (${program}).`);
  const { folder } = temporaryFolder();
  const [workspace, data, extensions] = ['work space', 'data', 'extensions'].map((name) => path.join(folder, name));
  fs.cpSync(WORKSPACE, workspace, { recursive: true });
  const args = [
    ...[workspace, `--user-data-dir=${data}`, `--extensions-dir=${extensions}`, ...UNATTENDED],
    ...[`--extensionDevelopmentPath=${extension}`, `--extensionTestsPath=${extensionTestsPath}`],
  ];
  // VS Code sets this variable for what its extensions start, and it would make the program a plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const editor = spawn(program, args, { env, stdio: ['ignore', 'pipe', 'pipe'] });
  const stop = cleanUpOnExit(() => editor.kill());
  editor.stdout.pipe(process.stdout);
  editor.stderr.pipe(process.stderr);
  const [code] = await once(editor, 'exit');
  stop();
  // Its helper processes may hold the pipes open for long after.
  setTimeout(() => [editor.stdout, editor.stderr].forEach((pipe) => pipe.destroy()), 1000).unref();
  return code ?? 1;
}

async function runInWorkbench(extensionDevelopmentPath) {
  say('In the browser workbench.');
  const { startHost } = await import('../host/index.mjs');
  const host = await startHost({ workspace: WORKSPACE, testMode: true });
  try {
    return await host.runTests({ extensionDevelopmentPath, extensionTestsPath });
  } finally {
    await host.close();
  }
}

await runAsScript(import.meta.url, async ([extension = EXTENSION]) => {
  const { host, program } = hostToTest();
  if (host === 'workbench') process.exitCode = await runInWorkbench(extension);
  else process.exitCode = await runOnDesktop(extension, program ?? (await download()));
});
