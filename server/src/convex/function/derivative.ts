// The derivative of a formula of one variable.
import { Rational } from '../../algebra/rational';
import { negation, number, polynomial, product, quotient, square, sum, type Expression } from './expression';

const TWO = number(Rational.TWO);

/** Of a formula of one variable. Those have no minima or maxima, since the sites all lie in one line. */
export function derivativeOf(formula: Expression): Expression {
  switch (formula.kind) {
    case 'polynomial':
      return polynomial(formula.polynomial.derivative(0));
    case 'sum':
      return sum(...formula.operands.map(derivativeOf));
    case 'product':
      return sum(...formula.operands.map((factor, k, all) => product(...all.with(k, derivativeOf(factor)))));
    case 'quotient': {
      const { numerator: top, denominator: bottom } = formula;
      const cross = sum(product(derivativeOf(top), bottom), negation(product(top, derivativeOf(bottom))));
      return quotient(cross, square(bottom));
    }
    case 'square':
      return product(TWO, formula.operand, derivativeOf(formula.operand));
    case 'sqrt':
      return quotient(derivativeOf(formula.operand), product(TWO, formula));
    case 'negation':
      return negation(derivativeOf(formula.operand));
    default:
      throw new Error(`A formula of one variable holds a ${formula.kind}`);
  }
}
