// Conditions as people write them. A `Condition` is closed and polynomial in two variables, which suits geometry.
// Maps, short forms and results with parameters also need strict comparisons, further symbols and |x|.
import type { Condition } from '../../geometry/condition';
import type { Expression } from './expression';

export type Comparator = '<' | '<=' | '==' | '>=' | '>';

/** A chain such as 0 < |x| ≤ λ. It has one comparator fewer than terms. */
export interface Comparison {
  readonly kind: 'comparison';
  readonly terms: readonly Expression[];
  readonly comparators: readonly Comparator[];
}

export type Constraint =
  | Condition
  | Comparison
  | { readonly kind: 'and' | 'or'; readonly operands: readonly Constraint[] };
