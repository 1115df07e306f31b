import { RealPolynomial } from '../../../algebra/real-polynomial';
import {
  allOf,
  anyOf,
  nonnegative,
  NOWHERE,
  polyhedronCondition,
  zero,
  type Condition,
} from '../../../geometry/condition';
import { dot, leftOf, minus, opposite, plus, pointKey, realPoint, type RealPoint } from '../../../geometry/point';
import { Polyhedron } from '../../../geometry/polyhedron';
import { lineOf } from '../../../geometry/seams';
import type { Analysis } from '../analysis';
import { boundaryValue } from '../calculus/closure';
import type { Dual } from '../conjugate/dual';
import { maximisersAt } from '../maximisers';
import type { Table } from '../../function/result';
import { sectionOf } from '../section';
import type { Site } from '../sites/site';
import { lowestAt, subgradientsAt } from '../subdifferential';
import { evaluate, gradient, hessianTimes } from '../surd';
import { sweeps } from './patches';
import { endRuling, dualComplexOf, type Bridge, type DualComplex, type Tie } from './dual-complex';

/**
 * Where an envelope equals its function: areas, segments and points. Every part is exact. Only a piece that grazes a
 * patch without shaping it can be missing.
 */
export function contactOf({ contact = NOWHERE, regions }: Table, dual: Dual): Condition {
  if (!regions.length) return NOWHERE;
  const { analysis } = dual;
  if (analysis.isConvex()) return contact;
  const complex = dualComplexOf(dual);
  const sweeping = complex.bridges.filter(sweeps);
  const level = complex.bridges.filter((bridge) => !sweeps(bridge)).map(({ inner }) => inner);
  const winners = new Set([...complex.nodes, ...level].flatMap(sitesOf));
  const others = analysis.sites().filter((site) => site.kind !== 'vertex' && !winners.has(site));
  return anyOf([
    contact,
    ...verticesAndStraightSides(analysis, complex).map(polyhedronCondition),
    ...sweeping.flatMap(feetOnEdges),
    ...sweeping.flatMap((bridge) => others.flatMap((site) => trackAlong(bridge, site) ?? [])),
    ...[...complex.nodes, ...level].flatMap(({ slope }) => {
      const [x, y] = [slope.x.asRational(), slope.y.asRational()];
      return x && y ? maximisersAt(analysis, { x, y }).where : [];
    }),
  ]);
}

function sitesOf({ winners }: Tie): Site[] {
  return winners.flatMap(({ sites }) => sites);
}

/** A convex function that lies below an affine one, and meets it inside a side, does so all along the side. */
function verticesAndStraightSides(analysis: Analysis, { bridges }: DualComplex): Polyhedron[] {
  const winners = new Set(bridges.flatMap(({ inner }) => sitesOf(inner)));
  const vertices = analysis
    .sites()
    .filter((site) => site.kind === 'vertex' && (winners.has(site) || subgradientsAt(analysis, site.shape.innerPoint)))
    .map(({ shape }) => shape);
  const touching = new Set(vertices.map(({ innerPoint }) => pointKey(innerPoint)));
  const sides = analysis.pieces().flatMap((piece) =>
    piece.domain.sides.flatMap((side) => {
      const section = sectionOf(piece, lineOf(side.line));
      const shape = Polyhedron.along(side);
      if (!section || section.pole || !section.a.isZero()) return [];
      if (!shape.vertices.every((end) => touching.has(pointKey(end)))) return [];
      const point = shape.innerPoint;
      const value = boundaryValue(piece, point);
      const isLeast = value && lowestAt(analysis, point)?.value.equals(value);
      return isLeast && subgradientsAt(analysis, point) ? [shape] : [];
    }),
  );
  return [...vertices, ...sides];
}

/** The stretches of edges on which the rulings of a bridge end. */
function feetOnEdges(bridge: Bridge): Condition[] {
  const rulings = [endRuling(bridge, 'from'), endRuling(bridge, 'to')];
  return [bridge.left, bridge.right].flatMap((winner, k) => {
    const line = winner?.sites[0].edge?.line;
    if (!line) return [];
    const ends = rulings.flatMap((ruling) => (ruling[k].isRay ? [] : [ruling[k].vector]));
    return allOf([zero(line.form), ...upTo(ends, bridge.inner.maximiserOf(winner), realPoint(line.direction))]);
  });
}

/** Where a quadratic site meets the rulings of a straight bridge, if it ties all along: the middle of three bowls. */
function trackAlong({ left, inner, tangent, from, to, isStraight }: Bridge, site: Site): Condition | undefined {
  const { polynomial, radicand } = site.formula;
  if (!isStraight || radicand || left.formula.radicand) return undefined;
  const gap = polynomial.sub(left.formula.polynomial);
  // Along a line the gap is a quadratic, so three zeros make it vanish.
  const slopes = [inner.slope, plus(inner.slope, tangent), minus(inner.slope, tangent)];
  if (slopes.some((slope) => evaluate(gap, slope).sign())) return undefined;
  const [middle, direction] = [gradient(polynomial, inner.slope), hessianTimes(polynomial, tangent)];
  const ends = [from, to].flatMap((tie) => (tie ? [gradient(polynomial, tie.slope)] : []));
  const line = zero(formThrough(middle, leftOf(direction)));
  return allOf([line, ...upTo(ends, middle, direction), polyhedronCondition(site.shape)]);
}

/** What keeps the points of a line on the same side of each end as a point between them. */
function upTo(ends: readonly RealPoint[], middle: RealPoint, direction: RealPoint): Condition[] {
  return ends.map((end) => {
    const isAhead = dot(direction, middle).compare(dot(direction, end)) > 0;
    return nonnegative(formThrough(end, isAhead ? direction : opposite(direction)));
  });
}

function formThrough(point: RealPoint, normal: RealPoint): RealPolynomial {
  return RealPolynomial.of(dot(normal, point).neg(), normal.x, normal.y);
}
