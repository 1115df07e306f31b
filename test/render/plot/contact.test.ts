import { expect, test } from 'vitest';
import { Rational } from '../../../server/src/algebra/rational';
import { holdsAt } from '../../../server/src/geometry/condition';
import { plus, realPoint, times } from '../../../server/src/geometry/point';
import { load } from '../../../server/src/language';
import { contactShape, svgFigure } from '../../../server/src/render/plot';
import { FAMILIES } from '../../oracle/families';
import { Random } from '../../oracle/random';
import { sourceText } from '../../oracle/sample';
import { around, length } from './support';

const resultOf = (formula, operation = 'envelope') => load(`f(x, y) = ${formula}`).evaluate(`${operation}(f)`).result;

/** The points of a lattice in each piece, its sides included, at which the set disagrees with the exact values. */
function mistakes(envelope) {
  const where = envelope.contactSet();
  const points = envelope.source.piecewise().pieces.flatMap(({ domain: { anchors, rays, innerPoint } }) => {
    const corners = [
      ...anchors,
      ...anchors.flatMap((anchor) => rays.map((ray) => plus(anchor, times(ray, Rational.of(6))))),
    ];
    const between = (a, b, k) => plus(times(a, Rational.of(k, 6)), times(b, Rational.of(6 - k, 6)));
    return [innerPoint, ...corners].flatMap((a, n) =>
      corners.slice(n).flatMap((b) => [0, 1, 3, 4, 6].map((k) => between(a, b, k))),
    );
  });
  return [...new Map(points.map((point) => [`(${point.x}, ${point.y})`, point]))].flatMap(([name, point]) => {
    const [own, given] = [envelope.valueAt(point), envelope.source.valueAt(point)];
    if (typeof given === 'string') return [];
    const touches = typeof own !== 'string' && own.equals(given);
    return holdsAt(where, realPoint(point)) === touches ? [] : [`${name} is ${touches ? 'missing' : 'wrongly marked'}`];
  });
}

test.each([
  ['a box', 'x*y on box([0, 1], [0, 1])'],
  ['a triangle with a convex edge', 'x*y on polygon((0, 0), (1, 0), (1, 1))'],
  ['a triangle with a concave edge', 'x*y on polygon((0, 0), (1, 0), (0, 1))'],
  ['a notch', 'x*y on polygon((0, 0), (3, 0), (3, 3), (2, 1), (0, 3))'],
  [
    'an edge in line with a lower point',
    'piecewise { x*y on polygon((0, 0), (6, 0), (6, 6)); -20 on { x == 8, y == 8 } }',
  ],
  [
    'three bowls in a row',
    `piecewise {
      x^2 + y^2 on box([-1, 1], [-1, 1])
      x^2 + (y - 3)^2 on box([-1, 1], [2, 4])
      x^2 + (y - 6)^2 on box([-1, 1], [5, 7])
    }`,
  ],
  [
    'a trough that touches along one chord',
    'piecewise { x^2 on box([-1, 1], [0, 1]); 0 on { x == 3, y == 0 }; 0 on { x == -3, y == 1 } }',
  ],
  ['two wells with no vertex', 'piecewise { (x - 1)^2; (x + 1)^2 }'],
])('the contact set is where f** = f: %s', (_, formula) => {
  expect(mistakes(resultOf(formula).function)).toEqual([]);
});

test('the contact set of a concave envelope is where it equals f', () => {
  expect(mistakes(resultOf('x*y on polygon((0, 0), (1, 0), (1, 1))', 'concave_envelope').function)).toEqual([]);
});

test.each(Object.keys(FAMILIES))('the contact set agrees with the values: %s', (name) => {
  for (const sample of [0, 1, 2].map((seed) => FAMILIES[name](new Random(seed)))) {
    const text = sourceText(sample);
    if (sample.dimension === 2) expect(mistakes(load(text).evaluate('envelope(f)').result.function), text).toEqual([]);
  }
});

test('xy is drawn touching all round a box, and on two sides of a triangle', () => {
  const drawn = (domain) => contactShape(resultOf(`x*y on ${domain}`).function, around(0, 0, 2));
  const [box, triangle] = [drawn('box([0, 1], [0, 1])'), drawn('polygon((0, 0), (1, 0), (0, 1))')];
  expect([box.fill, length(box.strokes), box.dots]).toEqual([[], expect.closeTo(400), []]);
  expect([triangle.fill, length(triangle.strokes)]).toEqual([[], expect.closeTo(200)]);
});

test('a segment that goes on from an area has a dot at its loose end only', () => {
  const { function: f } = resultOf(
    'piecewise { x^2 + y^2 on box([-2, 1], [-2, 2]); 2((x - 3)^2 + y^2) on box([2, 4], [-1, 1]) }',
  );
  expect(contactShape(f, around(0, 0, 5)).dots.map(({ x }) => x)).toEqual([240, 240]);
});

test('a concave function is drawn touching at its vertices, with a legend', () => {
  const result = resultOf('-x^2 - y^2 on box([0, 1], [0, 1])');
  const { fill, strokes, dots } = contactShape(result.function, around(0, 0, 2));
  expect([fill, strokes]).toEqual([[], []]);
  expect(dots.map(({ x, y }) => `${x} ${y}`).sort()).toEqual(['200 100', '200 200', '300 100', '300 200']);
  expect(svgFigure(result)).toContain('bold: ');
});
