// The sliders in a real workbench, on the prox of MCP, which has three cases.
import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { startPreviewHost } from './preview-driver.mjs';
import { eventually } from './workbench-driver.mjs';

const FILES = {
  'mcp.plq': `param lambda > 0, gamma > 0 default 3, tau > 0 default 4/3
mcp(x) = piecewise { lambda*abs(x) - x^2/(2*gamma) if abs(x) <= gamma*lambda; gamma*lambda^2/2 otherwise }
show prox(mcp, tau)
bowls(x, y) = piecewise { x^2 + y^2 on box([-2, 0], [0, 1]); x^2 + x*y + y^2 on box([tau, tau + 1], [0, 2]) }
`,
};

let host;
before(async () => {
  host = await startPreviewHost(FILES);
  await host.page.locator('.codelens-decoration a', { hasText: /^Preview$/ }).click();
  await host.command('View: Close Primary Side Bar');
  await host.settled('\\operatorname{prox}');
});
after(() => host?.close());

const field = (name) => host.find(`[data-parameter="${name}"] [type="text"]`);
const graph = () =>
  host
    .figure('primal')
    .locator('.marks .stroke')
    .evaluateAll((paths) => paths.map((path) => path.getAttribute('d')).join());
const firstLine = async () =>
  (await host.page.locator('.view-line', { hasText: 'param' }).innerText()).replaceAll('\u00a0', ' ');
const valueIs = (name, text) => eventually(async () => assert.equal(await field(name).inputValue(), text));
const litCaseIs = (when) =>
  eventually(async () => assert.deepEqual(await host.latexIn('main:not(.stale) .case[aria-current] .when'), [when]));

async function type(name, text) {
  await field(name).fill(text);
  await field(name).press('Enter');
}

test('dragging a slider across a border lights each case in turn, and the figure follows in a view that stays', async () => {
  await litCaseIs('\\gamma>\\tau');
  assert.equal(await host.find('.slider').count(), 3);
  assert.equal(await host.find('.case').count(), 3);
  await host.settled();
  const [view, graphs] = [await host.viewOf('primal'), [await graph()]];
  await host.holdSlider('gamma');
  for (const [at, text, when] of [
    [2, '2', '\\gamma>\\tau'],
    [1.4, '4/3', '\\gamma=\\tau'],
    [0.5, '0.5', '\\gamma<\\tau'],
  ]) {
    await host.moveSlider('gamma', at);
    await valueIs('gamma', text);
    await litCaseIs(when);
    await eventually(async () => assert.ok(!graphs.includes(await graph())));
    await host.settled();
    graphs.push(await graph());
  }
  await host.moveSlider('gamma', -0.2);
  await host.page.mouse.up();
  await valueIs('gamma', '0.1');
  (await host.viewOf('primal')).forEach((bound, k) => assert.ok(Math.abs(bound - view[k]) < 1e-9));
});

test('the keyboard stops at the border, which a screen reader is told of', async () => {
  const slider = host.find('[data-parameter="gamma"] [type="range"]');
  await slider.press('PageUp');
  await slider.press('PageUp');
  await slider.and(host.find('[aria-valuetext="4/3, on a border between cases"]')).waitFor();
  await host.find('.place[role="status"]', { hasText: 'of 3' }).waitFor();
  await slider.press('ArrowRight');
  await valueIs('gamma', '1.4');
});

test('a field takes an exact value, and refuses one outside the assumptions', async () => {
  await type('gamma', '2/3');
  await litCaseIs('\\gamma<\\tau');
  await type('gamma', '-1');
  await host.find('.refusal', { hasText: 'does not meet the assumptions: γ > 0' }).waitFor();
  await valueIs('gamma', '2/3');
  await type('gamma', '0.75');
  await host.find('.refusal:empty').waitFor({ state: 'attached' });
});

test('the formulas switch to the numbers, and the export with them', async () => {
  await host.toggle('Numbers', true);
  // The hard threshold lies at λ√(γτ) = 1.
  await eventually(async () => assert.match((await host.latexIn('main:not(.stale) .row')).join(), /\\le1,.*\\ge1$/));
  assert.equal(await host.find('.case').count(), 0);
  await host.goToLine('show');
  await host.command('PLQ: Export');
  await host.pick('in the preview');
  await host.pick('as the plq command prints it');
  await host.page.locator('.view-line', { hasText: /\|x\|\s≥\s1/ }).waitFor();
  await host.command('View: Revert and Close Editor');
  await host.toggle('Numbers', false);
  await litCaseIs('\\gamma<\\tau');
});

test('one click writes the value into the file, and Undo takes it back', async () => {
  await eventually(async () => {
    if ((await firstLine()).includes('default 3'))
      await host.find('button', { hasText: 'Set as default' }).click({ timeout: 10_000 });
    assert.match(await firstLine(), /^param lambda > 0, gamma > 0 default 0.75, tau > 0 default 4\/3$/);
  });
  await host.find('button:disabled', { hasText: 'Set as default' }).waitFor();
  await host.goToLine('show');
  await host.page.keyboard.press('ControlOrMeta+Z');
  await eventually(async () => assert.match(await firstLine(), /gamma > 0 default 3,/));
  await host.find('button:enabled', { hasText: 'Set as default' }).waitFor();
  await valueIs('gamma', '0.75');
});

test('the values are there again after a reload', async () => {
  await host.page.locator('.tab.dirty').waitFor({ state: 'detached' });
  await host.reload();
  await host.goToLine('show');
  await valueIs('gamma', '0.75');
  await litCaseIs('\\gamma<\\tau');
});

test('a result that is refused in symbols says why, and follows its slider with numbers', async () => {
  await host.goToLine('bowls');
  await host.find('option:checked', { hasText: 'bowls' }).waitFor({ state: 'attached' });
  await host.openTab('Conjugate');
  await host.find('.reason', { hasText: 'Shown with numbers.' }).waitFor();
  await host.settled('\\mathit{bowls}^{*}');
  await type('tau', '5');
  await host
    .find('main:not(.stale) .row', { hasText: /\([56], [02]\)/ })
    .first()
    .waitFor();
});

test('nothing broke the content security policy or logged an error', () => assert.deepEqual(host.complaints, []));
