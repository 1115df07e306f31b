import { expect, test } from 'vitest';
import { Rational } from '../../../server/src/algebra/rational';
import { load } from '../../../server/src/language';
import { levelLines, surface, surfaceBox, heightFieldOf } from '../../../server/src/render/plot';
import { around, distance, length, ringArea } from './support';

const VIEW = around(0, 0, 4);
const RATIONAL = '(x^2 + 1)/(y + 2) on box([-1, 1], [-1, 1])';

const functionOf = (formula, expression = 'f') =>
  load(`B = box([0, 2], [0, 2])\nf(x, y) = ${formula}`).evaluate(expression).result.function;

/** The area that the surface covers, the worst error in height as a share of the box, and the meshes. */
function survey(f) {
  const field = heightFieldOf(f);
  const { box, meshes } = surface(field, surfaceBox([field], VIEW));
  const triangles = meshes.flatMap(({ positions, triangles: places }) =>
    Array.from({ length: places.length / 3 }, (_, k) =>
      places.slice(3 * k, 3 * k + 3).map((at) => positions.slice(3 * at, 3 * at + 3)),
    ),
  );
  const areaOf = (corners) => 16 * ringArea(corners.flatMap(([x, y]) => [x, y]));
  const sized = triangles.filter((corners) => areaOf(corners) > 1e-3);
  const errors = sized
    .filter((_, k) => k % Math.ceil(sized.length / 25) === 0)
    .map((corners) => {
      // Just inside a corner, which may itself lie on a jump.
      const [x, y, z] = [0, 1, 2].map((axis) => 0.98 * corners[0][axis] + 0.01 * (corners[1][axis] + corners[2][axis]));
      const [exactX, exactY] = [x, y].map((share) => Rational.of(Math.round(4e5 * share), 1e5));
      const exact = f.valueAt({ x: exactX, y: exactY }).toNumber();
      return Math.abs((exact - box.low) / (box.high - box.low) - (z + 1) / 2);
    });
  return { area: triangles.reduce((sum, corners) => sum + areaOf(corners), 0), error: Math.max(...errors), meshes };
}

test.each([
  ['a point', `piecewise { ${RATIONAL}; 0 on { x == 3, y == 0 } }`, 'envelope(f)', 6],
  ['a bowl', `piecewise { ${RATIONAL}; (x - 3)^2 + y^2 on box([2, 4], [-1, 1]) }`, 'envelope(f)', 10],
  ['a ray', `piecewise { ${RATIONAL}; x/4 + 3 on { y == 0, x >= 2 } }`, 'envelope(f)', 10],
  ['a point, from above', `piecewise { -${RATIONAL}; 0 on { x == 3, y == 0 } }`, 'concave_envelope(f)', 6],
])('the surface has no hole where a rational face is bridged to %s', (_, formula, expression, area) => {
  const f = functionOf(formula, expression);
  expect(f.table().regions.filter((region) => !region.formula)).toHaveLength(1);
  const found = survey(f);
  expect(found.area).toBeCloseTo(area, 1);
  expect(found.error).toBeLessThan(0.003);
});

test.each([
  ['planes', 'piecewise { x on box([-2, 2], [-2, 2]); -x on box([-1, 3], [-1, 3]) }', 23],
  ['a curved border', 'piecewise { x^2 + y^2 on box([-2, 2], [-2, 2]); 2 on box([-3, 3], [-1, 1]) }', 20],
  ['quotients', `piecewise { ${RATIONAL}; (y^2 + 1)/(x + 2) on box([-1, 2], [-1, 1]) }`, 6],
  ['one formula twice', 'piecewise { x*y on box([-2, 1], [0, 1]); x*y on box([-1, 2], [0, 1]) }', 4],
  ['one domain twice', 'piecewise { x on B; y on B }', 4],
])('only the least of overlapping pieces has a surface: %s', (_, formula, area) => {
  const found = survey(functionOf(formula));
  expect(found.area).toBeCloseTo(area, 1);
  expect(found.error).toBeLessThan(0.003);
});

test('a segment shows only where it is below the area that it lies in', () => {
  const { meshes } = survey(functionOf('piecewise { 0 on box([-2, 2], [0, 2]); x on { y == 0, -1 <= x <= 1 } }'));
  const xs = meshes[1].strokes.flat().filter((_, k) => k % 3 === 0);
  expect([Math.min(...xs), Math.max(...xs)]).toEqual([expect.closeTo(-0.25), expect.closeTo(0)]);
});

test('level lines follow the least piece', () => {
  const f = functionOf('piecewise { x on box([-2, 2], [0, 1]); -x on box([-2, 2], [0, 1]) }');
  const levels = levelLines(heightFieldOf(f), VIEW);
  expect(levels.filter(({ value }) => value > 0)).toEqual([]);
  const { lines } = levels.find(({ value }) => value === -1);
  expect([length(lines), distance(lines, 150, 175)]).toEqual([expect.closeTo(100), expect.closeTo(0)]);
});
