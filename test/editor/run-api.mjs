// Runs the editor's API suite on the extension in the folder given as an argument.
import fs from 'node:fs';
import path from 'node:path';
import { temporaryFolder } from '../../client/scripts/cleanup.mjs';
import { ROOT, runAsScript, say } from '../../client/scripts/project.mjs';
import { chooseHost, desktopProgram } from '../host/choice.mjs';
import { startHost } from '../host/index.mjs';

const WORKSPACE = path.join(ROOT, 'examples');
const extensionTestsPath = path.join(ROOT, 'test', 'editor', 'api', 'index.cjs');

/** With no program, @vscode/test-electron downloads one. */
async function runOnDesktop(extensionDevelopmentPath, vscodeExecutablePath) {
  const { runTests } = await import('@vscode/test-electron');
  const { folder } = temporaryFolder();
  const [workspace, data, extensions] = ['workspace', 'data', 'extensions'].map((name) => path.join(folder, name));
  fs.cpSync(WORKSPACE, workspace, { recursive: true });
  const launchArgs = [workspace, `--user-data-dir=${data}`, `--extensions-dir=${extensions}`];
  return runTests({ vscodeExecutablePath, extensionDevelopmentPath, extensionTestsPath, launchArgs });
}

async function runInWorkbench(extensionDevelopmentPath) {
  const host = await startHost({ workspace: WORKSPACE, testMode: true });
  try {
    return await host.runTests({ extensionDevelopmentPath, extensionTestsPath });
  } finally {
    await host.close();
  }
}

await runAsScript(import.meta.url, async ([extension = ROOT]) => {
  const program = desktopProgram();
  const onDesktop = chooseHost() === 'desktop' && Boolean(program || process.env.PLQ_HOST);
  say(onDesktop ? `In desktop VS Code (${program ?? 'downloaded'}).` : 'In the browser workbench.');
  process.exitCode = await (onDesktop ? runOnDesktop(extension, program) : runInWorkbench(extension));
});
