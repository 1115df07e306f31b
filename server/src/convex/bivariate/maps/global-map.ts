// The subdifferential of a function of two variables that need not be convex, as a map. A slope is a subgradient at x
// exactly when x attains the supremum of s·x − f(x), so the rows are read off the conjugate's sites.
import { groupBy } from '../../../algebra/group-by';
import { RealPolynomial } from '../../../algebra/real-polynomial';
import { polyhedronCondition, type Condition } from '../../../geometry/condition';
import { pointCondition } from '../../../geometry/cut-curve';
import { dot, pointKey, realPoint, type Point, type RealPoint } from '../../../geometry/point';
import { satisfies } from '../../function/evaluate';
import type { MapRow } from '../../function/map';
import { Refusal } from '../../function/refusal';
import type { Piecewise } from '../piece';
import type { Edge, Site } from '../sites/site';
import { lowestAt, subgradientsAt } from '../subdifferential';
import { isUnboundedQuotient } from '../unbounded-quotient';
import { Attainment, maximiserAt } from './attainment';
import { opened } from './conditions';
import { bentEdgeRows } from './edge-rows';
import { faceRows, smoothnessOf } from './face-rows';
import { fixedImage } from './images';
import { commonSlopes, straightEdges } from './level-sets';
import { directionOf } from './local-slopes';

/** Vertices first, then open edges, then interiors. Seams across which the function is smooth are not listed. */
export function globalRows(f: Piecewise): MapRow[] {
  if (f.pieces.some(isUnboundedQuotient)) throw new Refusal({ kind: 'unbounded-quotient' });
  const attainment = new Attainment(f);
  const { analysis } = attainment;
  if (analysis.slopes.isEmpty) return [];
  const isSmooth = smoothnessOf(analysis.pieces());
  const straight = straightEdges(analysis).flatMap(({ line, shape, pieces }): MapRow[] => {
    const slopes = pieces.every((piece) => isSmooth(piece, line)) ? undefined : commonSlopes(attainment, shape, pieces);
    const closure = polyhedronCondition(shape);
    return slopes ? [{ where: opened(closure, () => true), closure, ...fixedImage(slopes) }] : [];
  });
  const bent = analysis.sites().flatMap((site) => {
    const { edge, pieces } = site;
    return edge && !pieces.every((piece) => isSmooth(piece, edge.line)) ? edgeRows(attainment, site, edge) : [];
  });
  const others = [...straight, ...bent, ...faceRows(attainment, isSmooth)];
  const sites = new Map(
    analysis.sites().flatMap((site) => (site.kind === 'vertex' ? [[pointKey(site.shape.innerPoint), site]] : [])),
  );
  const corners = [
    ...[...sites.values()].map(({ shape }) => shape.innerPoint),
    ...analysis.pieces().flatMap(({ domain }) => domain.vertices),
  ];
  const vertices = groupBy(corners, pointKey).flatMap(([corner]) => {
    const slopes = cornerSlopes(attainment, corner, sites.get(pointKey(corner)));
    const point = realPoint(corner);
    const row = slopes && atPoint(point, slopes);
    return row && !(row.value && others.some(({ where }) => satisfies(where, point))) ? [row] : [];
  });
  return [...vertices, ...others];
}

/** A site speaks for its point unless a lower piece passes through it. A convex set with area is the whole region. */
function cornerSlopes(attainment: Attainment, point: Point, site: Site | undefined): Condition | undefined {
  const { analysis } = attainment;
  const isLeast = site && lowestAt(analysis, point)?.value.equals(site.formula.polynomial.coefficient(0, 0).neg());
  if (isLeast && !attainment.touchesCorners(site.shape)) return undefined;
  const region = isLeast ? attainment.regionOf(site) : undefined;
  return region?.where ?? subgradientsAt(analysis, point)?.set.where;
}

function edgeRows(attainment: Attainment, site: Site, edge: Edge): MapRow[] {
  const inside = opened(polyhedronCondition(site.shape), () => true);
  const placeOf = (slope: RealPoint): RealPoint => maximiserAt(site.formula, slope);
  const { points, curves } = attainment.thinParts(site, (slope) => satisfies(inside, placeOf(slope)));
  const isAcross = (curve: RealPolynomial): boolean =>
    curve.degree === 1 && !dot(directionOf(curve), realPoint(edge.line.direction)).sign();
  const region = attainment.regionOf(site);
  return [
    ...(region ? bentEdgeRows(edge, region.where) : []),
    ...curves.flatMap(({ curve, where, sample }) =>
      isAcross(curve) ? atPoint(placeOf(sample), where) : bentEdgeRows(edge, where),
    ),
    ...points.map((slope) => atPoint(placeOf(slope), pointCondition(slope))),
  ];
}

function atPoint(point: RealPoint, slopes: Condition): MapRow {
  const where = pointCondition(point);
  return { where, closure: where, ...fixedImage(slopes) };
}
