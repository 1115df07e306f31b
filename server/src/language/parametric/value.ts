// Values that depend on parameters. The evaluator reads a statement once, and leaves such a value as a recipe, which is
// followed anew in each run on symbols. What can go wrong for some values only is found in those runs.
import type { Formula } from '../../convex/bivariate/calculus';
import type { Dimension } from '../../convex/bivariate/piece';
import type { Proposition } from '../../convex/domain/proposition';
import type { Expression } from '../../convex/function/expression';
import type { GenericFunction, GenericMap, GenericPoint, GenericSet, Written } from '../../convex/function/generic';
import type { Witness } from '../../convex/function/witness';
import type { Extended } from '../../convex/univariate';
import type { Assumptions, Run, Symbolic, Values } from '../../parameters';
import type { Closed } from '../evaluation/shown';
import type { Evaluation } from '../evaluation/statement';
import type { Value } from '../evaluation/value';
import type { Derivation } from '../result';

interface Recipe<Sort, T> {
  readonly kind: 'parametric';
  readonly sort: Sort;
  /** Throws `Invalid` where the numbers of the run would give an error. */
  at(run: Run): T;
  /** Whether `at` has its value at hand. */
  isKnownIn(run: Run): boolean;
  /** Once its statement has been evaluated. */
  readonly setting?: Setting;
}

/** What a statement knows about its parameters. */
export interface Setting {
  /** Only those that bear on the statement. */
  readonly assumptions: Assumptions;
  readonly defaults: Values;
  /** The statement, evaluated with these values for parameters. */
  withValues(values: Values): Evaluation;
}

export interface ParametricNumber extends Recipe<'number', Extended<Symbolic>> {
  /** As it was written, if that was by arithmetic alone. */
  readonly expression: Expression | undefined;
  /** The first operand of that arithmetic. */
  readonly first?: ParametricNumber;
  /** Where a greatest value is attained, with a coordinate for each variable. */
  readonly witness?: (run: Run) => Witness<readonly Symbolic[]> | undefined;
}

export interface ParametricPoint extends Recipe<'point', GenericPoint<Symbolic>> {
  /** Those of its coordinates. */
  readonly expressions: readonly (Expression | undefined)[];
}

/** The condition that the point with these coordinates lies in a domain. */
export type Membership = (x: Formula, y: Formula) => Proposition<Formula>;

export interface ParametricDomain extends Recipe<'interval' | 'domain', Membership> {
  readonly dimension: Dimension;
}

/** Stands on both sides of a comparison, for a condition whose shape is known only in a run. */
export type ParametricCondition = Recipe<'condition', Proposition<Formula>>;

interface WithVariables {
  readonly dimension: Dimension;
  readonly variables: readonly string[];
}

export type ParametricSet = Recipe<'set', GenericSet<Symbolic>> & WithVariables;

export interface ParametricFunction extends Recipe<'function', GenericFunction<Symbolic>>, WithVariables {
  readonly derivation: Derivation;
  readonly sourceVariables: readonly string[];
  readonly depth: number;
  /** Of a function that is given by a formula: builds it, and tells what there is to say about it. */
  readonly inspect?: (run: Run, note: NonNullable<Written<Symbolic>['note']>) => void;
}

export interface ParametricMap extends Recipe<'map', GenericMap<Symbolic>>, WithVariables {
  readonly derivation: Derivation;
  readonly outputs: readonly string[];
  /** The function that it is a map of. */
  readonly operand: ParametricFunction;
  /** Those of an image. */
  readonly imageVariables: readonly string[];
}

export type Parametric =
  | ParametricNumber
  | ParametricPoint
  | ParametricDomain
  | ParametricCondition
  | ParametricSet
  | ParametricFunction
  | ParametricMap;

/** What the `param` lines up to some line have said. */
export interface Declared extends Setting {
  readonly kind: 'declared';
  /** The names that this line declares, by their keys: symbols, or numbers if they were given values. */
  readonly members: ReadonlyMap<string, Closed>;
  /** How each parameter so far was spelled when it was declared, by its key. */
  readonly spellings: ReadonlyMap<string, string>;
  /** The parameters that were given values, which are in neither the assumptions nor the defaults. */
  readonly fixed: Values;
}

/** A value that is needed several times in one run is computed once. */
export function recipe<Sort extends Parametric['sort'], T>(sort: Sort, compute: (run: Run) => T): Recipe<Sort, T> {
  let last: { run: Run; value: T } | undefined;
  return {
    kind: 'parametric',
    sort,
    isKnownIn: (run) => last?.run === run,
    at: (run) => (last = last?.run === run ? last : { run, value: compute(run) }).value,
  };
}

export function isParametric<Sort extends Parametric['sort']>(
  value: Value,
  sort?: Sort,
): value is Extract<Parametric, { sort: Sort }> {
  return value.kind === 'parametric' && (!sort || value.sort === sort);
}

export function isParametricDomain(value: Value): value is ParametricDomain {
  return value.kind === 'parametric' && (value.sort === 'interval' || value.sort === 'domain');
}

export function hasParameters(operands: readonly { readonly value: Value }[]): boolean {
  return operands.some(({ value }) => value.kind === 'parametric');
}

/** The leaf of a formula that stands for a number, or for a function at these arguments. */
export function leafOf(value: ParametricNumber | ParametricFunction, ...operands: Formula[]): Formula {
  return { kind: 'parametric', subject: value, operands, partial: value.sort === 'function' };
}
