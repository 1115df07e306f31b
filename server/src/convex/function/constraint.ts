// Conditions as people write them. A `Condition` is closed and polynomial in two variables, which suits geometry.
// Maps, short forms and results with parameters also need strict comparisons, further symbols and |x|.
import type { Sign } from '../../algebra/integer';
import type { Polynomial } from '../../algebra/polynomial';
import type { RealPolynomial } from '../../algebra/real-polynomial';
import { allOf, anyOf, EVERYWHERE, NOWHERE, type Condition } from '../../geometry/condition';
import { polynomial, ZERO, type Expression } from './expression';

export type Comparator = '<' | '<=' | '==' | '>=' | '>';

/** A chain such as 0 < |x| ≤ λ. It has one comparator fewer than terms. */
export interface Comparison {
  readonly kind: 'comparison';
  readonly terms: readonly Expression[];
  readonly comparators: readonly Comparator[];
}

export type Constraint =
  Condition | Comparison | { readonly kind: 'and' | 'or'; readonly operands: readonly Constraint[] };

/** It is printed with these two sides, unless it compares a polynomial with 0: that is rearranged as a `Condition` is. */
export function compare(left: Expression, comparator: Comparator, right: Expression): Comparison {
  return { kind: 'comparison', terms: [left, right], comparators: [comparator] };
}

/** `chain(ZERO, ['<', abs(X)], ['<=', lambda])` */
export function chain(first: Expression, ...links: (readonly [Comparator, Expression])[]): Comparison {
  return { kind: 'comparison', terms: [first, ...links.map(([, term]) => term)], comparators: links.map(([c]) => c) };
}

/** p > 0, the strict counterpart of `nonnegative`. */
export function positive(p: Polynomial | RealPolynomial): Comparison {
  return compare(polynomial(p), '>', ZERO);
}

/** Of no operands it is `EVERYWHERE`, and of conditions alone it is a `Condition`. */
export function and(...operands: Constraint[]): Constraint {
  if (operands.every(isCondition)) return allOf(operands);
  return operands.some((operand) => isEmpty(operand, 'any')) ? NOWHERE : joined('and', 'all', operands);
}

/** Of no operands it is `NOWHERE`, and of conditions alone it is a `Condition`. */
export function or(...operands: Constraint[]): Constraint {
  if (operands.every(isCondition)) return anyOf(operands);
  return operands.some((operand) => isEmpty(operand, 'all')) ? EVERYWHERE : joined('or', 'any', operands);
}

export function isCondition(constraint: Constraint): constraint is Condition {
  return constraint.kind !== 'comparison' && constraint.kind !== 'and' && constraint.kind !== 'or';
}

/** Whether a comparison holds when its left side less its right side has this sign. */
export function admits(comparator: Comparator, sign: Sign): boolean {
  return comparator.includes(sign < 0 ? '<' : sign > 0 ? '>' : '=');
}

/** The comparator for the sides exchanged. */
export function mirrored(comparator: Comparator): Comparator {
  return ({ '<': '>', '<=': '>=', '==': '==', '>=': '<=', '>': '<' } as const)[comparator];
}

function isEmpty(constraint: Constraint, kind: 'all' | 'any'): boolean {
  return constraint.kind === kind && 'operands' in constraint && !constraint.operands.length;
}

function joined(kind: 'and' | 'or', alike: 'all' | 'any', operands: readonly Constraint[]): Constraint {
  const flat = operands.flatMap((operand): readonly Constraint[] =>
    'operands' in operand && (operand.kind === kind || operand.kind === alike) ? operand.operands : [operand],
  );
  return flat.length === 1 ? flat[0] : { kind, operands: flat };
}
