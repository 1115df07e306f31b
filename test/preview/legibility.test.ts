// Large results: the first view, the numbers of the regions, and zooming to one of them.
import { describe, expect, it } from 'vitest';
import { fitted, toPixel } from '../../client/preview/plot/viewport';
import { load } from '../../server/src/language';
import { bulkOf } from '../../server/src/numeric/bulk';
import { encloses } from '../../server/src/numeric/polyline';
import { render } from '../../server/src/render';
import { area, distance, seeded } from '../render/plot/support';
import { preview, SIZE, withRole } from './support';

/** Values at the points of a grid, one of which is far too high: the conjugate has a few nodes very far out. */
function samples(seed) {
  const random = seeded(seed);
  const height = (i, j) => (i + j ? i * i + j * j + Math.floor(9 * random()) / 10 : 400);
  const pieces = [0, 1, 2, 3, 4].flatMap((i) => [0, 1, 2, 3, 4].map((j) => `${height(i, j)} on hull((${i}, ${j}))`));
  return load(`f(x, y) = piecewise {\n${pieces.join('\n')}\n}`);
}

const widthOf = ({ left, right }) => right - left;

describe('the bulk of some points', () => {
  const row = Array.from({ length: 20 }, (_, x) => ({ x, y: 0 }));

  it('leaves out a far one, however often it is listed', () => {
    expect(bulkOf([...row, ...Array(30).fill({ x: 500, y: 0 })])).toEqual(row);
  });

  it('is not taken of points that are few or evenly spread', () => {
    expect([bulkOf(row), bulkOf([...row.slice(0, 5), { x: 500, y: 0 }])]).toEqual([undefined, undefined]);
  });
});

describe.each([1, 2, 3])('a conjugate with far nodes (seed %d)', (seed) => {
  const document = samples(seed);
  const view = preview(document, 'f', 'conjugate');
  const [primal, dual] = view.overview.figures;
  const numbersIn = ({ labels }) => labels.filter(({ role }) => role === 'region');

  it('starts on the bulk, where most numbers fit, and offers the whole', () => {
    expect(widthOf(dual.whole)).toBeGreaterThan(20 * widthOf(dual.home));
    expect(primal.whole).toBeUndefined();
    expect(numbersIn(view.draw('dual')).length).toBeGreaterThan(18);
  });

  it.each([1, 2.5, 6, 40])('has each number inside its region or on a leader to it, zoomed out %d times', (factor) => {
    const { left, right, bottom, top } = dual.home;
    const [across, up] = [right - left, top - bottom].map((extent) => (extent * (factor - 1)) / 2);
    const bounds = { left: left - across, right: right + across, bottom: bottom - up, top: top + up };
    const drawing = view.draw('dual', fitted(bounds, SIZE, true));
    expect(numbersIn(drawing).length).toBeGreaterThan(1);
    for (const { text, at, leader } of numbersIn(drawing)) {
      const { fill, border } = withRole(drawing, 'region').find(({ rows }) => rows[0] === text - 1);
      const { x, y } = toPixel(drawing.viewport, leader?.[1] ?? at);
      if (leader) expect(encloses(fill, x, y) || distance(border, x, y) < 0.1).toBe(true);
      else expect([encloses(fill, x, y), distance(border, x, y) > 5]).toEqual([true, true]);
    }
  });

  it('zooms to each region, so that it can be seen', () => {
    view.rows().forEach((_, row) => {
      const { figure, bounds } = view.ask('region', { row });
      const drawing = view.draw(figure, fitted(bounds, SIZE, true));
      expect(area(withRole(drawing, 'region').find(({ rows }) => rows[0] === row))).toBeGreaterThan(500);
      expect(numbersIn(drawing).map(({ text }) => text)).toContain(`${row + 1}`);
    });
  });

  it('says in print how many regions are out of view', () => {
    const { result } = document.evaluate('conjugate(f)');
    for (const format of ['svg', 'tikz']) expect(render(result, format)).toMatch(/\b\d more out of view/);
  });
});

it('a graph zooms to an interval', () => {
  const view = preview(load('f(x) = piecewise { x^2 on [0, 100]; 5 on [100, 101] }'), 'f');
  const row = view.rows().findIndex(({ formula }) => formula === '5');
  const { left, right } = view.ask('region', { row }).bounds;
  expect([left > 99, left < 100, right > 101, right < 102]).toEqual([true, true, true, true]);
});

it('a large conjugate is drawn without the conditions of most of its rows', () => {
  const steps = Array.from({ length: 14 }, (_, k) => k);
  const pieces = steps.flatMap((i) => steps.map((j) => `${i * i + j * j} + ${(i * j) % 7}/10 on hull((${i}, ${j}))`));
  const document = load(`f(x, y) = piecewise {\n${pieces.join('\n')}\n}`);
  const { regions } = document.evaluate('conjugate(f)').result.function.table();
  const read = new Set();
  for (const region of regions) {
    const { where } = region;
    Object.defineProperty(region, 'where', { get: () => read.add(region) && where });
  }
  const view = preview(document, 'f', 'conjugate');
  const layers = { labels: true, levels: false, parabola: false };
  const drawing = view.ask('drawing', { figure: 'dual', viewport: view.viewports.dual, layers });
  expect(withRole(drawing, 'region')).toHaveLength(196);
  expect(read.size).toBeLessThan(196 / 2);
});
