// The tightest affine functions below and above a function: the tangents of its envelopes.
import type { Ordered } from '../../algebra/ordered-field';
import { envelope, mirrored } from './conjugate';
import type { Curve } from './curves/curve';
import { level } from './curves/quadratic';
import { singleton, type LineInterval } from './intervals';
import { isInfinite } from './numbers';
import { arcsOf, valueAt, type Univariate } from './piecewise';
import { oneSidedSlopes } from './slopes';

/** The line slope·x + intercept, or why there is none. */
export type Estimator<N> = { readonly slope: N; readonly intercept: N } | 'outside' | 'unbounded' | 'vertical';

/** On this interval the estimator is the tangent of the curve. The rows do not meet. */
export interface EstimatorRow<N extends Ordered<N>> {
  readonly where: LineInterval<N>;
  readonly tangentOf: Curve<N>;
}

/** At a kink it takes the slope from the right, or at the right end of the domain that from the left. */
export function underestimatorAt<N extends Ordered<N>>(f: Univariate<N>, x: N, convex = envelope(f)): Estimator<N> {
  const value = valueAt(convex, x);
  if (isInfinite(value)) return value === 'inf' ? 'outside' : 'unbounded';
  const [left, right] = oneSidedSlopes(convex, x);
  const slope = !isInfinite(right) ? right : !isInfinite(left) ? left : left === right ? undefined : f.field.ZERO;
  return slope ? { slope, intercept: value.sub(slope.mul(x)) } : 'vertical';
}

export function overestimatorAt<N extends Ordered<N>>(f: Univariate<N>, x: N): Estimator<N> {
  const line = underestimatorAt(mirrored(f), x);
  return typeof line === 'string' ? line : { slope: line.slope.neg(), intercept: line.intercept.neg() };
}

export function underestimatorRows<N extends Ordered<N>>(f: Univariate<N>, convex = envelope(f)): EstimatorRow<N>[] {
  const arcs = arcsOf(convex);
  if (!arcs.length) {
    return convex.breakpoints.flatMap(({ x, value }) =>
      isInfinite(value) ? [] : { where: singleton(x), tangentOf: level(f.field, value) },
    );
  }
  return arcs.map(({ curve, low, high }, index) => {
    const hasLow = !isInfinite(low) && !isInfinite(curve.slopeLimit(low));
    const hasHigh = index === arcs.length - 1 && !isInfinite(high) && !isInfinite(curve.slopeLimit(high));
    return { where: { low, high, hasLow, hasHigh }, tangentOf: curve };
  });
}

export function overestimatorRows<N extends Ordered<N>>(f: Univariate<N>): EstimatorRow<N>[] {
  const minusOne = f.field.ONE.neg();
  return underestimatorRows(mirrored(f)).map((row) => ({ ...row, tangentOf: row.tangentOf.scale(minusOne) }));
}
