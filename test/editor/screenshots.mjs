// Takes the pictures in docs/images from a real workbench. PLQ_VSIX names a package; without it, one is built.
import fs from 'node:fs';
import path from 'node:path';
import { temporaryFolder } from '../../client/scripts/cleanup.mjs';
import { packageExtension } from '../../client/scripts/package.mjs';
import { ROOT, runAsScript, say } from '../../client/scripts/project.mjs';
import { startPreviewHost } from './preview-driver.mjs';

const IMAGES = path.join(ROOT, 'docs', 'images');
const VIEWPORT = { width: 1280, height: 730 };
/** For all the cases of the first picture. */
const TALL = { ...VIEWPORT, height: 1140 };

const FILES = {
  'mcp.plq': `# The minimax concave penalty
param λ > 0
param γ > 0 default 3
param τ > 0

mcp(x) = piecewise {
  λ*|x| - x^2/(2γ)  if |x| <= γ*λ
  γ*λ^2/2          otherwise
}

show prox(mcp, τ)
`,
  'paper.plq': `# Kumar and Lucet, example 2
T = polygon((0, 0), (1, 0), (1, 1))
f(x, y) = y^2 / (y - x + 1) on T

show conjugate(f)(2, 2)
show subdifferential(f, (1, 1))
show f(1, 0)
`,
  'bowls.plq': `f(x, y) = piecewise {
  x^2 + y^2           on box([-2, 1], [-2, 2])
  2((x - 3)^2 + y^2)  on box([2, 4], [-1, 1])
}
`,
  'saddle.plq': 'f(x, y) = x*y on polygon((-1, -1), (0, -1), (1, 0), (1, 1), (-1, 1))\n',
};

const SETTINGS = {
  'breadcrumbs.enabled': false,
  'editor.cursorBlinking': 'solid',
  'editor.fontSize': 13,
  'editor.hover.above': false,
  'editor.lightbulb.enabled': 'off',
  'editor.occurrencesHighlight': 'off',
  'editor.minimap.enabled': false,
  'editor.scrollbar.horizontal': 'hidden',
  'editor.scrollbar.vertical': 'hidden',
  'workbench.activityBar.location': 'hidden',
  'workbench.colorTheme': 'Light Modern',
  'workbench.statusBar.visible': false,
};

async function takeScreenshots(host) {
  const { page } = host;
  const lens = (text) => page.locator('.codelens-decoration a', { hasText: text }).first().click();
  async function save(name, area) {
    const file = path.join(IMAGES, name);
    await host.find('body').evaluate(() => document.fonts.ready.then(() => new Promise(requestAnimationFrame)));
    await page.screenshot({ path: file, clip: await page.locator(area).boundingBox() });
    say(`Wrote ${path.relative(ROOT, file)}.`);
  }

  await host.command('View: Close Primary Side Bar');
  await page.setViewportSize(TALL);
  await host.goToLine('minimax');
  await lens('Preview');
  await host.settled('\\operatorname{prox}');
  await host.pin(true);
  await host.find('.borders span').first().waitFor();
  await host.holdSlider('γ');
  await host.moveSlider('γ', 2.5);
  await page.mouse.up();
  await host.find('[aria-valuetext="2.5"]').waitFor();
  await page.locator('.view-line', { hasText: /3\scases/ }).waitFor();
  await host.pin(false);
  await host.drag('primal', [1.6, 1], 0);
  await host.find('.readout', { hasText: '(1.6)' }).waitFor();
  await page.mouse.move(0, 0);
  await host.find('.case[aria-current]').waitFor();
  await host.settled();
  await save('sliders.png', '.part.editor');

  await page.setViewportSize(VIEWPORT);
  await host.openFile('paper.plq');
  await host.goToLine('Kumar');
  await page.locator('.view-line', { hasText: /2,\s2.*=\s3/ }).waitFor();
  await lens('Compute conjugate');
  await host.settled('f^{*}');
  await host.drag('primal', [0.7, 0.7], 0);
  await host.find('.answer .stroke').waitFor({ state: 'attached' });
  await page.locator('.view-line', { hasText: 'show f(' }).locator('span span', { hasText: /^1$/ }).hover();
  await page.locator('.monaco-hover:visible img').first().waitFor();
  await host.settled('f^{*}');
  await save('conjugate.png', '.part.editor');

  await host.openFile('bowls.plq');
  await host.find('button:visible', { hasText: 'By region' }).waitFor();
  await host.toggle('By region', true);
  await host.find('.row').nth(5).waitFor();
  await host.openTab('Envelope');
  await host.settled('f^{**}');
  await host.drag('primal', [1.5, 0.5], 0);
  await host.find('.answer .dot').waitFor({ state: 'attached' });
  await page.mouse.move(0, 0);
  await host.settled();
  await save('envelope.png', 'iframe.webview');

  await host.openFile('saddle.plq');
  await host.find('.row', { hasText: 'vertex (−1, 1)' }).first().waitFor();
  await host.toggle('3D', true);
  await host.find('.surface .caption', { hasText: 'translucent' }).waitFor();
  await page.mouse.move(0, 0);
  await host.settled();
  await save('surface.png', 'iframe.webview');
}

await runAsScript(import.meta.url, async () => {
  const { folder, remove } = temporaryFolder();
  const vsix = process.env.PLQ_VSIX ?? path.join(folder, 'plq.vsix');
  if (!process.env.PLQ_VSIX) await packageExtension(vsix);
  fs.mkdirSync(IMAGES, { recursive: true });
  const host = await startPreviewHost(FILES, { vsix, settings: SETTINGS, viewport: VIEWPORT, webgl: true });
  try {
    await takeScreenshots(host);
  } finally {
    await host.close();
    remove();
  }
});
