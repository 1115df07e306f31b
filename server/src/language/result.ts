import type { ExactFunction } from '../convex/exact-function';
import type { Extended, PointSet } from '../convex/result';
import type { Rational } from '../algebra/rational';

/** How a function came about, from which a title such as f** is written. */
export type Derivation =
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'conjugate' | 'envelope' | 'concave-envelope'; readonly of: Derivation }
  | { readonly kind: 'moreau'; readonly of: Derivation; readonly lambda: Rational };

/** Variable names are as the user wrote them (x₁, θ); a conjugate's are s1 and s2, or s. */
export interface FunctionResult {
  readonly kind: 'function';
  readonly function: ExactFunction;
  readonly derivation: Derivation;
  readonly variables: readonly string[];
  /** The variables of `function.source`, in which its sites lie. */
  readonly sourceVariables: readonly string[];
}

export interface SetResult {
  readonly kind: 'set';
  readonly set: PointSet;
  readonly variables: readonly string[];
}

export interface NumberResult {
  readonly kind: 'number';
  readonly value: Extended;
}

/** What an expression evaluates to. A point or a polygon is shown as a set. */
export type Result = FunctionResult | SetResult | NumberResult;
