// Sums and products of formulas, with their polynomial parts collected.
import { Rational } from '../../../algebra/rational';
import { RealPolynomial } from '../../../algebra/real-polynomial';
import { asConstant, negation, polynomial, product, sum, type Expression } from '../../function/expression';

export function collectedSum(a: Expression, b: Expression): Expression {
  const { plain, rest } = partsOf('sum', [a, b]);
  return sum(polynomial(plain.reduce((p, q) => p.add(q), RealPolynomial.ZERO)), ...rest);
}

/** A number is multiplied into the terms of a sum. */
export function collectedProduct(a: Expression, b: Expression): Expression {
  const [number, other] = asConstant(a) ? [a, b] : [b, a];
  if (asConstant(number) && other.kind === 'sum')
    return sum(...other.operands.map((term) => collectedProduct(number, term)));
  if (other.kind === 'negation') return negation(collectedProduct(number, other.operand));
  const { plain, rest } = partsOf('product', [a, b]);
  if (!plain.length) return product(...rest);
  const factor = polynomial(plain.reduce((p, q) => p.mul(q)));
  if (!rest.length) return factor;
  const unit = asConstant(factor)?.asRational();
  if (!unit?.abs().equals(Rational.ONE)) return product(factor, ...rest);
  const whole = rest.length > 1 ? product(...rest) : rest[0];
  return unit.sign() > 0 ? whole : negation(whole);
}

function partsOf(kind: 'sum' | 'product', given: Expression[]): { plain: RealPolynomial[]; rest: Expression[] } {
  const operands = given.flatMap((each) => (each.kind === kind ? each.operands : [each]));
  return {
    plain: operands.flatMap((each) => (each.kind === 'polynomial' ? [each.polynomial] : [])),
    rest: operands.filter((each) => each.kind !== 'polynomial'),
  };
}
