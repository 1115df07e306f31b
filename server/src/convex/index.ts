import type { Rational } from '../algebra/rational';
import type { Condition } from '../geometry/condition';
import { ORIGIN, times, type Point } from '../geometry/point';
import type { Polyhedron } from '../geometry/polyhedron';
import { overlappingPairs } from '../geometry/polygon/neighbours';
import { negated } from './bivariate/calculus';
import { concaveFrom, opposite, withPieces } from './function/derived';
import { contactOf } from './bivariate/envelope/contact-set';
import type { ExactFunction } from './function/exact-function';
import type { Expression } from './function/expression';
import { familyOf, type Family } from './bivariate/family';
import { subgradientsOver } from './bivariate/gradients';
import { lazy } from '../algebra/lazy';
import { maximisersAt } from './bivariate/maximisers';
import { moreauConjugate, moreauFrom, moreauSubdifferential, regularised } from './bivariate/moreau';
import type { Piece, Piecewise } from './bivariate/piece';
import { quotientExpression, quotientOf } from './bivariate/quotient';
import { recessionOf, withVertices } from './bivariate/recession';
import { Refusal } from './function/refusal';
import type { Extended, PointSet } from './function/result';

export { gradientParabola } from './bivariate/gradients';

/** The family that a function belongs to; for a concave or Moreau envelope, the family of its pieces. */
const families = new WeakMap<ExactFunction, Family>();

function relativesOf(f: ExactFunction): Family {
  let family = families.get(f);
  if (!family) families.set(f, (family = relativesOf(given(f.piecewise()))));
  return family;
}

export function given(f: Piecewise): ExactFunction {
  const family = familyOf(f);
  for (const member of [family.given, family.conjugate, family.envelope]) families.set(member, family);
  return family.given;
}

/** The λ of each Moreau envelope. */
const smoothings = new WeakMap<ExactFunction, Rational>();

/** The λ of a Moreau envelope that is not made of pieces with rational borders, so that only identities apply to it. */
function smoothingWithoutPieces(f: ExactFunction): Rational | undefined {
  const lambda = smoothings.get(f);
  try {
    if (lambda) f.piecewise();
    return undefined;
  } catch (error) {
    if (error instanceof Refusal && error.reason.kind !== 'rational-piece') return lambda;
    throw error;
  }
}

export function conjugate(f: ExactFunction): ExactFunction {
  const lambda = smoothingWithoutPieces(f);
  if (lambda) return moreauConjugate(f, lambda, conjugate(f.source));
  const family = relativesOf(f);
  return f === family.conjugate ? family.envelope : family.conjugate;
}

export function envelope(f: ExactFunction): ExactFunction {
  if (f.kind === 'conjugate') return f;
  const lambda = smoothingWithoutPieces(f);
  return lambda ? moreau(envelope(f.source), lambda) : relativesOf(f).envelope;
}

/** For each concave envelope, the convex envelope of the negated function. */
const mirrors = new WeakMap<ExactFunction, () => ExactFunction>();

export function concaveEnvelope(f: ExactFunction): ExactFunction {
  const mirror = lazy(() => envelope(given(negated(f.piecewise()))));
  const concave = withPieces(concaveFrom(f, mirror), f, given);
  mirrors.set(concave, mirror);
  return concave;
}

/** Where a convex or concave envelope equals its function. At a jump, a concave one meets the higher value. */
export function contactSet(f: ExactFunction): Condition {
  const convex = mirrors.get(f)?.() ?? f;
  return contactOf(convex.table(), relativesOf(convex).dual);
}

/** For λ > 0. */
export function moreau(f: ExactFunction, lambda: Rational): ExactFunction {
  const regular = lazy(() => relativesOf(given(regularised(f.piecewise(), lambda))));
  const smoothed: ExactFunction = {
    ...withPieces(
      moreauFrom(f, lambda, () => regular().conjugate),
      f,
      given,
    ),
    subdifferentialAt: (point) => moreauSubdifferential(smoothed, lambda, regular().dual.analysis, conjugate(f), point),
  };
  smoothings.set(smoothed, lambda);
  return smoothed;
}

/** The points at which slope·x − f(x) is greatest. */
export function maximisers(f: ExactFunction, slope: Point): PointSet {
  if (f.kind === 'conjugate' || f.kind === 'envelope') {
    const { dimension, where, approximateNodes } = conjugate(f).subdifferentialAt(slope);
    return { dimension, where, approximateNodes };
  }
  return maximisersAt(relativesOf(f).dual.analysis, slope);
}

/** A Moreau envelope has the minimum and the minimisers of its function. */
export function minimum(f: ExactFunction): Extended {
  return f.kind === 'moreau' ? minimum(f.source) : opposite(conjugate(f).valueAt(ORIGIN));
}

export function argmin(f: ExactFunction): PointSet {
  return f.kind === 'moreau' ? argmin(f.source) : maximisers(f, ORIGIN);
}

/** For λ > 0. */
export function prox(f: ExactFunction, lambda: Rational, point: Point): PointSet {
  return maximisers(given(regularised(f.piecewise(), lambda)), times(point, lambda.inverse()));
}

/** Undefined where pieces overlap or differ in dimension, and the function is not plainly convex. */
export function isConvex(f: ExactFunction): boolean | undefined {
  if (f.kind === 'conjugate' || f.kind === 'envelope') return true;
  const { analysis } = relativesOf(f).dual;
  if (analysis.isConvex()) return true;
  const domains = analysis.given.pieces.map((piece) => piece.domain);
  const isMixed = domains.some((domain) => domain.dimension !== domains[0].dimension);
  return isMixed || !overlappingPairs(domains).next().done ? undefined : false;
}

/** The union of ∂f(x) over a vertex, or the inside of an edge or a piece. Undefined where it has no short description. */
export function subdifferentialOver(f: ExactFunction, shape: Polyhedron): PointSet | undefined {
  const family = relativesOf(f.kind === 'given' ? f : given(f.piecewise()));
  return subgradientsOver(family.dual.analysis, () => family.conjugate.table(), shape);
}

/** Defined exactly when no plane lies below f: the directions in which it escapes them. */
export function escapeDirections(f: Piecewise): Point[] | undefined {
  return recessionOf(f.pieces.flatMap(withVertices)).escapes;
}

/** The formula at its shortest, as ξ1²/ξ2 + ξ0 wherever it has that form. */
export function normalForm(piece: Piece): Expression {
  return quotientExpression(quotientOf(piece));
}
