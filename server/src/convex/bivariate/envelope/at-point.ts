import type { Polynomial } from '../../../algebra/polynomial';
import { Rational } from '../../../algebra/rational';
import { Real } from '../../../algebra/real';
import { holdsAt } from '../../../geometry/condition';
import { inGeneralPosition } from '../../../geometry/diagram/plane';
import {
  dot,
  gradientOf,
  minus,
  opposite,
  plus,
  realPoint,
  times,
  type Point,
  type RealPoint,
  type Vector,
} from '../../../geometry/point';
import { hullOf, realPolyhedronCondition, type Generator } from '../../../geometry/real-polyhedron';
import { hullOfSets } from '../../../geometry/union';
import type { Analysis } from '../analysis';
import type { Dual } from '../conjugate/dual';
import { polyhedralSet } from '../../function/point-set';
import type { PointSet, Support } from '../../function/result';
import { lowestAt, subgradientsAt } from '../subdifferential';
import { evaluate, gradient, hessianTimes, type Surd } from '../surd';
import { sweeps } from './patches';
import { dualComplexOf, Tie, type Bridge } from './dual-complex';
import { supportAt } from './support';

export interface EnvelopeAtPoint {
  readonly value: Real;
  readonly slopes: PointSet;
  readonly support: Support;
  /** Where f** is below f the slopes are a polyhedron, and these are its corners and rays. */
  readonly generators?: readonly Generator[];
}

/** f** at a point where it equals f. Undefined anywhere else. */
export function touchingAt(analysis: Analysis, point: Point): EnvelopeAtPoint | undefined {
  const touching = subgradientsAt(analysis, point);
  const lowest = touching && lowestAt(analysis, point);
  if (!touching || !lowest) return undefined;
  const [x, value] = [realPoint(point), Real.of(lowest.value)];
  const intercept = value.sub(dot(touching.member, x));
  return {
    value,
    slopes: touching.set,
    support: { slope: touching.member, intercept, points: [{ point: x, weight: Real.ONE, value }], rays: [] },
  };
}

/**
 * f** at a point where it is not f, from the slopes s with the point in ∂f*(s). Undefined where there are none, and
 * f** is +∞.
 */
export function envelopeFromDiagram(dual: Dual, point: Point): EnvelopeAtPoint | undefined {
  const { analysis } = dual;
  if (analysis.isConvex()) return undefined;
  const x = realPoint(point);
  const { nodes, bridges, equations } = dualComplexOf(dual);
  const holds = (tie: Tie): boolean => supportAt(tie, x) !== undefined;
  const level = bridges.filter((bridge) => !sweeps(bridge) && holds(bridge.inner));
  let ties = [...nodes.filter(holds), ...level.map((bridge) => bridge.inner)];
  for (const bridge of bridges) {
    if (ties.length) break;
    if (!sweeps(bridge) || !isNear(bridge, x)) continue;
    const slopes = bridge.isStraight ? slopesOnLine(bridge, x) : slopesOnCurve(dual, bridge, point);
    ties = slopes.map((slope) => new Tie(slope, bridge.inner.winners, bridge.inner.rays)).filter(holds);
  }
  const support = ties.length ? supportAt(ties[0], x) : undefined;
  if (!support) return undefined;
  const rays = [
    ...level.flatMap(({ from, to, tangent }) => [...(from ? [] : [opposite(tangent)]), ...(to ? [] : [tangent])]),
    ...equations
      .map((form) => ({ x: form.coefficient(1, 0), y: form.coefficient(0, 1) }))
      .flatMap((normal) => [normal, opposite(normal)]),
  ];
  const hull = hullOf(
    ties.map((tie) => tie.slope),
    rays,
  );
  const slopes = polyhedralSet(analysis.given.dimension, hull);
  return { value: dot(support.slope, x).add(support.intercept), slopes, support, generators: hull.generators };
}

