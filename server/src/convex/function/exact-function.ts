// The one model of a function. Operations take it and return it, so any result is an input.
import type { Polynomial } from '../../algebra/polynomial';
import type { Rational } from '../../algebra/rational';
import type { Real } from '../../algebra/real';
import type { Condition } from '../../geometry/condition';
import type { Point, RealPoint, Vector } from '../../geometry/point';
import type { Polyhedron } from '../../geometry/polyhedron';
import type { Dimension, Piecewise } from '../bivariate/piece';
import type { Univariate } from '../univariate';
import type { Reason } from './refusal';
import type { Extended, PointSet, Subdifferential, Table } from './result';

/** Where a function is looked at. In dimension 1, y is 0. */
export type Location = Point | RealPoint;

/** x ↦ factor·f(at(x)) + tilt(x), where `at` is affine and invertible and `tilt` is affine. */
export interface AffineChange {
  readonly factor: Rational;
  readonly at: Vector<Polynomial>;
  readonly tilt: Polynomial;
}

/**
 * A function as the user defined it, or the result of an operation. Each method computes what it needs when it is
 * called, and keeps it. Any of them may throw a `Refusal`.
 */
export interface ExactFunction {
  /** How its regions relate to the sites of its `source`, which decides how it is drawn and worded. A derived function names none. */
  readonly kind: 'given' | 'conjugate' | 'envelope' | 'concave-envelope' | 'moreau' | 'derived';
  readonly dimension: Dimension;
  /** The function whose sites the regions name: itself when given. */
  readonly source: ExactFunction;

  /** In dimension 1: the function as the engine of one variable holds it. A concave envelope is +∞ off its domain. */
  line?(): Univariate<Real>;
  /** In dimension 1: whether it is known by its table, so that `line` refuses unless it has `pieces`. */
  readonly isTabulated?: boolean;
  /** For a function of one variable that was written: each piece as a function, with its number from 0. */
  writtenPieces?(): readonly { readonly origin: number; readonly function: () => ExactFunction }[];

  valueAt(point: Location): Extended;
  subdifferentialAt(point: Location): Subdifferential;
  /** In the plane, the union of ∂f(x) over a vertex, or inside an edge or a piece. Undefined where it has no short form. */
  subdifferentialOver(shape: Polyhedron): PointSet | undefined;
  table(): Table;
  /** Says that every condition of the table is going to be read, which a function may use to find them sooner. */
  expectWholeTable?(): void;
  /** As the least of pieces with straight, rational borders, or why it is not. */
  pieces(): Piecewise | Reason;
  /** Those pieces, or a refusal. */
  piecewise(): Piecewise;
  /** Undefined where pieces overlap or differ in dimension, and the function is not plainly convex. */
  isConvex(): boolean | undefined;
  /** Where a convex or concave envelope equals its function. At a jump, a concave one meets the higher value. */
  contactSet(): Condition;

  /** The closure of −f on the domain of f. */
  negated(): ExactFunction;
  conjugate(): ExactFunction;
  envelope(): ExactFunction;
  concaveEnvelope(): ExactFunction;
  /** For λ > 0. */
  moreau(lambda: Real): ExactFunction;
  /** For λ > 0. */
  proxAt(lambda: Real, point: Location): PointSet;
  /** The other function has the same dimension, here and in the next. */
  infconv(other: ExactFunction): ExactFunction;
  /** For 0 ≤ weight ≤ 1 and μ > 0. */
  proximalAverage(other: ExactFunction, weight: Real, mu: Real): ExactFunction;
  /** For 0 < μ ≤ λ. */
  lasryLions(lambda: Real, mu: Real): ExactFunction;
  /** The function after the change, if that is known to be convex and to keep its conjugate. */
  image?(change: AffineChange): ExactFunction | undefined;
  /** The points at which slope·x − f(x) is greatest. */
  maximisers(slope: Location): PointSet;
  minimum(): Extended;
  argmin(): PointSet;
  /** Over the domain. At a jump, the higher limit counts. */
  maximum(): Extended;
  argmax(): PointSet;
}
