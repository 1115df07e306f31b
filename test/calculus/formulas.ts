import { Rational } from '../../server/src/algebra/rational';
import { RationalFunction } from '../../server/src/algebra/rational-function';
import { given } from '../../server/src/convex';
import { boundaryValue, buildPieces, substitute as call } from '../../server/src/convex/bivariate/calculus';
import { polygonParts } from '../../server/src/geometry/polygon';
import { Polyhedron, X_AXIS } from '../../server/src/geometry/polyhedron';
import { points, polynomial } from '../geometry/shapes';

export const { X, Y } = RationalFunction;
export const LIMITS = { pieces: 2000, degree: 16, digits: 1000 };

/** From the integer coefficients of 1, x, y, x², xy, y², … */
export const plain = (...coefficients) => RationalFunction.of(polynomial(...coefficients));
export const polygon = (...pairs) => polygonParts(points(...pairs)).parts;

/** The domain is a polyhedron or a list of parts. */
export const build = (formula, domain = Polyhedron.PLANE, origin = 0) =>
  buildPieces(formula, [domain].flat(), { origin, limits: LIMITS });

/** From pairs of a formula and a domain. A function of one variable is finite on the whole x-axis by default. */
export const piecewise = (cases, dimension = 2) => ({
  dimension,
  pieces: cases.flatMap(
    ([formula, domain = dimension === 1 ? X_AXIS : undefined], origin) => build(formula, domain, origin).pieces,
  ),
});

/** A formula that calls the function of some pieces. */
export const substitute = (f, x, y) => call(given(f), x, y);

export const least = (values) => values.filter((value) => value instanceof Rational).sort((a, b) => a.compare(b))[0];

/** Undefined for +∞. */
export const valueAt = ({ pieces }, at) =>
  least(pieces.filter((piece) => piece.domain.contains(at)).map((piece) => boundaryValue(piece, at)));

export function thrown(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown');
}
