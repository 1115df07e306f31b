import { expect, test } from 'vitest';
import { Rational } from '../../server/src/algebra/rational';
import { extremePoints } from '../../server/src/geometry/extreme-points';
import { cross, dot, minus, orientation, pointKey } from '../../server/src/geometry/point';
import { delaunay } from '../../server/src/importer/triangulation';
import { Random } from '../oracle/random';

const total = (numbers) => numbers.reduce((a, b) => a.add(b), Rational.ZERO);
const area = (ring) => total(ring.map((point, k) => cross(point, ring[(k + 1) % ring.length])));

function isInCircle(corners, point) {
  const [a, b, c] = corners.map((corner) => minus(corner, point));
  return total([dot(a, a).mul(cross(b, c)), dot(b, b).mul(cross(c, a)), dot(c, c).mul(cross(a, b))]).sign() > 0;
}

const tiny = (random) => Rational.of(random.signed(2), 10n ** 25n);
const COORDINATES = {
  scattered: (random) => Rational.of(random.signed(1000), 100),
  'on a grid of tenths': (random) => Rational.of(random.signed(2), 10),
  'closer to a grid than floats can tell': (random) => Rational.of(random.signed(2)).add(tiny(random)),
};

test.each(Object.entries(COORDINATES))('points %s get a Delaunay triangulation of their hull', (name, draw) => {
  for (let round = 0; round < 15; round++) {
    const random = new Random(name + round);
    const drawn = random.list(3, 25, () => ({ x: draw(random), y: draw(random) }));
    const points = [...new Map(drawn.map((point) => [pointKey(point), point])).values()];
    const triangles = delaunay(points).map((triangle) => triangle.map((k) => points[k]));
    expect(triangles.every((corners) => area(corners).sign() > 0)).toBe(true);
    expect(total(triangles.map(area)).key).toBe(area(extremePoints(points, orientation)).key);
    expect(new Set(triangles.flat()).size).toBe(triangles.length && points.length);
    expect(triangles.some((corners) => points.some((point) => isInCircle(corners, point)))).toBe(false);
  }
});
