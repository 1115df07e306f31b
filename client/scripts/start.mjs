// Builds, prints the conjugate of the first example, and opens examples/ with the extension loaded.
import { randomBytes } from 'node:crypto';
import path from 'node:path';
import { HOW_TO_GET_VS_CODE, hostToOpen } from '../../test/host/choice.mjs';
import { ensureWorkbench } from '../../test/host/setup.mjs';
import { startWorkbench } from '../../test/host/workbench.mjs';
import { temporaryFolder } from './cleanup.mjs';
import { hasScreen } from './machine.mjs';
import { ensureDependencies } from './prerequisites.mjs';
import { DIST, EXTENSION, ROOT, ScriptError, Unavailable, readJson, run, runAsScript } from './project.mjs';

const EXAMPLES = path.join(ROOT, 'examples');
const FIRST_EXAMPLE = path.join('examples', 'paper-example-2.plq');
const TO_OPEN = [EXAMPLES, path.join(ROOT, FIRST_EXAMPLE)];

function printConjugate() {
  console.log(`\n$ plq conjugate ${FIRST_EXAMPLE}`);
  run(process.execPath, [path.join(DIST, 'cli.js'), 'conjugate', FIRST_EXAMPLE], { stdio: 'inherit' });
  console.log();
}

async function openOnDesktop(command) {
  const { buildExtension } = await import('./build.mjs');
  await buildExtension();
  run(command, [`--extensionDevelopmentPath=${EXTENSION}`, ...TO_OPEN]);
  console.log(`Started ${command} on examples/, with the extension loaded.`);
  if (hasScreen() || process.env.WSL_DISTRO_NAME) return;
  console.log('This terminal names no screen. If no window opens, run: PLQ_HOST=workbench npm start');
}

async function packaged(vsix) {
  const { packageExtension } = await import('./package.mjs');
  await packageExtension(vsix);
  return vsix;
}

/** There `code` only passes requests to the open window, and cannot load an extension from a folder. */
async function openRemotely(command) {
  const { publisher, name } = readJson('package.json');
  const id = `${publisher}.${name}`;
  const vsix = await packaged(path.join(ROOT, 'plq.vsix'));
  run(command, ['--install-extension', vsix, '--force']);
  // The command ends well even if it could not reach the window.
  if (!run(command, ['--list-extensions'], { stdio: 'pipe' }).split(/\s+/).includes(id)) {
    throw new ScriptError(
      'VS Code did not install the extension. Run npm start in a new terminal of its window, or choose ' +
        `"Extensions: Install from VSIX" there and pick ${vsix}.`,
    );
  }
  run(command, TO_OPEN);
  console.log('This is a remote terminal, so the extension was installed in its VS Code, and examples/ was opened.');
  console.log('If that window was open already, choose "Developer: Reload Window" in it.');
  console.log(`To remove the extension: ${path.basename(command)} --uninstall-extension ${id}`);
}

async function serveWorkbench() {
  try {
    ensureWorkbench();
  } catch (error) {
    if (!(error instanceof Unavailable) || process.env.PLQ_HOST) throw error;
    throw new ScriptError(`${HOW_TO_GET_VS_CODE}\nA VS Code in the browser would also do. ${error.message}`);
  }
  const vsix = await packaged(path.join(temporaryFolder().folder, 'plq.vsix'));
  const password = randomBytes(12).toString('hex');
  const port = process.env.PLQ_PORT || 0;
  const { authority, exited, log } = await startWorkbench({ folder: EXAMPLES, vsix, password, port });
  console.log(`VS Code is running on this computer. Open it in a browser, then ${path.basename(FIRST_EXAMPLE)}.\n`);
  console.log(`  Address:  http://${authority}/\n  Password: ${password}\n\nCtrl+C stops it.`);
  await exited;
  throw new ScriptError(`The workbench stopped.\n${log()}`);
}

await runAsScript(import.meta.url, async () => {
  ensureDependencies();
  const { build } = await import('./build.mjs');
  await build();
  printConjugate();
  const { host, command } = hostToOpen();
  await { desktop: openOnDesktop, remote: openRemotely, workbench: serveWorkbench }[host](command);
});
