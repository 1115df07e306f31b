// The paper's example 2 from the first keystroke to its conjugate, with the .vsix installed in a real workbench,
// in a folder that the user has not trusted.
import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { startPreviewHost } from './preview-driver.mjs';
import { eventually } from './workbench-driver.mjs';

const DEFINITION = 'f(x, y) = y^2 / (y - x + 1) on polygon((0, 0), (1, 0), (1, 1))';

let host;
before(async () => {
  host = await startPreviewHost({ 'paper.plq': '' }, { isTrusted: false });
});
after(() => host?.close());

const firstLine = () => host.page.locator('.editor-instance .view-line').first();
const textOf = async (locator) => (await locator.innerText()).replaceAll('\u00a0', ' ');

test('the workspace is in Restricted Mode', async () => {
  await host.page.locator('.statusbar-item', { hasText: 'Restricted Mode' }).waitFor();
});

test('typing the function brings a note about the zero denominator at (1, 0)', async () => {
  await host.goToLine('');
  await host.page.keyboard.type(DEFINITION);
  await eventually(async () => {
    assert.equal(await textOf(firstLine()), DEFINITION);
    assert.equal(await host.page.locator('.squiggly-info').count(), 1);
    assert.equal(await host.page.locator('.squiggly-error, .squiggly-warning').count(), 0);
  });
  await host.page.locator('.codelens-decoration a').first().waitFor();
  const note = await textOf(await host.hover(firstLine(), 'x + 1', 'zero-denominator-vertex'));
  assert.match(note, /The denominator y − x \+ 1 is zero at the vertex \(1, 0\)\..* f\(1, 0\) = 0\./);
});

test('hovering that vertex shows the value and the subdifferential, with a picture', async () => {
  const hover = await host.hover(firstLine(), '1, 0)', '∂f(1, 0)');
  const text = await textOf(hover);
  assert.match(text, /^f\(1, 0\) = 0$/m);
  assert.match(text, /∂f\(1, 0\) = .*s₁ ≥ 0, s₂ ≤ 1, \(\(s₁ \+ s₂\)² ≤ 4s₁ or s₂ ≤ s₁\)/);
  const picture = hover.locator('img[src^="data:image/svg+xml"]');
  await eventually(async () => assert.ok(await picture.evaluate((image) => image.naturalWidth > 0)));
});

test('"Compute conjugate" shows the exact formulas and their regions beside the editor', async () => {
  await host.page.keyboard.press('Escape');
  await host.page.locator('.codelens-decoration a', { hasText: 'Compute conjugate' }).click();
  await host.settled('f^{*}');

  const formulas = await Promise.all([0, 1, 2, 3].map(async (k) => (await host.latexIn(`.row[data-row="${k}"]`))[0]));
  assert.deepEqual(formulas, ['0', 's_1', 's_1+s_2-1', '\\frac{(s_1+s_2)^2}{4}']);
  assert.equal(await host.find('.row').count(), 4);
  assert.equal(await host.figure('dual').locator('.mark.region').count(), 4);

  const editor = await host.page.locator('.monaco-editor[data-uri$="/paper.plq"]').boundingBox();
  const preview = await host.page.locator('iframe.webview.ready').boundingBox();
  assert.ok(preview.x >= editor.x + editor.width - 1);
  assert.deepEqual(host.complaints, []);
});
