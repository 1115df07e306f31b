// Where a plane can touch a function along a whole segment: on straight edges, and inside pieces that are convex but
// not strictly. These parts are no sites, since their ends always do as well.
import { Polynomial } from '../../../algebra/polynomial';
import { Rational } from '../../../algebra/rational';
import { Real } from '../../../algebra/real';
import { RealPolynomial } from '../../../algebra/real-polynomial';
import { allOf, holdsAt, mapCondition, nonnegative, zero, type Condition } from '../../../geometry/condition';
import { cutCurve, polynomialsIn } from '../../../geometry/cut-curve';
import { dot, normalOf, type Point, type RealPoint, type Vector } from '../../../geometry/point';
import { Polyhedron } from '../../../geometry/polyhedron';
import { conditionOf } from '../../../geometry/predicate';
import { pointOn, seamsOf, type Line } from '../../../geometry/seams';
import type { Analysis } from '../analysis';
import { boundaryValue } from '../calculus/closure';
import { hasConvexFormula } from '../convexity';
import type { Piece } from '../piece';
import { splitOf } from '../quotient';
import { sectionOf } from '../section';
import { lowestAt, subgradientsAt } from '../subdifferential';
import { atLeast, composeSurd, hessianDeterminant } from '../surd';
import type { Attainment } from './attainment';

export interface StraightEdge {
  readonly line: Line;
  readonly shape: Polyhedron;
  /** Those that are affine along it. */
  readonly pieces: readonly Piece[];
}

/** a·ξ²/w + rest, with a > 0 and affine ξ, w and rest. The plane 2aτξ − aτ²w + rest touches it where ξ = τw. */
export interface RuledFormula {
  readonly a: Rational;
  readonly xi: Polynomial;
  readonly w: Polynomial;
  readonly rest: Polynomial;
}

/** A closed interval of τ. A missing end is infinite, or at the piece's own end. */
export interface RulingRange {
  readonly low: Real | undefined;
  readonly high: Real | undefined;
  /** Whether it is one ruling on the piece's boundary. */
  readonly isOnBoundary: boolean;
}

export function straightEdges(analysis: Analysis): StraightEdge[] {
  return seamsOf(analysis.pieces(), (piece) => piece.domain).flatMap(({ line, from, to, left, right, along }) => {
    const pieces = [...left, ...right, ...along].filter((piece) => {
      const section = sectionOf(piece, line);
      return section && !section.pole && section.a.isZero();
    });
    const [start, end] = [from, to].map((t) => t && pointOn(line, t));
    return pieces.length ? [{ line, shape: Polyhedron.along({ line: line.form, from: start, to: end }), pieces }] : [];
  });
}

/** The slopes of the planes that touch f all over a set on which these pieces are affine. One inner point decides. */
export function commonSlopes(
  attainment: Attainment,
  shape: Polyhedron,
  pieces: readonly Piece[],
): Condition | undefined {
  // Such a plane touches a whole side or face of a piece. The set itself may end at a corner of another, higher piece.
  const extent = ({ domain }: Piece): Polyhedron =>
    shape.equations.reduce((set, form) => set.clip(form).clip(form.neg()), domain);
  if (!pieces.some((piece) => attainment.touchesCorners(extent(piece)))) return undefined;
  const { analysis } = attainment;
  const point = shape.innerPoint;
  const least = lowestAt(analysis, point)?.value;
  if (!least || !pieces.some((piece) => boundaryValue(piece, point)?.equals(least))) return undefined;
  return subgradientsAt(analysis, point)?.set.where;
}

export function isAffine({ numerator, denominator }: Piece): boolean {
  return numerator.degree < 2 && denominator.degree < 1;
}

/** Undefined unless the formula is convex, and neither affine nor strictly convex. */
export function ruledFormula(piece: Piece): RuledFormula | undefined {
  const { numerator, denominator: w } = piece;
  if (isAffine(piece) || !hasConvexFormula(piece)) return undefined;
  if (w.degree < 1) {
    if (!hessianDeterminant(numerator).isZero()) return undefined;
    const inX = numerator.coefficient(2, 0);
    const a = inX.isZero() ? numerator.coefficient(0, 2) : inX;
    const tilt = numerator.coefficient(1, 1).div(a.mul(Rational.TWO));
    const xi = inX.isZero() ? Polynomial.Y : Polynomial.X.add(Polynomial.Y.scale(tilt));
    return { a, xi, w, rest: numerator.sub(xi.mul(xi).scale(a)) };
  }
  const { u, a, b, k, affine: rest } = splitOf(piece);
  if (a.isZero()) return { a: k, xi: Polynomial.ONE, w, rest };
  const shift = b.div(a.mul(Rational.TWO));
  return a.mul(shift).mul(shift).equals(k) ? { a, xi: u.plus(shift), w, rest } : undefined;
}

