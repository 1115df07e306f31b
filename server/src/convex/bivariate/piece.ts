import type { Polynomial } from '../../algebra/polynomial';
import type { Polyhedron } from '../../geometry/polyhedron';
import { Refusal } from '../function/refusal';

/**
 * numerator / denominator on a convex polyhedron that is not empty.
 *
 * The numerator has degree 2 at most. The denominator is either 1, or affine with coprime integer
 * coefficients; then it does not divide the numerator, it is positive inside the domain, and the quotient
 * does not fall to −∞ at a pole. On a line it uses one variable only. For unbounded domains see unbounded-quotient.ts.
 */
export interface Piece {
  readonly numerator: Polynomial;
  readonly denominator: Polynomial;
  readonly domain: Polyhedron;
  /** Which piece of the user's definition this is or was cut from, counted from 0. */
  readonly origin: number;
}

/** A function of one variable has an engine of its own. Only in formulas of this one are its pieces put on y = 0. */
export type Dimension = 1 | 2;

/** The closure of the least of its pieces, and +∞ off them. */
export interface Piecewise {
  readonly dimension: Dimension;
  readonly pieces: readonly Piece[];
}

/** For the operations that take no quotient. */
export function quadraticPieces({ pieces }: Piecewise): readonly Piece[] {
  if (pieces.some((piece) => piece.denominator.degree > 0)) throw new Refusal({ kind: 'rational-piece' });
  return pieces;
}
