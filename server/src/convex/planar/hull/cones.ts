// The surface that is ruled between an edge and another site. It is a cone over the edge: with a vertex as its apex, or,
// between two edges, with the point (perhaps at infinity) through which all their common tangent planes pass.
import type { Ordered } from '../../../algebra/ordered-field';
import type { Symbols } from '../../function/generic';
import { combination, cross, dot, dualBasis, minus, over, plus, times, type Vector } from '../vector';
import { isEdge, pointAlong, type Edge, type Site, type Vertex } from './sites';
import type { Span } from './spans';

export interface Cone<N> {
  readonly edge: Edge<N>;
  readonly partner: Site<N>;
  /** Scaled so that its coordinate is positive on the partner's side of the edge. */
  readonly apex: Vertex<N>;
  /** The coordinates α, β, γ of a point α·start + β·step + γ·apex. Its ruling meets the edge at t = β/α. */
  readonly frame: Vector<Vector<N>>;
  /** Between two edges: the t whose rulings meet the partner, and the partner's ends in that order. */
  readonly window?: { readonly span: Span<N>; readonly ends: readonly Vertex<N>[] };
}

/** Undefined for a vertex in line with the edge. */
export function coneToVertex<N extends Ordered<N>>(edge: Edge<N>, vertex: Vertex<N>): Cone<N> | undefined {
  if (!dot(lineOf(edge), vertex.vector).sign()) return undefined;
  return { edge, partner: vertex, apex: vertex, frame: dualBasis(edge.start, edge.step, vertex.vector) };
}

/**
 * A common tangent plane touches the edge at t and the partner at shift − ratio·t. That takes two edges that each lie on
 * one side of the other, and that are parallel or have formulas which agree where their lines cross. Undefined otherwise.
 */
export function coneToEdge<N extends Ordered<N>>(
  field: Symbols<N>,
  edge: Edge<N>,
  partner: Edge<N>,
): Cone<N> | undefined {
  const [side, back] = [sideOf(edge, partner), sideOf(partner, edge)];
  if (!side || !back) return undefined;
  const [line, otherLine] = [lineOf(edge), lineOf(partner)];
  // The crossing of the two lines is weight·start + reach·step on either of them.
  const [weight, reach] = [dot(otherLine, edge.step), dot(otherLine, edge.start).neg()];
  const [otherWeight, otherReach] = [dot(line, partner.step).neg(), dot(line, partner.start)];
  if (field.knownSign(weight.sub(otherWeight)) !== 0) return undefined;
  let ratio: N, shift: N, apex: Vertex<N>;
  if (weight.sign()) {
    const atCrossing = ({ a, b, c }: Edge<N>, t: N): N =>
      a.mul(t).add(b.mul(weight)).mul(t).add(c.mul(weight).mul(weight));
    if (atCrossing(edge, reach).compare(atCrossing(partner, otherReach))) return undefined;
    ratio = edge.a
      .div(partner.a)
      .sqrt()
      .mul(field.of(side * back));
    shift = otherReach.add(ratio.mul(reach)).div(weight);
    apex = {
      vector: plus(edge.step, times(partner.step, ratio)),
      value: edge.b.add(ratio.mul(partner.a.add(partner.a).mul(shift).add(partner.b))),
    };
  } else {
    const pace = reach.div(otherReach);
    ratio = edge.a.div(partner.a).mul(pace).neg();
    shift = edge.b.mul(pace).sub(partner.b).div(partner.a.add(partner.a));
    const scale = field.ONE.div(ratio.mul(pace)).neg();
    const value = partner.a.mul(shift).add(partner.b).mul(shift).add(partner.c);
    apex = { vector: minus(times(pointAlong(partner, shift), scale), edge.start), value: value.mul(scale).sub(edge.c) };
  }
  const height = dot(line, apex.vector).mul(field.of(side));
  const scaled = { vector: over(apex.vector, height), value: apex.value.div(height) };
  const [atStart, atEnd] = [shift.div(ratio), shift.sub(field.ONE).div(ratio)];
  const window =
    side === back
      ? { span: [atEnd, atStart] as const, ends: partner.ends.toReversed() }
      : { span: [atStart, atEnd] as const, ends: partner.ends };
  return { edge, partner, apex: scaled, frame: dualBasis(edge.start, edge.step, scaled.vector), window };
}

/** The plane that touches the cone along the ruling through t. */
export function planeAt<N extends Ordered<N>>({ edge: { a, b, c }, apex, frame }: Cone<N>, t: N): Vector<N> {
  return combination(frame, [c.sub(a.mul(t).mul(t)), a.add(a).mul(t).add(b), apex.value]);
}

/** How far a vertex lies above that plane, as the coefficients of t², t and 1. */
export function clearance<N extends Ordered<N>>({ edge: { a, b, c }, apex, frame }: Cone<N>, vertex: Vertex<N>): N[] {
  const [alpha, beta, gamma] = frame.map((form) => dot(form, vertex.vector));
  return [a.mul(alpha), a.add(a).mul(beta).neg(), vertex.value.sub(dot([c, b, apex.value], [alpha, beta, gamma]))];
}

/** For a cone between two edges, the affine function that is zero on the partner and positive towards the edge. */
export function partnerSide<N extends Ordered<N>>(
  field: Symbols<N>,
  { edge, partner }: Cone<N>,
): Vector<N> | undefined {
  return isEdge(partner) ? times(lineOf(partner), field.of(sideOf(partner, edge))) : undefined;
}

function lineOf<N extends Ordered<N>>({ start, step }: Edge<N>): Vector<N> {
  return cross(start, step);
}

/** The side of an edge's line on which another edge lies, or 0 if it lies in the line or on both sides. */
function sideOf<N extends Ordered<N>>(edge: Edge<N>, other: Edge<N>): number {
  const [first, second] = other.ends.map(({ vector }) => dot(lineOf(edge), vector).sign());
  return Math.sign(first + second);
}
