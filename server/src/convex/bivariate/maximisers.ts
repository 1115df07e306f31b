import { groupBy } from '../../algebra/group-by';
import { Rational } from '../../algebra/rational';
import { Real } from '../../algebra/real';
import { anyOf, holdsAt, polyhedronCondition } from '../../geometry/condition';
import {
  approximatePoint,
  comparePoints,
  linearForm,
  plus,
  realPoint,
  times,
  type Point,
  type RealPoint,
} from '../../geometry/point';
import { hullOf, includes, realPolyhedronCondition, type RealPolyhedron } from '../../geometry/real-polyhedron';
import { hullOfSets, unionCondition } from '../../geometry/union';
import type { Analysis } from './analysis';
import { normalsAt, supremumAt } from './conjugate/supremum';
import type { Piece } from './piece';
import { approximateCorners, emptySet, pointSet, polyhedralSet } from '../function/point-set';
import { levelDirections } from './recession';
import type { PointSet } from '../function/result';
import { evaluate } from './surd';
import { isUnboundedQuotient, recessionCone } from './unbounded-quotient';

/** ∂f*(slope): the closed convex hull of the maximisers. Undefined where f* is +∞. */
export function hullOfMaximisers(analysis: Analysis, slope: Point): PointSet | undefined {
  const supremum = supremumAt(analysis, slope);
  if (supremum && !supremum.sites.length) return emptySet(analysis.given.dimension);
  return (
    supremum &&
    polyhedralSet(analysis.given.dimension, hullOf(supremum.maximisers(), normalsAt(analysis, realPoint(slope))))
  );
}

/** Where slope·x − f(x) is greatest: points, segments, rays and whole pieces. */
export function maximisersAt(analysis: Analysis, slope: Point): PointSet {
  const { dimension } = analysis.given;
  if (analysis.isConvex()) return hullOfMaximisers(analysis, slope) ?? emptySet(dimension);
  const supremum = supremumAt(analysis, slope);
  if (!supremum) return emptySet(dimension);
  const found = supremum.maximisers().flatMap((point, k) => {
    const { kind, pieces } = supremum.sites[k];
    const holders =
      kind === 'edge' ? pieces.filter((piece) => holdsAt(polyhedronCondition(piece.domain), point)) : pieces;
    return holders.map((piece) => ({ piece, point }));
  });
  const flats: Piece[] = [];
  const thin: RealPolyhedron[] = [];
  for (const group of groupBy(found, ({ piece }) => piece)) {
    const { piece } = group[0];
    const isLevel =
      piece.domain.dimension === 2 && piece.denominator.degree < 1 && piece.numerator.sub(linearForm(slope)).degree < 1;
    if (isLevel) flats.push(piece);
    else
      thin.push(
        ...thinParts(
          piece,
          group.map(({ point }) => point),
          slope,
          supremum.value,
          normalsAt(analysis, realPoint(slope)),
        ),
      );
  }
  const areas = flats.map((piece) => hullOfSets([piece.domain]));
  const rest = longest(thin).filter((part) => !areas.some((area) => includes(area, part)));
  return pointSet(
    dimension,
    anyOf([unionCondition(flats.map((piece) => piece.domain)), ...rest.map(realPolyhedronCondition)]),
    () => [
      ...flats.flatMap((piece) => piece.domain.vertices.map(approximatePoint)),
      ...rest.flatMap(approximateCorners),
    ],
  );
}

/** Along a line the gap to the supremum has a quadratic numerator, so three zeros, or two and no bend, make it level. */
function thinParts(
  piece: Piece,
  points: readonly RealPoint[],
  slope: Point,
  value: Real,
  normals: readonly RealPoint[],
): RealPolyhedron[] {
  const gap = piece.numerator.sub(linearForm(slope).mul(piece.denominator));
  const attains = (point: RealPoint): boolean =>
    !evaluate(gap, point)
      .add(value.mul(evaluate(piece.denominator, point)))
      .sign();
  const rays = isUnboundedQuotient(piece)
    ? normals.filter((normal) => holdsAt(polyhedronCondition(recessionCone(piece.domain)), normal))
    : levelDirections(piece).map(realPoint);
  return points.flatMap((point, k) => [
    hullOf([point]),
    ...points
      .slice(0, k)
      .flatMap((other) => (attains(times(plus(point, other), Real.of(Rational.HALF))) ? [hullOf([other, point])] : [])),
    ...rays.flatMap((ray) => (attains(plus(point, ray)) ? [hullOf([point], [ray])] : [])),
  ]);
}

/** Joins the parts that continue or hold each other. */
function longest(parts: readonly RealPolyhedron[]): RealPolyhedron[] {
  let kept: RealPolyhedron[] = [];
  for (let part of parts.toSorted((a, b) => a.equations.length - b.equations.length)) {
    if (kept.some((other) => includes(other, part))) continue;
    for (const other of kept) {
      const generators = [...other.generators, ...part.generators];
      const vectors = (isRay: boolean): RealPoint[] =>
        generators.filter((each) => each.isRay === isRay).map(({ vector }) => vector);
      const touches = (a: RealPolyhedron, b: RealPolyhedron): boolean =>
        a.generators.some((generator) => !generator.isRay && includes(b, { ...a, generators: [generator] }));
      if (!touches(part, other) && !touches(other, part)) continue;
      const both = hullOf(vectors(false), vectors(true));
      if (!both.equations.length) continue;
      kept = kept.filter((each) => each !== other);
      part = both;
    }
    kept.push(part);
  }
  return kept.sort((a, b) => comparePoints(a.generators[0].vector, b.generators[0].vector));
}
