// The line that touches an envelope at a point, and the points of the graph whose combination attains its value.
import { Real } from '../../../algebra/real';
import type { Support } from '../../function/result';
import { maximisersAt } from '../contact';
import type { Hull } from '../hull';
import { contains } from '../intervals';
import { compare, isInfinite, type Extended } from '../numbers';
import { valueAt, type Univariate } from '../piecewise';
import { oneSidedSlopes } from '../slopes';
import { onLine } from './statements';

/** Undefined where no line touches, or where it meets the graph only at infinity. */
export function supportAt(hull: Hull<Real>, envelope: Univariate<Real>, x: Real): Support | undefined {
  const value = valueAt(envelope, x);
  if (isInfinite(value)) return undefined;
  const [least, most] = oneSidedSlopes(envelope, x);
  if (isInfinite(least) && least === most) return undefined;
  const slope = innerSlope(least, most);
  const intercept = value.sub(slope.mul(x));
  const touched = maximisersAt(hull, slope);
  const combination = (points: readonly (readonly [Real, Real])[], rays: readonly Real[] = []): Support => ({
    slope: onLine(slope),
    intercept,
    points: points.map(([at, weight]) => ({ point: onLine(at), weight, value: slope.mul(at).add(intercept) })),
    rays: rays.map(onLine),
  });
  if (touched.some((interval) => contains(interval, x))) return combination([[x, Real.ONE]]);
  const left = touched.findLast(({ high }) => compare(high, x) < 0)?.high ?? '-inf';
  const right = touched.find(({ low }) => compare(low, x) > 0)?.low ?? 'inf';
  if (isInfinite(left) || isInfinite(right)) {
    const end = isInfinite(left) ? right : left;
    return isInfinite(end) ? undefined : combination([[end, Real.ONE]], [x.sub(end)]);
  }
  const weight = x.sub(left).div(right.sub(left));
  return combination([
    [left, Real.ONE.sub(weight)],
    [right, weight],
  ]);
}

/** The middle of the slopes, or one step inside a half-line of them. */
function innerSlope(least: Extended<Real>, most: Extended<Real>): Real {
  if (isInfinite(least)) return isInfinite(most) ? Real.ZERO : most.sub(Real.ONE);
  return isInfinite(most) ? least.add(Real.ONE) : least.add(most).div(Real.of(2));
}
