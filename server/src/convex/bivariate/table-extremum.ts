// The greatest or least value of a table of quadratics whose borders may be conics, and where it is attained.
//
// On a closed region a quadratic is greatest at a corner, at a point of a border where Lagrange's condition holds, or
// where its gradient is zero. Cutting the borders and the lines of a zero partial derivative by all of these leaves
// finitely many exact points, which decide. A curve costs one cut by the other borders of its region.
import { Real } from '../../algebra/real';
import { RealPolynomial } from '../../algebra/real-polynomial';
import { rationalBetween } from '../../algebra/roots';
import { allOf, anyOf, holdsAt, nonnegative, type Condition } from '../../geometry/condition';
import { curvesIn, cutCurve, pointCondition, polynomialsIn } from '../../geometry/cut-curve';
import { approximatePoint, comparePoints, type RealPoint } from '../../geometry/point';
import { Polyhedron } from '../../geometry/polyhedron';
import { basicSet, meet } from '../../geometry/semialgebraic/basic-set';
import { emptySet, pointSet } from '../function/point-set';
import { takesMinusInfinity, type Extended, type PointSet, type Table } from '../function/result';
import { partsOnCurve } from './maps/conditions';
import { fractionOf } from './pieces-table';

export interface Extremum {
  readonly value: Extended;
  readonly set: PointSet;
}

export interface QuadraticRow {
  readonly q: RealPolynomial;
  readonly where: Condition;
}

interface Candidate {
  readonly row: QuadraticRow;
  readonly point: RealPoint;
  readonly value: Real;
  /** The curve, if the point stands for an open arc of it. */
  readonly curve?: RealPolynomial;
}

const PLANE = basicSet(Polyhedron.PLANE);

/** Undefined unless all formulas are quadratics and all borders lines or conics. Beside a conic, all must be rational. */
export function quadraticRows(table: Table): QuadraticRow[] | undefined {
  if (!table.regions.length || takesMinusInfinity(table)) return undefined;
  const rows: QuadraticRow[] = [];
  for (const { formula, where } of table.regions) {
    const fraction = formula && fractionOf(formula);
    if (!fraction || fraction.denominator.degree > 0 || fraction.numerator.degree > 2) return undefined;
    rows.push({ q: fraction.numerator.scale(Real.ONE.div(fraction.denominator.coefficient(0, 0))), where });
  }
  const borders = rows.flatMap(({ where }) => polynomialsIn(where));
  if (borders.every(({ degree }) => degree < 2)) return rows;
  return [...borders, ...rows.map(({ q }) => q)].every((p) => p.degree < 3 && p.asRational()) ? rows : undefined;
}

/**
 * The supremum for the sign 1, and the infimum for −1. The regions' interiors must not overlap. It is undefined where a
 * formula may tend to a finite limit along a hyperbola.
 */
export function extremumOfRows(given: readonly QuadraticRow[], sign: 1 | -1): Extremum | undefined {
  const rows = given.map(({ q, where }) => ({ q: sign > 0 ? q : q.neg(), where }));
  const open = rows.filter(
    ({ q, where }) => q.degree > 0 && meet(PLANE, where, 1).some(({ polyhedron }) => !polyhedron.isBounded),
  );
  const mayNotAttain = ({ q, where }: QuadraticRow): boolean =>
    polynomialsIn(where)
      .flatMap(curvesIn)
      .some((curve) => levelsOff(q, curve) && mayRunOff(curve, where));
  if (open.some(mayNotAttain)) return undefined;
  const candidates = rows.flatMap(candidatesOf);
  const best = greatest(candidates.map(({ value }) => value));
  // A finite supremum is attained, so a row that rises above every candidate rises without bound.
  const above = Real.of(rationalBetween(best, undefined));
  if (open.some(({ q, where }) => meet(PLANE, allOf([where, nonnegative(q.plus(above.neg()))]), 1).length))
    return { value: sign > 0 ? 'inf' : '-inf', set: emptySet(2) };
  return { value: sign > 0 ? best : best.neg(), set: setOf(candidates.filter(({ value }) => value.equals(best))) };
}

