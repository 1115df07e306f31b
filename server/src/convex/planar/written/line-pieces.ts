// A function of one variable as pieces of the plane that do not depend on y.
import type { Ordered } from '../../../algebra/ordered-field';
import { OutOfReach, type Symbols } from '../../function/generic';
import { arcsOf, isInfinite, isQuadratic, takes, type Extended, type Univariate } from '../../univariate';
import type { Piece } from '../piece';
import { Polyhedron } from '../polyhedron';
import { Quadratic } from '../quadratic';
import type { Vector } from '../vector';

/** For a closed function. A breakpoint is a piece of its own unless a piece beside it is known to reach its value. */
export function piecesOnLine<N extends Ordered<N>>(field: Symbols<N>, f: Univariate<N>): Piece<N>[] {
  if (takes(f, '-inf')) throw new OutOfReach('a function in the formula takes the value −∞');
  const { ZERO, ONE } = field;
  const between = (low: Extended<N>, high: Extended<N>): Polyhedron<N> => {
    const sides: Vector<N>[] = [];
    if (!isInfinite(low)) sides.push([ONE, ZERO, low.neg()]);
    if (!isInfinite(high)) sides.push([ONE.neg(), ZERO, high]);
    return Polyhedron.of(field, sides);
  };
  const arcs = arcsOf(f).map(({ curve, low, high }) => {
    if (!isQuadratic(curve)) throw new OutOfReach('a quotient or a root of one variable is used in a function of two');
    return {
      numerator: new Quadratic(field, [curve.a, ZERO, ZERO, curve.b, ZERO, curve.c]),
      domain: between(low, high),
    };
  });
  const points = f.breakpoints.flatMap(({ x, value }, k) => {
    if (isInfinite(value)) return [];
    const isReached = f.pieces
      .slice(k, k + 2)
      .some((piece) => !isInfinite(piece) && field.identical(piece.at(x), value));
    return isReached ? [] : { numerator: Quadratic.constant(field, value), domain: between(x, x) };
  });
  return [...arcs, ...points];
}
