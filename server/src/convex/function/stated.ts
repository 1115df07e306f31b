// Results as plain data, in formulas that may have parameters in them. Each holds for one case of the parameters.
import type { Constraint } from './constraint';
import type { Expression } from './expression';
import type { MapTable } from './map';
import type { Caveat } from './result';
import type { Witness } from './witness';

export type Stated = StatedFunction | StatedMap | StatedSet | StatedNumber;

export interface StatedRow {
  readonly formula: Expression;
  readonly where: Constraint;
}

export interface StatedFunction {
  readonly kind: 'function';
  /** Closed, with disjoint interiors unless `mayDisagree`. */
  readonly rows: readonly StatedRow[];
  /** Other statements of the same function. A finished case has one at most, which is shorter than the rows. */
  readonly forms: readonly (readonly StatedRow[])[];
  /** The same function as g(x) + h(y), both in x. A finished case has them only if that is shorter still. */
  readonly summands?: readonly StatedFunction[];
  /** The value off the rows. Undefined where they are known to cover everything. */
  readonly elsewhere: 'inf' | '-inf' | undefined;
  /** The points at which a formula reads 0/0, with the value there. Any other zero denominator means `elsewhere`. */
  readonly limits: readonly { readonly point: readonly Expression[]; readonly value: Expression }[];
  /** Whether rows that hold at one point may differ there. The least value counts, or the greatest beside −∞. */
  readonly mayDisagree: boolean;
}

/** The `nearest` of a row must not compute in the field: it is called after the run has ended. */
export interface StatedMap extends Omit<MapTable, 'approximateNodes' | 'short'> {
  readonly kind: 'map';
  /** Other statements of the same map. */
  readonly forms: readonly MapTable['rows'][];
}

export interface StatedSet {
  readonly kind: 'set';
  /** `NOWHERE` exactly when the set is empty. */
  readonly where: Constraint;
  /** The same set, if it is one point of the plane. */
  readonly point?: readonly Expression[];
  /** The same set, if it is on the line. A point is an interval with the same object at both ends. */
  readonly intervals?: readonly StatedInterval[];
  readonly caveat?: Caveat;
}

/** A missing end is infinite. */
export interface StatedInterval {
  readonly low?: Expression;
  readonly high?: Expression;
  readonly hasLow: boolean;
  readonly hasHigh: boolean;
}

export interface StatedNumber {
  readonly kind: 'number';
  readonly value: Expression | 'inf' | '-inf';
  readonly witness?: Witness<readonly Expression[]>;
}
