// Whether every image of one map lies in the other's. In one variable it is always decided. In two it is proved row by
// row, where the other map has the same formulas, and refuted at the corners and sides of the rows.
import { Rational } from '../../algebra/rational';
import { Real } from '../../algebra/real';
import type { RealPolynomial } from '../../algebra/real-polynomial';
import { rationalBetween } from '../../algebra/roots';
import { anyOf, NOWHERE, type Condition } from '../../geometry/condition';
import { byCurve, curvesIn, cutCurve, distinctSorted, polynomialsIn, rootsInX } from '../../geometry/cut-curve';
import { minus, plus, times, type Point, type RealPoint } from '../../geometry/point';
import { parametrised } from '../../geometry/semialgebraic/area';
import { lowestTerms } from '../bivariate/maps/simplify';
import { areAlike } from '../forms/formulas';
import type { Constraint } from '../function/constraint';
import { satisfies } from '../function/evaluate';
import type { ExactFunction } from '../function/exact-function';
import { difference, isZero, polynomial, type Expression } from '../function/expression';
import type { ExactMap, MapRow } from '../function/map';
import type { PointSet } from '../function/result';
import { substitute } from '../function/substitute';
import { singleton } from '../univariate';
import { pointOutside } from '../univariate/real/comparison';
import { lineOf } from '../univariate/real/plane-pieces';
import { lineSetOf, onLine, pointSetOf } from '../univariate/real/statements';
import type { Verdict } from './probes';
import { isSubset } from './sets';

/** A map of one variable, with the points between which it follows one formula. */
export interface LineGraph {
  readonly breakpoints: readonly Real[];
  imageAt(point: RealPoint): PointSet;
}

/** Two different formulas of one variable agree at 6 points at most, even with their roots squared away. */
const DECISIVE_POINTS = 7;

export function graphOfMap(map: ExactMap): LineGraph {
  const breakpoints = map.table().rows.flatMap(({ closure = NOWHERE }) => polynomialsIn(closure).flatMap(rootsInX));
  return { breakpoints, imageAt: (point) => map.imageAt(point) };
}

/** A function of one variable as the map that has no image where the function is infinite. */
export function graphOfFunction(f: ExactFunction): LineGraph {
  return {
    breakpoints: lineOf(f).breakpoints.map(({ x }) => x),
    imageAt: (point): PointSet => {
      const value = f.valueAt(point);
      return pointSetOf(value instanceof Real ? [singleton(value)] : []);
    },
  };
}

export function isSubgraph(inner: LineGraph, outer: LineGraph): Verdict {
  const stops = distinctSorted([...inner.breakpoints, ...outer.breakpoints]);
  const between = [undefined, ...stops].flatMap((low, k) => {
    const points = [Real.of(rationalBetween(low, stops.at(k)))];
    while (points.length < DECISIVE_POINTS) points.push(Real.of(rationalBetween(points.at(-1), stops.at(k))));
    return points;
  });
  const counterexample = [...stops, ...between].map(onLine).find((point) => {
    const [small = [], large = []] = [inner, outer].map((graph) => lineSetOf(graph.imageAt(point).where));
    return pointOutside(small, large);
  });
  return counterexample ? { counterexample } : 'holds';
}

/** For maps of two variables. */
export function isSubmap(inner: ExactMap, outer: ExactMap): Verdict {
  if (inner === outer) return 'holds';
  const others = outer.table().rows;
  const verdictAt = (point: Point): Verdict => isSubset(inner.imageAt(point).where, outer.imageAt(point).where);
  let isProved = true;
  for (const row of inner.table().rows) {
    const matching = others.filter((other) => hasImageOf(other, row));
    if (isCovered(row, matching)) continue;
    const points = probesOf(row, others);
    const counterexample = points.find((point) => typeof verdictAt(point) === 'object');
    if (counterexample) return { counterexample };
    isProved &&=
      equationsOf(row).filter(({ degree }) => degree === 1).length > 1 &&
      points.length > 0 &&
      verdictAt(points[0]) === 'holds';
  }
  return isProved ? 'holds' : undefined;
}

