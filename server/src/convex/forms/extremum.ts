// Whether a piecewise function is the maximum or the minimum of its own formulas.
//
// It is their maximum if every formula lies below it on every cell. A clip such as min(max(x, a), b) has two levels: some
// formulas lie above the function everywhere, and the maximum of the others equals it or lies above it. With n formulas
// and m cells this takes at most nm comparisons for each direction, and a function that is neither fails within a few.

/** Formulas by their numbers: `kind` of those in `outer` and of the opposite extremum of those in `inner`, if any. */
export interface Extremum {
  readonly kind: 'max' | 'min';
  readonly outer: readonly number[];
  readonly inner: readonly number[];
}

/** True only where it is proved that a cell's own formula is at least (1) or at most (−1) another, all over the cell. */
export type Dominates = (cell: number, formula: number, direction: 1 | -1) => boolean;

/** Two levels of more formulas than this read worse than rows. */
const MOST_NESTED = 4;

/** `owners` has the number of each cell's formula. The numbers run from 0 without a gap. */
export function extremumOf(owners: readonly number[], dominates: Dominates, mayNest = true): Extremum | undefined {
  const formulas = [...new Set(owners)].sort((a, b) => a - b);
  const holds: Dominates = (cell, formula, direction) =>
    owners[cell] === formula || dominates(cell, formula, direction);
  const bounds = (formula: number, direction: 1 | -1): boolean =>
    owners.every((_, cell) => holds(cell, formula, direction));
  for (const [kind, direction] of DIRECTIONS) {
    if (formulas.every((formula) => bounds(formula, direction))) return { kind, outer: formulas, inner: [] };
  }
  if (!mayNest || formulas.length > MOST_NESTED) return undefined;
  for (const [kind, direction] of DIRECTIONS.toReversed()) {
    const outer = formulas.filter((formula) => bounds(formula, direction));
    const inner = formulas.filter((formula) => !outer.includes(formula));
    const fits = (owner: number, cell: number): boolean =>
      outer.includes(owner)
        ? inner.some((formula) => holds(cell, formula, direction))
        : inner.every((formula) => holds(cell, formula, direction > 0 ? -1 : 1));
    if (outer.length && owners.every(fits)) return { kind, outer, inner };
  }
  return undefined;
}

const DIRECTIONS = [
  ['max', 1],
  ['min', -1],
] as const;

export function opposite(kind: Extremum['kind']): Extremum['kind'] {
  return kind === 'max' ? 'min' : 'max';
}
