// Sums of products, in which the forms of a symbolic number are built and their lengths compared.
import { abs } from '../../algebra/integer';
import { Rational } from '../../algebra/rational';
import * as e from '../../convex/function/expression';
import type { Expression } from '../../convex/function/expression';

/** scale · Π above / Π below */
export interface Product {
  readonly scale: Rational;
  readonly above: readonly Expression[];
  readonly below: readonly Expression[];
}

export function times(product: Product, factor: Expression): Product {
  return { ...product, above: [...product.above, factor] };
}

export function quotientOf({ scale, above, below }: Product): Expression {
  const factors = scale.equals(Rational.ONE) && above.length ? above : [e.number(scale), ...above];
  const joined = (operands: readonly Expression[]): Expression =>
    operands.length === 1 ? operands[0] : e.product(...operands);
  return below.length ? e.quotient(joined(factors), joined(below)) : joined(factors);
}

export function total(products: readonly Product[]): Expression {
  return e.sum(...products.map(quotientOf));
}

/** The earliest of the shortest sums. */
export function shortest(sums: readonly (readonly Product[])[]): readonly Product[] {
  const lengths = sums.map((sum) => lengthOf(total(sum)));
  return sums[lengths.indexOf(Math.min(...lengths))];
}

/** How much there is to read: 2 for a letter, and 1 for a digit, an operator or a pair of brackets. */
export function lengthOf(expression: Expression, isFactor = false): number {
  const lengths = (areFactors: boolean): number =>
    e.operandsOf(expression).reduce((sum, operand) => sum + lengthOf(operand, areFactors), 0);
  switch (expression.kind) {
    case 'symbol':
      return 2;
    case 'polynomial': {
      const terms = expression.polynomial.terms().map(({ coefficient, powers }) => {
        const letters = powers.reduce((sum, k) => sum + (k && 1 + Math.min(k, 2)), 0);
        return letters + digitsOf(coefficient.asRational(), isFactor || letters > 0);
      });
      return terms.reduce((sum, length) => sum + length + 1, -1) + Number(isFactor && terms.length > 1);
    }
    case 'sum':
      return lengths(false) + expression.operands.length - 1 + Number(isFactor);
    case 'product':
    case 'negation':
      return lengths(true);
    default:
      return lengths(expression.kind !== 'sqrt' && expression.kind !== 'abs') + 1;
  }
}

function digitsOf(value: Rational | undefined, isCoefficient: boolean): number {
  if (!value) return 4;
  const top = isCoefficient && abs(value.numerator) === 1n ? 0 : `${abs(value.numerator)}`.length;
  return top + (value.isInteger() ? 0 : 1 + `${value.denominator}`.length);
}
