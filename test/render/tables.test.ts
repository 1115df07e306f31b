import katex from 'katex';
import { expect, test } from 'vitest';
import type { Region } from '../../server/src/convex/function/result';
import { load, type FunctionResult } from '../../server/src/language';
import { formatSupport, Printer, render, resultJson, TableView } from '../../server/src/render';
import { gallery, SOURCE } from './gallery';

const document = load(SOURCE);
const evaluate = (expression: string) => document.evaluate(expression).result;
const lines = (expression: string) =>
  render(evaluate(expression), 'text', { rows: true })
    .split('\n')
    .map((line) => line.replace(/ +/g, ' '));

test("the paper's second example is a short table with its sites", () => {
  expect(lines('conjugate(paper)')).toEqual([
    'paper*(s₁, s₂) =',
    ' 0 if s₁ ≤ 0, s₁ + s₂ ≤ 0 # vertex (0, 0)',
    expect.stringMatching(/^ s₁ if .{0,60} # vertex \(1, 0\)$/),
    ' s₁ + s₂ − 1 if s₂ ≥ 1, s₁ + s₂ ≥ 2 # vertex (1, 1)',
    ' (s₁ + s₂)²/4 if 0 ≤ s₁ + s₂ ≤ 2, (s₁ + s₂)² ≥ 4s₁ # edge (0, 0)–(1, 1)',
  ]);
});

test('a table says what holds elsewhere, at a 0/0 point and where pieces overlap', () => {
  expect(lines('paper').slice(1)).toEqual([
    ' y²/(y − x + 1) if 0 ≤ y ≤ x ≤ 1',
    ' +∞ elsewhere',
    'with paper(1, 0) = 0',
  ]);
  expect(lines('conjugate(hinge)').slice(1)).toEqual([' s if s ∈ [−1, 0] # x = 1', ' +∞ elsewhere']);
  expect(lines('envelope(cap)')).toEqual(['cap**(x, y) = −∞ everywhere']);
  expect(lines('trough')).toEqual(['trough(x, y) = (x − 3y)²']);
  expect(lines('layers').at(-1)).toBe(TableView.OVERLAP_NOTE);
});

test('sites name their pieces, in words and in JSON', () => {
  expect(lines('conjugate(bowls)').join('\n')).toContain('# edge (4, −1)–(4, 1) of piece 2');
  const { pieces } = resultJson(evaluate('conjugate(bowls)')) as never as { pieces: { sites: object[] }[] };
  expect(pieces.flatMap(({ sites }) => sites)).toContainEqual({ kind: 'vertex', pieces: [2], vertices: [['4', '-1']] });
});

test('a patch with no closed form says so in every format', () => {
  const result = evaluate('envelope(saddle)') as FunctionResult;
  const table = result.function.table();
  const regions = table.regions.map((region, k): Region => (k ? region : { ...region, formula: undefined }));
  const open = {
    ...result,
    function: Object.create(result.function, { table: { value: () => ({ ...table, regions }) } }),
  };
  for (const format of ['text', 'latex', 'json', 'python', 'matlab', 'c'] as const) {
    expect(render(open, format)).toContain('no closed form');
  }
  expect(resultJson(open)).toHaveProperty('pieces.0.formula', null);
});

test('a support gives the plane, the points and the weights', () => {
  const { set } = evaluate('subdifferential(envelope(double), (1/2, 1/4))') as never as { set: { support } };
  const { plane, points } = formatSupport(set.support, Printer.inline(['x', 'y'], 'unicode'));
  expect(plane).toBe('(x + 5y − 1)/9');
  expect(points).toContainEqual({ point: '(1, 0)', weight: '1/4', value: '0' });
  expect(points).toContainEqual({ point: '(1/3, 1/3)', weight: '3/4', value: '1/9' });
});

test('KaTeX sets every display', () => {
  for (const { result } of gallery()) {
    const displays = [...render(result, 'latex').matchAll(/^\\\[$([^]*?)^\\\]$/gm)];
    expect(displays.length).toBeGreaterThan(0);
    for (const [, body] of displays) katex.renderToString(body, { displayMode: true, strict: 'error' });
  }
});

test('no display needs a package beyond amsmath', () => {
  const displays = gallery().map(({ result }) => render(result, 'latex'));
  const ofAmssymb = /\\(square|Box|mathbb|mathfrak|varnothing|leqslant|geqslant|nexists)\b/g;
  expect(displays.join().match(ofAmssymb)).toBeNull();
  expect(displays.some((display) => display.includes('\\sqcap'))).toBe(true);
});

test('a long table is split into displays that fit a page, and loses no row', () => {
  const ring = Array.from({ length: 80 }, (_, k) => `(${k}, ${k * k})`);
  const latex = render(load(`f(x, y) = 0 on polygon(${ring})`).evaluate('conjugate(f)').result, 'latex');
  expect(latex.match(/\\text\{if \}/g)).toHaveLength(80);
  for (const page of latex.split('\\begin{cases}')) expect(page.split('\\\\').length).toBeLessThanOrEqual(26);
});
