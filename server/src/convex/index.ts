// The ways into the engine. Everything else is a method of `ExactFunction`, or an entry of `operations/`.
import type { Point } from '../geometry/point';
import type { Piece, Piecewise } from './bivariate/piece';
import { given as givenInPlane } from './bivariate/plane-function';
import { quotientExpression, quotientOf } from './bivariate/quotient';
import { recessionOf, withVertices } from './bivariate/recession';
import type { ExactFunction } from './function/exact-function';
import type { Expression } from './function/expression';
import { givenLine } from './univariate/real/line-function';
import { linesOf } from './univariate/real/plane-pieces';

export { gradientParabola } from './bivariate/gradients';
export { isPointwise, type Entry } from './bivariate/pointwise';
export { pointwise } from './bivariate/plane-function';

/** The closure of the least of the pieces. */
export function given(f: Piecewise): ExactFunction {
  return f.dimension === 1 ? givenLine(linesOf(f)) : givenInPlane(f);
}

/** Defined exactly when no plane lies below f: the directions in which it escapes them. */
export function escapeDirections(f: Piecewise): Point[] | undefined {
  return recessionOf(f.pieces.flatMap(withVertices)).escapes;
}

/** The formula at its shortest, as ξ1²/ξ2 + ξ0 wherever it has that form. */
export function normalForm(piece: Piece): Expression {
  return quotientExpression(quotientOf(piece));
}
