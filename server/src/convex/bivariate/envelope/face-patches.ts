import type { Polynomial } from '../../../algebra/polynomial';
import { Rational } from '../../../algebra/rational';
import { Real } from '../../../algebra/real';
import { RealPolynomial } from '../../../algebra/real-polynomial';
import { allOf, anyOf, closedComplement, EVERYWHERE, nonnegative, type Condition } from '../../../geometry/condition';
import {
  dot,
  gradientOf,
  normalOf,
  opposite,
  orientation,
  realPoint,
  type Point,
  type RealPoint,
} from '../../../geometry/point';
import { any, atLeastZero, conditionOf } from '../../../geometry/predicate';
import { corner, formAt, leftOfWay, ray, type Generator } from '../../../geometry/real-polyhedron';
import type { Winner } from '../conjugate/candidate';
import { atLeast, centreOf, composeSurd, evaluate, gradient, hessianDeterminant, hessianTimes } from '../surd';
import { rulingAt, type Bridge, type Tie } from './dual-complex';

/**
 * The patch of a curved border that has a quadratic face on one side. The rulings of the whole curve sweep the
 * points at which neither formula touches the envelope of the two. That set is cut at the first and last ruling,
 * each continued by lines that stay out of it.
 */
export function facePatch(bridge: Bridge, face: Winner, other: Winner): Condition {
  const [{ kind, edge }] = other.sites;
  const swept = [lostTo(face, other), ...(kind === 'face' ? [lostTo(other, face)] : [])];
  if (edge) {
    const { form } = edge.line;
    const side = evaluate(form, bridge.inner.maximiserOf(face)).sign() > 0 ? form : form.neg();
    return allOf([nonnegative(side), ...swept, ...betweenBrokenLines(bridge, face, realPoint(normalOf(side)))]);
  }
  // The inner one wins on the convex side of the border.
  const gap = face.formula.polynomial.sub(other.formula.polynomial);
  const { slope } = bridge.inner;
  const [inner, outer, lead] =
    dot(bridge.tangent, hessianTimes(gap, bridge.tangent)).sign() > 0 ? [other, face, gap] : [face, other, gap.neg()];
  const shape = hessianDeterminant(lead).sign();
  if (shape > 0) return allOf([...swept, betweenDiameters(bridge, inner, centreOf(lead))]);
  const axis = openDirection(lead);
  const growth = lead.derivative(0).scale(axis.x).add(lead.derivative(1).scale(axis.y));
  const isInward = dot(gradient(lead, slope), realPoint(axis)).sign() < 0;
  const ownBranch = shape < 0 ? [nonnegative(atGradient(isInward ? growth.neg() : growth, outer).primitive())] : [];
  return allOf([
    ...swept,
    ...ownBranch,
    ...betweenBrokenLines(bridge, inner, realPoint(isInward ? axis : opposite(axis))),
  ]);
}

function atGradient(p: Polynomial, face: Winner): Polynomial {
  const { x, y } = gradientOf(face.sites[0].pieces[0].numerator);
  return p.compose(x, y);
}

/** The points at whose gradient the face does no better than the other site, taken on all of its line or plane. */
function lostTo(face: Winner, other: Winner): Condition {
  const { x, y } = gradientOf(face.sites[0].pieces[0].numerator);
  const rival = composeSurd(other.formula, x, y);
  const loses = atLeast(rival, composeSurd(face.formula, x, y));
  return conditionOf(rival.radicand ? any([atLeastZero(rival.radicand.neg()), loses]) : loses);
}

/** A direction in which a quadratic that is not definite falls without end, or its opposite does. */
function openDirection(quadratic: Polynomial): Point {
  const [a, b, c] = [quadratic.coefficient(2, 0), quadratic.coefficient(1, 1), quadratic.coefficient(0, 2)];
  if (a.sign() < 0) return { x: Rational.ONE, y: Rational.ZERO };
  if (a.sign() > 0) return { x: b.neg(), y: a.add(a) };
  return b.isZero() ? { x: Rational.ONE, y: Rational.ZERO } : { x: c.add(Rational.ONE).neg().div(b), y: Rational.ONE };
}

/** The side of the way from a ruling's end on the face to a further generator on which later rulings lie. */
function aheadOfContinuation(bridge: Bridge, face: Winner, tie: Tie, further: Generator): RealPolynomial | undefined {
  const end = corner(tie.maximiserOf(face));
  return face === bridge.left ? leftOfWay(further, end) : leftOfWay(end, further);
}

/** Each end ruling goes on from the face by a ray into the set where the face touches: the image of a ray of slopes. */
function betweenBrokenLines(bridge: Bridge, face: Winner, slopeDirection: RealPoint): Condition[] {
  const inward = ray(hessianTimes(face.formula.polynomial, slopeDirection));
  const ahead = (tie: Tie): Condition => {
    const [ruling, continuation] = [
      leftOfWay(...rulingAt(bridge, tie)),
      aheadOfContinuation(bridge, face, tie, inward),
    ];
    const turn = ruling ? formAt(ruling, inward).sign() : 1;
    const sides = [ruling, turn ? continuation : undefined].filter((form) => form !== undefined).map(nonnegative);
    return turn > 0 ? allOf(sides) : anyOf(sides);
  };
  return [bridge.from ? ahead(bridge.from) : EVERYWHERE, bridge.to ? closedComplement(ahead(bridge.to)) : EVERYWHERE];
}

/** Around an ellipse, a ruling, the diameter from its inner end and the opposite ruling halve the ring that is swept. */
function betweenDiameters(bridge: Bridge, inner: Winner, centre: Point): Condition {
  const { from, to } = bridge;
  if (!from || !to || from === to) return EVERYWHERE;
  const middle = corner(gradient(inner.formula.polynomial, realPoint(centre)));
  const halfAhead = (tie: Tie): Condition => {
    const ruling = leftOfWay(...rulingAt(bridge, tie)) ?? RealPolynomial.ZERO;
    const offset = formAt(ruling, middle);
    const diameter = offset.sign() ? aheadOfContinuation(bridge, inner, tie, middle) : undefined;
    if (!diameter) return nonnegative(ruling);
    const mirrored = ruling.plus(offset.mul(Real.of(-2))).normalised();
    const [near, far] = offset.sign() > 0 ? [mirrored, ruling] : [ruling, mirrored];
    return anyOf([nonnegative(near), allOf([nonnegative(far), nonnegative(diameter)])]);
  };
  const halves = [halfAhead(from), closedComplement(halfAhead(to))];
  const turn = orientation(realPoint(centre), from.slope, to.slope) * (inner === bridge.left ? 1 : -1);
  return turn >= 0 ? allOf(halves) : anyOf(halves);
}
