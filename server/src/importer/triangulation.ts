// The Delaunay triangulation of rational points. Delaunator finds it in floats, and exact arithmetic then proves that
// the triangles tile the hull, and flips any edge that floats got wrong. That takes n·log n time. Where floats cannot
// tell the points apart, the flips start from an exact sweep instead, which may take quadratic time.
import Delaunator from 'delaunator';
import { gcd } from '../algebra/integer';
import { Rational } from '../algebra/rational';
import { comparePoints, type Point } from '../geometry/point';

/** The indices of its corners, anticlockwise. */
export type Triangle = readonly [number, number, number];

type Whole = readonly [bigint, bigint];

/** For distinct points. There are no triangles if they lie on one line. */
export function delaunay(points: readonly Point[]): Triangle[] {
  const whole = asIntegers(points);
  const order = [...points.keys()].sort((a, b) => comparePoints(points[a], points[b]));
  const { triangles, boundary } = sweep(whole, order);
  if (!triangles.length) return [];
  const floats = whole.flatMap(([x, y]) => [Number(x), Number(y)]);
  // The test for a circle multiplies four of them.
  const found = floats.every((each) => Math.abs(each) < 1e70) ? new Delaunator(floats).triangles : [];
  // Delaunator's y-axis points down.
  const guess = Array.from({ length: found.length / 3 }, (_, k): Triangle => [
    found[3 * k],
    found[3 * k + 2],
    found[3 * k + 1],
  ]);
  return flipped(whole, guess.length === triangles.length && tiles(whole, guess, boundary) ? guess : triangles);
}

/** Moved and scaled, which changes no triangulation. Decimals of up to 15 digits then become exact floats. */
function asIntegers(points: readonly Point[]): Whole[] {
  const denominators = points.flatMap(({ x, y }) => [x.denominator, y.denominator]);
  const scale = Rational.of(denominators.reduce((common, each) => (common * each) / gcd(common, each), 1n));
  const [first] = points;
  return points.map(({ x, y }) => [x.sub(first.x).mul(scale).numerator, y.sub(first.y).mul(scale).numerator]);
}

/** Andrew's monotone chains. Each point that leaves a chain closes a triangle, and those that stay are the boundary. */
function sweep(points: readonly Whole[], order: readonly number[]): { triangles: Triangle[]; boundary: Set<string> } {
  const triangles: Triangle[] = [];
  const [lower, upper] = [1n, -1n].map((side) => {
    const chain: number[] = [];
    for (const c of order) {
      for (; chain.length > 1; chain.pop()) {
        const [a, b] = chain.slice(-2);
        if (side * area(points, [a, b, c]) >= 0n) break;
        triangles.push(side > 0n ? [a, c, b] : [a, b, c]);
      }
      chain.push(c);
    }
    return chain;
  });
  const ring = [...lower, ...upper.toReversed().slice(1)];
  return { triangles, boundary: new Set(ring.slice(1).map((end, k) => edgeKey(ring[k], end))) };
}

/** Anticlockwise triangles whose edges cancel in pairs, but for the hull's boundary, cover the hull exactly once. */
function tiles(points: readonly Whole[], triangles: readonly Triangle[], boundary: ReadonlySet<string>): boolean {
  const corners = triangles.flatMap(rotations);
  const edges = new Set(corners.map(([a, b]) => edgeKey(a, b)));
  return (
    edges.size === corners.length &&
    triangles.every((triangle) => area(points, triangle) > 0n) &&
    corners.every(([a, b]) => edges.has(edgeKey(b, a)) !== boundary.has(edgeKey(a, b)))
  );
}

/** Lawson's flips, until no triangle's circle has the far corner of a neighbour inside it. */
function flipped(points: readonly Whole[], triangles: readonly Triangle[]): Triangle[] {
  const pending = triangles.flatMap(rotations);
  const byEdge = new Map(pending.map((triangle) => [edgeKey(triangle[0], triangle[1]), triangle]));
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [a, b] = next;
    const [c, d] = [edgeKey(a, b), edgeKey(b, a)].map((key) => byEdge.get(key)?.[2]);
    if (c === undefined || d === undefined || !isInCircle(points, [a, b, c], d)) continue;
    byEdge.delete(edgeKey(a, b));
    byEdge.delete(edgeKey(b, a));
    for (const triangle of [...rotations([a, d, c]), ...rotations([d, b, c])]) {
      byEdge.set(edgeKey(triangle[0], triangle[1]), triangle);
      pending.push(triangle);
    }
  }
  return [...byEdge.values()].filter(([a, b, c]) => a < b && a < c).sort((p, q) => p[0] - q[0] || p[1] - q[1]);
}

function rotations([a, b, c]: Triangle): Triangle[] {
  return [
    [a, b, c],
    [b, c, a],
    [c, a, b],
  ];
}

function edgeKey(from: number, to: number): string {
  return `${from} ${to}`;
}

/** Twice the signed area. */
function area(points: readonly Whole[], corners: Triangle): bigint {
  const [[ax, ay], [bx, by], [cx, cy]] = corners.map((k) => points[k]);
  return (bx - ax) * (cy - ay) - (by - ay) * (cx - ax);
}

function isInCircle(points: readonly Whole[], triangle: Triangle, d: number): boolean {
  const lifted = (k: number): bigint => (points[k][0] - points[d][0]) ** 2n + (points[k][1] - points[d][1]) ** 2n;
  return rotations(triangle).reduce((sum, [a, b, c]) => sum + lifted(a) * area(points, [d, b, c]), 0n) > 0n;
}
