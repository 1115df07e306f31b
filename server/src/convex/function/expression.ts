import type { Polynomial } from '../../algebra/polynomial';
import { Rational } from '../../algebra/rational';
import { Real } from '../../algebra/real';
import { RealPolynomial } from '../../algebra/real-polynomial';

/** A formula in the two variables of a result. Constants are polynomials too. */
export type Expression =
  | { readonly kind: 'polynomial'; readonly polynomial: RealPolynomial }
  | { readonly kind: 'sum' | 'product' | 'min' | 'max'; readonly operands: readonly Expression[] }
  | { readonly kind: 'quotient'; readonly numerator: Expression; readonly denominator: Expression }
  | { readonly kind: 'square' | 'sqrt' | 'negation'; readonly operand: Expression }
  /** The infimum over a parameter between two bounds; the body is finite and unimodal strictly between them. */
  | { readonly kind: 'minimise'; readonly low: Expression; readonly high: Expression; readonly body: Expression }
  | { readonly kind: 'parameter' };

export const PARAMETER: Expression = { kind: 'parameter' };

export function polynomial(p: Polynomial | RealPolynomial): Expression {
  return { kind: 'polynomial', polynomial: p instanceof RealPolynomial ? p : RealPolynomial.from(p) };
}

export function constant(value: Real): Expression {
  return polynomial(RealPolynomial.of(value));
}

export function number(value: Rational): Expression {
  return constant(Real.of(value));
}

/** One less the parameter. */
export const COMPLEMENT = sum(number(Rational.ONE), negation(PARAMETER));

/** Leaves out the operands that are zero. */
export function sum(...operands: Expression[]): Expression {
  const kept = operands.filter((operand) => !isZero(operand));
  return kept.length > 1 ? { kind: 'sum', operands: kept } : (kept[0] ?? polynomial(RealPolynomial.ZERO));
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

function isZero(expression: Expression): boolean {
  return expression.kind === 'polynomial' && expression.polynomial.degree < 0;
}
