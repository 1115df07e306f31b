// The formulas in which results are stated, and their builders.
import type { Polynomial } from '../../algebra/polynomial';
import { Rational } from '../../algebra/rational';
import { Real } from '../../algebra/real';
import { RealPolynomial } from '../../algebra/real-polynomial';

/** A formula in the two variables of a result. Constants are polynomials too. */
export type Expression =
  | { readonly kind: 'polynomial'; readonly polynomial: RealPolynomial }
  | { readonly kind: 'sum' | 'product' | 'min' | 'max'; readonly operands: readonly Expression[] }
  | { readonly kind: 'quotient'; readonly numerator: Expression; readonly denominator: Expression }
  | { readonly kind: 'square' | 'sqrt' | 'negation' | 'abs' | 'sign'; readonly operand: Expression }
  /** The exponent is a whole number, 3 or more. */
  | { readonly kind: 'power'; readonly operand: Expression; readonly exponent: number }
  /** `outer` with its variables replaced by the operands. It is kept apart so that it prints as `outer` would: (|x| − 1)². */
  | { readonly kind: 'composition'; readonly outer: Expression; readonly operands: readonly Expression[] }
  /** A parameter, or an output of a map, by the name that the user wrote. */
  | { readonly kind: 'symbol'; readonly name: string }
  /** The infimum over a bound variable between two ends; the body is finite and unimodal strictly between them. */
  | { readonly kind: 'minimise'; readonly low: Expression; readonly high: Expression; readonly body: Expression }
  | { readonly kind: 'bound' };

/** The bound variable t of a search. */
export const BOUND: Expression = { kind: 'bound' };
export const ZERO = number(Rational.ZERO);
export const ONE = number(Rational.ONE);
export const X = polynomial(RealPolynomial.X);
export const Y = polynomial(RealPolynomial.Y);

export function symbol(name: string): Expression {
  return { kind: 'symbol', name };
}

export function polynomial(p: Polynomial | RealPolynomial): Expression {
  return { kind: 'polynomial', polynomial: p instanceof RealPolynomial ? p : RealPolynomial.from(p) };
}

export function constant(value: Real): Expression {
  return polynomial(RealPolynomial.of(value));
}

export function number(value: Rational): Expression {
  return constant(Real.of(value));
}

/** One less the bound variable. */
export const COMPLEMENT = sum(number(Rational.ONE), negation(BOUND));

/** Leaves out the operands that are zero. */
export function sum(...operands: Expression[]): Expression {
  const kept = operands.filter((operand) => !isZero(operand));
  return kept.length > 1 ? { kind: 'sum', operands: kept } : (kept[0] ?? polynomial(RealPolynomial.ZERO));
}

export function difference(minuend: Expression, subtrahend: Expression): Expression {
  return sum(minuend, negation(subtrahend));
}

export function product(...operands: Expression[]): Expression {
  return operands.find(isZero) ?? { kind: 'product', operands };
}

export function quotient(numerator: Expression, denominator: Expression): Expression {
  return { kind: 'quotient', numerator, denominator };
}

export function square(operand: Expression): Expression {
  return { kind: 'square', operand };
}

/** To any whole power. */
export function power(operand: Expression, exponent: number): Expression {
  if (exponent < 0) return quotient(ONE, power(operand, -exponent));
  return [ONE, operand, square(operand)][exponent] ?? { kind: 'power', operand, exponent };
}

export function abs(operand: Expression): Expression {
  return { kind: 'abs', operand };
}

/** −1, 0 or 1. */
export function sign(operand: Expression): Expression {
  return { kind: 'sign', operand };
}

/** `outer` must have no symbols. */
export function composition(outer: Expression, x: Expression, y = Y): Expression {
  return (x === X && y === Y) || asConstant(outer) ? outer : { kind: 'composition', outer, operands: [x, y] };
}

export function sqrt(operand: Expression): Expression {
  return { kind: 'sqrt', operand };
}

export function negation(operand: Expression): Expression {
  if (operand.kind === 'polynomial') return polynomial(operand.polynomial.neg());
  if (operand.kind === 'sum') return sum(...operand.operands.map(negation));
  return operand.kind === 'negation' ? operand.operand : { kind: 'negation', operand };
}

export function extremum(kind: 'min' | 'max', ...operands: Expression[]): Expression {
  return operands.length === 1 ? operands[0] : { kind, operands };
}

/** The number, if the expression is a constant polynomial. */
export function asConstant(expression: Expression): Real | undefined {
  const isConstant = expression.kind === 'polynomial' && expression.polynomial.degree < 1;
  return isConstant ? expression.polynomial.coefficient(0, 0) : undefined;
}

export function operandsOf(expression: Expression): readonly Expression[] {
  if ('operands' in expression) return expression.operands;
  if ('operand' in expression) return [expression.operand];
  if (expression.kind === 'quotient') return [expression.numerator, expression.denominator];
  return expression.kind === 'minimise' ? [expression.low, expression.high, expression.body] : [];
}

/** The same operation on changed operands. */
export function mapOperands(expression: Expression, change: (operand: Expression) => Expression): Expression {
  const operands = operandsOf(expression).map(change);
  if (expression.kind === 'sum') return sum(...operands);
  if (expression.kind === 'product') return product(...operands);
  if (expression.kind === 'negation') return negation(operands[0]);
  if (expression.kind === 'quotient') return quotient(operands[0], operands[1]);
  if (expression.kind === 'minimise') return { ...expression, low: operands[0], high: operands[1], body: operands[2] };
  if ('operands' in expression) return { ...expression, operands };
  return 'operand' in expression ? { ...expression, operand: operands[0] } : expression;
}

/** Whether the expression or any part of it passes the test. */
export function contains(expression: Expression, test: (part: Expression) => boolean): boolean {
  return test(expression) || operandsOf(expression).some((operand) => contains(operand, test));
}

export function isZero(expression: Expression): boolean {
  return expression.kind === 'polynomial' && expression.polynomial.degree < 0;
}
