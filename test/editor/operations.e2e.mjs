// Maps, chains of operations and large results in a real workbench.
import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { startPreviewHost } from './preview-driver.mjs';
import { eventually } from './workbench-driver.mjs';

const steps = [0, 1, 2, 3, 4];
const height = (i, j) => (i + j ? i * i + j * j + ((3 * i + 7 * j * j) % 9) / 10 : 400);

const FILES = {
  'maps.plq': `l0(x) = piecewise { 1 if x != 0; 0 otherwise }
mcp(x) = piecewise { abs(x) - x^2/4 if abs(x) <= 2; 1 otherwise }
square(x, y) = 0 on box([0, 1], [0, 1])
`,
  'chain.plq': `capped(x) = min(x^2, 2)
smooth = moreau(capped, 1/2)
tilted(x) = 2 smooth(x - 1) + x^2/2
kink(x) = abs(x)
show conjugate(infconv(conjugate(tilted), kink))(1/2)
`,
  'far.plq': `far(x, y) = piecewise {
${steps.flatMap((i) => steps.map((j) => `  ${height(i, j)} on hull((${i}, ${j}))`)).join('\n')}
}
`,
};

let host;
before(async () => {
  host = await startPreviewHost(FILES);
  await host.page.locator('.codelens-decoration a', { hasText: 'Compute conjugate' }).first().click();
  await host.command('View: Close Primary Side Bar');
  await host.settled('l_0^{*}');
});
after(() => host?.close());

const readout = async () => (await host.latexIn('.readout')).join(' ');
const field = (name) => host.find('.field', { hasText: `${name} =` }).locator('input');
const width = async (id) => host.viewOf(id).then(([left, right]) => right - left);

async function type(name, text) {
  await field(name).fill(text);
  await field(name).press('Enter');
}

test('the prox view shows a jump, and a point snaps to its irrational tie', async () => {
  await host.openTab('Prox');
  await host.settled('\\operatorname{prox}');
  assert.equal(await host.find('.plot').count(), 1);
  await host.drag('primal', [Math.SQRT2, 0.5]);
  await eventually(async () => assert.match(await readout(), /\(\\sqrt\{2\}\)=\\\{0,\\sqrt\{2\}\\\}$/));
  await type('λ', '2');
  await eventually(async () => assert.match((await host.latexIn('main:not(.stale) .row')).join(), /\\le2/));
  await type('λ', '1');
});

test('the rows switch between the short form and the regions, and to decimals', async () => {
  const rows = async () => (await host.latexIn('main:not(.stale) .row')).join(' ');
  await eventually(async () => assert.match(await rows(), /\\lvert.*\\sqrt\{2\}/));
  assert.equal(await host.find('.row .swatch').count(), 0);
  await host.toggle('By region', true);
  await host.find('.row .swatch').first().waitFor();
  await host.toggle('Decimals', true);
  await eventually(async () => assert.match(await rows(), /1\.41421/));
  await host.find('.footer', { hasText: 'rounded' }).waitFor();
  await host.toggle('Decimals', false);
});

test('the Moreau view has the prox beside the envelope', async () => {
  await host.goToLine('mcp');
  await host.openTab('Moreau');
  await host.settled('(e_{1}\\mathit{mcp})');
  await host.figure('prox').locator('.mark.graph .stroke').first().waitFor({ state: 'attached' });
  await host.drag('primal', [1.5, 0.5], 0);
  await eventually(async () => assert.match(await readout(), /prox\}\(1\.5\)=\\\{1\\\}$/));
  await host.figure('prox').locator('.answer .dot').waitFor({ state: 'attached' });
});

test('a projection has its regions, and an arrow from the point to its image', async () => {
  await host.goToLine('square');
  await host.openTab('Prox');
  await eventually(async () => assert.equal(await host.find('main:not(.stale) .mark.region').count(), 9));
  await host.drag('primal', [1.2, 1.2], 0);
  await eventually(async () => assert.match(await readout(), /\(1\.2,1\.2\)=\\\{\(1,1\)\\\}$/));
  await host.find('.mark.arrow .stroke').waitFor({ state: 'attached' });
});

test('a chain of operations runs inline and in the preview, where it goes on through the menu', async () => {
  await host.openFile('chain.plq');
  // The conjugate of the convolution is tilted** + the indicator of [−1, 1], and tilted(1/2) = 2 · 1/8 + 1/8.
  await host.page.locator('.view-line', { hasText: /=\s3\/8/ }).waitFor();
  await host.goToLine('tilted(x)');
  await host.openTab('Conjugate');
  await host.settled('\\mathit{tilted}^{*}');
  await host.find('[aria-label="More views"]').selectOption('infconv');
  await type('g', 'conjugate(kink)');
  await eventually(async () =>
    assert.match((await host.latexIn('main:not(.stale) .heading'))[0], /tilted.*kink\}\^\{\*\}/),
  );
  await host.drag('primal', [0.5, 1], 0);
  // The least value of tilted, which it takes at 2/3.
  await eventually(async () => assert.match(await readout(), /\(0\.5\)=\\frac\{1\}\{3\}/));
});

test('a result with far nodes starts on the bulk, shows the whole, and zooms to a row', async () => {
  await host.openFile('far.plq');
  await host.openTab('Conjugate');
  await host.settled('\\mathit{far}^{*}');
  await host.toggle('By region', true);
  const bulk = await width('dual');
  await host.figure('dual').locator('[aria-label^="Show the whole"]').click();
  await eventually(async () => assert.ok((await width('dual')) > 20 * bulk));
  await host.find('.row', { hasText: 'vertex (1, 2)' }).locator('.swatch').dblclick();
  await eventually(async () => assert.ok((await width('dual')) < bulk / 2));
  const zoomed = await host.viewOf('dual');
  await host.find('.row', { hasText: 'vertex (1, 3)' }).press('z');
  await eventually(async () => assert.ok((await host.viewOf('dual'))[2] > zoomed[2]));
  // The pointer still rests on the first of the two rows.
  assert.deepEqual(
    (await host.find('.row.lit').allInnerTexts()).map((text) => text.includes('vertex (1, 3)')),
    [true],
  );
});

test('nothing broke the content security policy or logged an error', () => assert.deepEqual(host.complaints, []));
