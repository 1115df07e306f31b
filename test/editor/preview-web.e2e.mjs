// The preview of the web extension, in a browser without WebGL.
import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { startPreviewHost } from './preview-driver.mjs';
import { eventually } from './workbench-driver.mjs';

let host;
before(async () => {
  const files = { 'paper.plq': 'f(x, y) = y^2 / (y - x + 1) on polygon((0, 0), (1, 0), (1, 1))\n' };
  host = await startPreviewHost(files, { settings: { 'remote.extensionKind': { 'plq.plq': ['web'] } } });
});
after(() => host?.close());

test('opens with Ctrl+K V and shows the conjugate, computed in web workers', async () => {
  await host.page.locator('.codelens-decoration a').first().waitFor();
  await host.goToLine('polygon');
  await host.page.keyboard.press('ControlOrMeta+K');
  await host.page.keyboard.press('V');
  await host.settled('f^{*}');
  assert.equal(await host.find('.row').count(), 4);
  assert.equal(await host.figure('dual').locator('.mark.region').count(), 4);
  assert.ok(host.page.workers().some((worker) => worker.url().startsWith('blob:')));
});

test('answers a drag and follows an edit', async () => {
  await host.drag('primal', [1, 0]);
  await eventually(async () => assert.equal((await host.latexIn('.readout'))[0], 'f(1,0)=0'));
  await host.goToLine('polygon');
  for (const key of ['Backspace', 'Backspace', 'Backspace']) await host.page.keyboard.press(key);
  await host.page.keyboard.type('3))');
  await host.find('.row', { hasText: 'vertex (1, 3)' }).waitFor();
});

test('says that the 3D view needs WebGL, and goes back to the plane', async () => {
  await host.toggle('3D', true);
  await host.find('.surface [role="alert"]', { hasText: 'needs WebGL' }).waitFor();
  await host.toggle('3D', false);
  await host.figure('dual').locator('.mark.region').first().waitFor();
});

test('nothing broke the content security policy or logged an error', () => {
  assert.deepEqual(host.complaints, []);
});