/** The slope of the plane that touches along the ruling τ, and the negative of its intercept, with x for τ. */
export function touchingPlane({ a, xi, w, rest }: RuledFormula): { slope: Vector<Polynomial>; height: Polynomial } {
  const part = (i: number, j: number): Polynomial => {
    const [constant, linear, square] = [rest, xi.scale(a.mul(Rational.TWO)), w.scale(a.neg())];
    return Polynomial.of(constant.coefficient(i, j), linear.coefficient(i, j), Rational.ZERO, square.coefficient(i, j));
  };
  return { slope: { x: part(1, 0), y: part(0, 1) }, height: part(0, 0).neg() };
}

/**
 * The rulings of a set whose planes lie below all of f. Each site rules out some intervals of τ, whose ends are roots
 * of polynomials in τ, so for n sites this takes O(n²) signs.
 */
export function supportedRulings(analysis: Analysis, formula: RuledFormula, shape: Polyhedron): RulingRange[] {
  const { slope, height } = touchingPlane(formula);
  const [x, y] = [RealPolynomial.from(slope.x), RealPolynomial.from(slope.y)];
  const inTau = (condition: Condition): Condition => mapCondition(condition, (p) => p.compose(x, y));
  const rivals = analysis.sites().map((site) => ({
    reach: inTau(conditionOf(site.reach())),
    isBelow: conditionOf(atLeast({ polynomial: height }, composeSurd(site.formula, slope.x, slope.y))),
  }));
  const [first, last] = rangeOfRulings(formula, shape);
  const allowed = allOf([
    ...analysis.slopes.constraints.map((form) => inTau(nonnegative(form))),
    ...(first ? [nonnegative(Polynomial.X.plus(first.neg()))] : []),
    ...(last ? [nonnegative(Polynomial.X.neg().plus(last))] : []),
  ]);
  const supports = (tau: RealPoint): boolean =>
    holdsAt(allowed, tau) && rivals.every(({ reach, isBelow }) => !holdsAt(reach, tau) || holdsAt(isBelow, tau));
  const cutters = [allowed, ...rivals.flatMap(({ reach, isBelow }) => [reach, isBelow])].flatMap(polynomialsIn);
  const { stops, arcs } = cutCurve(RealPolynomial.Y, cutters);
  const ranges: { low?: Real; high?: Real }[] = [];
  let isJoined = false;
  for (const [k, { sample, from, to }] of arcs.entries()) {
    const isKept = supports(sample);
    if (isKept && isJoined) ranges[ranges.length - 1].high = to?.x;
    else if (isKept) ranges.push({ low: from?.x, high: to?.x });
    else if (k && !isJoined && supports(stops[k - 1])) ranges.push({ low: from?.x, high: from?.x });
    isJoined = isKept;
  }
  const isAt = (value: Real | undefined, end: Rational | undefined): boolean =>
    !!value && !!end && value.equals(Real.of(end));
  return ranges.map(({ low, high }) =>
    low && low === high
      ? { low, high, isOnBoundary: isAt(low, first) || isAt(low, last) }
      : { low: isAt(low, first) ? undefined : low, high: isAt(high, last) ? undefined : high, isOnBoundary: false },
  );
}

/** The points whose ruling is in the range, where w is positive. */
export function betweenRulings({ xi, w }: RuledFormula, { low, high }: RulingRange): Condition {
  const past = (tau: Real): RealPolynomial => RealPolynomial.from(xi).sub(RealPolynomial.from(w).scale(tau));
  if (low && low === high) return zero(past(low).normalised());
  const forms = [...(low ? [past(low)] : []), ...(high ? [past(high).neg()] : [])];
  return allOf(forms.map((form) => nonnegative(form.normalised())));
}

/** The least and the greatest ξ/w on a set, where they are finite. They are taken at corners or along rays. */
export function rangeOfRulings({ xi, w }: RuledFormula, { anchors, rays }: Polyhedron): (Rational | undefined)[] {
  const ratios = [
    ...anchors.map(({ x, y }: Point) => [xi.at(x, y), w.at(x, y)]),
    ...rays.map((ray) => [dot(normalOf(xi), ray), dot(normalOf(w), ray)]),
  ];
  const finite = ratios
    .flatMap(([top, bottom]) => (bottom.isZero() ? [] : top.div(bottom)))
    .sort((p, q) => p.compare(q));
  const escapes = ratios.flatMap(([top, bottom]) => (bottom.isZero() ? top.sign() : []));
  return [escapes.includes(-1) ? undefined : finite[0], escapes.includes(1) ? undefined : finite.at(-1)];
}
