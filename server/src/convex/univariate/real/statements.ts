// Curves and sets of the line in the terms in which results are stated.
import { Real } from '../../../algebra/real';
import { RealPolynomial } from '../../../algebra/real-polynomial';
import { anyOf, EVERYWHERE, nonnegative, zero, type Condition } from '../../../geometry/condition';
import type { RealPoint, Vector } from '../../../geometry/point';
import { quotientExpression, reduced } from '../../bivariate/quotient';
import { constant, polynomial, product, quotient, sqrt, sum, type Expression } from '../../function/expression';
import type { PointSet } from '../../function/result';
import type { Curve } from '../curves/curve';
import { ratioOf } from '../curves/fraction';
import { isPower } from '../curves/power';
import { isQuadratic, type Quadratic } from '../curves/quadratic';
import { closedSet, isSingleton, type Ends, type LineSet } from '../intervals';
import { compare, isInfinite, type Extended } from '../numbers';
import { intersection, union } from '../sets';
import { inPowersOfX, REALS } from './reals';

const MINUS_ONE = Real.ONE.neg();

export function onLine(x: Real): RealPoint {
  return { x, y: Real.ZERO };
}

export function curveExpression(curve: Curve<Real>): Expression {
  if (isQuadratic(curve)) return polynomial(polynomialOf(curve));
  if (!isPower(curve)) {
    const [top, bottom] = [ratioOf(curve).top, ratioOf(curve).bottom].map(inPowersOfX);
    return bottom.degree > 0 ? quotient(polynomial(top), polynomial(bottom)) : polynomial(top);
  }
  const { line, k } = curve;
  const distance = beyond(curve.centre, curve.side);
  if (curve.kind === 'reciprocal')
    return quotientExpression(reduced(RealPolynomial.of(k), distance, polynomialOf(line)));
  const factor = Real.of(2 * k.sign());
  const root = sqrt(polynomial(distance.scale(k.mul(k).div(Real.of(4)))));
  return sum(polynomial(polynomialOf(line)), product(constant(factor), root));
}

export function polynomialOf({ a, b, c }: Quadratic<Real>): RealPolynomial {
  return RealPolynomial.of(c, b, Real.ZERO, a);
}

/** The closed interval between the ends. */
export function intervalCondition(ends: Ends<Real>): Condition {
  if (isSingleton(ends)) return zero(border(ends.low, 1));
  const { low, high } = ends;
  if (isInfinite(low)) return isInfinite(high) ? EVERYWHERE : nonnegative(border(high, -1));
  const above = nonnegative(border(low, 1));
  return isInfinite(high) ? above : { kind: 'all', operands: [above, nonnegative(border(high, -1))] };
}

/** The closure of a set. */
export function pointSetOf(set: readonly Ends<Real>[]): PointSet {
  const approximateNodes = (): Vector<number>[] =>
    nodesAt(set.flatMap((ends) => (isSingleton(ends) ? [ends.low] : [ends.low, ends.high])));
  return { dimension: 1, where: anyOf(set.map(intervalCondition)), approximateNodes };
}

/** The reverse, for a condition in x whose borders are all of the first degree. */
export function lineSetOf(condition: Condition): LineSet<Real> | undefined {
  if ('operands' in condition) {
    const sets = condition.operands.map(lineSetOf);
    if (!sets.every((set) => set !== undefined)) return undefined;
    if (condition.kind === 'any') return union(REALS, sets);
    return sets.reduce((a, b) => intersection(REALS, a, b), closedSet<Real>('-inf', 'inf'));
  }
  const slope = condition.polynomial.coefficient(1, 0);
  if (condition.polynomial.degree !== 1 || !slope.sign()) return undefined;
  const x = condition.polynomial.coefficient(0, 0).div(slope).neg();
  if (condition.kind === 'zero') return closedSet(x, x);
  return compare(slope, Real.ZERO) > 0 ? closedSet(x, 'inf') : closedSet('-inf', x);
}

export function nodesAt(points: readonly Extended<Real>[]): Vector<number>[] {
  return points.flatMap((x) => (isInfinite(x) ? [] : { x: x.toNumber(), y: 0 }));
}

/** The distance from a point, which is positive on one side of it. */
export function beyond(point: Real, side: number): RealPolynomial {
  return side > 0 ? RealPolynomial.of(point.neg(), Real.ONE) : RealPolynomial.of(point, MINUS_ONE);
}

/** The same with coprime integer coefficients, if the point is rational. */
function border(point: Real, side: number): RealPolynomial {
  const rational = point.asRational();
  if (!rational || rational.isInteger()) return beyond(point, side);
  const { top, bottom } = rational;
  return side > 0
    ? RealPolynomial.of(Real.of(-top), Real.of(bottom))
    : RealPolynomial.of(Real.of(top), Real.of(-bottom));
}
