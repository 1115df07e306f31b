// What a user does in the workbench. It redraws, scrolls and moves the focus in its own time, so an action never
// trusts a position or an open list from before: it is tried afresh until its effect shows.
import assert from 'node:assert/strict';
import { setTimeout as pause } from 'node:timers/promises';

// In milliseconds.
const PATIENCE = 90_000;
export const ATTEMPT = { timeout: 10_000 };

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

/** The middle of the first character of some text in a line. */
function placeOf(line, text) {
  return line.evaluate((element, wanted) => {
    const page = element.ownerDocument;
    const nodes = page.createTreeWalker(element, page.defaultView.NodeFilter.SHOW_TEXT);
    let offset = element.textContent.replaceAll('\u00a0', ' ').indexOf(wanted);
    while (offset >= nodes.nextNode().length) offset -= nodes.currentNode.length;
    const character = page.createRange();
    character.setStart(nodes.currentNode, offset);
    character.setEnd(nodes.currentNode, offset + 1);
    const { x, y, width, height } = character.getBoundingClientRect();
    return [x + width / 2, y + height / 2];
  }, text);
}

/** `files` holds the workspace's texts by name. */
export function workbenchActions(page, files) {
  const input = page.locator('.quick-input-box input');
  const rows = page.locator('.quick-input-list .monaco-list-row');
  const activeTab = (group) => page.locator('.editor-group-container').nth(group).locator('.tab.active');

  /** Chooses from the open list. */
  const pick = (text, options) => rows.filter({ hasText: text }).first().click(options);

  /** Not by keys, nor by `fill`: if the focus moved just then, those would write into the open file. */
  const enter = (text) =>
    input.evaluate((element, value) => {
      element.value = value;
      element.dispatchEvent(new Event('input'));
    }, text);

  /** The palette closes if an editor or a webview takes the focus late, and is then opened again. */
  const fromPalette = (prefix, text, label = text) =>
    eventually(async () => {
      if (await input.isHidden()) await page.keyboard.press('F1');
      await input.waitFor(ATTEMPT);
      await enter(prefix + text);
      const row = rows.filter({ hasText: label }).first();
      const outcome = row.filter({ visible: true }).or(input.filter({ visible: false }));
      await outcome.first().waitFor({ ...ATTEMPT, state: 'attached' });
      assert.ok(await input.isVisible(), 'The palette has closed');
      await row.hover(ATTEMPT);
      await pick(label, ATTEMPT).catch((error) => {
        // A click that was made, but answered late, must not be made twice.
        if (!error.message.includes('performing click action')) throw error;
      });
    });
  const command = (title) => fromPalette('>', title);

  return {
    command,
    pick,

    /** A long list draws only the rows in sight, so it is narrowed down first. */
    async search(title, text) {
      await page.locator('.quick-input-title', { hasText: title }).waitFor();
      await enter(text);
      await pick(text);
    },

    /** Leaves the focus in the first editor, at the end of the first line that holds this text in `files`. */
    goToLine: (text) =>
      eventually(async () => {
        const name = await activeTab(0).getAttribute('data-resource-name');
        const number = files[name].split('\n').findIndex((line) => line.includes(text)) + 1;
        assert.ok(number > 0, `${name} has no line with ${text}`);
        await activeTab(0).click(ATTEMPT);
        await fromPalette(':', `${number}:9999`, new RegExp(`line ${number}\\b`));
        await input.waitFor({ ...ATTEMPT, state: 'hidden' });
        await page.locator(`.monaco-editor.focused[data-uri$="/${name}"]`).waitFor(ATTEMPT);
      }),

    /** In the first group of editors, or the second. */
    async openFile(name, group = 0) {
      await activeTab(group).click();
      await fromPalette('', name);
      await page.locator(`.monaco-editor[data-uri$="/${name}"]`).waitFor();
    },

    /** Rests the pointer on some text of a line, and returns the hover once it holds `expected`. */
    hover: (line, text, expected) =>
      eventually(async () => {
        await page.keyboard.press('Escape');
        await page.mouse.move(0, 0);
        const [x, y] = await placeOf(line, text);
        await page.mouse.move(x, y + 3);
        await page.mouse.move(x, y, { steps: 3 });
        const shown = page.locator('.monaco-hover:visible', { hasText: expected });
        await shown.waitFor({ timeout: 2 * ATTEMPT.timeout });
        return shown;
      }),

    async reload() {
      // A window that is told which file to open restores nothing.
      await page.evaluate(() => history.replaceState(null, '', location.href.replace(/&payload=.*/, '')));
      await Promise.all([page.waitForEvent('load'), command('Developer: Reload Window')]);
    },

    async setTheme(name) {
      await command('Preferences: Color Theme');
      await page.locator('.quick-input-box input[placeholder*="Color Theme"]').waitFor();
      await enter(name);
      await pick(name);
    },
  };
}
