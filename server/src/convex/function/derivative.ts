// The derivative of a formula.
import { Rational } from '../../algebra/rational';
import {
  difference,
  isZero,
  negation,
  number,
  polynomial,
  product,
  quotient,
  square,
  sum,
  type Expression,
} from './expression';

const TWO = number(Rational.TWO);

/** By x (0) or by y (1). The formula has no minima, maxima or absolute values. */
export function derivativeOf(formula: Expression, variable: 0 | 1 = 0): Expression {
  const slope = (operand: Expression): Expression => derivativeOf(operand, variable);
  const over = (top: Expression, bottom: Expression): Expression => (isZero(top) ? top : quotient(top, bottom));
  switch (formula.kind) {
    case 'polynomial':
      return polynomial(formula.polynomial.derivative(variable));
    case 'sum':
      return sum(...formula.operands.map(slope));
    case 'product':
      return sum(...formula.operands.map((factor, k, all) => product(...all.with(k, slope(factor)))));
    case 'quotient': {
      const { numerator: top, denominator: bottom } = formula;
      return difference(over(slope(top), bottom), over(product(top, slope(bottom)), square(bottom)));
    }
    case 'square':
      return product(TWO, formula.operand, slope(formula.operand));
    case 'sqrt':
      return over(slope(formula.operand), product(TWO, formula));
    case 'negation':
      return negation(slope(formula.operand));
    default:
      throw new Error(`A formula to differentiate holds a ${formula.kind}`);
  }
}
