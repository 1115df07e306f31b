// The preview in a real workbench. The tests share one, which starts on the conjugate of the paper's example.
import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { startPreviewHost } from './preview-driver.mjs';
import { eventually } from './workbench-driver.mjs';

const list = (length, item) => Array.from({ length }, (_, k) => item(k));
const squares = (side, formula) =>
  list(side * side, (k) => {
    const [i, j] = [k % side, Math.floor(k / side)];
    return `  ${formula(i, j)} on box([${i}, ${i + 1}], [${j}, ${j + 1}])`;
  });

const FILES = {
  'paper.plq': `f(x, y) = y^2 / (y - x + 1) on polygon((0, 0), (1, 0), (1, 1))
g(x, y) = piecewise {
  x^2 + y^2 on box([-2, 1], [-2, 2])
  2((x - 3)^2 + y^2) on box([2, 4], [-1, 1])
}
hinge(x) = max(0, 1 - x)
show subdifferential(f, (1, 1))
long(x, y) = piecewise {
  x^2 + 3y^2 on box([-2, 0], [-1, 1])
  2(x - 3)^2 + (y - 1)^2 + x*y/3 + 1 on polygon((1, 0), (4, -1), (3, 3))
}
`,
  'empty.plq': '',
  'notes.txt': 'Something to cover the preview with.',
  'many.plq': `many(x, y) = x^2 + y^2 on polygon(
${list(500, (k) => `  (${k - 250}/250, ${(k - 250) ** 2}/62500),`).join('\n')}
)\n`,
  'slow.plq': `slow(x, y) = piecewise {
${squares(45, (i, j) => `(x - ${i}.3)^2 + ${2 + ((i * j) % 5)}(y - ${j}.6)^2 + (${i}^2 + ${j}^2)/7`).join('\n')}
}\n`,
};

let host;
before(async () => {
  host = await startPreviewHost(FILES, { webgl: true });
  await host.page.locator('.codelens-decoration a', { hasText: 'Compute conjugate' }).first().click();
  await host.command('View: Close Primary Side Bar');
  await host.settled('f^{*}');
});
after(() => host?.close());

/** The conjugate of the function on the line with this text, whatever the test before left behind. */
async function beginWith(text, heading) {
  await host.openFile('paper.plq');
  await host.pin(false);
  await host.goToLine(text);
  await host.openTab('Conjugate');
  await host.toggle('3D', false);
  await host.settled(`${heading}^{*}`);
}

const rowFrom = (site) => host.find('.row', { hasText: site });
const litRows = () => host.find('.row.lit .sites').allTextContents();
const readout = async () => (await host.latexIn('.readout')).join(' ');
const selection = () => host.page.locator('#status\\.editor\\.selection').innerText();

/** The formulas that stick out of the panel or out of their own boxes. */
const clippedFormulas = () =>
  host
    .find('body')
    .evaluate((body) =>
      [...body.querySelectorAll('.formula')]
        .filter((box) => box.scrollWidth > box.clientWidth + 3 || box.getBoundingClientRect().right > body.clientWidth)
        .map((box) => box.querySelector('annotation').textContent),
    );

