// A map: the answer of an operation at every point at once, as rows of formulas over regions.
import type { Condition } from '../../geometry/condition';
import type { Vector } from '../../geometry/point';
import type { Dimension } from '../bivariate/piece';
import type { Constraint } from './constraint';
import type { ExactFunction, Location } from './exact-function';
import { symbol, type Expression } from './expression';
import type { Caveat, PointSet } from './result';
import { substituteIn } from './substitute';

/** A row has a `value` or a `set`. It has neither only on an envelope's patches whose slopes have no closed form. */
export interface MapRow {
  /** In the variables and any parameters. */
  readonly where: Constraint;
  /** The closure of `where`, for drawing. Rows with parameters and the rows of a short form have none. */
  readonly closure?: Condition;
  /** One point: a formula for each output. */
  readonly value?: readonly Expression[];
  /** A closed convex set, as a constraint on the variables and on `output(0)`, `output(1)`, … */
  readonly set?: Constraint;
  /** The same set with the two outputs as x and y, where it does not depend on the point or on a parameter. */
  readonly fixed?: Condition;
  /** The ends of a set of one output. A missing end is infinite. */
  readonly ends?: readonly [low: Expression | undefined, high: Expression | undefined];
  /** The two ends of a set that is a segment with moving ends, each as a formula for each output. */
  readonly segment?: readonly (readonly Expression[])[];
  /**
   * For exported code. Rounding widens the vertex that a strict inequality takes out of a row, and these further rows
   * hold exactly there. In exact arithmetic they add nothing.
   */
  readonly standIns?: readonly Pick<MapRow, 'where' | 'value'>[];
  /** The point of least norm of a set, for exported code. Undefined where it has no closed form. */
  readonly nearest?: () => readonly Expression[] | undefined;
}

/** The image of a point is the union over the rows that hold there. */
export interface MapTable {
  readonly rows: readonly MapRow[];
  /** Other rows that give the same map. The shortest are shown. */
  readonly forms?: readonly (readonly MapRow[])[];
  /** Whether every point is known to have an image. */
  readonly isTotal: boolean;
  /** Whether rows that hold at one point may give it different images. */
  readonly hasTies: boolean;
  readonly caveat?: Caveat;
  /** The corners of the regions, for choosing a view. */
  readonly approximateNodes: () => Vector<number>[];
}

/** Both methods compute when they are called, and may throw a `Refusal`. */
export interface ExactMap {
  /** How many variables it has. */
  readonly dimension: Dimension;
  /** What exported code returns: the point of least norm, or both ends of an interval. */
  readonly selection: 'least-norm' | 'ends';
  table(): MapTable;
  /** This needs no table. Of a cut it gives the slope alone. */
  imageAt(point: Location): PointSet;
  /** For a map to cuts: the conjugate of f, or from above that of −f, which gives a valid intercept for any slope. */
  conjugate?(): ExactFunction;
}

/** An output, counted from 0. No user can write its name, so it clashes with no variable and no parameter. */
export function output(index: number): Expression {
  return symbol(`#${index}`);
}

/** A row's set, with these formulas in the place of the outputs. */
export function withOutputs(set: Constraint, outputs: readonly Expression[]): Constraint {
  return substituteIn(set, { symbols: new Map(outputs.map((formula, index) => [`#${index}`, formula])) });
}
