// Drives the workbench in Chromium, for the editor tests and the screenshots.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { format } from 'node:util';
import { chromium } from 'playwright-core';
import { temporaryFolder } from '../../client/scripts/cleanup.mjs';
import { ensureChromium } from './setup.mjs';
import { startWorkbench } from './workbench.mjs';

/** Only a hang should time out. */
const TIMEOUT = 90_000;

/** What the workbench itself logs on every start. */
const NOISE = new RegExp(
  'connection token|Creating a socket|builtin extensions|status of 404|authentication provider|' +
    'Creation of workbench contribution|' +
    '^\\[(reconnection|Service Worker|AgentHost|AccountPolicy)',
);

const launchBrowser = (webgl) =>
  chromium.launch({
    executablePath: ensureChromium(),
    args: [
      ...(webgl ? ['--use-gl=angle', '--use-angle=swiftshader'] : ['--disable-gpu', '--disable-3d-apis']),
      ...['--disable-quic', '--no-first-run', '--disable-sync'],
      ...['--disable-background-networking', '--disable-component-update'],
      // Offline on every machine.
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
  });

function driver(page, { authority, folder, testMode }) {
  const remote = (file) => `vscode-remote://${authority}${pathToFileURL(path.resolve(folder, file)).pathname}`;
  const load = (payload) =>
    page.goto(`http://${authority}/?${new URLSearchParams({ folder, payload: JSON.stringify(payload) })}`);

  return {
    /** Loads the workbench with a file of the workspace open. */
    async open(file) {
      await load([['openFile', remote(file)]]);
      await page.locator('.editor-instance .view-line').first().waitFor();
    },

    /** The content of the only open webview. */
    webview: () => page.frameLocator('iframe.webview.ready').frameLocator('iframe#active-frame'),

    /** As `runTests` of @vscode/test-electron, so that one suite serves both hosts. Resolves to the exit code. */
    async runTests({ extensionDevelopmentPath, extensionTestsPath, timeout = 600_000, print = console.log }) {
      if (!testMode) throw new Error('runTests() needs startHost({ testMode: true })');
      const report = (line) => NOISE.test(line) || print(line);
      let finish;
      const exitCode = new Promise((resolve, reject) => {
        finish = resolve;
        setTimeout(reject, timeout, new Error('The extension tests timed out')).unref();
      });
      await page.exposeFunction('codeAutomationExit', finish);
      await page.exposeFunction('codeAutomationLog', (_level, args) => report(format(...args)));
      page.on('console', (message) => message.type() === 'error' && report(message.text()));
      await load([
        ['extensionDevelopmentPath', remote(path.resolve(extensionDevelopmentPath))],
        ['extensionTestsPath', remote(path.resolve(extensionTestsPath))],
      ]);
      return exitCode;
    },
  };
}

/**
 * A fresh profile with `vsix` installed, on a copy of `workspace`. Always call `close()`.
 * - `testMode` is needed by `runTests()`. It hides notifications, so leave it off in other tests.
 * - `isTrusted: false` opens the workspace in Restricted Mode.
 * - `webgl` gives software WebGL; without it there is no WebGL at all.
 * - `external` lists the requests that tried to leave the machine.
 */
export async function startHost({
  workspace,
  vsix,
  settings,
  testMode = false,
  isTrusted = true,
  webgl = false,
  viewport = { width: 1400, height: 800 },
  deviceScaleFactor = 1,
}) {
  const copy = temporaryFolder();
  const folder = path.join(copy.folder, 'workspace');
  let workbench;
  let browser;

  async function close() {
    await browser?.close();
    await workbench?.close();
    copy.remove();
  }

  try {
    fs.cpSync(workspace, folder, { recursive: true });
    workbench = await startWorkbench({ folder, vsix, settings, testMode, isTrusted });
    browser = await launchBrowser(webgl);
    const context = await browser.newContext({ viewport, deviceScaleFactor, locale: 'en-US' });
    context.setDefaultTimeout(TIMEOUT);
    const external = [];
    context.on('requestfailed', (request) => {
      if (request.failure()?.errorText.includes('NAME_NOT_RESOLVED')) external.push(request.url());
    });
    const page = await context.newPage();
    if (process.env.VSHOST_DEBUG) page.on('console', (message) => console.log(`[${message.type()}] ${message.text()}`));
    const { authority, log } = workbench;
    return { page, folder, external, log, close, ...driver(page, { authority, folder, testMode }) };
  } catch (error) {
    await close();
    throw error;
  }
}
