// The infimal convolution of two closed functions, convex or not.
//
// Each function is the least of its maximal convex parts and its concave pieces, and the convolution distributes over
// that. Two convex parts give (f* + g*)*, in linear time. With a concave piece, the best split of x is at a breakpoint,
// or where the slope equals that of a more strongly convex piece, or infinitely far away. The result is the least of
// these candidates, so its cost grows with the product of the numbers of parts.
import type { Ordered } from '../../algebra/ordered-field';
import { conjugate } from './conjugate';
import { isQuadratic, type Quadratic } from './curves/quadratic';
import type { Ends } from './intervals';
import { compare, greater, isInfinite, lesser, twice, type Extended } from './numbers';
import {
  alongArcs,
  arcsOf,
  atPoint,
  Builder,
  constant,
  isFiniteSomewhere,
  takes,
  type Arc,
  type Univariate,
} from './piecewise';
import { closure, min, sum } from './pointwise';
import { Unsupported } from './unsupported';

export function infconv<N extends Ordered<N>>(f: Univariate<N>, g: Univariate<N>): Univariate<N> {
  const { field } = f;
  if ([f, g].some((h) => !isFiniteSomewhere(h) && !takes(h, '-inf'))) return constant<N>(field, 'inf');
  if ([f, g].some((h) => takes(h, '-inf'))) return constant<N>(field, '-inf');
  const [first, second] = [f, g].map((h) => convexParts(h).map((part) => conjugate(part)));
  const convex = first.flatMap((p) => second.map((q) => conjugate(sum(p, q))));
  return closure(min([constant<N>(field, 'inf'), ...convex, ...withConcavePieces(f, g), ...withConcavePieces(g, f)]));
}

/** The maximal stretches on which f is convex and continuous, and the breakpoints that are on none. */
function convexParts<N extends Ordered<N>>(f: Univariate<N>): Univariate<N>[] {
  const runs: Arc<N>[][] = [];
  const points: Univariate<N>[] = [];
  const arcAt = (index: number): Arc<N> | undefined => {
    const curve = f.pieces[index];
    if (isInfinite(curve) || curve.curvature() < 0) return undefined;
    return { curve, low: f.breakpoints[index - 1]?.x ?? '-inf', high: f.breakpoints[index]?.x ?? 'inf' };
  };
  let left = arcAt(0);
  if (left) runs.push([left]);
  for (const [index, { x, value }] of f.breakpoints.entries()) {
    const right = arcAt(index + 1);
    const before = left && !isInfinite(value) && !compare(left.curve.limit(x, -1), value) ? left.curve : undefined;
    const after = right && !isInfinite(value) && !compare(right.curve.limit(x, 1), value) ? right.curve : undefined;
    if (!before && !after && !isInfinite(value)) points.push(atPoint(f.field, x, value));
    if (right && before && after && compare(before.slopeLimit(x), after.slopeLimit(x)) <= 0)
      runs[runs.length - 1].push(right);
    else if (right) runs.push([right]);
    left = right;
  }
  return [...runs.map((run) => alongArcs(f.field, run)), ...points];
}

/** The candidates in which the share of f lies strictly inside a concave piece. */
function withConcavePieces<N extends Ordered<N>>(f: Univariate<N>, g: Univariate<N>): Univariate<N>[] {
  const { field } = f;
  const concave = arcsOf(f).filter(({ curve }) => curve.curvature() < 0);
  const points = g.breakpoints.length
    ? g.breakpoints
    : arcsOf(g).map(({ curve }) => ({ x: field.ZERO, value: curve.at(field.ZERO) }));
  return concave.flatMap((arc) => [
    ...points.flatMap(({ x, value }) => {
      if (isInfinite(value)) return [];
      const curve = arc.curve.substitute(field.ONE, x.neg()).plusAffine(field.ZERO, value);
      return [alongArcs(field, [{ curve, low: added(arc.low, x), high: added(arc.high, x) }])];
    }),
    ...arcsOf(g).flatMap((other) => insideBoth(arc, other)),
  ]);
}

function insideBoth<N extends Ordered<N>>(concave: Arc<N>, other: Arc<N>): Univariate<N>[] {
  const [p, q] = [concave.curve, other.curve];
  const { field } = p;
  if (!isQuadratic(p) || !isQuadratic(q)) {
    if (q.curvature() > 0 || escapes(concave, other).length) throw new Unsupported('curve');
    return [];
  }
  const bend = p.a.add(q.a).sign();
  if (bend > 0) return atEqualSlopes(p, q, concave, other);
  return escapes(concave, other).map((direction) => {
    if (bend < 0) return constant<N>(field, '-inf');
    // Along u ↦ p(u) + q(x − u) the slope is constant, and it is zero for one x.
    const x = p.b.sub(q.b).div(twice(q.a));
    const [left, right] = direction > 0 ? (['inf', '-inf'] as const) : (['-inf', 'inf'] as const);
    return new Builder(field).piece(left).breakpoint(x, 'inf').piece(right);
  });
}

/** The directions in which u can run off in the first interval while x − u stays in the second. */
function escapes<N>(first: Ends<N>, second: Ends<N>): number[] {
  return [
    ...(first.high === 'inf' && second.low === '-inf' ? [1] : []),
    ...(first.low === '-inf' && second.high === 'inf' ? [-1] : []),
  ];
}

/** The duals add, on the slopes that both pieces take. The sum is concave, so x falls as the slope grows. */
function atEqualSlopes<N extends Ordered<N>>(
  p: Quadratic<N>,
  q: Quadratic<N>,
  own: Ends<N>,
  other: Ends<N>,
): Univariate<N>[] {
  const least = greater(p.slopeLimit(own.high), q.slopeLimit(other.low));
  const greatest = lesser(p.slopeLimit(own.low), q.slopeLimit(other.high));
  if (compare(least, greatest) >= 0) return [];
  const dual = p.dual().plus(q.dual());
  return [alongArcs(p.field, [{ curve: dual.dual(), low: dual.slopeLimit(greatest), high: dual.slopeLimit(least) }])];
}

function added<N extends Ordered<N>>(end: Extended<N>, shift: N): Extended<N> {
  return isInfinite(end) ? end : end.add(shift);
}
