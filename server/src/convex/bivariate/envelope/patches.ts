import { Real } from '../../../algebra/real';
import { RealPolynomial } from '../../../algebra/real-polynomial';
import type { Condition } from '../../../geometry/condition';
import { dot, normalOf, type RealPoint } from '../../../geometry/point';
import { distinctForms, formAt, hullOf, leftOfWay, ray, type RealPolyhedron } from '../../../geometry/real-polyhedron';
import { isVertical } from '../../../geometry/seams';
import type { Winner } from '../conjugate/candidate';
import { reduced, whole, type Quotient } from '../quotient';
import { evaluate, gradient, hessianTimes } from '../surd';
import { betweenParallelEdges, crossingOf, vertexToEdge, type PatchFormula } from './edge-formulas';
import { betweenCrossingEdges } from './crossing-edges';
import { fromFace } from './face-formulas';
import { facePatch } from './face-patches';
import { endRuling, rulingAt, type Bridge, type DualComplex, type Tie } from './dual-complex';

export interface Patch {
  readonly formula: PatchFormula;
  readonly shape: RealPolyhedron | Condition;
  readonly winners: readonly Winner[];
  /** One of its slopes. */
  readonly slope: RealPoint;
  /** Undefined for a flat patch. */
  readonly bridge?: Bridge;
}

/** The hull of the maximisers at a node, where it is as wide as the envelope's domain. */
export function flatPatch(tie: Tie, { equations }: DualComplex): Patch | undefined {
  if (tie.winners.length + tie.rays.length + equations.length < 3) return undefined;
  const shape = hullOf(tie.maximisers, tie.rays);
  if (shape.equations.length > equations.length) return undefined;
  return { formula: whole(planeOf(tie)), shape, winners: tie.winners, slope: tie.slope };
}

function planeOf({ slope, value }: Tie): RealPolynomial {
  return RealPolynomial.of(value.neg(), slope.x, slope.y);
}

/** Whether the rulings move as the slope does, and so sweep an area. */
export function sweeps({ left: { formula }, tangent, isStraight }: Bridge): boolean {
  if (!isStraight) return true;
  const { polynomial, radicand } = formula;
  if (!radicand) return dot(tangent, hessianTimes(polynomial, tangent)).sign() > 0;
  return radicand.degree === 2 || dot(tangent, gradient(radicand, tangent)).sign() !== 0;
}

export function touchesRationalFace({ left, right }: Bridge): boolean {
  return [left, right].some((winner) => winner?.sites[0].kind === 'face' && winner.formula.radicand);
}

/** For a bridge that sweeps an area and touches no rational face. */
export function ruledPatch(bridge: Bridge, complex: DualComplex): Patch {
  const { left, right } = bridge;
  const winners = right ? [left, right] : [left];
  const origin = { winners, bridge, slope: bridge.inner.slope };
  if (bridge.isStraight || !right)
    return { formula: parallelRulings(bridge), shape: polygonOf(bridge, complex), ...origin };
  const face = winners.find((winner) => winner.sites[0].kind === 'face');
  if (!face) return { formula: withoutFace(left, right, bridge.inner), shape: polygonOf(bridge, complex), ...origin };
  const other = face === left ? right : left;
  return { formula: fromFace(face, other), shape: facePatch(bridge, face, other), ...origin };
}

function withoutFace(left: Winner, right: Winner, inner: Tie): PatchFormula {
  const [first, second] = [left.sites[0].edge, right.sites[0].edge];
  if (!first || !second) {
    const { polynomial } = (first ? right : left).formula;
    const edge = first ?? second;
    if (!edge) throw new Error('Two vertices have a curved border');
    return vertexToEdge(normalOf(polynomial), polynomial.coefficient(0, 0).neg(), edge);
  }
  const [here, there] = [crossingOf(first, second), crossingOf(second, first)];
  if (!here || !there) return betweenParallelEdges(first, second);
  const signs = [
    inner.maximiserOf(left)[isVertical(first.line) ? 'y' : 'x'].compare(Real.of(here)),
    inner.maximiserOf(right)[isVertical(second.line) ? 'y' : 'x'].compare(Real.of(there)),
  ];
  return betweenCrossingEdges([first, second], [here, there], signs);
}

/** Along the line of slopes A + τ·e, the envelope is A·x plus the conjugate of f* in τ, at e·x. */
function parallelRulings({ left, inner, tangent }: Bridge): Quotient {
  const { polynomial, radicand } = left.formula;
  const { slope } = inner;
  const across = (point: RealPoint): RealPolynomial =>
    RealPolynomial.of(dot(tangent, point).neg(), tangent.x, tangent.y);
  const excess = across(gradient(polynomial, slope));
  if (!radicand) {
    const bend = dot(tangent, hessianTimes(polynomial, tangent));
    return whole(
      excess
        .mul(excess)
        .scale(Real.ONE.div(bend.add(bend)))
        .add(planeOf(inner)),
    );
  }
  const room = excess.scale(Real.ONE.div(dot(tangent, gradient(radicand, slope))).neg());
  const plane = RealPolynomial.of(evaluate(polynomial, slope).neg(), slope.x, slope.y);
  return reduced(RealPolynomial.of(Real.ONE), room.scale(Real.of(4)), plane.add(room.scale(evaluate(radicand, slope))));
}

/** Between the end rulings, and on the inner side of each line along which a maximiser moves. */
function polygonOf(bridge: Bridge, { equations }: DualComplex): RealPolyhedron {
  const { left, right, inner, tangent, border } = bridge;
  const [first, last] = [endRuling(bridge, 'from'), endRuling(bridge, 'to')];
  const middle = rulingAt(bridge, inner);
  const tracks = (border ? [left, right] : []).map((winner, k) => {
    if (!winner || winner.sites[0].kind === 'vertex') return undefined;
    const [{ edge }] = winner.sites;
    const track = edge
      ? RealPolynomial.from(edge.line.form)
      : leftOfWay(middle[k], ray(hessianTimes(winner.formula.polynomial, tangent)));
    return track && (formAt(track, middle[1 - k]).sign() > 0 ? track : track.neg());
  });
  const inequalities = distinctForms([...tracks, leftOfWay(first[0], first[1]), leftOfWay(last[1], last[0])]);
  const generators = border ? [...first, ...last, middle[0]] : [first[0], last[0], middle[0], ...inner.rays.map(ray)];
  return { equations, inequalities, generators };
}
