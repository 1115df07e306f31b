// Where two curves meet inside an interval, and which is higher in between.
import { signOf as signOfInteger, type Sign } from '../../../algebra/integer';
import type { Ordered } from '../../../algebra/ordered-field';
import type { Ends } from '../intervals';
import { between, compare, isInfinite, twice, type Extended } from '../numbers';
import { minus, plus, realRoots, times, trimmed, type Coefficients } from './coefficients';
import type { Curve } from './curve';
import { ratioOf } from './fraction';
import { isPower } from './power';
import { isQuadratic, type Quadratic } from './quadratic';

/** The zeros strictly inside an interval, in order, and the signs before, between and after them. */
export interface SignChart<N> {
  readonly zeros: readonly N[];
  readonly signs: readonly Sign[];
}

/** The chart of p − q. Equal curves have no zeros and the sign 0. */
export function signChart<N extends Ordered<N>>(p: Curve<N>, q: Curve<N>, ends: Ends<N>): SignChart<N> {
  if (p === q) return { zeros: [], signs: [0] };
  if (isQuadratic(p) && isQuadratic(q)) return quadraticChart(p.minus(q), ends);
  const candidates = realRoots(p.field, eliminated(p, q)).filter((x) => isInside(x, ends));
  const signAt = (x: N): Sign => p.at(x).compare(q.at(x));
  const cuts = [ends.low, ...candidates, ends.high];
  const signs = cuts.slice(1).map((high, i) => signAt(between(p.field, cuts[i], high)));
  const isZero = candidates.map((x, i) => signs[i] !== 0 && (signs[i] !== signs[i + 1] || signAt(x) === 0));
  return { zeros: candidates.filter((_, i) => isZero[i]), signs: signs.filter((_, i) => i === 0 || isZero[i - 1]) };
}

/**
 * Where p − q passes zero, if it grows throughout the interval and ends up positive.
 * Two quadratics must cross there; for other curves it is undefined if they do not.
 */
export function risingCrossing<N extends Ordered<N>>(p: Curve<N>, q: Curve<N>, ends: Ends<N>): N | undefined {
  if (!isQuadratic(p) || !isQuadratic(q)) return signChart(p, q, ends).zeros[0];
  const difference = p.minus(q);
  return difference.a.sign() ? rootWithSlope(difference, 1) : difference.c.div(difference.b).neg();
}

/** Looks at the ends first, so that a square root is taken only for a zero that is inside and needs one. */
function quadraticChart<N extends Ordered<N>>(d: Quadratic<N>, ends: Ends<N>): SignChart<N> {
  const bend = d.a.sign();
  if (!bend) {
    const slope = d.b.sign();
    return slope ? chartOf(d.c.div(d.b).neg(), -slope, ends) : { zeros: [], signs: [d.c.sign()] };
  }
  const { low, high } = ends;
  const signAt = (end: Extended<N>): Sign => (isInfinite(end) ? bend : d.at(end).sign());
  const otherRoot = (root: N): N => d.b.div(d.a).add(root).neg();
  const first = signAt(low);
  if (!first && !isInfinite(low)) return chartOf(otherRoot(low), -bend, ends);
  const last = signAt(high);
  if (!last && !isInfinite(high)) return chartOf(otherRoot(high), bend, ends);
  if (first !== last) return { zeros: [rootWithSlope(d, last)], signs: [first, last] };
  const turn = d.b.div(twice(d.a)).neg();
  const depth = first === bend && isInside(turn, ends) ? d.at(turn).sign() : first;
  if (depth === first) return { zeros: [], signs: [first] };
  if (!depth) return { zeros: [turn], signs: [first, first] };
  const radius = d.at(turn).div(d.a).neg().sqrt();
  return { zeros: [turn.sub(radius), turn.add(radius)], signs: [first, depth, first] };
}

/** The chart of a function with one simple zero, before which it has the given sign. */
function chartOf<N extends Ordered<N>>(zero: N, before: number, { low, high }: Ends<N>): SignChart<N> {
  const signs = [signOfInteger(before), signOfInteger(-before)];
  if (compare(zero, low) <= 0) return { zeros: [], signs: [signs[1]] };
  return compare(zero, high) >= 0 ? { zeros: [], signs: [signs[0]] } : { zeros: [zero], signs };
}

/** Of two real roots, the one at which the slope has the given sign. */
function rootWithSlope<N extends Ordered<N>>({ a, b, c }: Quadratic<N>, sign: Sign): N {
  const slope = b
    .mul(b)
    .sub(twice(twice(a.mul(c))))
    .sqrt();
  return (sign > 0 ? slope : slope.neg()).sub(b).div(twice(a));
}

function isInside<N extends Ordered<N>>(x: N, { low, high }: Ends<N>): boolean {
  return compare(low, x) < 0 && compare(x, high) < 0;
}

/** A polynomial that is zero wherever p = q: denominators are cleared and square roots squared away. */
function eliminated<N extends Ordered<N>>(p: Curve<N>, q: Curve<N>): Coefficients<N> {
  const [u, v] = [p, q].map((curve) => {
    if (!isPower(curve) || curve.kind !== 'root') return { ratio: ratioOf(curve), radicand: [] };
    const factor = curve.side > 0 ? curve.k.mul(curve.k) : curve.k.mul(curve.k).neg();
    return { ratio: ratioOf<N>(curve.line), radicand: [curve.centre.mul(factor).neg(), factor] };
  });
  const rest = minus(times(u.ratio.top, v.ratio.bottom), times(v.ratio.top, u.ratio.bottom));
  if (!u.radicand.length && !v.radicand.length) return rest;
  const bottom = times(u.ratio.bottom, v.ratio.bottom);
  const squared = minus(times(rest, rest), times(times(bottom, bottom), plus(u.radicand, v.radicand)));
  if (!u.radicand.length || !v.radicand.length) return squared;
  if (!trimmed(rest).length) return minus(u.radicand, v.radicand);
  return minus(times(squared, squared), times([p.field.of(4)], times(u.radicand, v.radicand)));
}
