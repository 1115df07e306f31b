import type { Polynomial } from '../algebra/polynomial';
import { RealPolynomial } from '../algebra/real-polynomial';
import type { RealPoint } from './point';
import type { Polyhedron } from './polyhedron';

/** A closed subset of the plane, as a result states it. An empty `all` is true and an empty `any` is false. */
export type Condition =
  | { readonly kind: 'nonnegative' | 'zero'; readonly polynomial: RealPolynomial }
  | { readonly kind: 'all' | 'any'; readonly operands: readonly Condition[] };

export const EVERYWHERE: Condition = { kind: 'all', operands: [] };
export const NOWHERE: Condition = { kind: 'any', operands: [] };

export function nonnegative(polynomial: Polynomial | RealPolynomial): Condition {
  return { kind: 'nonnegative', polynomial: lifted(polynomial) };
}

export function zero(polynomial: Polynomial | RealPolynomial): Condition {
  return { kind: 'zero', polynomial: lifted(polynomial) };
}

export function allOf(operands: readonly Condition[]): Condition {
  return operands.some(isNowhere) ? NOWHERE : joined('all', operands);
}

export function anyOf(operands: readonly Condition[]): Condition {
  return operands.some(isEverywhere) ? EVERYWHERE : joined('any', operands);
}

export function isNowhere(condition: Condition): boolean {
  return condition.kind === 'any' && !condition.operands.length;
}

export function isEverywhere(condition: Condition): boolean {
  return condition.kind === 'all' && !condition.operands.length;
}

export function polyhedronCondition(set: Polyhedron): Condition {
  return set.isEmpty ? NOWHERE : allOf([...set.equations.map(zero), ...set.inequalities.map(nonnegative)]);
}

export function holdsAt(condition: Condition, point: RealPoint): boolean {
  if ('operands' in condition) {
    const holds = (operand: Condition): boolean => holdsAt(operand, point);
    return condition.kind === 'all' ? condition.operands.every(holds) : condition.operands.some(holds);
  }
  const sign = condition.polynomial.at(point.x, point.y).sign();
  return condition.kind === 'zero' ? sign === 0 : sign >= 0;
}

/** The same condition on other polynomials. Those that become constants are decided. */
export function mapCondition(condition: Condition, change: (polynomial: RealPolynomial) => RealPolynomial): Condition {
  if ('operands' in condition) {
    const operands = condition.operands.map((operand) => mapCondition(operand, change));
    return condition.kind === 'all' ? allOf(operands) : anyOf(operands);
  }
  const polynomial = change(condition.polynomial).normalised();
  if (polynomial.degree > 0) return { kind: condition.kind, polynomial };
  const sign = polynomial.coefficient(0, 0).sign();
  return sign === 0 || (sign > 0 && condition.kind === 'nonnegative') ? EVERYWHERE : NOWHERE;
}

/** What is outside a set with area, and its boundary. */
export function closedComplement(condition: Condition): Condition {
  if (!('operands' in condition))
    return condition.kind === 'zero' ? EVERYWHERE : nonnegative(condition.polynomial.neg());
  const operands = condition.operands.map(closedComplement);
  return condition.kind === 'all' ? anyOf(operands) : allOf(operands);
}

function lifted(polynomial: Polynomial | RealPolynomial): RealPolynomial {
  return polynomial instanceof RealPolynomial ? polynomial : RealPolynomial.from(polynomial);
}

function joined(kind: 'all' | 'any', operands: readonly Condition[]): Condition {
  const flat = operands.flatMap((operand) =>
    'operands' in operand && operand.kind === kind ? operand.operands : [operand],
  );
  return flat.length === 1 ? flat[0] : { kind, operands: flat };
}
