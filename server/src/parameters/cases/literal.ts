// A condition on the sign of one polynomial in the parameters. A region of their values is a list of such conditions.
import type { Sign } from '../../algebra/integer';
import type { Comparator } from '../../convex/function/constraint';
import type { Atom } from '../polynomial/atoms';

/** A set of signs, as a sum of these. */
export const NEGATIVE = 1;
export const ZERO = 2;
export const POSITIVE = 4;
export const NONZERO = NEGATIVE | POSITIVE;
export const ANY = NONZERO | ZERO;

export const SIGNS: Record<Comparator, number> = {
  '<': NEGATIVE,
  '<=': NEGATIVE | ZERO,
  '==': ZERO,
  '>=': POSITIVE | ZERO,
  '>': POSITIVE,
};

export interface Literal {
  readonly atom: Atom;
  readonly signs: number;
  /** It follows from the assumptions and the literals before it, so it need not be said. */
  readonly isImplied?: boolean;
}

export function setOf(sign: Sign): number {
  return 1 << (sign + 1);
}

/** The signs of unit · atom, turned into those of the atom. */
export function literalOf({ unit, atom }: { unit: bigint; atom: Atom }, signs: number): Literal {
  const mirrored = (signs & ZERO) | (signs & NEGATIVE ? POSITIVE : 0) | (signs & POSITIVE ? NEGATIVE : 0);
  return { atom, signs: unit < 0n ? mirrored : signs };
}

/** The signs that each atom may have. */
export function merged(literals: readonly Literal[]): Map<Atom, number> {
  const signs = new Map<Atom, number>();
  for (const literal of literals) signs.set(literal.atom, literal.signs & (signs.get(literal.atom) ?? ANY));
  return signs;
}