function candidatesOf(row: QuadraticRow): Candidate[] {
  const { q, where } = row;
  const borders = polynomialsIn(where);
  const curves = [...borders, q.derivative(0), q.derivative(1)].flatMap(curvesIn);
  const distinct = curves.filter((curve, k) => curves.findIndex((other) => other.equals(curve)) === k);
  return (distinct.length ? distinct : [RealPolynomial.Y]).flatMap((curve) => {
    const { stops, arcs } = cutCurve(curve, [...borders, jacobian(q, curve)]);
    return [...stops.map((point) => ({ point })), ...arcs.map(({ sample }) => ({ point: sample, curve }))]
      .filter(({ point }) => holdsAt(where, point))
      .map((place) => ({ ...place, row, value: q.at(place.point.x, place.point.y) }));
  });
}

/** Zero where the two gradients are parallel. */
function jacobian(q: RealPolynomial, curve: RealPolynomial): RealPolynomial {
  const [forward, backward] = [q.derivative(0).mul(curve.derivative(1)), q.derivative(1).mul(curve.derivative(0))];
  return forward.sub(backward);
}

/** Whether a curve is a hyperbola, and q is constant on one of its asymptotes but not on the curve itself. */
function levelsOff(q: RealPolynomial, curve: RealPolynomial): boolean {
  const [a, b, c] = [curve.coefficient(2, 0), curve.coefficient(1, 1), curve.coefficient(0, 2)];
  const [d, e, two] = [curve.coefficient(1, 0), curve.coefficient(0, 1), Real.of(2)];
  const discriminant = b.mul(b).sub(Real.of(4).mul(a).mul(c));
  if (discriminant.sign() <= 0 || jacobian(q, curve).degree < 0) return false;
  const x = two.mul(c).mul(d).sub(b.mul(e)).div(discriminant);
  const y = two.mul(a).mul(e).sub(b.mul(d)).div(discriminant);
  const root = discriminant.sqrt();
  const directions = a.sign()
    ? [root, root.neg()].map((each) => [each.sub(b), two.mul(a)])
    : [
        [Real.ONE, Real.ZERO],
        [c.neg(), b],
      ];
  return directions.some(([u, v]) => q.compose(RealPolynomial.of(x, u), RealPolynomial.of(y, v)).degree < 1);
}

/** An unbounded arc of the set crosses a circle around all the points that stand for the curve. */
function mayRunOff(curve: RealPolynomial, where: Condition): boolean {
  const { X, Y } = RealPolynomial;
  const norm = X.mul(X).add(Y.mul(Y));
  const { stops, arcs } = cutCurve(curve, polynomialsIn(where));
  const farthest = greatest([...stops, ...arcs.map(({ sample }) => sample)].map(({ x, y }) => norm.at(x, y)));
  const circle = norm.plus(Real.of(rationalBetween(farthest, undefined)).neg());
  return cutCurve(curve, [circle]).stops.some((point) => !circle.at(point.x, point.y).sign() && holdsAt(where, point));
}

function greatest(values: readonly Real[]): Real {
  return values.reduce((a, b) => (a.compare(b) >= 0 ? a : b));
}

/** Regions, then conics, lines and points, each unless those before it hold it. A best arc has a constant value. */
function setOf(best: readonly Candidate[]): PointSet {
  const parts = [...new Set(best.flatMap(({ row }) => (row.q.degree < 1 ? [row.where] : [])))];
  const arcs = best.flatMap(({ row, curve }) => (curve && row.q.degree > 0 ? [{ curve, where: row.where }] : []));
  for (const { curve, where } of arcs.sort((a, b) => b.curve.degree - a.curve.degree)) {
    for (const part of partsOnCurve(curve, where)) {
      const known = anyOf(parts);
      const cut = cutCurve(curve, [part, known].flatMap(polynomialsIn));
      if (cut.arcs.some(({ sample }) => holdsAt(part, sample) && !holdsAt(known, sample))) parts.push(part);
    }
  }
  const points = best.flatMap(({ point, curve }) => (curve ? [] : [point])).sort(comparePoints);
  for (const point of points) if (!holdsAt(anyOf(parts), point)) parts.push(pointCondition(point));
  return pointSet(2, anyOf(parts), () => points.map(approximatePoint));
}
