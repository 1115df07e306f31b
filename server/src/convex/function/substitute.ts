// Puts formulas in the place of variables and symbols, and works out whatever becomes a polynomial or a number.
import { Real } from '../../algebra/real';
import { RealPolynomial } from '../../algebra/real-polynomial';
import { EVERYWHERE, mapCondition, NOWHERE } from '../../geometry/condition';
import { admits, and, compare, or, type Comparison, type Constraint } from './constraint';
import { evaluate } from './evaluate';
import {
  asConstant,
  constant,
  mapOperands,
  operandsOf,
  polynomial,
  power,
  product,
  sum,
  X,
  Y,
  ZERO,
} from './expression';
import type { Expression } from './expression';

/** What is left out stays as it is. All replacements are made at once. */
export interface Substitution {
  readonly x?: Expression;
  readonly y?: Expression;
  readonly symbols?: ReadonlyMap<string, Expression>;
}

export function substitute(expression: Expression, substitution: Substitution): Expression {
  if (expression.kind === 'symbol') return substitution.symbols?.get(expression.name) ?? expression;
  if (expression.kind !== 'polynomial') return folded(mapOperands(expression, (e) => substitute(e, substitution)));
  const { x = X, y = Y } = substitution;
  if (x === X && y === Y) return expression;
  if (x.kind === 'polynomial' && y.kind === 'polynomial')
    return polynomial(expression.polynomial.compose(x.polynomial, y.polynomial));
  const terms = expression.polynomial.terms().reverse();
  return sum(
    ...terms.map(({ coefficient, powers: [i, j] }) =>
      folded(product(constant(coefficient), folded(power(x, i)), folded(power(y, j)))),
    ),
  );
}

/** With every part that is a polynomial worked out. */
export function expanded(expression: Expression): Expression {
  return substitute(expression, {});
}

/** Comparisons between numbers are decided. */
export function substituteIn(constraint: Constraint, substitution: Substitution): Constraint {
  const { x = X, y = Y } = substitution;
  if (constraint.kind === 'comparison')
    return decided({ ...constraint, terms: constraint.terms.map((term) => substitute(term, substitution)) });
  if (constraint.kind === 'and' || constraint.kind === 'or') {
    const operands = constraint.operands.map((operand) => substituteIn(operand, substitution));
    return constraint.kind === 'and' ? and(...operands) : or(...operands);
  }
  if ('polynomial' in constraint) {
    if (x.kind === 'polynomial' && y.kind === 'polynomial')
      return mapCondition(constraint, (p) => p.compose(x.polynomial, y.polynomial));
    const side = substitute(polynomial(constraint.polynomial), substitution);
    return decided(compare(side, constraint.kind === 'zero' ? '==' : '>=', ZERO));
  }
  const operands = constraint.operands.map((operand) => substituteIn(operand, substitution));
  return constraint.kind === 'all' ? and(...operands) : or(...operands);
}

function decided(comparison: Comparison): Constraint {
  const values = comparison.terms.map(asConstant);
  const verdicts = comparison.comparators.map((comparator, k) => {
    const [left, right] = [values[k], values[k + 1]];
    return left && right && admits(comparator, left.compare(right));
  });
  if (verdicts.includes(false)) return NOWHERE;
  const [first, last] = [verdicts.indexOf(undefined), verdicts.lastIndexOf(undefined)];
  if (first < 0) return EVERYWHERE;
  const { terms, comparators } = comparison;
  return { ...comparison, terms: terms.slice(first, last + 2), comparators: comparators.slice(first, last + 1) };
}

/** Works out the outermost operation, if its operands are polynomials and so is its value. */
function folded(expression: Expression): Expression {
  const operands = operandsOf(expression);
  const parts = operands.flatMap((operand) => (operand.kind === 'polynomial' ? [operand.polynomial] : []));
  if (!parts.length || parts.length < operands.length || expression.kind === 'minimise') return expression;
  if (parts.every(({ degree }) => degree < 1)) {
    const value = evaluate(expression, { x: Real.ZERO, y: Real.ZERO });
    return value ? constant(value) : expression;
  }
  const multiply = (factors: readonly RealPolynomial[]): Expression => polynomial(factors.reduce((a, b) => a.mul(b)));
  switch (expression.kind) {
    case 'sum':
      return polynomial(parts.reduce((a, b) => a.add(b)));
    case 'product':
      return multiply(parts);
    case 'square':
      return multiply([parts[0], parts[0]]);
    case 'power':
      return multiply(new Array<RealPolynomial>(expression.exponent).fill(parts[0]));
    case 'quotient':
      return parts[1].degree ? expression : polynomial(parts[0].scale(Real.ONE.div(parts[1].coefficient(0, 0))));
    default:
      return expression;
  }
}
