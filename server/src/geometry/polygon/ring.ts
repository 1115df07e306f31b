import { signOf, type Sign } from '../../algebra/integer';
import { comparePoints, type Point } from '../point';

/** The orientation of three rational points, in integers: no fraction is reduced on the way. */
export function turn(a: Point, b: Point, c: Point): Sign {
  const rise = (to: Point, axis: 'x' | 'y'): bigint =>
    to[axis].numerator * a[axis].denominator - a[axis].numerator * to[axis].denominator;
  return signOf(
    rise(b, 'x') * rise(c, 'y') * b.y.denominator * c.x.denominator -
      rise(b, 'y') * rise(c, 'x') * b.x.denominator * c.y.denominator,
  );
}

/** The item at an index that may run off either end of a closed list. */
export function cyclic<T>(items: readonly T[], index: number): T {
  return items[(index + items.length) % items.length];
}

/** Whether all the points are on one line. */
export function isFlat(points: readonly Point[]): boolean {
  const other = points.find((point) => comparePoints(point, points[0]) !== 0);
  return !other || points.every((point) => turn(points[0], other, point) === 0);
}

/** The indices of the corners: no repeats, and no point on the way from its one neighbour to the other. */
export function cleanRing(points: readonly Point[]): number[] {
  const distinct = [...points.keys()].filter((k) => k === 0 || comparePoints(points[k], points[k - 1]) !== 0);
  if (comparePoints(points[0], points[distinct[distinct.length - 1]]) === 0) distinct.pop();
  const ring = distinct.map((index) => points[index]);
  return distinct.filter((_, k) => turnAt(ring, k) !== 0 || reversesAt(ring, k));
}

/** Whether the ring turns one way at every vertex and goes round once. */
export function isConvexRing(ring: readonly Point[]): boolean {
  const first = turnAt(ring, 0);
  return (
    first !== 0 &&
    ring.every((_, k) => turnAt(ring, k) === first) &&
    ring.filter((_, k) => reversesAt(ring, k)).length === 2
  );
}

/** For a clean ring that does not cross itself, the turn at the least vertex tells. */
export function turnsAnticlockwise(ring: readonly Point[]): boolean {
  const least = ring.reduce((best, point, k) => (comparePoints(point, ring[best]) < 0 ? k : best), 0);
  return turnAt(ring, least) > 0;
}

export function turnAt(ring: readonly Point[], k: number): Sign {
  return turn(cyclic(ring, k - 1), ring[k], cyclic(ring, k + 1));
}

/** Whether both neighbours come before the vertex, or both after it. */
function reversesAt(ring: readonly Point[], k: number): boolean {
  return comparePoints(cyclic(ring, k - 1), ring[k]) === comparePoints(cyclic(ring, k + 1), ring[k]);
}

/** The indices from left to right, and upward where x is equal: a sweep in this order meets no vertical edge. */
export function sweepOrder(ring: readonly Point[]): number[] {
  return [...ring.keys()].sort((a, b) => comparePoints(ring[a], ring[b]));
}

/** The number of items that are `before`, all of which come first in the list. */
export function countBefore<T>(items: readonly T[], before: (item: T) => boolean): number {
  let low = 0;
  for (let high = items.length; low < high;) {
    const middle = (low + high) >> 1;
    if (before(items[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}