test('shows a row, a region and a site of one colour for each formula, in the bundled fonts', async () => {
  assert.equal(await host.find('.row').count(), 4);
  for (let row = 0; row < 4; row++) {
    const colourOf = (element) => element.evaluate((node) => node.style.getPropertyValue('--colour'));
    const swatch = await colourOf(host.find(`.row[data-row="${row}"] .swatch`));
    assert.match(swatch, /^#[0-9a-f]{6}$/);
    for (const id of ['primal', 'dual']) {
      assert.equal(await colourOf(host.figure(id).locator(`.mark[data-rows="${row}"]`)), swatch);
    }
  }
  await eventually(async () => {
    const fonts = await host.find('body').evaluate(() => [...document.fonts].map((f) => `${f.family} ${f.status}`));
    assert.ok(fonts.includes('KaTeX_Math loaded'));
    assert.ok(!fonts.some((font) => font.endsWith('error')));
  });
});

test('pointing at a vertex, an edge, a region or a row lights its partners', async () => {
  const places = [
    ['primal', [1, 1], 'vertex (1, 1)'],
    ['primal', [0.3, 0.3], 'edge (0, 0)–(1, 1)'],
    ['dual', [-0.3, -0.3], 'vertex (0, 0)'],
  ];
  async function assertLit(site, point) {
    const row = await rowFrom(site).getAttribute('data-row');
    await eventually(async () => {
      await point();
      assert.deepEqual(await litRows(), [`from ${site}`]);
      const lit = await host.find('.mark.lit').evaluateAll((marks) => marks.map((mark) => mark.dataset.rows));
      assert.deepEqual(lit, [row, row]);
    });
  }
  for (const [figure, point, site] of places) await assertLit(site, () => host.pointAt(figure, point));
  await assertLit('vertex (1, 0)', () => rowFrom('vertex (1, 0)').hover());
  await host.find('header').hover();
  await eventually(async () => assert.equal(await host.find('.lit').count(), 0));
});

test('clicking a site selects its source', async () => {
  await host.page.mouse.click(...(await host.pixelOf('primal', [1, 0])));
  await eventually(async () => assert.equal(await selection(), 'Ln 1, Col 54 (6 selected)'));
  await host.find('button.site', { hasText: 'vertex (1, 1)' }).click();
  await eventually(async () => assert.equal(await selection(), 'Ln 1, Col 62 (6 selected)'));
});

test('dragging x snaps to a vertex and to an edge, and shows the subdifferential', async () => {
  const answer = (part) => host.figure('dual').locator(`.answer .${part}`);
  await host.drag('primal', [1, 1]);
  await eventually(async () => assert.match(await readout(), /^f\(1,1\)=1 \\partialf\(1,1\)=.*\\ge/));
  assert.equal(await answer('fill').count(), 1);
  await host.drag('primal', [0.5, 0.5], 2);
  await eventually(async () => assert.match(await readout(), /^f\((0\.\d+),\1\)=/));
  await answer('stroke').waitFor({ state: 'attached' });
  assert.equal(await answer('fill').count(), 0);
});

test('dragging s shows its maximisers', async () => {
  await host.drag('dual', [1, 1]);
  await eventually(async () => assert.match(await readout(), /^f\^\{\*\}\(1,1\)=1 /));
  // The whole edge x = 1 attains the supremum.
  assert.equal(await host.figure('primal').locator('.answer .stroke').count(), 1);
  assert.equal(await host.figure('dual').locator('.answer').count(), 0);
});

test('the parabola and level lines can be overlaid', async () => {
  for (const [name, role] of [
    ['Parabola', 'parabola'],
    ['Level lines', 'level'],
  ]) {
    const strokes = host.figure('dual').locator(`.mark.${role} .stroke`);
    await host.toggle(name, true);
    await strokes.waitFor({ state: 'attached' });
    await host.toggle(name, false);
    await strokes.waitFor({ state: 'detached' });
  }
});

test('the keyboard pans, zooms, resets, moves a point and walks the rows', async () => {
  const { keyboard } = host.page;
  const [left, right] = await host.viewOf('dual');
  await host.figure('dual').locator('.canvas').press('ArrowRight');
  await eventually(async () => assert.ok((await host.viewOf('dual'))[0] > left));
  await keyboard.press('+');
  await eventually(async () => {
    const view = await host.viewOf('dual');
    assert.ok(view[1] - view[0] < 0.7 * (right - left));
  });
  await keyboard.press('0');
  await eventually(async () => assert.deepEqual((await host.viewOf('dual')).slice(0, 2), [left, right]));
  for (const key of ['Tab', 'ArrowUp', 'ArrowUp', 'ArrowUp']) await keyboard.press(key);
  await eventually(async () => assert.match(await readout(), /^f\^\{\*\}\(1,1\.\d+\)=.*=\\\{\(1,1\)\\\}$/));
  for (const key of ['Escape', 'Tab', 'Tab', 'End']) await keyboard.press(key);
  await host.find('.row.lit[data-row="3"]:focus').waitFor();
  await host.find('.readout', { hasText: 'Drag x' }).waitFor();
});

test('the wheel zooms over the draggable point too', async () => {
  const width = async () => host.viewOf('primal').then(([left, right]) => right - left);
  const before = await width();
  await host.figure('primal').locator('.handle').hover();
  await host.page.mouse.wheel(0, 100);
  await eventually(async () => assert.ok((await width()) > 1.05 * before));
});

test('zoom survives an edit, an error, hiding the panel and reloading the window', async () => {
  const home = await host.viewOf('dual');
  await host.pointAt('dual', [0.5, 0.5]);
  await host.page.mouse.wheel(0, -300);
  await eventually(async () => assert.notDeepEqual(await host.viewOf('dual'), home));
  const zoomed = await host.viewOf('dual');
  async function assertZoomKept() {
    await host.settled('f^{*}');
    const [view, width] = [await host.viewOf('dual'), zoomed[1] - zoomed[0]];
    view.forEach((bound, k) => assert.ok(Math.abs(bound - zoomed[k]) < 0.02 * width, `${view} is not ${zoomed}`));
  }

  await host.goToLine('y^2 / (y');
  await host.page.keyboard.type(' )');
  await host.find('.notice', { hasText: 'Stale' }).waitFor();
  assert.equal(await host.find('main.stale .row').count(), 4);
  for (const key of list(5, () => 'Backspace')) await host.page.keyboard.press(key);
  await host.page.keyboard.type('2))');
  await rowFrom('vertex (1, 2)').waitFor();
  await assertZoomKept();
  assert.ok(await host.find('.notice').isHidden());
  for (const key of ['Backspace', 'Backspace', 'Backspace']) await host.page.keyboard.press(key);
  await host.page.keyboard.type('1))');
  await rowFrom('vertex (1, 1)').waitFor();
  await host.page.keyboard.press('ControlOrMeta+S');
  await host.page.locator('.tab.dirty').waitFor({ state: 'detached' });

  await host.openFile('notes.txt', 1);
  await host.page.locator('iframe.webview').waitFor({ state: 'detached' });
  await host.command('View: Close Editor');
  await assertZoomKept();

  await host.reload();
  await assertZoomKept();
});

test('follows the cursor unless pinned', async () => {
  await beginWith('hinge', '\\mathit{hinge}');
  assert.equal(await host.find('.plot').count(), 3);
  await host.goToLine('show');
  await host.find('[aria-label^="The set"]').waitFor();
  await host.goToLine('x^2 + y^2');
  await host.settled('g^{*}');
  await host.pin(true);
  await host.goToLine('hinge');
  // An edit is passed on after any move of the cursor that came before it.
  await host.find('main').evaluate((main) => {
    new MutationObserver(() => (main.dataset.touched = 'true')).observe(main, { attributeFilter: ['class'] });
  });
  await host.page.keyboard.type(' ');
  await host.find('main[data-touched]:not(.stale)').waitFor();
  assert.match((await host.latexIn('.heading'))[0], /^g\^/);
  await host.pin(false);
});

test('shows the envelope with rulings and contact, the other views, and the four steps', async () => {
  await beginWith('x^2 + y^2', 'g');
  await host.openTab('Envelope');
  await host.settled('g^{**}');
  assert.equal(await host.find('.mark.ruling .stroke').count(), 1);
  assert.equal(await host.find('.mark.contact .fill').count(), 1);
  await host.openTab('Concave');
  await host.settled('(\\operatorname{conc}g)');
  await host.openTab('Moreau');
  await host.find('input[type="text"]').fill('1/2');
  await host.page.keyboard.press('Enter');
  await host.settled('(e_{1/2}g)');
  await host.openTab('Steps');
  await host.settled('g_1^{**}');
  await host.find('input[type="number"]').press('ArrowUp');
  await host.settled('g_2^{**}');
  for (const [step, heading] of [
    ['Conjugates', 'g_2^{*}'],
    ['Maximum', 'g^{*}'],
    ['Biconjugate', 'g^{**}'],
  ]) {
    await host.openTab(step);
    await host.settled(heading);
  }
});

test('the 3D view is loaded on demand, is coloured by region, and turns', async () => {
  const loaded = () => performance.getEntriesByType('resource').filter(({ name }) => /stage.*\.js/.test(name)).length;
  const scripts = () => host.find('body').evaluate(loaded);
  const canvas = host.find('.surface canvas');
  /** How many of the twelve hues fill a fair part of the picture. */
  const hues = async () =>
    host.page.evaluate(
      async (bytes) => {
        const picture = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
        const context = new OffscreenCanvas(picture.width, picture.height).getContext('2d');
        context.drawImage(picture, 0, 0);
        const { data } = context.getImageData(0, 0, picture.width, picture.height);
        const counts = Array(12).fill(0);
        for (let k = 0; k < data.length; k += 4) {
          const [a, b] = [2 * data[k] - data[k + 1] - data[k + 2], Math.sqrt(3) * (data[k + 1] - data[k + 2])];
          if (Math.hypot(a, b) > 50) counts[Math.floor((6 * Math.atan2(b, a)) / Math.PI + 12) % 12]++;
        }
        return counts.filter((count) => count > 300).length;
      },
      [...(await canvas.screenshot())],
    );

  await beginWith('x^2 + y^2', 'g');
  assert.equal(await scripts(), 0);
  await host.toggle('3D', true);
  for (const [view, heading, least] of [
    ['Function', 'g(', 2],
    ['Conjugate', 'g^{*}', 3],
    ['Envelope', 'g^{**}', 3],
  ]) {
    await host.openTab(view);
    await host.settled(heading);
    await eventually(async () => assert.ok((await hues()) >= least));
  }
  assert.equal(await scripts(), 1);
  assert.match(await host.find('.surface .caption').textContent(), /translucent/);
  const before = await canvas.screenshot();
  const { x, y } = await canvas.boundingBox();
  await host.page.mouse.move(x + 10, y + 10);
  await host.page.mouse.down();
  await host.page.mouse.move(x + 110, y + 20, { steps: 3 });
  await host.page.mouse.up();
  await eventually(async () => assert.ok(!before.equals(await canvas.screenshot())));
  await host.toggle('3D', false);
});

test('exports what is on screen', async () => {
  await beginWith('y^2 / (y', 'f');
  await host.find('[aria-label="Export…"]').click();
  await host.page.locator('.quick-input-list .monaco-list-row', { hasText: 'TikZ' }).waitFor();
  await host.page.keyboard.press('Escape');
});

test('clips no formula in a narrow panel or a wide one', async () => {
  await beginWith('long(x', '\\mathit{long}');
  for (const width of [900, 2400, 1400]) {
    await host.page.setViewportSize({ width, height: 800 });
    for (const [view, heading] of [
      ['Envelope', '^{**}'],
      ['Conjugate', '^{*}'],
    ]) {
      await host.openTab(view);
      await host.settled(`\\mathit{long}${heading}`);
      await eventually(async () => assert.deepEqual(await clippedFormulas(), []));
    }
  }
});

test('text has enough contrast in each of the four kinds of theme', async () => {
  const themes = {
    'Dark Modern': 'vscode-dark',
    'Light High Contrast': 'vscode-high-contrast-light',
    'Dark High Contrast': 'vscode-high-contrast',
    'Light Modern': 'vscode-light',
  };
  for (const [name, kind] of Object.entries(themes)) {
    await host.setTheme(name);
    await host.find(`body[data-vscode-theme-kind="${kind}"]`).waitFor();
    const { paper, inks } = await host.find('body').evaluate((body) => {
      const context = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
      const luminance = (colour) => {
        context.fillStyle = colour;
        context.fillRect(0, 0, 1, 1);
        const { data } = context.getImageData(0, 0, 1, 1);
        const [r, g, b] = [...data].map((value) => ((value / 255 + 0.055) / 1.055) ** 2.4);
        return 0.2126 * r + 0.7152 * g + 0.0722 * b;
      };
      const style = (selector) => getComputedStyle(body.querySelector(selector));
      const colours = [
        ...['.row .katex', '.sites', '[role="tab"]'].map((selector) => style(selector).color),
        ...['.ticks text', '.labels text'].map((selector) => style(selector).fill),
      ];
      return { paper: luminance(getComputedStyle(body).backgroundColor), inks: colours.map(luminance) };
    });
    assert.equal(paper > 0.5, name.includes('Light'));
    for (const ink of inks) {
      const ratio = (Math.max(ink, paper) + 0.05) / (Math.min(ink, paper) + 0.05);
      assert.ok(ratio >= (kind.includes('contrast') ? 7 : 4.5), `${name}: a contrast of ${ratio}`);
    }
  }
});

test('a thousand regions have only the rows in view, and keep their scroll across an edit', async () => {
  await host.openFile('many.plq');
  await host.settled('\\mathit{many}^{*}');
  assert.equal(await host.find('.count').textContent(), '1,001 regions');
  assert.ok((await host.find('.row').count()) <= 36);
  await host.find('[role="list"]').press('End');
  const last = host.find('.row[data-row="1000"]');
  await last.waitFor();
  await host.find('.row[data-row="0"]').waitFor({ state: 'detached' });
  assert.ok((await host.find('.row').count()) <= 36);
  assert.equal(await last.locator('.where .formula').count(), 12);
  assert.match(await last.locator('.more').textContent(), /^… 4\d\d more$/);
  await last.evaluate((row) => (row.dataset.old = 'true'));
  await host.goToLine('many(x');
  await host.page.keyboard.type(' ');
  await host.find('.row[data-row="1000"]:not([data-old])').waitFor();
  const [row, list] = [await last.boundingBox(), await host.find('.scroller').boundingBox()];
  assert.ok(row.y >= list.y && row.y < list.y + list.height);
});

test('an empty file gets an example, and then its first function', async () => {
  await host.openFile('empty.plq');
  await host.find('.welcome code').waitFor();
  await host.goToLine('');
  await host.page.keyboard.type('q(x) = x^2/2');
  await eventually(async () => assert.deepEqual(await host.latexIn('main:not(.stale) .row'), ['\\frac{s^2}{2}']));
  assert.ok(await host.find('.welcome').isHidden());
});

test('long work shows progress and can be cancelled', async () => {
  await host.openFile('slow.plq');
  await host.find('option:checked', { hasText: 'slow' }).waitFor({ state: 'attached' });
  await host.find('.progress button', { hasText: 'Cancel' }).click();
  await host.find('.notice', { hasText: 'Cancelled' }).waitFor();
  await beginWith('hinge', '\\mathit{hinge}');
});

test('nothing broke the content security policy, logged an error or left the machine', () => {
  assert.deepEqual(host.complaints, []);
  assert.deepEqual(host.external, []);
});

test('the policy refuses an inline script, and that would have been noticed', async () => {
  const hasRun = await host.find('body').evaluate((body) => {
    body.append(Object.assign(document.createElement('script'), { textContent: 'window.hasRun = true' }));
    return 'hasRun' in window;
  });
  assert.equal(hasRun, false);
  await eventually(() => assert.match(host.complaints.join(), /Content Security Policy/));
});
