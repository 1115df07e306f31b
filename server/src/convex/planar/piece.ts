// What the planar engine takes: formulas on convex polyhedra. A function is the least of its pieces, and +∞ off them.
import type { Ordered } from '../../algebra/ordered-field';
import type { Symbols } from '../function/generic';
import type { Polyhedron } from './polyhedron';
import type { Quadratic } from './quadratic';
import { dot, type Vector } from './vector';

export interface Piece<N extends Ordered<N>> {
  readonly numerator: Quadratic<N>;
  /** An affine function that is positive inside the domain. */
  readonly denominator?: Vector<N>;
  readonly domain: Polyhedron<N>;
}

/** The formula at a point where the denominator is not zero. At the point (X, Y) it is the formula itself. */
export function formulaAt<N extends Ordered<N>>({ numerator, denominator }: Piece<N>, point: Vector<N>): N {
  return denominator ? numerator.at(point).div(dot(denominator, point)) : numerator.at(point);
}

/** The derivative along a direction, likewise. */
export function derivativeAt<N extends Ordered<N>>(piece: Piece<N>, point: Vector<N>, direction: Vector<N>): N {
  const { numerator, denominator } = piece;
  const rise = dot(numerator.tangent(point), direction);
  return denominator
    ? rise.sub(formulaAt(piece, point).mul(dot(denominator, direction))).div(dot(denominator, point))
    : rise;
}

/** The value of the piece's closure at a point of its domain, and undefined for +∞. At 0/0 it is the least limit. */
export function closureAt<N extends Ordered<N>>(piece: Piece<N>, point: Vector<N>): N | undefined {
  const { denominator, numerator } = piece;
  if (!denominator || dot(denominator, point).sign()) return formulaAt(piece, point);
  return numerator.at(point).sign() ? undefined : limitsAt(piece, point).reduce((a, b) => (a.compare(b) <= 0 ? a : b));
}

/** The limits at a 0/0 point, along the ways to the vertices. The least and the greatest limit are among them. */
export function limitsAt<N extends Ordered<N>>({ numerator, denominator, domain }: Piece<N>, point: Vector<N>): N[] {
  return domain.points.flatMap((other) => {
    const bottom = denominator && dot(denominator, other);
    return bottom?.sign() ? [dot(numerator.tangent(point), other).div(bottom)] : [];
  });
}

/** The point (X, Y), at which a formula is written down. */
export function anywhere<N extends Ordered<N>>({ X, Y, ONE }: Symbols<N>): Vector<N> {
  return [X, Y, ONE];
}
