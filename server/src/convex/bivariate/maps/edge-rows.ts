// The subdifferential along a strictly convex edge of a function that is not convex.
//
// The slopes at which the edge attains the supremum are a region of the conjugate. Those that belong to one point of
// the edge have its derivative u as their component along the edge, and fill an interval of that line. So the region is
// cut at each u at which its corners lie, and between two cuts each end of the interval follows one curve.
import { Polynomial } from '../../../algebra/polynomial';
import { Rational } from '../../../algebra/rational';
import { Real } from '../../../algebra/real';
import { RealPolynomial } from '../../../algebra/real-polynomial';
import { rationalBetween } from '../../../algebra/roots';
import { holdsAt, mapCondition, type Condition } from '../../../geometry/condition';
import {
  byCurve,
  curvesIn,
  cutCurve,
  distinctSorted,
  polynomialsIn,
  rootsInX,
  segmentCondition,
} from '../../../geometry/cut-curve';
import { realPoint, type RealPoint } from '../../../geometry/point';
import { isVertical } from '../../../geometry/seams';
import { evaluate } from '../../function/evaluate';
import {
  difference,
  number,
  polynomial,
  quotient,
  square,
  sum,
  X,
  Y,
  ZERO,
  type Expression,
} from '../../function/expression';
import type { MapRow } from '../../function/map';
import { substitute } from '../../function/substitute';
import { realPointOn } from '../conjugate/dual';
import { slopeAt, type Section } from '../section';
import type { Edge } from '../sites/site';
import { stretchOf } from './conditions';
import { nearestOnSlice, sectionImage, sliceImage, type Image } from './images';
import { lowestTerms, squareRoot } from './simplify';

/** An end of the interval: a root, counted from below, of a curve in (u, the free coordinate). */
interface Bound {
  readonly curve: RealPolynomial;
  readonly index: number;
  /** At the band's sample. */
  readonly value: Real;
}

/** A missing u is at the end of the edge, and a missing bound is infinite. */
interface Band {
  readonly from: Real | undefined;
  to: Real | undefined;
  readonly sample: Real;
  readonly bounds: readonly (Bound | undefined)[];
}

/** For a closed set of slopes that has no isolated point or segment at right angles to the edge. */
export function bentEdgeRows(edge: Edge, slopes: Condition): MapRow[] {
  const { line, section, from, to } = edge;
  const { X: u, Y: free } = RealPolynomial;
  const tilted = u.sub(free.scale(Real.of(line.direction.y)));
  const framed = mapCondition(slopes, (p) => (isVertical(line) ? p.compose(free, u) : p.compose(tilted, free)));
  const [least, most] = [from, to].map((t) => t && slopeAt(section, t)).map((slope) => slope && Real.of(slope));
  const form = RealPolynomial.from(line.form);
  const endAt = (slope: Real | undefined, end: Rational | undefined): RealPoint | undefined => {
    const t = slope ? placeOf(section, slope) : end && Real.of(end);
    return t && realPointOn(line, t);
  };
  return bandsOf(framed, least, most).map((band) => {
    const ends = [endAt(band.from, from), endAt(band.to, to)];
    const where = stretchOf(form, ends, [!band.from, !band.to]);
    return { where, closure: segmentCondition(form, ends[0], ends[1]), ...imageOf(edge, band, slopes) };
  });
}

function bandsOf(set: Condition, least: Real | undefined, most: Real | undefined): Band[] {
  const borders = polynomialsIn(set);
  const curves = byCurve(borders.flatMap(curvesIn).map((curve) => [curve, curve])).map(([curve]) => curve);
  const corners = new Map<RealPolynomial, RealPoint[]>();
  const critical = curves.flatMap((curve) => {
    const powers = byFreeCoordinate(curve);
    const stops = powers.length > 1 ? cutCurve(curve, [...borders, curve.derivative(1)]).stops : [];
    const own = stops.filter((point) => holdsAt(set, point));
    corners.set(curve, own);
    return [...rootsInX(powers[powers.length - 1]), ...own.map(({ x }) => x)];
  });
  // Where two roots meet, as those of crossing lines do, the upper one goes on by the other's formula.
  const hasDoubleRoot = ({ curve }: Bound, u: Real): boolean =>
    !!corners.get(curve)?.some(({ x, y }) => x.equals(u) && !curve.derivative(1).at(x, y).sign());
  const cuts = distinctSorted(
    critical.filter((u) => (!least || least.compare(u) < 0) && (!most || u.compare(most) < 0)),
  );
  const bands: Band[] = [];
  for (const [k, from] of [undefined, ...cuts].entries()) {
    const to = cuts.at(k);
    const sample = Real.of(rationalBetween(from ?? least, to ?? most));
    const bounds = boundsAt(set, curves, sample);
    if (!bounds) continue;
    const last = bands.at(-1);
    const continues = (bound: Bound | undefined, side: number): boolean =>
      bound?.curve === last?.bounds[side]?.curve &&
      bound?.index === last?.bounds[side]?.index &&
      isExplicit(bound, [from]) &&
      !(bound && from && hasDoubleRoot(bound, from));
    if (last && last.to === from && bounds.every(continues)) last.to = to;
    else bands.push({ from, to, sample, bounds });
  }
  return bands;
}

