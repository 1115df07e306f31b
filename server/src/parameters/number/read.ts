// The value of a stated formula or condition, in symbols.
import type { Field, Ordered } from '../../algebra/ordered-field';
import type { Real } from '../../algebra/real';
import { admits, type Constraint } from '../../convex/function/constraint';
import type { Expression } from '../../convex/function/expression';
import { substitute } from '../../convex/function/substitute';

/** The formula divides by zero (its `cause` is 'pole'), takes the root of a negative number, or has a part that the field cannot hold. */
export class Undefined extends Error {}

/** What the letters and constants of a formula stand for. */
export interface Interpretation<N extends Ordered<N>> extends Field<N> {
  readonly X: N;
  readonly Y: N;
  parameter(name: string): N;
  real(value: Real): N;
  vanishes(value: N): boolean;
}

export function read<N extends Ordered<N>>(expression: Expression, interpretation: Interpretation<N>): N {
  const inner = (operand: Expression): N => read(operand, interpretation);
  const power = (base: N, exponent: number): N => (exponent ? power(base, exponent - 1).mul(base) : interpretation.ONE);
  switch (expression.kind) {
    case 'polynomial':
      return expression.polynomial.terms().reduce((total, { coefficient, powers: [i, j] }) => {
        const value = interpretation.real(coefficient);
        return total.add(i || j ? value.mul(power(interpretation.X, i)).mul(power(interpretation.Y, j)) : value);
      }, interpretation.ZERO);
    case 'symbol':
      return interpretation.parameter(expression.name);
    case 'composition': {
      const [x, y] = expression.operands;
      return inner(substitute(expression.outer, { x, y }));
    }
    case 'sum':
      return expression.operands.map(inner).reduce((a, b) => a.add(b), interpretation.ZERO);
    case 'product':
      return expression.operands.map(inner).reduce((a, b) => a.mul(b), interpretation.ONE);
    case 'min':
    case 'max':
      return expression.operands
        .map(inner)
        .reduce((a, b) => (a.compare(b) > 0 === (expression.kind === 'max') ? a : b));
    case 'quotient': {
      const denominator = inner(expression.denominator);
      if (interpretation.vanishes(denominator)) throw new Undefined('', { cause: 'pole' });
      return inner(expression.numerator).div(denominator);
    }
    case 'square':
    case 'power':
      return power(inner(expression.operand), expression.kind === 'power' ? expression.exponent : 2);
    case 'negation':
      return inner(expression.operand).neg();
    case 'sign':
      return interpretation.of(inner(expression.operand).sign());
    case 'abs':
    case 'sqrt': {
      const operand = inner(expression.operand);
      if (expression.kind === 'abs') return operand.sign() < 0 ? operand.neg() : operand;
      if (operand.sign() < 0) throw new Undefined();
      return operand.sqrt();
    }
    case 'minimise':
    case 'bound':
      throw new Undefined();
  }
}

export function holds<N extends Ordered<N>>(constraint: Constraint, interpretation: Interpretation<N>): boolean {
  if ('operands' in constraint) {
    const test = (operand: Constraint): boolean => holds(operand, interpretation);
    const { kind, operands } = constraint;
    return kind === 'and' || kind === 'all' ? operands.every(test) : operands.some(test);
  }
  if (constraint.kind === 'comparison') {
    const terms = constraint.terms.map((term) => read(term, interpretation));
    return constraint.comparators.every((comparator, k) => admits(comparator, terms[k].compare(terms[k + 1])));
  }
  const sign = read({ kind: 'polynomial', polynomial: constraint.polynomial }, interpretation).sign();
  return constraint.kind === 'zero' ? sign === 0 : sign >= 0;
}
