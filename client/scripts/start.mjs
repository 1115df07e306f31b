// Builds, prints the conjugate of the first example, and opens examples/ with the extension loaded.
import { randomBytes } from 'node:crypto';
import path from 'node:path';
import { chooseHost, desktopCommand } from '../../test/host/choice.mjs';
import { startWorkbench } from '../../test/host/workbench.mjs';
import { temporaryFolder } from './cleanup.mjs';
import { ensureDependencies } from './prerequisites.mjs';
import { DIST, ROOT, ScriptError, run, runAsScript } from './project.mjs';

const EXAMPLES = path.join(ROOT, 'examples');
const FIRST_EXAMPLE = path.join('examples', 'paper-example-2.plq');

function printConjugate() {
  console.log(`\n$ plq conjugate ${FIRST_EXAMPLE}`);
  run(process.execPath, [path.join(DIST, 'cli.js'), 'conjugate', FIRST_EXAMPLE], { stdio: 'inherit' });
  console.log();
}

function openOnDesktop() {
  run(desktopCommand(), [`--extensionDevelopmentPath=${ROOT}`, EXAMPLES, path.join(ROOT, FIRST_EXAMPLE)]);
  console.log('Opened examples/ in VS Code.');
}

async function serveWorkbench() {
  const { packageExtension } = await import('./package.mjs');
  const vsix = path.join(temporaryFolder().folder, 'plq.vsix');
  await packageExtension(vsix);
  const password = randomBytes(12).toString('hex');
  const port = process.env.PLQ_PORT || 0;
  const { authority, exited, log } = await startWorkbench({ folder: EXAMPLES, vsix, password, port });
  console.log(`VS Code is running on this computer. Open it in a browser, then ${path.basename(FIRST_EXAMPLE)}.\n`);
  console.log(`  Address:  http://${authority}/\n  Password: ${password}\n\nCtrl+C stops it.`);
  await exited;
  throw new ScriptError(`The workbench stopped.\n${log()}`);
}

await runAsScript(import.meta.url, async () => {
  const host = chooseHost();
  ensureDependencies();
  const { build } = await import('./build.mjs');
  await build();
  printConjugate();
  if (host === 'desktop') openOnDesktop();
  else await serveWorkbench();
});
