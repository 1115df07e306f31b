// The cuts at all points at once: a map to the slopes and the intercept, with a row for each patch of the envelope.
// On a border each row gives a limit of gradients, which is an extreme subgradient, as the cut at one point is.
import { lazy } from '../../algebra/lazy';
import { Real } from '../../algebra/real';
import { holdsAt, type Condition } from '../../geometry/condition';
import { pointCondition } from '../../geometry/cut-curve';
import { approximatePoint, comparePoints, realPoint, type RealPoint } from '../../geometry/point';
import { REAL_WRITER } from '../forms/real-line';
import { and, compare, positive } from '../function/constraint';
import type { ExactFunction, Location } from '../function/exact-function';
import { asConstant, constant, contains, negation, polynomial, ZERO, type Expression } from '../function/expression';
import type { ExactMap, MapRow, MapTable } from '../function/map';
import { emptySet, pointSet } from '../function/point-set';
import { Refusal } from '../function/refusal';
import { planeSites, takesMinusInfinity, type PointSet, type Region } from '../function/result';
import { singleton } from '../univariate';
import { lineOf } from '../univariate/real/plane-pieces';
import { intervalCondition, pointSetOf } from '../univariate/real/statements';
import { cutAt } from './at-point';
import { lineCutRows, tangentRows } from './line-rows';
import { roundedCut } from './rounded';
import { seenFrom, type Cut, type Side } from './side';
import { guardsOf, tangentPlaneOf } from './tangent-plane';

export function cutMap(f: ExactFunction, side: Side): ExactMap {
  const table = lazy((): MapTable => {
    const convex = seenFrom(side, f).envelope();
    const own = convex.table();
    if (takesMinusInfinity(own)) throw new Refusal({ kind: 'no-cut', why: 'unbounded', side });
    const rows = f.dimension === 1 ? onLine(convex, side) : inPlane(f, convex, side);
    return { ...rows, approximateNodes: own.approximateNodes };
  });
  return {
    dimension: f.dimension,
    selection: 'least-norm',
    table,
    imageAt: (point) => slopeSet(f, side, point),
    conjugate: () => seenFrom(side, f).conjugate(),
  };
}

/** The rows that are one cut each are rounded so that they stay valid. Undefined if one of them cannot be. */
export function roundedCutMap(map: ExactMap, f: ExactFunction, side: Side, digits: number): ExactMap | undefined {
  const table = map.table();
  const rows = table.rows.map((row): MapRow | undefined => {
    const numbers = row.value?.map(asConstant);
    if (!numbers?.every((value) => value !== undefined)) return row;
    const slope = { x: numbers[0], y: f.dimension === 2 ? numbers[1] : Real.ZERO };
    const cut = roundedCut(f, side, { slope, intercept: numbers[f.dimension] }, digits);
    return cut && { ...row, value: coefficientsOf(f, cut) };
  });
  return rows.every((row) => row !== undefined) ? { ...map, table: () => ({ ...table, rows }) } : undefined;
}

/** Undefined where no cut touches the envelope at the point. */
export function cutIfAny(f: ExactFunction, side: Side, point: RealPoint): Cut | undefined {
  try {
    return cutAt(f, side, point);
  } catch (error) {
    if (error instanceof Refusal && error.reason.kind === 'no-cut') return undefined;
    throw error;
  }
}

function slopeSet(f: ExactFunction, side: Side, { x, y }: Location): PointSet {
  const real = (value: Location['x']): Real => (value instanceof Real ? value : Real.of(value));
  const slope = cutIfAny(f, side, { x: real(x), y: real(y) })?.slope;
  if (!slope) return emptySet(f.dimension);
  if (f.dimension === 1) return pointSetOf([singleton(slope.x)]);
  return pointSet(2, pointCondition(slope), () => [approximatePoint(slope)]);
}

function onLine(convex: ExactFunction, side: Side): Omit<MapTable, 'approximateNodes'> {
  const tangents = tangentRows(lineOf(convex), side);
  const table = lineCutRows(REAL_WRITER, tangents);
  return { ...table, rows: table.rows.map((row, k) => ({ ...row, closure: intervalCondition(tangents[k].where) })) };
}

/** A formula has no gradient at a vertex where its rulings meet. Such a point gets a row of its own. */
function inPlane(f: ExactFunction, convex: ExactFunction, side: Side): Omit<MapTable, 'approximateNodes'> {
  const { regions, limits, isTotal } = convex.table();
  const widest = regions.reduce((least, { where }) => Math.min(least, equationsIn(where)), 2);
  const vertices: { point: RealPoint; value: Expression[] | undefined }[] = [];
  const valueAt = (point: RealPoint): Expression[] | undefined => {
    const known = vertices.find((vertex) => !comparePoints(vertex.point, point));
    if (known) return known.value;
    const cut = point.x.asRational() && point.y.asRational() && cutIfAny(f, side, point);
    const value = cut && coefficientsOf(f, cut);
    vertices.push({ point, value });
    return value;
  };
  let hasGaps = false;
  const rowOf = (region: Region): MapRow => {
    const { formula, where } = region;
    if (!formula || contains(formula, ({ kind }) => kind === 'minimise')) return { where, closure: where };
    const sites = planeSites(region);
    const corners = [
      ...limits.map(({ point }) => point),
      ...sites.flatMap(({ shape }) => shape.anchors.map(realPoint)),
    ];
    const standIns: MapRow[] = [];
    const guards = guardsOf(formula).filter((guard) => {
      const met = corners.filter((point) => !guard.at(point.x, point.y).sign() && holdsAt(where, point));
      const [value] = met.map(valueAt);
      const isVertex =
        met.every((point) => !comparePoints(point, met[0])) && sites.every(({ shape }) => shape.isBounded);
      if (value && isVertex) standIns.push({ where: and(where, compare(polynomial(guard), '<=', ZERO)), value });
      // Only the sites of an envelope are the corners of its own patches.
      return met.length > 0 || convex.kind !== 'envelope';
    });
    hasGaps ||= guards.length > 0;
    const value = tangentPlaneOf(side === 'below' ? formula : negation(formula));
    return { where: and(where, ...guards.map(positive)), closure: where, value, standIns };
  };
  const patches = regions.filter(({ where }) => equationsIn(where) === widest).map(rowOf);
  const points = vertices.flatMap(({ point, value }): MapRow[] => {
    const where = pointCondition(point);
    return value ? [{ where, closure: where, value }] : [];
  });
  return { rows: [...patches, ...points], isTotal: isTotal && !hasGaps, hasTies: patches.length > 1 };
}

/** 0 for a region with area, 1 for one with length, and 2 for a point. */
function equationsIn(where: Condition): number {
  if (!('operands' in where)) return where.kind === 'zero' ? 1 : 0;
  const counts = where.operands.map(equationsIn);
  return Math.min(2, ...(where.kind === 'any' ? counts : [counts.reduce((a, b) => a + b, 0)]));
}

function coefficientsOf({ dimension }: ExactFunction, { slope, intercept }: Cut): Expression[] {
  return [...[slope.x, slope.y].slice(0, dimension), intercept].map(constant);
}
