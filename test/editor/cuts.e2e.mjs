// Cuts and the gap in a real workbench. With PLQ_SHOTS naming a folder, it leaves a picture of each step there.
import assert from 'node:assert/strict';
import path from 'node:path';
import { after, before, test } from 'node:test';
import { startPreviewHost } from './preview-driver.mjs';
import { eventually } from './workbench-driver.mjs';

const FILES = {
  'cuts.plq': `f(x, y) = x*y on { 0 <= x <= y <= 1 }

show max_gap(f)
show underestimator(f, (1/2, 1/2))
`,
  'wells.plq': 'wells(x) = min((x + 1)^2, (x - 1)^2 + 1/2)\n',
};

let host;
before(async () => {
  host = await startPreviewHost(FILES, { webgl: true, viewport: { width: 1280, height: 730 } });
  await host.page.locator('.codelens-decoration a', { hasText: 'Compute envelope' }).first().click();
  await host.command('View: Close Primary Side Bar');
  await host.settled('f^{**}');
});
after(() => host?.close());

const readout = async () => (await host.latexIn('.readout')).join(' ');

async function picture(name) {
  await host.settled();
  if (process.env.PLQ_SHOTS) await host.page.screenshot({ path: path.join(process.env.PLQ_SHOTS, `${name}.png`) });
}

test('the Gap layer shades the gap, and marks where it is greatest', async () => {
  await host.toggle('Gap', true);
  await host.find('.labels .summit', { hasText: 'gap 0.0625' }).waitFor();
  assert.equal(await host.find('.mark.gap .fill').count(), 8);
  assert.match(await host.find('.mark.summit title').textContent(), /greatest at \(1\/4, 3\/4\): 1\/16/);
});

test('a dragged point shows its cut, and a button copies it', async () => {
  await host.drag('primal', [0.2, 0.6], 0);
  await eventually(async () => assert.match(await readout(), /\\text\{cut\}=\\frac\{5x\+y-1\}\{9\}/));
  await picture('gap');
  await host.page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await eventually(async () => {
    await host.find('[aria-label="Copy the cut"]').click();
    assert.equal(await host.page.evaluate('navigator.clipboard.readText()'), '(5*x + y - 1)/9');
  });
});

test('in decimals the cut is rounded so that it stays valid', async () => {
  await host.toggle('Decimals', true);
  await eventually(async () => assert.match(await readout(), /\\text\{cut\}\\approx0\.555556x\+0\.111111y-0\.111112/));
  await host.toggle('Decimals', false);
});

test('the 3D view has the cut as a plane', async () => {
  await host.toggle('3D', true);
  await host.find('.surface .caption', { hasText: 'in red the' }).waitFor();
  await picture('plane');
  await host.toggle('3D', false);
});

test('in one variable the gap lies between the graphs', async () => {
  await host.openFile('wells.plq');
  await host.settled('\\mathit{wells}^{**}');
  await host.find('.labels .summit', { hasText: 'gap 1' }).waitFor();
  await picture('line');
  assert.deepEqual(host.complaints, []);
});
