// Tidies the formulas of a map, which differentiating and substituting leave long.
import { factorPolynomial } from '../../../algebra/factor';
import { Polynomial } from '../../../algebra/polynomial';
import { RationalFunction } from '../../../algebra/rational-function';
import { Real } from '../../../algebra/real';
import { RealPolynomial } from '../../../algebra/real-polynomial';
import type { RealPoint } from '../../../geometry/point';
import { evaluate } from '../../function/evaluate';
import {
  constant,
  contains,
  mapOperands,
  polynomial,
  product,
  quotient,
  sqrt,
  type Expression,
} from '../../function/expression';
import { substitute } from '../../function/substitute';
import { fractionOf } from '../pieces-table';

/** With its polynomial parts multiplied out. A squared denominator stays as the function has it. */
export function worked(formula: Expression): Expression {
  const isOverSquare = (part: Expression): boolean => part.kind === 'quotient' && part.denominator.kind === 'square';
  if (!contains(formula, isOverSquare)) return substitute(formula, {});
  return formula.kind === 'quotient' && isOverSquare(formula)
    ? quotient(worked(formula.numerator), formula.denominator)
    : mapOperands(formula, worked);
}

/** As one quotient with nothing to cancel, if it is a rational function with rational coefficients. */
export function lowestTerms(formula: Expression): Expression {
  const fraction = fractionOf(formula);
  const [top, bottom] = [fraction?.numerator.asRational(), fraction?.denominator.asRational()];
  if (!top || !bottom) return worked(formula);
  const { numerator, denominator } = RationalFunction.of(top, bottom);
  return worked(quotient(polynomial(numerator), polynomial(denominator)));
}

/**
 * The square root of a formula that is positive near a point, with the squares of polynomials taken out. Each of those
 * keeps the sign that it has at the point. Undefined if the formula is not positive there.
 */
export function squareRoot(radicand: Expression, point: RealPoint): Expression | undefined {
  const value = evaluate(radicand, point);
  if (value?.sign() !== 1) return undefined;
  const fraction = fractionOf(radicand);
  const [top, bottom] = [fraction?.numerator, fraction?.denominator].map((p) => p?.normalised().asRational());
  if (!top || !bottom) return sqrt(radicand);
  const { numerator, denominator } = RationalFunction.of(top, bottom);
  const at = (p: Polynomial): Real => RealPolynomial.from(p).at(point.x, point.y);
  const [above, below] = [numerator, denominator].map((p) => {
    let [outside, inside] = [Polynomial.ONE, Polynomial.ONE];
    for (const { factor, multiplicity } of factorPolynomial(p).factors) {
      const positive = at(factor).sign() < 0 ? factor.neg() : factor;
      outside = outside.mul(positive.pow(multiplicity >> 1));
      inside = inside.mul(positive.pow(multiplicity % 2));
    }
    return { outside, inside, size: at(outside.mul(outside).mul(inside)) };
  });
  const scale = constant(value.mul(below.size).div(above.size).sqrt());
  const root = worked(sqrt(quotient(polynomial(above.inside), polynomial(below.inside))));
  return worked(quotient(product(scale, polynomial(above.outside), root), polynomial(below.outside)));
}
