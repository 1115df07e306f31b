import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Rational } from '../../server/src/algebra/rational';
import { comparePoints, orientation, pointKey } from '../../server/src/geometry/point';
import { convexHull, polygonParts } from '../../server/src/geometry/polygon';
import { anyPoint, cornerKeys, doubleArea, point, points, seeded } from '../geometry/shapes';

const segment = (ring, k) => convexHull([ring[k], ring[(k + 1) % ring.length]]);

/** By comparing every edge with every other. */
function isSimple(given) {
  const ring = given.filter((corner, k) => comparePoints(corner, given.at(k - 1)) !== 0);
  return ring.every((_, i) =>
    ring.slice(0, i).every((__, j) => {
      const adjacent = i - j === 1 || i - j === ring.length - 1;
      return segment(ring, i).intersect(segment(ring, j)).dimension < (adjacent ? 1 : 0);
    }),
  );
}

function expectTiling({ ring, parts }) {
  const corners = new Set(ring.map(pointKey));
  const turns = (corner) => corner.map((at, k) => orientation(corner.at(k - 1), at, corner[(k + 1) % corner.length]));
  expect(turns(ring)).not.toContain(0);
  expect(parts.every(({ vertices }) => turns(vertices).every((turn) => turn > 0))).toBe(true);
  expect(parts.every(({ vertices }) => vertices.every((corner) => corners.has(pointKey(corner))))).toBe(true);
  expect(parts.reduce((sum, part) => sum.add(doubleArea(part.vertices)), Rational.ZERO)).toEqual(doubleArea(ring));
  expect(parts.length).toBeLessThanOrEqual(2 * turns(ring).filter((turn) => turn < 0).length + 1);
}

/** Inserts each point at the first place where the ring stays simple. */
const grown = (candidates) =>
  candidates.reduce(
    (ring, corner) =>
      ring.map((_, k) => ring.toSpliced(k, 0, corner)).find((next) => polygonParts(next).kind === 'polygon') ?? ring,
    points([0, 0], [1, 0], [0, 1]),
  );

describe('polygonParts', () => {
  it('drops repeated, closing and collinear vertices, in either direction', () => {
    const square = points([1, 0], [2, 0], [2, 0], [2, 2], [1, 2], [0, 2], [0, 0], [1, 0]);
    for (const given of [square, square.toReversed()]) {
      const { ring, parts } = polygonParts(given);
      expect([ring.length, doubleArea(ring).key]).toEqual([4, '8']);
      expect(parts.map(cornerKeys)).toEqual([['0,0', '0,2', '2,0', '2,2']]);
    }
  });

  it.each([
    [[]],
    [[[1, 1]]],
    [
      [
        [0, 0],
        [1, 1],
        [0, 0],
      ],
    ],
    [
      [
        [0, 0],
        [2, 2],
        [1, 1],
      ],
    ],
  ])('finds %j flat', (pairs) => {
    expect(polygonParts(points(...pairs))).toEqual({ kind: 'degenerate' });
  });

  it('names the edges of a bow tie by the points as given', () => {
    expect(polygonParts(points([0, 0], [0, 0], [1, 1], [1, 0], [0, 1])).edges).toEqual([
      [0, 2],
      [3, 4],
    ]);
  });

  it.each([
    [
      'a vertex on an edge',
      [
        [0, 0],
        [4, 0],
        [4, 4],
        [2, 0],
        [0, 4],
      ],
    ],
    [
      'a spike',
      [
        [0, 0],
        [4, 0],
        [2, 0],
        [2, 2],
      ],
    ],
    [
      'a pentagram',
      [
        [0, 10],
        [6, -8],
        [-10, 3],
        [10, 3],
        [-6, -8],
      ],
    ],
    [
      'going round twice',
      [
        [0, 0],
        [1, 0],
        [0, 1],
        [0, 0],
        [1, 0],
        [0, 1],
      ],
    ],
  ])('refuses %s', (_, pairs) => {
    expect(polygonParts(points(...pairs)).kind).toBe('self-crossing');
  });

  it('agrees with the comparison of all pairs of edges', () => {
    const property = fc.property(fc.array(anyPoint(2), { minLength: 3, maxLength: 8 }), (ring) => {
      const result = polygonParts(ring);
      expect(result.kind === 'degenerate').toBe(convexHull(ring).dimension < 2);
      if (result.kind === 'degenerate') return;
      expect(result.kind === 'polygon').toBe(isSimple(ring));
      if (result.kind === 'polygon') expectTiling(result);
      if (result.kind !== 'self-crossing') return;
      const [first, second] = result.edges.map((ends) => convexHull(ends.map((index) => ring[index])));
      expect(first.intersect(second).isEmpty).toBe(false);
    });
    fc.assert(property, seeded(3000));
  });

  it('tiles winding polygons with few convex parts', () => {
    const property = fc.property(fc.array(anyPoint(5), { minLength: 10, maxLength: 45, size: 'max' }), (candidates) => {
      const result = polygonParts(grown(candidates));
      expect(isSimple(result.ring)).toBe(true);
      expectTiling(result);
      for (const [k, part] of result.parts.entries()) {
        expect(result.parts.slice(0, k).some((other) => other.intersect(part).dimension === 2)).toBe(false);
      }
    });
    fc.assert(property, seeded(80));
  });

  it('takes 10,000 vertices', () => {
    const bowl = Array.from({ length: 10_000 }, (_, k) => point(k, k * k, 7));
    expect(polygonParts(bowl).parts).toHaveLength(1);
    expectTiling(polygonParts([...bowl.map((_, k) => point(k % 2 ? 1 : 100, k)), point(0, 10_000), point(0, 0)]));
  });
});

describe('convexHull', () => {
  it('holds every point, and has only those as corners', () => {
    const property = fc.property(fc.array(anyPoint(3), { minLength: 1 }), (given) => {
      const hull = convexHull(given);
      expect(given.every((at) => hull.contains(at))).toBe(true);
      expect(given.map(pointKey)).toEqual(expect.arrayContaining(cornerKeys(hull)));
    });
    fc.assert(property, seeded(500));
  });

  it('is thin for points on a line', () => {
    expect(cornerKeys(convexHull(points([1, 1], [3, 3], [0, 0], [3, 3])))).toEqual(['0,0', '3,3']);
    expect(convexHull(points([1, 1], [1, 1])).dimension).toBe(0);
  });
});
