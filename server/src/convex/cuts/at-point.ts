// The tightest cut at one point: a plane that supports the envelope there. It needs no diagram.
//
// Where several planes do, the slope is an extreme point of ∂f**(x). If a cut with the slope t dominated the one with
// the slope s on the domain, s − t would be normal to the domain at x. Then 2s − t would be a subgradient too, and s
// the midpoint of two.
import { Real } from '../../algebra/real';
import { RealPolynomial } from '../../algebra/real-polynomial';
import { isNowhere } from '../../geometry/condition';
import { extremePointOf } from '../../geometry/convex-set';
import { dot, type RealPoint } from '../../geometry/point';
import { affineFunction } from '../bivariate/plane-function';
import type { Dimension } from '../bivariate/piece';
import type { ExactFunction } from '../function/exact-function';
import { Refusal, type NoCut } from '../function/refusal';
import { affine, everywhere, underestimatorAt } from '../univariate';
import { givenLine } from '../univariate/real/line-function';
import { lineOf } from '../univariate/real/plane-pieces';
import { REALS } from '../univariate/real/reals';
import { seenFrom, turned, type Cut, type Side } from './side';

export function cutAt(f: ExactFunction, side: Side, point: RealPoint): Cut {
  const g = seenFrom(side, f);
  const found = g.dimension === 1 ? onLine(g, point.x) : inPlane(g.envelope(), point);
  if (typeof found === 'string') throw new Refusal({ kind: 'no-cut', why: found, side, point });
  return turned(side, found);
}

/** A cut as a function on the whole line or plane. */
export function cutFunction(dimension: Dimension, { slope, intercept }: Cut): ExactFunction {
  if (dimension === 2) return affineFunction(RealPolynomial.of(intercept, slope.x, slope.y));
  return givenLine([{ origin: 0, f: everywhere(REALS, affine(REALS, slope.x, intercept)) }]);
}

function onLine(g: ExactFunction, x: Real): Cut | NoCut {
  const found = underestimatorAt(lineOf(g), x, lineOf(g.envelope()));
  if (typeof found === 'string') return found === 'vertical' ? 'steep' : found;
  return { slope: { x: found.slope, y: Real.ZERO }, intercept: found.intercept };
}

function inPlane(convex: ExactFunction, point: RealPoint): Cut | NoCut {
  const { where, support } = convex.subdifferentialAt(point);
  const value = support ? dot(support.slope, point).add(support.intercept) : convex.valueAt(point);
  if (typeof value === 'string') return value === 'inf' ? 'outside' : 'unbounded';
  if (isNowhere(where)) return 'steep';
  const slope = extremePointOf(where, support?.slope);
  return slope === support?.slope ? support : { slope, intercept: value.sub(dot(slope, point)) };
}
