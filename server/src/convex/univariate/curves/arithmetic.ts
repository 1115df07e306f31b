// Sums, products and compositions of curves of any kinds, on an interval on which both are defined.
import type { Ordered } from '../../../algebra/ordered-field';
import type { Ends } from '../intervals';
import { plus, times, type Coefficients } from './coefficients';
import type { Curve } from './curve';
import { curveOf, ratioOf } from './fraction';
import { isPower } from './power';
import { asAffine, asConstant, isQuadratic } from './quadratic';

export function curveSum<N extends Ordered<N>>(p: Curve<N>, q: Curve<N>, ends: Ends<N>): Curve<N> {
  if (isQuadratic(p) && isQuadratic(q)) return p.plus(q);
  if (isPower(p) && p.isLike(q)) return p.withTerms(p.line.plus(q.line), p.k.add(q.k));
  const line = asAffine(p) ?? asAffine(q);
  if (line) return (line === p ? q : p).plusAffine(line.b, line.c);
  const [u, v] = [ratioOf(p), ratioOf(q)];
  const top = plus(times(u.top, v.bottom), times(v.top, u.bottom));
  return curveOf(p.field, { top, bottom: times(u.bottom, v.bottom) }, ends);
}

export function curveProduct<N extends Ordered<N>>(p: Curve<N>, q: Curve<N>, ends: Ends<N>): Curve<N> {
  const [first, second] = [asConstant(p), asConstant(q)];
  if (first) return q.scale(first);
  if (second) return p.scale(second);
  const [u, v] = [ratioOf(p), ratioOf(q)];
  return curveOf(p.field, { top: times(u.top, v.top), bottom: times(u.bottom, v.bottom) }, ends);
}

/** On an interval in which the curve has no zero. */
export function curveReciprocal<N extends Ordered<N>>(p: Curve<N>, ends: Ends<N>): Curve<N> {
  const { top, bottom } = ratioOf(p);
  return curveOf(p.field, { top: bottom, bottom: top }, ends);
}

/** outer(inner(x)). Both parts of the outer quotient are multiplied by the same power of the inner denominator. */
export function curveComposition<N extends Ordered<N>>(outer: Curve<N>, inner: Curve<N>, ends: Ends<N>): Curve<N> {
  const { field } = outer;
  const [u, v] = [ratioOf(outer), ratioOf(inner)];
  const cleared = (p: Coefficients<N>): Coefficients<N> => {
    let [sum, power]: Coefficients<N>[] = [[], [field.ONE]];
    for (let i = Math.max(u.top.length, u.bottom.length) - 1; i >= 0; i--) {
      sum = plus(times(sum, v.top), times(p.slice(i, i + 1), power));
      power = times(power, v.bottom);
    }
    return sum;
  };
  return curveOf(field, { top: cleared(u.top), bottom: cleared(u.bottom) }, ends);
}
