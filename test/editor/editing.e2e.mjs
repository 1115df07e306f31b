// The editor's features as a user meets them, with the extension run by Node and then by the browser.
import assert from 'node:assert/strict';
import { after, before, describe, test } from 'node:test';
import { startPreviewHost } from './preview-driver.mjs';
import { eventually } from './workbench-driver.mjs';

const range = (count) => Array.from({ length: count }, (_, k) => k + 1);

const FILES = {
  'paper.plq': `T = polygon((0, 0), (1, 0), (1, 1))
f(x, y) = y^2 / (y - x + 1) on T
assert conjugate(f)(2, 2) == 4
show conjugate(f)(5, 5)
`,
  // Its last line is thousands of Moreau envelopes of a function of hundreds of pieces.
  'endless.plq': `f(x, y) = ${range(20)
    .map((k) => `abs(x + ${k}y - ${k * k})`)
    .join(' + ')}
show 6 * 7
show ${range(3000)
    .map((k) => `moreau(f, ${k})(0, 0)`)
    .join(' + ')}
`,
  'notes.md': 'show this\n\n```plq\nshow conjugate(f)\n```\n',
};

let host;
const find = (selector, hasText) => host.page.locator(selector, { hasText });
const line = (text) => find('.editor-instance .view-line', new RegExp(text.replaceAll(' ', '\\s'))).first();

function testEverywhere() {
  test('shows diagnostics, lenses and inline results', async () => {
    await find('.squiggly-info').waitFor();
    await find('.squiggly-error').waitFor();
    await line('5\\).*= 9').waitFor();
    await eventually(async () => {
      const titles = await find('.codelens-decoration a').allTextContents();
      assert.deepEqual(titles, ['Compute conjugate', 'Compute envelope', 'Copy as LaTeX']);
    });
  });

  test('hovers a vertex with a picture, and a function with a table', async () => {
    const picture = (await host.hover(line('polygon'), '1, 0', '∂f(1, 0)')).locator('img');
    await eventually(async () => assert.ok(await picture.evaluate((image) => image.naturalWidth > 0)));
    const table = await host.hover(line('on T'), 'f', 'Convex.');
    assert.equal(await table.locator('tbody tr').count(), 7);
    assert.doesNotMatch(await table.innerText(), /&|\\/);
  });

  test('shows progress on a long computation, which holds up nothing and can be cancelled', async () => {
    await host.openFile('endless.plq');
    await line('7.*= 42').waitFor();
    await host.hover(line('show 6'), 'show', '= 42');
    await eventually(async () => {
      await find('.statusbar-item', 'show moreau').click({ timeout: 5000 });
      await find('.notification-list-item .monaco-button', 'Cancel').click({ timeout: 5000 });
      await find('.squiggly-info').first().waitFor({ timeout: 10_000 });
    });
    await find('.statusbar-item', 'show moreau').waitFor({ state: 'hidden' });
    await host.hover(line('moreau'), 'moreau', 'The computation was cancelled.');
    await host.command('View: Close Editor');
  });

  test('opens an example', async () => {
    await host.command('PLQ: Open Example');
    await host.search('Open Example', 'hinge');
    await line('hinge\\(x\\) = max').waitFor();
    await find('.codelens-decoration a', 'Compute conjugate').first().waitFor();
  });
}

function useHost(settings) {
  before(async () => {
    host = await startPreviewHost(FILES, { settings });
  });
  after(() => host?.close());
}

describe('the Node extension', () => {
  useHost({});
  testEverywhere();

  test('mends a failed assertion with a quick fix', async () => {
    await host.openFile('paper.plq');
    await host.goToLine('assert');
    await eventually(async () => {
      await host.page.keyboard.press('ControlOrMeta+.');
      await find('.action-widget .monaco-list-row', 'actual value').waitFor({ timeout: 10_000 });
    });
    await host.page.keyboard.press('Enter');
    await line('== 3').waitFor();
    await find('.squiggly-error').waitFor({ state: 'detached' });
  });

  test('completes a call, helps with its arguments and shows its result', async () => {
    const { keyboard } = host.page;
    await keyboard.press('ControlOrMeta+End');
    await keyboard.type('show mini');
    // Keys that come faster than any typist's can cancel the editor's own request, so this asks for the list.
    await eventually(async () => {
      await keyboard.press('Escape');
      await keyboard.press('Control+Space');
      await find('.suggest-widget .monaco-list-row.focused', 'minimum').waitFor({ timeout: 10_000 });
    });
    await keyboard.press('Tab');
    await find('.parameter-hints-widget.visible', 'infimum').waitFor();
    await keyboard.type('f) + 5');
    await line('show minimum\\(f\\) \\+ 5.*= 5').waitFor();
  });

  test('copies the conjugate as LaTeX from its lens', async () => {
    await host.page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await find('.codelens-decoration a', 'Copy as LaTeX').first().click();
    const clipboard = () => host.page.evaluate('navigator.clipboard.readText()');
    await eventually(async () => assert.match(await clipboard(), /f\^\{\*\}.*cases/));
  });

  test('exports from the palette', async () => {
    await host.command('PLQ: Export');
    await host.pick('envelope(f)');
    await host.pick('NumPy');
    await line('import numpy').waitFor();
  });

  test('highlights a plq fence in Markdown', async () => {
    await host.openFile('notes.md');
    const coloursIn = (row) =>
      row.locator('span span').evaluateAll((spans) => new Set(spans.map((span) => span.classList[0])).size);
    await eventually(async () => assert.ok((await coloursIn(line('conjugate'))) >= 3));
    assert.equal(await coloursIn(line('show this')), 1);
  });

  test('has a walkthrough that leads to a new file', async () => {
    await host.command('Welcome: Open Walkthrough');
    await host.pick('Get Started with PLQ');
    await find('.getting-started-step .monaco-button', 'New PLQ File').click();
    await line('show envelope.*y²').waitFor();
  });
});

describe('the web extension', () => {
  useHost({ 'remote.extensionKind': { 'plq.plq': ['web'] } });
  testEverywhere();

  test('runs in the browser', async () => {
    const isServer = async (worker) => assert.match(await worker.evaluate('self.name'), /PLQ server/);
    await Promise.any(host.page.workers().map(isServer));
    assert.deepEqual(host.external, []);
  });
});