/** True only if the first row has the same image as the second, wherever both hold. */
function hasImageOf(other: MapRow, row: MapRow): boolean {
  const line = equationsOf(row).find(({ degree }) => degree === 1);
  const points = line && parametrised(line);
  const [x, y] = points ? [points.x, points.y].map(polynomial) : [];
  const areEqual = (a: Expression, b: Expression): boolean =>
    areAlike(a, b) || isZero(lowestTerms(substitute(difference(a, b), { x, y })));
  const areSame = (a: Constraint, b: Constraint): boolean => {
    if (a.kind === 'comparison' && b.kind === 'comparison')
      return a.comparators.join() === b.comparators.join() && a.terms.every((term, k) => areEqual(term, b.terms[k]));
    if (a.kind !== b.kind || !('operands' in a) || !('operands' in b)) return false;
    const [first, second]: (readonly Constraint[])[] = [a.operands, b.operands];
    return first.length === second.length && first.every((part) => second.some((each) => areSame(part, each)));
  };
  if (row.fixed && other.fixed) return isSubset(row.fixed, other.fixed) === 'holds';
  if (row.set && other.set) return areSame(row.set, other.set) && areSame(other.set, row.set);
  const { value } = other;
  return !!value && !!row.value?.every((formula, k) => areEqual(formula, value[k]));
}

/** The closures settle everything off the rows' own curves, and on each of those, one point settles each arc. */
function isCovered(row: MapRow, others: readonly MapRow[]): boolean {
  const closures = others.map(({ closure = NOWHERE }) => closure);
  if (!row.closure || !others.length || isSubset(row.closure, anyOf(closures)) !== 'holds') return false;
  const borders = [row, ...others].flatMap(({ where }) => bordersOf(where));
  if (!areCuttable(borders)) return false;
  return pointsOn(borders).every(
    (point) => !satisfies(row.where, point) || others.some(({ where }) => satisfies(where, point)),
  );
}

/** Rational points of a row: on its borders and on those of the other map, and beside them. */
function probesOf(row: MapRow, others: readonly MapRow[]): Point[] {
  const own = bordersOf(row.where);
  const borders = [own, ...others.map(({ where }) => bordersOf(where))]
    .flat()
    .filter((p) => p.degree === 1 && p.asRational());
  const along = pointsOn(areCuttable(own) ? own : [], borders.slice(0, MOST_PROBES));
  const rational = [{ x: Real.ZERO, y: Real.ZERO }, ...along].flatMap((point) => {
    const [x, y] = [point.x.asRational(), point.y.asRational()];
    return x && y ? [{ x, y }] : [];
  });
  const beside = STEPS.flatMap((step) => rational.flatMap((point) => [plus(point, step), minus(point, step)]));
  const holds = ({ x, y }: Point): boolean => satisfies(row.where, { x: Real.of(x), y: Real.of(y) });
  return [...rational, ...beside].filter(holds).slice(0, MOST_PROBES);
}

const MOST_PROBES = 60;
const STEPS = [Rational.ONE, Rational.of(1, 100), Rational.of(100)].flatMap((size) =>
  [1, -1].map((sign) => times({ x: Rational.ONE, y: Rational.of(2 * sign, 3) }, size)),
);

function pointsOn(borders: readonly RealPolynomial[], cutters: readonly RealPolynomial[] = []): RealPoint[] {
  return byCurve(borders.flatMap(curvesIn).map((curve) => [curve, curve])).flatMap(([curve]) => {
    const { stops, arcs } = cutCurve(curve, [...borders, ...cutters]);
    return [...stops, ...arcs.map(({ sample }) => sample)];
  });
}

function areCuttable(borders: readonly RealPolynomial[]): boolean {
  return borders.every(({ degree }) => degree < 2) || borders.every((p) => p.asRational());
}

/** The rows of a map in the plane compare polynomials with 0. */
function bordersOf(where: Constraint): RealPolynomial[] {
  if ('operands' in where) return where.operands.flatMap(bordersOf);
  if ('polynomial' in where) return [where.polynomial];
  return where.terms.flatMap((term) =>
    term.kind === 'polynomial' && term.polynomial.degree > 0 ? [term.polynomial] : [],
  );
}

function equationsOf({ closure = NOWHERE }: MapRow): RealPolynomial[] {
  const parts: readonly Condition[] = closure.kind === 'all' ? closure.operands : [closure];
  return parts.flatMap((part) => (part.kind === 'zero' ? [part.polynomial] : []));
}