/** Undefined where the line misses the set. */
function boundsAt(set: Condition, curves: readonly RealPolynomial[], u: Real): (Bound | undefined)[] | undefined {
  const roots = curves
    .flatMap((curve) =>
      rootsInX(curve.compose(RealPolynomial.of(u), RealPolynomial.X)).map((value, index) => ({ curve, index, value })),
    )
    .sort((a, b) => a.value.compare(b.value));
  const holds = (y: Real): boolean => holdsAt(set, { x: u, y });
  const [below, above] = [
    rationalBetween(undefined, roots.at(0)?.value),
    rationalBetween(roots.at(-1)?.value, undefined),
  ];
  const held = roots.filter(({ value }) => holds(value));
  if (!held.length && !holds(Real.of(below))) return undefined;
  return [holds(Real.of(below)) ? undefined : held[0], holds(Real.of(above)) ? undefined : held.at(-1)];
}

/** Where a bound has no formula, or one that divides by zero at an end, the set is stated by the region's condition. */
function imageOf({ line, section }: Edge, { from, to, bounds, sample }: Band, slopes: Condition): Image {
  const level = derivativeAlong(section, isVertical(line) ? Y : X);
  const point = realPointOn(line, placeOf(section, sample));
  const [low, other] = bounds.map((bound) => bound && boundFormula(bound, level, point));
  const slice = { direction: realPoint(line.direction), level, low, high: bounds[0] === bounds[1] ? low : other };
  const isKnown = !bounds[0] === !low && !bounds[1] === !other;
  if (isKnown && bounds.every((bound) => isExplicit(bound, [from, to]))) return sliceImage(slice);
  return { ...sectionImage(slice, slopes), nearest: () => (isKnown ? nearestOnSlice(slice) : undefined) };
}

function isExplicit(bound: Bound | undefined, ends: readonly (Real | undefined)[]): boolean {
  if (!bound) return true;
  const powers = byFreeCoordinate(bound.curve);
  const isDefined = ends.every((u) => !u || powers[powers.length - 1].at(u, Real.ZERO).sign());
  return (powers.length <= 3 || isEvenQuartic(powers)) && isDefined;
}

function isEvenQuartic(powers: readonly RealPolynomial[]): boolean {
  return powers.length === 5 && powers[1].degree < 0 && powers[3].degree < 0;
}

/** Of the formulas for the curve's roots, the one that has the bound's value at a point of the band. */
function boundFormula({ curve, value }: Bound, level: Expression, point: RealPoint): Expression | undefined {
  const powers = byFreeCoordinate(curve);
  const at = (p: RealPolynomial): Expression => substitute(polynomial(p), { x: level });
  const both = (middle: Expression, radicand: Expression): Expression[] => {
    const root = squareRoot(radicand, point);
    return root ? [difference(middle, root), sum(middle, root)].map(lowestTerms) : [];
  };
  const rootsOf = ([c, b, a]: readonly RealPolynomial[]): Expression[] => {
    const twice = a.scale(Real.of(2));
    const discriminant = b.mul(b).sub(twice.mul(c).scale(Real.of(2)));
    return both(lowestTerms(quotient(at(b.neg()), at(twice))), quotient(at(discriminant), at(twice.mul(twice))));
  };
  if (powers.length === 2) return lowestTerms(quotient(at(powers[0].neg()), at(powers[1])));
  const squares = isEvenQuartic(powers) ? rootsOf([powers[0], powers[2], powers[4]]) : [];
  const roots = powers.length === 3 ? rootsOf(powers) : squares.flatMap((each) => both(ZERO, each));
  return roots.find((root) => evaluate(root, point)?.equals(value));
}

/** The coefficients of the powers of y, as polynomials in x. */
function byFreeCoordinate(p: RealPolynomial): RealPolynomial[] {
  const powers: RealPolynomial[] = [];
  for (let rest = p, k = 1; rest.degree >= 0; rest = rest.derivative(1).scale(Real.of(Rational.of(1, k++)))) {
    powers.push(rest.compose(RealPolynomial.X, RealPolynomial.ZERO));
  }
  return powers;
}

function derivativeAlong({ a, b, pole }: Section, t: Expression): Expression {
  if (!pole) return substitute(polynomial(Polynomial.of(b, a.mul(Rational.TWO))), { x: t });
  return difference(number(b), quotient(number(pole.gamma), square(substitute(sum(t, number(pole.delta)), {}))));
}

/** The place along the edge at which the derivative is u. A convex stretch lies on the side of the pole that γ names. */
function placeOf({ a, b, pole }: Section, u: Real): Real {
  if (!pole) return u.sub(Real.of(b)).div(Real.of(a.mul(Rational.TWO)));
  const distance = Real.of(pole.gamma).div(Real.of(b).sub(u)).sqrt();
  return distance.mul(Real.of(pole.gamma.sign())).sub(Real.of(pole.delta));
}
