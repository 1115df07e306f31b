import { describe, expect, it } from 'vitest';
import { withFixedBrackets, withSlashes } from '../../client/preview/breakable';
import { arePartners } from '../../client/preview/linking';
import { oneAtATime } from '../../client/preview/one-at-a-time';
import { fitted, overlayTransform, reachPast, toPixel, toPosition, withFoot } from '../../client/preview/plot/viewport';
import { ticks } from '../../client/preview/ticks';
import { choiceNearLine, choiceOnLine, splitOperation } from '../../client/src/preview/choice';

describe('viewports', () => {
  const frame = { left: 0, right: 2, bottom: 0, top: 2 };
  const size = { width: 400, height: 200 };

  it('widen a frame to keep the scales equal, and stretch it otherwise', () => {
    expect(fitted(frame, size, true)).toEqual({ left: -1, right: 3, bottom: 0, top: 2, ...size });
    expect(fitted(frame, size, false)).toEqual({ ...frame, ...size });
  });

  it('have y upwards', () => {
    const viewport = fitted(frame, size, true);
    expect(toPixel(viewport, [0, 0.5])).toEqual({ x: 100, y: 150 });
    expect(toPosition(viewport, { x: 100, y: 150 })).toEqual([0, 0.5]);
  });

  it('reach past each other after a pan or a zoom out, but not after a zoom in', () => {
    const views = [
      [0.5, 2.5, 0, 2],
      [0, 2, -1, 1],
      [-1, 3, -1, 3],
      [0.5, 1.5, 0.5, 1.5],
    ];
    const reaches = views.map(([left, right, bottom, top]) => reachPast({ left, right, bottom, top, ...size }, frame));
    expect(reaches).toEqual([100, 100, 100, -100]);
  });

  it('keep a graph clear of the numbers at the foot, however short the frame', () => {
    for (const height of [80, 400]) {
      const viewport = fitted(withFoot(frame, height), { width: 400, height }, false);
      expect(toPixel(viewport, [0, 0]).y).toBeCloseTo(height - 16);
    }
  });

  it('lay an old picture over a new view', () => {
    const zoomed = { left: 1, right: 2, bottom: 0, top: 1, ...size };
    expect(overlayTransform({ ...frame, ...size }, zoomed)).toBe('matrix(2, 0, 0, 2, -400, -200)');
  });
});

it.each([
  [-1, 1, ['−1', '−0.5', '0', '0.5', '1']],
  [0, 2e12, ['0', '5e11', '1e12', '1.5e12', '2e12']],
  [0, 2e-12, ['0', '5e-13', '1e-12', '1.5e-12', '2e-12']],
  [1.0000001, 1.0000005, ['1.0000001', '1.0000002', '1.0000003', '1.0000004', '1.0000005']],
])('ticks from %d to %d', (low, high, texts) => {
  expect(ticks(low, high, 4).map(({ text }) => text)).toEqual(texts);
});

describe('a formula that must break', () => {
  const long = 'x^{2} + 123456789y^{2} + 987654321xy + 1';
  const quotient = String.raw`\bigl(${long}\bigr) \mathbin{\big/} \bigl(t_{1}\bigr)`;

  it('gets brackets of a fixed size', () => {
    const fixed = withFixedBrackets(String.raw`\left\{a \rightarrow b\right\}`);
    expect(fixed).toBe(String.raw`\bigl\{a \rightarrow b\bigr\}`);
  });

  it('loses the bars of its long fractions only', () => {
    const half = String.raw`\frac{1}{2}`;
    expect(withSlashes(String.raw`${half} - \frac{${long}}{t_{1}} + ${half}`)).toBe(`${half} - ${quotient} + ${half}`);
  });

  it('keeps a factor out of the denominator', () => {
    expect(withSlashes(String.raw`\frac{${long}}{t_{1}} y`)).toBe(String.raw`\bigl[${quotient}\bigr] y`);
  });
});

it('a site lights its regions but not their other sites', () => {
  const vertex = { site: 0, rows: [1, 2] };
  expect(arePartners(vertex, { rows: [2] })).toBe(true);
  expect(arePartners(vertex, { site: 1, rows: [2] })).toBe(false);
  expect(arePartners({ rows: [2] }, vertex)).toBe(true);
  expect(arePartners({ rows: [3] }, vertex)).toBe(false);
  expect(arePartners(undefined, vertex)).toBe(false);
});

it('calls made during a run become one more run', async () => {
  const seen = [];
  let position = 0;
  const refresh = oneAtATime(async () => void seen.push(await Promise.resolve(position)));
  await Promise.all([1, 2, 3, 4].map((next) => ((position = next), refresh())));
  expect(seen).toEqual([1, 4]);
});

describe('what to show', () => {
  const at = (kind, name, from, to = from) => ({
    kind,
    name,
    range: { start: { line: from, character: 0 }, end: { line: to, character: 5 } },
  });
  const functions = [at('function', 'f', 1), at('function', 'g', 3, 6), at('show', 'g(1, 2)', 7)];

  it('is the statement at the cursor', () => {
    expect(choiceOnLine(functions, 5)).toEqual({ expression: 'g', isShowLine: false });
    expect(choiceOnLine(functions, 7)).toEqual({ expression: 'g(1, 2)', isShowLine: true });
    expect(choiceOnLine(functions, 2)).toBeUndefined();
  });

  it('is otherwise the nearest function above, or the first', () => {
    expect([0, 2, 9].map((line) => choiceNearLine(functions, line).expression)).toEqual(['f', 'f', 'g']);
    expect(choiceNearLine([], 0)).toBeUndefined();
  });

  it('is a view of f for an operation on f alone', () => {
    expect(splitOperation('envelope(θ₁)')).toMatchObject({ choice: { expression: 'θ₁' }, operation: 'envelope' });
    expect(splitOperation('conjugate(f)(1, 2)')).toMatchObject({ operation: 'function' });
  });
});
