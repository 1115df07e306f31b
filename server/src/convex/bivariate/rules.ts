// What each kind of function of two variables states about itself. `plane-function.ts` supplies the rest.
import type { Point } from '../../geometry/point';
import type { ExactFunction } from '../function/exact-function';
import type { Reason } from '../function/refusal';
import type { Extended, PointSet, Subdifferential } from '../function/result';
import type { Analysis } from './analysis';
import type { Piecewise } from './piece';

type Identities = Pick<
  ExactFunction,
  'conjugate' | 'envelope' | 'minimum' | 'argmin' | 'isConvex' | 'contactSet' | 'subdifferentialOver' | 'image'
>;

/** A question for which a function has no rule of its own is put to the function that its pieces give. */
export interface Rules
  extends Pick<ExactFunction, 'kind' | 'dimension' | 'table' | 'expectWholeTable'>, Partial<Identities> {
  /** Left out where the function is its own source. */
  readonly source?: ExactFunction;
  valueAt(point: Point): Extended;
  /** Its pieces, or why it has none. */
  pieces(): Piecewise | Reason;
  subdifferentialAt?(point: Point): Subdifferential;
  /** For a concave function: −f, on its domain. */
  mirror?(): ExactFunction;
  /** Whether the way it is written shows it to be convex. */
  isWrittenConvex?(): boolean;
  maximisers?(slope: Point): PointSet;
}

/** A function that is given by its pieces. */
export interface GivenFunction extends ExactFunction {
  readonly analysis: Analysis;
}

export type Author = 'user' | 'result';

/** Makes functions. It is handed to the kinds of function, which would otherwise import each other in a cycle. */
export interface Builder {
  /** Pieces that the user wrote keep their rows even where they overlap. Those of a result do not. */
  given(f: Piecewise, writtenBy?: Author): GivenFunction;
  complete(rules: Rules): ExactFunction;
}
