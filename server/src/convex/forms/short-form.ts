// What a short form is: another statement of a result, exactly equal to its table, with fewer or shorter rows.
import type { Constraint } from '../function/constraint';
import type { Expression } from '../function/expression';

export interface ShortRow {
  readonly formula: Expression;
  readonly where: Constraint;
}

/** The rows cover what the table's regions cover, and give the same values where those overlap. */
export interface ShortForm {
  readonly rows: readonly ShortRow[];
  /** The same function as g(x) + h(y), where that is shorter still. */
  readonly sum?: SeparableSum;
}

export interface SeparableSum {
  /** Both in the variable x. They are one object where g = h. */
  readonly summands: readonly [Summand, Summand];
  /** Where the sum is finite, if the rows of each summand agree wherever they meet. */
  readonly domain?: Constraint;
}

export interface Summand {
  readonly rows: readonly ShortRow[];
  readonly isTotal: boolean;
}

/** How much there is to read. Only the printer knows, so the caller says. */
export type Measure = (rows: readonly ShortRow[]) => number;

/** The earliest of the shortest. */
export function shortestRows(candidates: readonly (readonly ShortRow[])[], measure: Measure): readonly ShortRow[] {
  const lengths = candidates.length > 1 ? candidates.map(measure) : [0];
  return candidates[lengths.indexOf(Math.min(...lengths))];
}
