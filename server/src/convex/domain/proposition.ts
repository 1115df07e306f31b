/** A condition as it was written: comparisons of terms, joined by "and", "or" and "not". Strict ones stay strict. */
import type { Sign } from '../../algebra/integer';
import type { Comparator } from '../function/constraint';

export interface Atom<Term> {
  readonly kind: 'comparison';
  readonly left: Term;
  readonly comparator: Comparator | '!=';
  readonly right: Term;
}

export type Proposition<Term> =
  | Atom<Term>
  | { readonly kind: 'and' | 'or'; readonly operands: readonly Proposition<Term>[] }
  | { readonly kind: 'not'; readonly operand: Proposition<Term> };

export const ALWAYS: Proposition<never> = { kind: 'and', operands: [] };
export const NEVER: Proposition<never> = { kind: 'or', operands: [] };

/** For each comparator, the signs of left − right at which it holds. */
export const SIGNS: Readonly<Record<Atom<unknown>['comparator'], readonly Sign[]>> = {
  '<': [-1],
  '<=': [-1, 0],
  '==': [0],
  '!=': [-1, 1],
  '>=': [0, 1],
  '>': [1],
};

/** Flat, and the operand itself if there is only one. */
export function joined<Term>(kind: 'and' | 'or', parts: readonly Proposition<Term>[]): Proposition<Term> {
  const operands = parts.flatMap((part) => (part.kind === kind ? part.operands : [part]));
  return operands.length === 1 ? operands[0] : { kind, operands };
}

export function mapProposition<A, B>(proposition: Proposition<A>, map: (term: A) => B): Proposition<B> {
  if (proposition.kind === 'comparison') {
    return { ...proposition, left: map(proposition.left), right: map(proposition.right) };
  }
  if (proposition.kind === 'not') return { kind: 'not', operand: mapProposition(proposition.operand, map) };
  return { kind: proposition.kind, operands: proposition.operands.map((operand) => mapProposition(operand, map)) };
}

/** The comparisons, if the proposition says just that all of them hold. */
export function conjunctsOf<Term>(proposition: Proposition<Term>): readonly Atom<Term>[] | undefined {
  const operands = proposition.kind === 'and' ? proposition.operands : [proposition];
  return operands.every((operand) => operand.kind === 'comparison') ? operands : undefined;
}
