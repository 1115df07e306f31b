// The formula of one region of a pointwise function, and arithmetic on such formulas.
import { factorPolynomial } from '../../../algebra/factor';
import { RationalFunction } from '../../../algebra/rational-function';
import { Real } from '../../../algebra/real';
import { RealPolynomial } from '../../../algebra/real-polynomial';
import { realPoint, type Point } from '../../../geometry/point';
import type { BasicSet } from '../../../geometry/semialgebraic/basic-set';
import { evaluate } from '../../function/evaluate';
import * as expressions from '../../function/expression';
import type { Expression } from '../../function/expression';
import { restricted } from '../calculus/cell';
import { fractionOf } from '../pieces-table';
import { quotientExpression } from '../quotient';
import { collectedProduct, collectedSum } from './collect';

export interface RegionFormula {
  /** Equal only for equal formulas. */
  readonly key: string;
  /** Undefined where a called function has no closed form. */
  readonly expression: Expression | undefined;
  /** The same, if it is a quotient of polynomials with rational coefficients. */
  readonly fraction?: RationalFunction;
  /** Undefined for +∞, which a zero denominator gives. */
  at(point: Point): Real | undefined;
}

export function ofFraction(fraction: RationalFunction): RegionFormula {
  const [numerator, denominator] = [fraction.numerator, fraction.denominator].map((p) => RealPolynomial.from(p));
  const expression =
    fraction.isPolynomial || isShort(fraction)
      ? quotientExpression({ numerator, denominator })
      : expressions.quotient(expressions.polynomial(numerator), expressions.polynomial(denominator));
  return { key: fraction.key, expression, fraction, at: (point) => evaluate(expression, realPoint(point)) };
}

/** A search, or a patch with no closed form, takes its values from `exact`. */
export function ofExpression(
  key: string,
  expression: Expression | undefined,
  exact: RegionFormula['at'],
): RegionFormula {
  if (!expression || expressions.contains(expression, ({ kind }) => kind === 'minimise'))
    return { key, expression, at: exact };
  const found = fractionOf(expression);
  const [numerator, denominator] = [found?.numerator.asRational(), found?.denominator.asRational()];
  if (numerator && denominator && !denominator.isZero()) return ofFraction(RationalFunction.of(numerator, denominator));
  return { key, expression, at: (point) => evaluate(expression, realPoint(point)) };
}

export function added(a: RegionFormula, b: RegionFormula): RegionFormula {
  const fraction = a.fraction && b.fraction?.add(a.fraction);
  return combined('+', [a, b], fraction, collectedSum, (p, q) => p.add(q));
}

export function multiplied(a: RegionFormula, b: RegionFormula): RegionFormula {
  const fraction = a.fraction && b.fraction?.mul(a.fraction);
  return combined('*', [a, b], fraction, collectedProduct, (p, q) => p.mul(q));
}

export function negative(a: RegionFormula): RegionFormula {
  return multiplied(ofFraction(RationalFunction.ONE.neg()), a);
}

/** A negative exponent needs a formula that is not plainly zero. */
export function raised(a: RegionFormula, exponent: number): RegionFormula {
  const value = (base: Real): Real | undefined =>
    evaluate(expressions.power(expressions.constant(base), exponent), { x: Real.ZERO, y: Real.ZERO });
  return combined(`^${exponent}`, [a], a.fraction?.pow(exponent), (base) => expressions.power(base, exponent), value);
}

/** For a formula whose sign `signFactors` cannot tell. */
export function absolute(a: RegionFormula): RegionFormula {
  return combined('abs', [a], undefined, expressions.abs, (value) => (value.sign() < 0 ? value.neg() : value));
}

/** For formulas whose difference `signFactors` cannot tell. */
export function extreme(kind: 'min' | 'max', a: RegionFormula, b: RegionFormula): RegionFormula {
  const pick = (p: Real, q: Real): Real => (p.compare(q) < 0 === (kind === 'min') ? p : q);
  const both = combined(kind, [a, b], undefined, (p, q) => expressions.extremum(kind, p, q), pick);
  return kind === 'max' ? both : { ...both, at: (point) => both.at(point) ?? a.at(point) ?? b.at(point) };
}

/** Polynomials whose product has the formula's sign, zeros aside. Undefined for roots and searches. */
export function signFactors({ fraction, expression }: RegionFormula): RealPolynomial[] | undefined {
  if (fraction?.isZero()) return [];
  if (fraction) {
    return [fraction.numerator, fraction.denominator]
      .map(factorPolynomial)
      .flatMap(({ sign, factors }) => [
        RealPolynomial.of(Real.of(sign)),
        ...factors.filter(({ multiplicity }) => multiplicity % 2).map(({ factor }) => RealPolynomial.from(factor)),
      ]);
  }
  const found = expression && fractionOf(expression);
  // Irrational curves of higher degree would cost more than a row that says min or max.
  const factors = found && [found.numerator, found.denominator];
  return factors?.every(({ degree }) => degree <= 2) ? factors : undefined;
}

/** As short as it can be written on a thin set. Undefined where it is +∞ on all of it. */
export function restrictedTo(formula: RegionFormula, { polyhedron }: BasicSet): RegionFormula | undefined {
  if (polyhedron.dimension === 0) {
    const value = formula.at(polyhedron.vertices[0]);
    return value && ofExpression(formula.key, expressions.constant(value), () => value);
  }
  if (polyhedron.dimension === 2 || !formula.fraction) return formula;
  const fraction = restricted(formula.fraction, polyhedron);
  return fraction && ofFraction(fraction);
}

/** Quadratic / linear. */
export function isShort({ numerator, denominator }: RationalFunction): boolean {
  return numerator.degree <= 2 && denominator.degree <= 1;
}

/** A long quotient reads better as the operation that made it. */
function combined(
  name: string,
  operands: readonly RegionFormula[],
  fraction: RationalFunction | undefined,
  write: (...operands: Expression[]) => Expression,
  compute: (...values: Real[]) => Real | undefined,
): RegionFormula {
  if (fraction && (fraction.isPolynomial || isShort(fraction))) return ofFraction(fraction);
  const written = operands.map(({ expression }) => expression);
  const key = fraction?.key ?? `${name}(${operands.map((operand) => operand.key).join()})`;
  const expression = written.every((each) => each !== undefined) ? write(...written) : undefined;
  // Irrational coefficients may cancel.
  if (expression?.kind === 'polynomial') return ofExpression(key, expression, () => undefined);
  return {
    key,
    expression,
    fraction,
    at: (point) => {
      const values = operands.map((operand) => operand.at(point));
      return values.every((value) => value !== undefined) ? compute(...values) : undefined;
    },
  };
}
