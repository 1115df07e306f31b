import { isSmoothConic } from '../../../algebra/factor';
import { cached } from '../../../algebra/lazy';
import type { Real } from '../../../algebra/real';
import { RealPolynomial } from '../../../algebra/real-polynomial';
import type { Curve } from '../../../geometry/diagram/curve';
import type { Node } from '../../../geometry/diagram/node';
import type { Plane } from '../../../geometry/diagram/plane';
import { bordersOf, cutBorder, pointsAlong, type Border } from '../../../geometry/diagram/subdivision';
import {
  comparePoints,
  gradientOf,
  leftOf,
  linearForm,
  normalOf,
  opposite,
  realPoint,
  type RealPoint,
} from '../../../geometry/point';
import { corner, ray, type Generator } from '../../../geometry/real-polyhedron';
import { hullOfSets } from '../../../geometry/union';
import { Refusal } from '../../function/refusal';
import type { Analysis } from '../analysis';
import type { Candidate, Winner } from '../conjugate/candidate';
import type { Outlines } from '../conjugate/claims';
import { hasUnboundedQuotient, realPointOn, type Dual } from '../conjugate/dual';
import { inside, type LineDiagram } from '../conjugate/line-diagram';
import { normalsAt, supremumAt } from '../conjugate/supremum';
import { slopeAt } from '../section';
import { gradient, hessianTimes, surdGradient, tiedValue } from '../surd';
import { crossingOf } from './edge-formulas';

/** A slope with the winners that tie there. ∂f* is the hull of their maximisers plus the cone of the rays. */
export class Tie {
  private cachedValue: Real | undefined;
  /** The maximisers that have been asked for, in the order of the winners. */
  private readonly found: (RealPoint | undefined)[];

  constructor(
    readonly slope: RealPoint,
    readonly winners: readonly Winner[],
    readonly rays: readonly RealPoint[],
  ) {
    this.found = winners.map(() => undefined);
  }

  get value(): Real {
    return (this.cachedValue ??= tiedValue(
      this.winners.map((winner) => winner.formula),
      this.slope,
    ));
  }

  get maximisers(): RealPoint[] {
    return this.winners.map((winner) => this.maximiserOf(winner));
  }

  maximiserOf(winner: Winner): RealPoint {
    const { formula } = winner;
    const find = (): RealPoint =>
      formula.radicand ? surdGradient(formula, this.slope, this.value) : gradient(formula.polynomial, this.slope);
    const place = this.winners.indexOf(winner);
    return place < 0 ? find() : (this.found[place] ??= find());
  }
}

/** A border along which f* has a kink or ends. Each of its slopes gives a ruling of the envelope. */
export interface Bridge {
  readonly left: Winner;
  /** Undefined where f* ends, and the rulings run to infinity along the first of the ties' rays. */
  readonly right: Winner | undefined;
  readonly from: Tie | undefined;
  readonly to: Tie | undefined;
  readonly inner: Tie;
  /** The direction of travel at `inner`. */
  readonly tangent: RealPoint;
  readonly isStraight: boolean;
  /** Undefined in a line diagram, where the rulings are whole lines or single points. */
  readonly border?: Border<Candidate>;
}

/** The diagram of f* as the envelope reads it. */
export interface DualComplex {
  readonly nodes: readonly Tie[];
  readonly bridges: readonly Bridge[];
  /** The winners that are faces. */
  readonly faces: readonly Candidate[];
  /** Of the line or point that holds the envelope's domain, if one does. */
  readonly equations: readonly RealPolynomial[];
}

export const dualComplexOf = cached(({ analysis, diagram, lineDiagram }: Dual): DualComplex => {
  if (hasUnboundedQuotient(analysis)) throw new Refusal({ kind: 'unbounded-quotient' });
  const thin = lineDiagram();
  if (thin) return lineComplex(analysis, thin);
  if (analysis.slopes.dimension === 2) return diagram.useOutlines((outlines) => planeComplex(analysis, outlines));
  const nodes = analysis.slopes.vertices.map((slope) => {
    const winners = (supremumAt(analysis, slope)?.sites ?? []).map((site) => ({
      formula: site.formula,
      sites: [site],
    }));
    return new Tie(realPoint(slope), winners, normalsAt(analysis, realPoint(slope)));
  });
  return { nodes, bridges: [], faces: [], equations: [] };
});

/** The two ends of the ruling at a tie on the bridge. */
export function rulingAt({ left, right, tangent }: Bridge, tie: Tie): [Generator, Generator] {
  return [corner(tie.maximiserOf(left)), right ? corner(tie.maximiserOf(right)) : ray(opposite(leftOf(tangent)))];
}

/** The ruling at one end of a bridge. As the slope goes to infinity, a maximiser does too, or stays, or tends to a pole. */
export function endRuling(bridge: Bridge, end: 'from' | 'to'): [Generator, Generator] {
  const tie = bridge[end];
  if (tie) return rulingAt(bridge, tie);
  const outward = end === 'to' ? bridge.tangent : opposite(bridge.tangent);
  const limit = ({ formula: { polynomial } }: Winner): Generator =>
    polynomial.degree === 2 ? ray(hessianTimes(polynomial, outward)) : corner(realPoint(normalOf(polynomial)));
  return [limit(bridge.left), bridge.right ? limit(bridge.right) : rulingAt(bridge, bridge.inner)[1]];
}

