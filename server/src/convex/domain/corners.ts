// Polygons and hulls of a few points over any ordered field, as half-planes. The only signs that are asked for are those
// of triangles of the points, and of lengths along a line, so parameters split no case that the shape does not.
import type { Ordered } from '../../algebra/ordered-field';
import { Invalid, OutOfReach, type GenericPoint, type Symbols } from '../function/generic';

/** a·x + b·y + c ≥ 0 */
export type HalfPlane<N> = readonly [a: N, b: N, c: N];

/** The work is cubic in the points. */
const MOST_POINTS = 12;

export function hullSides<N extends Ordered<N>>(field: Symbols<N>, points: readonly GenericPoint<N>[]): HalfPlane<N>[] {
  requireFew(points);
  const lines = points.flatMap((p, i) => points.slice(i + 1).map((q) => leftOf(p, q)));
  if (lines.some((line) => points.some((point) => at(line, point).sign()))) {
    const isSide = (line: HalfPlane<N>): boolean =>
      points.every((point) => at(line, point).sign() >= 0) && points.some((point) => at(line, point).sign());
    return lines.flatMap((line) => [line, opposite(line)].filter(isSide));
  }
  // The points are on one line. Any will do if they are all the same point.
  const [[x, y]] = points;
  const line = lines.find(([a, b]) => a.sign() || b.sign()) ?? [field.ZERO, field.ONE, y.neg()];
  const along: HalfPlane<N> = [line[1], line[0].neg(), line[0].mul(y).sub(line[1].mul(x))];
  const ends = [along, opposite(along)].map(([a, b, c]): HalfPlane<N> => {
    const least = points.map((point) => at([a, b, c], point)).reduce((u, v) => (u.compare(v) <= 0 ? u : v));
    return [a, b, c.sub(least)];
  });
  return [line, opposite(line), ...ends];
}

/** Convex parts: the polygon itself, or else triangles. Throws `Invalid` unless it is simple and has area. */
export function polygonParts<N extends Ordered<N>>(points: readonly GenericPoint<N>[]): HalfPlane<N>[][] {
  requireFew(points);
  const ring = withoutStraightCorners(points);
  const sides = sidesOf(ring);
  const area = sides.map(([, , c]) => c).reduce((a, b) => a.add(b));
  const crosses = (i: number, j: number): boolean =>
    meet([ring[i], ring[(i + 1) % ring.length]], [ring[j], ring[(j + 1) % ring.length]]);
  const hasCrossing = ring.some((_, j) => ring.some((_, i) => i < j - 1 && j - i < ring.length - 1 && crosses(i, j)));
  if (hasCrossing) throw new Invalid();
  return convexParts(area.sign() > 0 ? ring : ring.toReversed());
}

/** Of a simple anticlockwise ring, by cutting off ears until the rest is convex. */
function convexParts<N extends Ordered<N>>(ring: readonly GenericPoint<N>[]): HalfPlane<N>[][] {
  const corners = ring.map((_, k) => [ring[(k + ring.length - 1) % ring.length], ring[k], ring[(k + 1) % ring.length]]);
  const turn = ([p, q, r]: readonly GenericPoint<N>[]): number => at(leftOf(p, q), r).sign();
  if (corners.every((corner) => turn(corner) >= 0)) return [sidesOf(ring)];
  const holds = (corner: readonly GenericPoint<N>[], point: GenericPoint<N>): boolean =>
    !corner.includes(point) && sidesOf(corner).every((side) => at(side, point).sign() >= 0);
  const ear = corners.findIndex((corner) => turn(corner) > 0 && !ring.some((point) => holds(corner, point)));
  return [sidesOf(corners[ear]), ...convexParts(ring.toSpliced(ear, 1))];
}

function withoutStraightCorners<N extends Ordered<N>>(ring: readonly GenericPoint<N>[]): readonly GenericPoint<N>[] {
  if (ring.length < 3) throw new Invalid();
  for (const [k, corner] of ring.entries()) {
    const [before, after] = [ring[(k + ring.length - 1) % ring.length], ring[(k + 1) % ring.length]];
    if (at(leftOf(before, after), corner).sign()) continue;
    if (!isBetween(corner, before, after)) throw new Invalid();
    return withoutStraightCorners(ring.toSpliced(k, 1));
  }
  return ring;
}

type Segment<N> = readonly [GenericPoint<N>, GenericPoint<N>];

function meet<N extends Ordered<N>>(first: Segment<N>, second: Segment<N>): boolean {
  const sides = (segment: Segment<N>, ends: Segment<N>): number[] =>
    ends.map((end) => at(leftOf(...segment), end).sign());
  const [u, v] = sides(first, second);
  if (u * v > 0) return false;
  if (u || v) return sides(second, first).reduce((a, b) => a * b) <= 0;
  return second.some((end) => isBetween(end, ...first)) || isBetween(first[0], ...second);
}

/** For three points on one line. */
function isBetween<N extends Ordered<N>>([x, y]: GenericPoint<N>, p: GenericPoint<N>, q: GenericPoint<N>): boolean {
  return (
    x
      .sub(p[0])
      .mul(x.sub(q[0]))
      .add(y.sub(p[1]).mul(y.sub(q[1])))
      .sign() <= 0
  );
}

function sidesOf<N extends Ordered<N>>(ring: readonly GenericPoint<N>[]): HalfPlane<N>[] {
  return ring.map((point, k) => leftOf(point, ring[(k + 1) % ring.length]));
}

function leftOf<N extends Ordered<N>>([x, y]: GenericPoint<N>, [u, v]: GenericPoint<N>): HalfPlane<N> {
  return [y.sub(v), u.sub(x), x.mul(v).sub(y.mul(u))];
}

function opposite<N extends Ordered<N>>([a, b, c]: HalfPlane<N>): HalfPlane<N> {
  return [a.neg(), b.neg(), c.neg()];
}

function at<N extends Ordered<N>>([a, b, c]: HalfPlane<N>, [x, y]: GenericPoint<N>): N {
  return a.mul(x).add(b.mul(y)).add(c);
}

function requireFew(points: readonly unknown[]): void {
  if (points.length > MOST_POINTS) throw new OutOfReach(`a polygon or a hull has more than ${MOST_POINTS} points`);
}
