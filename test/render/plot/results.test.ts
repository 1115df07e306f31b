import { expect, test } from 'vitest';
import { Rational } from '../../../server/src/algebra/rational';
import { load } from '../../../server/src/language';
import { approximateValue, svgFigure, tableScene, tableView } from '../../../server/src/render/plot';
import { encloses } from '../../../server/src/numeric/polyline';
import { isInView, pixelOf, pointOf } from '../../../server/src/numeric/viewport';
import { distance, seeded } from './support';

const SOURCES = {
  'two bowls': 'piecewise { x^2 + y^2 on box([-2, 1], [-2, 2]); 2((x - 3)^2 + y^2) on box([2, 4], [-1, 1]) }',
  'a ratio': 'x / y on box([1, 2], [1, 3])',
  'a flat parabola': 'x^2 / (5 - y) on box([-1, 1], [0, 1])',
  'a tiny triangle': 'x*y on polygon((0, 0), (1e-12, 0), (2e-12, 1e-12))',
};

const cases = Object.keys(SOURCES).flatMap((name) => ['conjugate', 'envelope'].map((operation) => [operation, name]));

test.each(cases)('the first view of the %s of %s shows every region, where the engine puts it', (operation, name) => {
  const f = load(`f(x, y) = ${SOURCES[name]}`).evaluate(`${operation}(f)`).result.function;
  const table = f.table();
  const view = tableView(table, { width: 400, height: 400 });
  const { regions } = tableScene(table, view);
  expect(regions).toHaveLength(table.regions.length);
  expect(table.approximateNodes().filter((node) => !isInView(pixelOf(node, view), view))).toEqual([]);
  const borders = regions.flatMap(({ border }) => border);
  const random = seeded(1);
  for (let k = 0; k < 25; k++) {
    const pixel = { x: 400 * random(), y: 400 * random() };
    if (distance(borders, pixel.x, pixel.y) < 0.1) continue;
    const { x, y } = pointOf(pixel, view);
    const exact = f.valueAt({ x: Rational.ofFloat(x), y: Rational.ofFloat(y) });
    expect(regions.filter(({ fill }) => encloses(fill, pixel.x, pixel.y))).toHaveLength(exact === 'inf' ? 0 : 1);
    const [value, expected] = [approximateValue(table, x, y), exact === 'inf' ? Infinity : exact.toNumber()];
    expect(value === expected || Math.abs(value / expected - 1) < 1e-9).toBe(true);
  }
});

test.each([
  'f(x) = x^2 on { 0 <= x <= 10^200 * 10^200 }',
  'f(x) = 10^200 * 10^200 * abs(x)',
  'f(x, y) = x*y on box([0, 10^200 * 10^200], [0, 1])',
  'f(x, y) = x^2 + y^2 on box([0, 1e-160 * 1e-160], [0, 1e-160 * 1e-160])',
])('numbers beyond the range of floats leave a valid figure: %s', (source) => {
  const svg = svgFigure(load(source).evaluate('conjugate(f)').result);
  expect(svg).toContain('</svg>');
  expect(svg).not.toMatch(/NaN|Infinity/);
});