function planeComplex(analysis: Analysis, { plane, outlines }: Outlines): DualComplex {
  const borders = bordersOf(outlines);
  const parts = borders.flatMap((border) => cutWhereRulingsChangeSide(plane, border));
  const meeting = new Map<Node, Set<Candidate>>();
  for (const { from, to, left, right } of parts) {
    for (const node of [from?.representative, to?.representative]) {
      if (node) meeting.set(node, (meeting.get(node) ?? new Set<Candidate>()).add(left).add(right ?? left));
    }
  }
  const ties = new Map(
    [...meeting].map(([node, winners]) => [node, new Tie(node.point, [...winners], normalsAt(analysis, node.point))]),
  );
  const bridges = parts.flatMap((border): Bridge[] => {
    const { left, right } = border;
    const isPolynomial = right && !left.formula.radicand && !right.formula.radicand;
    if (isPolynomial && meetSmoothly(left, right, border.curve)) return [];
    const [{ point, tangent }] = pointsAlong(border);
    const inner = new Tie(point, right ? [left, right] : [left], right ? [] : [opposite(leftOf(tangent))]);
    if (right && !isPolynomial && !comparePoints(inner.maximiserOf(left), inner.maximiserOf(right))) return [];
    const [from, to] = [border.from, border.to].map((node) => node && ties.get(node.representative));
    return [{ left, right, from, to, inner, tangent, isStraight: isStraight(border, point, tangent), border }];
  });
  const faces = [...outlines.keys()].filter((winner) => winner.sites[0].kind === 'face');
  return { nodes: [...ties.values()], bridges, faces, equations: [] };
}

/** Two quadratics have the same gradient along a curve only if they differ by a multiple of the square of a line. */
function meetSmoothly(left: Winner, right: Winner, { degree, polynomial: line }: Curve): boolean {
  if (degree > 1) return false;
  const gap = left.formula.polynomial.sub(right.formula.polynomial).primitive();
  return gap.degree === 2 && (gap.leadingSign() > 0 ? gap : gap.neg()).equals(line.mul(line));
}

/** A curve may be made of irrational lines, which its tangents then lie in. */
function isStraight({ curve }: Border<Candidate>, point: RealPoint, tangent: RealPoint): boolean {
  if (curve.degree === 1) return true;
  if (curve.degree === 2) return !isSmoothConic(curve.polynomial);
  const [x, y] = (['x', 'y'] as const).map((axis) => RealPolynomial.of(point[axis], tangent[axis]));
  return RealPolynomial.from(curve.polynomial).compose(x, y).degree < 2;
}

/** Rulings from an edge pass to its other side where the other maximiser crosses the edge's line. */
function cutWhereRulingsChangeSide(plane: Plane, border: Border<Candidate>): Border<Candidate>[] {
  const { left, right, curve } = border;
  if (!right || curve.degree === 1) return [border];
  const cutters = [
    [left, right],
    [right, left],
  ].flatMap(([own, other]) => {
    const [{ edge }] = own.sites;
    const [{ kind, edge: otherEdge }] = other.sites;
    if (edge && kind === 'face' && !other.formula.radicand) {
      const { x, y } = gradientOf(other.formula.polynomial);
      return [edge.line.form.compose(x, y)];
    }
    const crossing = edge && otherEdge && crossingOf(otherEdge, edge);
    const slope = crossing && slopeAt(otherEdge.section, crossing);
    return slope ? [linearForm(otherEdge.line.direction, slope.neg())] : [];
  });
  return cutters.reduce((parts, cutter) => parts.flatMap((part) => cutBorder(part, plane.lineOf(cutter))), [border]);
}

function lineComplex(analysis: Analysis, { line, cells }: LineDiagram): DualComplex {
  const winners = cells.map(({ site }): Winner => ({ formula: site.formula, sites: [site] }));
  const tieAt = (slope: RealPoint, tied: Winner[]): Tie => new Tie(slope, tied, normalsAt(analysis, slope));
  const stops = [cells[0].from, ...cells.map((cell) => cell.to)].map(
    (t, k) => t && tieAt(realPointOn(line, t), winners.slice(Math.max(k - 1, 0), k + 1)),
  );
  const bridges = cells.map((cell, k): Bridge => {
    const inner = tieAt(realPoint(inside(line, cell)), [winners[k]]);
    return {
      left: winners[k],
      right: undefined,
      from: stops[k],
      to: stops[k + 1],
      inner,
      tangent: realPoint(line.direction),
      isStraight: true,
    };
  });
  const nodes = stops.filter((stop) => stop !== undefined);
  const domains = analysis.pieces().map((piece) => piece.domain);
  const equations = analysis.carrier() ? hullOfSets(domains).equations : [];
  // With no node, f** may be one affine function on a line or at a point, which any tie gives.
  return { nodes: nodes.length ? nodes : [bridges[0].inner], bridges, faces: [], equations };
}
