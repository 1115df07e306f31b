import { expect, test } from 'vitest';
import { load } from '../../../server/src/language';
import { graphView, mapGraphView, mapScene, tableScene } from '../../../server/src/render/plot';
import { pixelOf, pointOf } from '../../../server/src/numeric/viewport';
import { around, distance } from './support';

const SOURCE = `f(x) = piecewise { 1/(x - 1/3) on { 1/3 <= x <= 4/3 }; 1/(5 - x) + 1/2 on { 3 <= x <= 5 } }
g(x) = 1/x on { 0 <= x <= 2 }`;
const SIZE = { width: 400, height: 400 };

const slopesOf = (expression) => load(SOURCE).evaluate(`subdifferential(${expression})`).result.map;
const pointsOf = (strokes, view) =>
  strokes.flatMap((line) => line.flatMap((x, k) => (k % 2 ? [] : pointOf({ x, y: line[k + 1] }, view))));

test.each([
  [
    'f',
    [
      [1, -9 / 4],
      [4 / 3, -0.5],
      [3, 0],
      [4, 1],
      [4.5, 4],
    ],
  ],
  [
    'envelope(f)',
    [
      [1, -9 / 4],
      [2, 0],
      [4, 1],
    ],
  ],
  [
    'conjugate(g)',
    [
      [-4, 0.5],
      [-1, 1],
      [1, 2],
    ],
  ],
])('the graph of the subdifferential of %s has the slopes of quotients and roots', (expression, points) => {
  const view = around(0, 0, 6);
  const { regions } = mapScene(slopesOf(expression), view);
  const strokes = regions.flatMap((region) => region.strokes);
  for (const [x, y] of points) {
    const pixel = pixelOf({ x, y }, view);
    expect(distance(strokes, pixel.x, pixel.y)).toBeLessThan(0.3);
  }
  expect(regions.flatMap(({ openDots = [] }) => openDots)).toEqual([]);
});

test('a pole is drawn only on its own side, and does not decide the first view', () => {
  const table = load(SOURCE).evaluate('f').result.function.table();
  const view = graphView([table], SIZE);
  expect([view.bottom > -2, view.top > 2, view.top < 12]).toEqual([true, true, true]);
  const drawn = pointsOf(
    tableScene(table, view).regions.flatMap(({ strokes }) => strokes),
    view,
  );
  expect(Math.min(...drawn.map(({ y }) => y))).toBeCloseTo(1, 1);
  expect(Math.max(...drawn.map(({ y }) => y))).toBeCloseTo(view.top, 1);
  const slopes = mapGraphView(slopesOf('f'), SIZE);
  expect([slopes.bottom > -100, slopes.top < 100]).toEqual([true, true]);
});
