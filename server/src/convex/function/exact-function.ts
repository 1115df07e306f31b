import type { Point } from '../../geometry/point';
import type { Dimension, Piecewise } from '../bivariate/piece';
import type { Extended, Subdifferential, Table } from './result';

/**
 * A function as the user defined it, or the result of an operation. Each method
 * computes what it needs when called, and keeps it. Any of them may throw a `Refusal`.
 * In dimension 1, points have y = 0.
 */
export interface ExactFunction {
  readonly kind: 'given' | 'conjugate' | 'envelope' | 'concave-envelope' | 'moreau';
  readonly dimension: Dimension;
  /** The function whose sites the regions name: itself when given. */
  readonly source: ExactFunction;
  valueAt(point: Point): Extended;
  subdifferentialAt(point: Point): Subdifferential;
  table(): Table;
  /** As pieces with rational borders, for use in further formulas. */
  piecewise(): Piecewise;
}
