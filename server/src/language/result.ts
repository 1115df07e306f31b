import type { ExactFunction } from '../convex/function/exact-function';
import type { ExactMap } from '../convex/function/map';
import type { Extended, PointSet } from '../convex/function/result';
import type { Real } from '../algebra/real';
import type { Operation } from '../convex/operations/operation';
import type { Side } from '../convex/cuts/side';
import type { Witness } from '../convex/function/witness';
import type { Presentable } from './presentation';
import type { Expression } from '../convex/function/expression';
import type { Assumptions, StatedCase, Values } from '../parameters';

/** How a function came about, from which a title such as f** is written. */
export type Derivation =
  | { readonly kind: 'name'; readonly name: string }
  | {
      readonly kind: 'operation';
      readonly operation: Operation;
      /** The first argument. */
      readonly of: Derivation;
      /** The other arguments, in order. */
      readonly others: readonly Argument[];
    };

/** A number with parameters has no expression if it was itself computed by an operation. */
export type Argument =
  | Derivation
  | Real
  | { readonly kind: 'point'; readonly coordinates: readonly Argument[] }
  | { readonly kind: 'formula'; readonly expression: Expression | undefined };

export function derivedBy(operation: Operation, of: Derivation, ...others: Argument[]): Derivation {
  return { kind: 'operation', operation: operation.sameAs ?? operation, of, others };
}

/** For a cut, or a map to cuts. */
export function cutSideOf(derivation: Derivation | undefined): Side | undefined {
  return derivation?.kind === 'operation' ? derivation.operation.cutSide : undefined;
}

/** The outputs of an operation's map, before any clash with other names is settled. */
export function outputsOf({ cutSide }: Operation, image: readonly string[]): readonly string[] {
  return !cutSide ? image : image.length > 1 ? ['s1', 's2', 's0'] : ['s', 's0'];
}

/** Variable names are as the user wrote them (x₁, θ); a conjugate's are s1 and s2, or s. */
export interface FunctionResult extends Presentable {
  readonly kind: 'function';
  readonly function: ExactFunction;
  readonly derivation: Derivation;
  readonly variables: readonly string[];
  /** The variables of `function.source`, in which its sites lie. */
  readonly sourceVariables: readonly string[];
}

export interface MapResult extends Presentable {
  readonly kind: 'map';
  readonly map: ExactMap;
  readonly derivation: Derivation;
  readonly variables: readonly string[];
  /** The names of the image's coordinates. They differ from the variables. */
  readonly outputs: readonly string[];
}

export interface SetResult extends Presentable {
  readonly kind: 'set';
  readonly set: PointSet;
  readonly variables: readonly string[];
}

export interface NumberResult extends Presentable {
  readonly kind: 'number';
  readonly value: Extended;
  /** Where a greatest value is attained. */
  readonly witness?: Witness & { readonly dimension: number };
}

/** Whatever depends on parameters. The methods compute when they are first called, and may throw. */
export interface CasesResult extends Presentable {
  readonly kind: 'cases';
  /** The kind of each case's result. */
  readonly of: PlainResult['kind'];
  /** In the order of their declaration: those that it uses, and those that assumptions tie them to. */
  readonly parameters: readonly string[];
  readonly assumptions: Assumptions;
  /** Of a function or a map. */
  readonly derivation?: Derivation;
  /** None for a number. They and the outputs differ from the parameters. */
  readonly variables: readonly string[];
  readonly outputs: readonly string[];
  /** Under the assumptions, exactly one holds. */
  cases(): readonly StatedCase[];
  /** Of a map. */
  selection(): ExactMap['selection'] | undefined;
  /** Of a map to cuts: the cases of the conjugate that makes them valid (see `ExactMap`). */
  conjugate?(): readonly StatedCase[];
  /** A value for each parameter: its default, or else a simple one within the assumptions. */
  defaults(): Values;
  /** The result with numbers for all of its parameters. It needs none of the cases. */
  at(values: Values): PlainResult;
}

/** What an expression evaluates to. A point or a polygon is shown as a set. */
export type Result = PlainResult | CasesResult;

export type PlainResult = FunctionResult | MapResult | SetResult | NumberResult;

/**
 * The variables of a function's conjugate and subdifferentials: s1 and s2, or for a function of those, the primal ones.
 */
export function slopeVariables({
  variables,
  sourceVariables,
}: Pick<FunctionResult, 'variables' | 'sourceVariables'>): readonly string[] {
  const [slopes, points] =
    variables.length === 1
      ? [['s'], ['x']]
      : [
          ['s1', 's2'],
          ['x', 'y'],
        ];
  const areSlopes = (names: readonly string[]): boolean =>
    names.some((name) => slopes.includes(name.normalize('NFKC')));
  if (!areSlopes(variables)) return slopes;
  return areSlopes(sourceVariables) ? points : sourceVariables;
}

/** Names for a map's outputs: the wanted ones, or else the first of p, q, u, v, w, pp, … that are not taken. */
export function outputNames(
  count: number,
  taken: readonly string[],
  wanted: readonly string[] = [],
): readonly string[] {
  const used = new Set(taken.map((name) => name.normalize('NFKC').replace(/_(?=\d+$)/, '')));
  let names = wanted;
  for (let k = 0; !names.length || names.some((name) => used.has(name)); k++) {
    const stem = 'pquvw'[k % 5].repeat(1 + Math.floor(k / 5));
    names = count === 1 ? [stem] : Array.from({ length: count }, (_, index) => `${stem}${index + 1}`);
  }
  return names;
}
