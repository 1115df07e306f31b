// Exact answers to comparisons of two functions, or of two sets, on the line.
import type { Sign } from '../../../algebra/integer';
import { Real } from '../../../algebra/real';
import { rationalBetween } from '../../../algebra/roots';
import type { ExactFunction } from '../../function/exact-function';
import { contains, isSingleton, type LineSet } from '../intervals';
import { isInfinite } from '../numbers';
import type { Univariate } from '../piecewise';
import { negated, opposite } from '../pointwise';
import { complement, intersection, whereSign } from '../sets';
import { lineOf } from './plane-pieces';
import { REALS } from './reals';

/**
 * A simple point at which the sign of f − g is none of these, if there is one. Off its domain a concave envelope is −∞
 * as a result and +∞ as an input, and a comparison fails there only if it fails in both readings.
 */
export function counterexampleOnLine(f: ExactFunction, g: ExactFunction, signs: readonly Sign[]): Real | undefined {
  const failing = (read: (h: ExactFunction) => Univariate<Real>): LineSet<Real> =>
    whereSign(read(f), read(g), (sign) => !signs.includes(sign));
  const isConcave = (h: ExactFunction): boolean => h.kind === 'concave-envelope';
  const asResult = (h: ExactFunction): Univariate<Real> => (isConcave(h) ? opposite(negated(lineOf(h))) : lineOf(h));
  return simplePoint(
    [f, g].some(isConcave) ? intersection(REALS, failing(lineOf), failing(asResult)) : failing(lineOf),
  );
}

/** A point of the first set that is not in the second, if there is one. */
export function pointOutside(inner: LineSet<Real>, outer: LineSet<Real>): Real | undefined {
  return simplePoint(intersection(REALS, inner, complement(REALS, outer)));
}

function simplePoint(set: LineSet<Real>): Real | undefined {
  if (set.some((interval) => contains(interval, Real.ZERO))) return Real.ZERO;
  const first = set.find((interval) => !isSingleton(interval)) ?? set.at(0);
  if (!first || isSingleton(first)) return first?.low;
  const [low, high] = [first.low, first.high].map((end) => (isInfinite(end) ? undefined : end));
  return Real.of(rationalBetween(low, high));
}