function isNear({ inner }: Bridge, x: RealPoint): boolean {
  if (inner.rays.length) return true;
  return holdsAt(
    realPolyhedronCondition(hullOfSets(inner.winners.flatMap((winner) => winner.sites.map((site) => site.shape)))),
    x,
  );
}

/** The slopes A + τ·e of a straight bridge at which e·∇g = e·x, and perhaps one more from squaring. */
function slopesOnLine({ left, inner, tangent, from, to }: Bridge, x: RealPoint): RealPoint[] {
  const { polynomial, radicand } = left.formula;
  const bend = (quadratic: Polynomial): Real => dot(tangent, hessianTimes(quadratic, tangent));
  const excess = dot(tangent, minus(x, gradient(polynomial, inner.slope)));
  let steps: Real[];
  if (radicand) {
    // R′² = 4·excess²·R, for R = r0 + r1·τ + r2·τ²/2.
    const [r0, r1, r2] = [
      evaluate(radicand, inner.slope),
      dot(tangent, gradient(radicand, inner.slope)),
      bend(radicand),
    ];
    const twice = excess.mul(excess).mul(Real.of(2));
    steps = quadraticRoots(r2.mul(r2.sub(twice)), r1.mul(r2.sub(twice)), r1.mul(r1).sub(twice.add(twice).mul(r0)));
  } else steps = [excess.div(bend(polynomial))];
  const isBefore = (a: RealPoint | undefined, b: RealPoint | undefined): boolean =>
    !a || !b || dot(tangent, a).compare(dot(tangent, b)) <= 0;
  return steps
    .map((step) => plus(inner.slope, times(tangent, step)))
    .filter((slope) => isBefore(from?.slope, slope) && isBefore(slope, to?.slope));
}

/** Of a·τ² + 2b·τ + c. */
function quadraticRoots(a: Real, b: Real, c: Real): Real[] {
  if (!a.sign()) return b.sign() ? [c.neg().div(b.add(b))] : [];
  const discriminant = b.mul(b).sub(a.mul(c));
  if (discriminant.sign() < 0) return [];
  const root = discriminant.sqrt();
  return [root, root.neg()].map((each) => each.sub(b).div(a));
}

/** The slopes that the two regions share and whose ruling, which is normal to the border, lies in a line through the point. */
function slopesOnCurve({ diagram }: Dual, { border }: Bridge, point: Point): RealPoint[] {
  if (!border?.right) return [];
  const { left, right } = border;
  const curve = border.curve.polynomial;
  const aligned = alignment(left.formula, right.formula, curve, point);
  if (aligned.divide(curve)) return [];
  const candidates = inGeneralPosition((plane) => {
    const [{ curve: own }] = plane.factorise(curve).factors;
    return plane
      .factorise(aligned)
      .factors.flatMap((factor) => own.crossingsWith(factor.curve).map((node) => node.point));
  });
  return candidates.filter((slope) => [left, right].every((winner) => holdsAt(diagram.conditionOf(winner), slope)));
}

/** Vanishes on the curve where point − ∇g is parallel to the curve's normal. */
function alignment(first: Surd, second: Surd, curve: Polynomial, point: Point): Polynomial {
  const normal = gradientOf(curve);
  const across = ({ x, y }: Vector<Polynomial>): Polynomial => x.mul(normal.y).sub(y.mul(normal.x));
  const offset = ({ polynomial }: Surd): Polynomial => {
    const { x, y } = gradientOf(polynomial);
    return across({ x: x.neg().plus(point.x), y: y.neg().plus(point.y) });
  };
  if (!first.radicand || !second.radicand) return offset(first.radicand ? second : first);
  const drift = across(gradientOf(first.radicand));
  const gap = first.polynomial.sub(second.polynomial);
  if (gap.isZero()) return offset(first).pow(2).mul(first.radicand).scale(Rational.of(4)).sub(drift.pow(2));
  // On the border, 2·gap·√(first radicand) is gap² + first radicand − second radicand.
  return offset(first).mul(gap.mul(gap).add(first.radicand).sub(second.radicand)).add(drift.mul(gap));
}
