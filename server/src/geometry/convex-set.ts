// An extreme point of a closed convex set of the plane, which may be unbounded and have curved sides.
//
// A point that is not extreme lies inside a segment of the set. The end of that segment lies in a face of lower
// dimension, so two such moves suffice. Inside the set an axis gives the segment, and on a straight side its line.
import { rootCandidates } from '../algebra/algebraic-roots';
import { Real } from '../algebra/real';
import { RealPolynomial } from '../algebra/real-polynomial';
import { rationalBetween } from '../algebra/roots';
import { holdsAt, type Condition } from './condition';
import { curvesIn, polynomialsIn } from './cut-curve';
import { cross, leftOf, plus, times, type RealPoint } from './point';

/**
 * The set is not empty. If its sides are curved, one of its points must be given. A set that holds whole lines has no
 * extreme point, and gives a point of a line in its boundary.
 */
export function extremePointOf(set: Condition, member?: RealPoint): RealPoint {
  const isPoint = set.kind === 'all' && set.operands.filter(({ kind }) => kind === 'zero').length > 1;
  if (member && isPoint) return member;
  const curves = polynomialsIn(set).flatMap(curvesIn);
  const lines = curves.filter(({ degree }) => degree === 1);
  const axes = [RealPolynomial.X, RealPolynomial.Y];
  // A corner of straight sides comes first, since it has the simplest coordinates.
  let point = crossingIn(set, lines) ?? member ?? crossingIn(set, [...axes, ...lines]);
  if (!point) throw new TypeError('No point of the convex set is known');
  for (let moves = 0; moves < 2; moves++) {
    const from: RealPoint = point;
    const through = curves.filter((curve) => !curve.at(from.x, from.y).sign());
    const directions = [...through, ...axes].map((curve) => leftOf(gradientAt(curve, from)));
    let end: RealPoint | undefined;
    for (const direction of directions) end ??= endOfSegment(set, curves, from, direction);
    if (!end) break;
    point = end;
  }
  return point;
}

/** Where two lines meet, unless they are parallel. */
export function crossingOfLines(first: RealPolynomial, second: RealPolynomial): RealPoint | undefined {
  const [a, b] = [first, second].map((line) => ({ x: line.coefficient(1, 0), y: line.coefficient(0, 1) }));
  const [c, d] = [first.coefficient(0, 0), second.coefficient(0, 0)];
  const area = cross(a, b);
  if (!area.sign()) return undefined;
  return { x: a.y.mul(d).sub(b.y.mul(c)).div(area), y: b.x.mul(c).sub(a.x.mul(d)).div(area) };
}

function crossingIn(set: Condition, lines: readonly RealPolynomial[]): RealPoint | undefined {
  for (const [k, line] of lines.entries()) {
    for (const earlier of lines.slice(0, k)) {
      const point = crossingOfLines(earlier, line);
      if (point && holdsAt(set, point)) return point;
    }
  }
  return undefined;
}

function gradientAt(curve: RealPolynomial, { x, y }: RealPoint): RealPoint {
  return { x: curve.derivative(0).at(x, y), y: curve.derivative(1).at(x, y) };
}

/** Undefined unless the set goes on from the point both ways along the direction, and ends on one of them. */
function endOfSegment(
  set: Condition,
  curves: readonly RealPolynomial[],
  from: RealPoint,
  direction: RealPoint,
): RealPoint | undefined {
  if (!direction.x.sign() && !direction.y.sign()) return undefined;
  const [x, y] = [RealPolynomial.of(from.x, direction.x), RealPolynomial.of(from.y, direction.y)];
  const roots = rootCandidates(curves.map((curve) => curve.compose(x, y)));
  const ends = [Real.ONE, Real.ONE.neg()].map((way) => {
    const at = (t: Real): RealPoint => plus(from, times(direction, t.mul(way)));
    const ahead = roots.map((root) => root.mul(way)).filter((t) => t.sign() > 0);
    const stops = [Real.ZERO, ...ahead.sort((a, b) => a.compare(b))];
    const last = stops.findIndex((t, k) => !holdsAt(set, at(Real.of(rationalBetween(t, stops.at(k + 1))))));
    return { goesOn: last !== 0, end: last > 0 ? at(stops[last]) : undefined };
  });
  return ends.every(({ goesOn }) => goesOn) ? (ends[0].end ?? ends[1].end) : undefined;
}
