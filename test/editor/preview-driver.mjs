// What a user does with the preview, for its tests and for the screenshots. Every wait is for a condition.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { temporaryFolder } from '../../client/scripts/cleanup.mjs';
import { startHost } from '../host/index.mjs';
import { ATTEMPT, eventually, workbenchActions } from './workbench-driver.mjs';

/** How fast the machine is must not decide a test. */
const SETTINGS = { 'plq.timeLimit': 3600 };
/** In pixels. */
const THUMB = 14;

/** A workbench on some files, given by name and text, with the first one open. */
export async function startPreviewHost(files, { vsix = process.env.PLQ_VSIX, settings, ...options } = {}) {
  if (!vsix) throw new Error('Set PLQ_VSIX to the path of a package from `npm run package`.');
  const { folder, remove } = temporaryFolder();
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(path.join(folder, name), text);
  const setup = { workspace: folder, vsix, settings: { ...SETTINGS, ...settings }, ...options };
  const host = await startHost(setup).finally(remove);
  const complaints = complaintsOn(host.page);
  try {
    await host.open(Object.keys(files)[0]);
  } catch (error) {
    await host.close();
    throw error;
  }
  return { ...host, complaints, ...workbenchActions(host.page, files), ...previewActions(host) };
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

  /** A click can miss while the workbench moves the panel, so it is repeated until the button's state says so. */
  const clickUntil = (button, attribute, value) =>
    eventually(async () => {
      if ((await button.getAttribute(attribute)) !== `${value}`) await button.click(ATTEMPT);
      await button.and(find(`[${attribute}="${value}"]`)).waitFor({ ...ATTEMPT, state: 'attached' });
    });
  const button = (name) => find('button', { hasText: new RegExp(`^(\\d\\. )?${name}$`) });

  /** Takes the pointer to a value of a slider. The middle of the thumb stays half its width from the ends. */
  async function moveSlider(name, value) {
    const slider = find(`[data-parameter="${name}"] [type="range"]`);
    const { min, max, at } = await slider.evaluate((input) => ({ min: +input.min, max: +input.max, at: +input.value }));
    const { x, y, width, height } = await slider.boundingBox();
    const share = ((value ?? at) - min) / (max - min);
    await page.mouse.move(x + THUMB / 2 + share * (width - THUMB), y + height / 2, { steps: 3 });
  }

  return {
    moveSlider,
    async holdSlider(name) {
      await moveSlider(name);
      await page.mouse.down();
    },
    find,
    figure,
    viewOf,
    pixelOf,
    latexIn,
    openTab: (name) => clickUntil(button(name), 'aria-selected', true),
    toggle: (name, isOn) => clickUntil(button(name), 'aria-pressed', isOn),
    pin: (isOn) => clickUntil(find('[aria-label^="Pin"]'), 'aria-pressed', isOn),
    pointAt: async (id, point) => page.mouse.move(...(await pixelOf(id, point)), { steps: 2 }),

    /** Waits until the listing whose heading starts so is fresh, with no question open. */
    async settled(heading = '') {
      await eventually(async () => {
        const [shown = ''] = await latexIn('.heading');
        const notice = await find('.notice:visible').allTextContents();
        assert.ok(shown.startsWith(heading), `The preview shows ${shown}, not ${heading}. ${notice}`);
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
