/** What exported code does, in any language. */
import { Rational } from '../../algebra/rational';
import { Real } from '../../algebra/real';
import { RealPolynomial } from '../../algebra/real-polynomial';
import type { ExactFunction } from '../../convex/function/exact-function';
import { constant, contains, type Expression } from '../../convex/function/expression';
import { allOf, holdsAt, nonnegative, polyhedronCondition, zero, type Condition } from '../../geometry/condition';
import { realPoint, type RealPoint } from '../../geometry/point';
import { infiniteBorderOf } from '../../convex/bivariate/envelope/infinite-border';
import type { Constraint } from '../../convex/function/constraint';

/**
 * The value starts as `elsewhere`, and each step that applies lowers it (or raises it from −∞). Conditions are tested
 * with a margin above their rounding error, so a point passes those of the region that holds it exactly.
 */
export interface CodeStep {
  readonly where: Constraint;
  /** The step does not apply where one of these holds. */
  readonly exceptions: readonly Constraint[];
  /** Undefined sets the value to NaN; these steps come first, and any later value replaces it. */
  readonly formula: Expression | undefined;
}

/** Relative to the sum of the sizes of a condition's terms. It is 90 rounding errors. */
export const MARGIN = '1e-14';
/** A term that overflows must not make the margin infinite, which would pass every test. */
export const GREATEST_MARGIN = '1e300';
/** Golden-section steps: they shrink an interval to 4e-14 of its length, and stay clear of its ends. */
export const SEARCH_STEPS = 64;

/** (3 − √5)/2: the share of the interval that each of those steps cuts off. */
export const GOLDEN_SHARE = '0.3819660112501051';

/** How far from a 0/0 point its denominator may round to zero, relative to the point's size. */
const REACH = Real.of(Rational.of(1n, 10n ** 9n));

export function stepsOf(f: ExactFunction): CodeStep[] {
  const { regions, limits } = f.table();
  // A zero denominator shows where a quotient is infinite. A search only gives a huge number there.
  const isBlind = (formula: Expression | undefined): boolean =>
    !formula || contains(formula, ({ kind }) => kind === 'minimise');
  const { gaps, ends } = regions.some(({ formula }) => isBlind(formula)) ? infiniteBorderOf(f) : { gaps: [], ends: [] };
  const unmet = new Set([...limits, ...ends.map(({ point, value }) => ({ point: realPoint(point), value }))]);
  const steps = regions.flatMap(({ formula, where }): CodeStep[] => {
    const denominators = formula ? denominatorsOf(formula) : [];
    const atLimits = denominators.flatMap((denominator) =>
      limits
        .filter(({ point }) => !denominator.at(point.x, point.y).sign() && holdsAt(where, point))
        .map((limit): CodeStep => {
          unmet.delete(limit);
          const near = allOf([zero(denominator), around(limit.point), where]);
          return { where: near, exceptions: [], formula: constant(limit.value) };
        }),
    );
    const exceptions = [...denominators.map(zero), ...(isBlind(formula) ? gaps.map(polyhedronCondition) : [])];
    return [{ where, exceptions, formula }, ...atLimits];
  });
  for (const { point, value } of unmet) {
    steps.push({ where: allOf(offsets(point).map(zero)), exceptions: [], formula: constant(value) });
  }
  return [...steps.filter(({ formula }) => !formula), ...steps.filter(({ formula }) => formula)];
}

/** The polynomials that the formula is divided by, outside any search. */
function denominatorsOf(expression: Expression, isBelow = false): RealPolynomial[] {
  switch (expression.kind) {
    case 'polynomial':
      return isBelow && expression.polynomial.degree > 0 ? [expression.polynomial] : [];
    case 'quotient':
      return [...denominatorsOf(expression.numerator, isBelow), ...denominatorsOf(expression.denominator, !isBelow)];
    case 'sum':
      return expression.operands.flatMap((operand) => denominatorsOf(operand));
    case 'product':
      return expression.operands.flatMap((operand) => denominatorsOf(operand, isBelow));
    default:
      return 'operand' in expression ? denominatorsOf(expression.operand, isBelow) : [];
  }
}

function offsets({ x, y }: RealPoint): RealPolynomial[] {
  return [RealPolynomial.X.plus(x.neg()), RealPolynomial.Y.plus(y.neg())];
}

function around(point: RealPoint): Condition {
  const size = (c: Real): Real => (c.sign() < 0 ? c.neg() : c);
  const radius = size(point.x).add(size(point.y)).mul(REACH);
  return allOf(offsets(point).flatMap((offset) => [offset, offset.neg()].map((p) => nonnegative(p.plus(radius)))));
}
