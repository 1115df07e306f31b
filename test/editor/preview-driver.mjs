// What a user does with the preview, for its tests and for the screenshots. Every wait is for a condition.
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { temporaryFolder } from '../../client/scripts/cleanup.mjs';
import { startHost } from '../host/index.mjs';

// In milliseconds.
const PATIENCE = 90_000;
const ATTEMPT = 10_000;

/** Repeats some assertions until they hold. */
export async function eventually(check) {
  for (const deadline = Date.now() + PATIENCE; ; await pause(50)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

/** A workbench on some files, given by name and text, with the first one open. */
export async function startPreviewHost(files, { vsix = process.env.PLQ_VSIX, ...options } = {}) {
  if (!vsix) throw new Error('Set PLQ_VSIX to the path of a package from `npm run package`.');
  const { folder, remove } = temporaryFolder();
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(path.join(folder, name), text);
  const host = await startHost({ workspace: folder, vsix, ...options }).finally(remove);
  const complaints = complaintsOn(host.page);
  try {
    await host.open(Object.keys(files)[0]);
  } catch (error) {
    await host.close();
    throw error;
  }
  return { ...host, complaints, ...workbenchActions(host), ...previewActions(host) };
}

/** The errors and warnings that come from the preview's bundle, and all policy violations. */
function complaintsOn(page) {
  const complaints = [];
  const isOurs = (text) => /dist\/preview\//.test(text);
  page.on('console', (message) => {
    const [text, { url }] = [message.text(), message.location()];
    const isViolation = /Content Security Policy/i.test(text);
    const isComplaint = ['error', 'warning'].includes(message.type()) && isOurs(text + url);
    if (isViolation || isComplaint) complaints.push(text);
  });
  page.on('pageerror', (error) => isOurs(error.stack ?? '') && complaints.push(error.stack));
  return complaints;
}

function workbenchActions({ page }) {
  const input = page.locator('.quick-input-box input');
  const row = (text) => page.locator('.quick-input-list .monaco-list-row', { hasText: text }).first();

  /** The palette closes if a webview takes the focus late, and is then opened again. */
  const fromPalette = (prefix, text) =>
    eventually(async () => {
      if (await input.isHidden()) await page.keyboard.press('F1');
      await input.fill(prefix + text, { timeout: ATTEMPT });
      await row(text).hover({ timeout: ATTEMPT });
    }).then(() => row(text).click());
  const command = (title) => fromPalette('>', title);

  return {
    command,

    /** Leaves the focus in the editor, at the end of the line that holds this text. */
    async clickLine(text) {
      const line = page.locator('.editor-instance .view-line', { hasText: text });
      // The start of the line may be scrolled out of sight.
      const [own, editor] = [await line.boundingBox(), await page.locator('.editor-scrollable').first().boundingBox()];
      await line.click({ position: { x: editor.x - own.x + 3, y: 8 } });
      await page.keyboard.press('End');
    },

    /** In the first group of editors, or the second. */
    async openFile(name, group = 0) {
      await page.locator('.editor-group-container').nth(group).locator('.tab.active').click();
      await fromPalette('', name);
      await page.locator(`.monaco-editor[data-uri$="/${name}"]`).waitFor();
    },

    async setTheme(name) {
      await command('Preferences: Color Theme');
      await page.locator('.quick-input-box input[placeholder*="Color Theme"]').waitFor();
      await input.fill(name);
      await row(name).click();
    },
  };
}

function previewActions({ page, webview }) {
  const find = (selector, options) => webview().locator(selector, options);
  const figure = (id) => find(`[data-figure="${id}"]`);

  /** Left, right, bottom and top. */
  const viewOf = async (id) => (await figure(id).getAttribute('data-view')).split(' ').map(Number);

  /** Where a point of a figure is on the page. */
  async function pixelOf(id, [x, y]) {
    const [left, right, bottom, top] = await viewOf(id);
    const box = await figure(id).locator('.canvas').boundingBox();
    return [box.x + ((x - left) / (right - left)) * box.width, box.y + ((top - y) / (top - bottom)) * box.height];
  }

  /** The LaTeX of the formulas in some part, without spaces. */
  async function latexIn(selector) {
    const sources = await find(`${selector} annotation`).allTextContents();
    return sources.map((source) => source.replace(/\\displaystyle|\\[ ,;]|\s/g, ''));
  }

  return {
    find,
    figure,
    viewOf,
    pixelOf,
    latexIn,
    press: (name) => find('button', { hasText: new RegExp(`^(\\d\\. )?${name}$`) }).click(),
    pointAt: async (id, point) => page.mouse.move(...(await pixelOf(id, point)), { steps: 2 }),

    /** Waits until the sheet whose heading starts so is fresh, with no question open. */
    async settled(heading = '') {
      await eventually(async () => {
        const [shown = ''] = await latexIn('.heading');
        if (!shown.startsWith(heading)) throw new Error(`The preview shows ${shown}, not ${heading}`);
      });
      await find('body[aria-busy="false"] main:not(.stale)').waitFor();
    },

    /** Lets go so many pixels off the point, as a hand would. */
    async drag(id, point, miss = 3) {
      await figure(id).locator('.handle').hover();
      await page.mouse.down();
      const [x, y] = await pixelOf(id, point);
      await page.mouse.move(x + miss, y - miss / 2, { steps: 5 });
      await page.mouse.up();
    },
  };
}
