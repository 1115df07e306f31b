// The images that rows of a map in the plane have: points, fixed sets, and stretches of a line that moves with the point.
import { lazy } from '../../../algebra/lazy';
import { Real } from '../../../algebra/real';
import { RealPolynomial } from '../../../algebra/real-polynomial';
import { allOf, holdsAt, nonnegative, zero, type Condition } from '../../../geometry/condition';
import { curvesIn, cutCurve, polynomialsIn } from '../../../geometry/cut-curve';
import { dot, type RealPoint, type Vector } from '../../../geometry/point';
import { and, compare, type Constraint } from '../../function/constraint';
import {
  asConstant,
  constant,
  difference,
  extremum,
  negation,
  ONE,
  product,
  quotient,
  square,
  sum,
  ZERO,
} from '../../function/expression';
import type { Expression } from '../../function/expression';
import { output, type MapRow } from '../../function/map';
import { substituteIn } from '../../function/substitute';
import { worked } from './simplify';

export type Image = Omit<MapRow, 'where' | 'closure'>;
export type Field = Vector<Expression>;

const OUTPUTS: Field = { x: output(0), y: output(1) };

/** The points s with s·direction = level whose free coordinate lies between two bounds. */
export interface Slice {
  /** It is (1, m), and then y is free; or it is (0, 1), and then x is. */
  readonly direction: RealPoint;
  readonly level: Expression;
  /** A missing bound is infinite. */
  readonly low: Expression | undefined;
  readonly high: Expression | undefined;
}

export function pointImage({ x, y }: Field): Image {
  return { value: [x, y].map(worked) };
}

/** A closed convex set that is not empty. */
export function fixedImage(set: Condition): Image {
  const nearest = lazy(() => {
    const { x, y } = nearestPoint(set);
    return [constant(x), constant(y)];
  });
  return isSinglePoint(set) ? { value: nearest() } : { set: substituteIn(set, OUTPUTS), fixed: set, nearest };
}

/** Of a convex set as the engine states it, where a point has two equations. */
export function isSinglePoint(set: Condition): boolean {
  return set.kind === 'all' && set.operands.filter(({ kind }) => kind === 'zero').length > 1;
}

export function sliceImage(slice: Slice): Image {
  const { direction, level, low, high } = slice;
  if (low && low === high) return pointImage(pointOf(slice, low));
  const axis = freeAxis(direction);
  const [height, least, most] = [level, low ?? ZERO, high ?? ZERO].map(asConstant);
  if (height && least && most) {
    const free = axis === 'x' ? RealPolynomial.X : RealPolynomial.Y;
    return fixedImage(
      allOf([
        zero(RealPolynomial.of(height.neg(), direction.x, direction.y)),
        ...(low ? [nonnegative(free.plus(least.neg()))] : []),
        ...(high ? [nonnegative(free.neg().plus(most))] : []),
      ]),
    );
  }
  const bounds = [
    ...(low ? [compare(OUTPUTS[axis], '>=', low)] : []),
    ...(high ? [compare(OUTPUTS[axis], '<=', high)] : []),
  ];
  const between: Constraint[] =
    low && high ? [{ kind: 'comparison', terms: [low, OUTPUTS[axis], high], comparators: ['<=', '<='] }] : bounds;
  return { set: and(onLevel(slice), ...between), nearest: () => nearestOnSlice(slice) };
}

/** The part of a fixed set that lies in a moving line. */
export function sectionImage(line: Pick<Slice, 'direction' | 'level'>, set: Condition): Image {
  return { set: and(onLevel(line), substituteIn(set, OUTPUTS)) };
}

export function nearestOnSlice(slice: Slice): Expression[] {
  const { direction, level, low, high } = slice;
  const foot = product(constant(direction[freeAxis(direction)].div(dot(direction, direction))), level);
  const capped = high ? extremum('min', high, foot) : foot;
  const { x, y } = pointOf(slice, low ? extremum('max', low, capped) : capped);
  return [x, y].map(worked);
}

/** The segment from one moving point to another. */
export function segmentImage(from: Field, to: Field): Image {
  const step = minus(to, from);
  const set = and(alongside(from, step), compare(inner(minus(OUTPUTS, from), minus(OUTPUTS, to)), '<=', ZERO));
  const segment = [from, to].map(({ x, y }) => [x, y].map(worked));
  return { set, segment, nearest: () => ahead(from, step, (share) => extremum('min', ONE, share)) };
}

export function rayImage(from: Field, direction: Field): Image {
  const set = and(alongside(from, direction), compare(inner(minus(OUTPUTS, from), direction), '>=', ZERO));
  return { set, nearest: () => ahead(from, direction, (share) => share) };
}

export function freeAxis(direction: RealPoint): 'x' | 'y' {
  return direction.x.sign() ? 'y' : 'x';
}

/** The least norm is taken at the origin, at a corner, or where a border is at right angles to the radius. */
export function nearestPoint(set: Condition): RealPoint {
  const origin = { x: Real.ZERO, y: Real.ZERO };
  if (holdsAt(set, origin)) return origin;
  const borders = polynomialsIn(set);
  const candidates = borders.flatMap(curvesIn).flatMap((curve) => {
    const turning = RealPolynomial.X.mul(curve.derivative(1)).sub(RealPolynomial.Y.mul(curve.derivative(0)));
    return cutCurve(curve, [...borders, turning]).stops.filter((point) => holdsAt(set, point));
  });
  return candidates.reduce((best, point) => (dot(point, point).compare(dot(best, best)) < 0 ? point : best));
}

function pointOf({ direction, level }: Slice, free: Expression): Field {
  if (!direction.x.sign()) return { x: free, y: level };
  return { x: difference(level, product(constant(direction.y), free)), y: free };
}

function onLevel({ direction, level }: Pick<Slice, 'direction' | 'level'>): Constraint {
  // Whole numbers on the left read best.
  const scale = constant(Real.of(direction.y.asRational()?.denominator ?? 1n));
  const normal = { x: worked(product(scale, constant(direction.x))), y: worked(product(scale, constant(direction.y))) };
  return compare(inner(normal, OUTPUTS), '==', worked(product(scale, level)));
}

function minus(a: Field, b: Field): Field {
  return { x: worked(difference(a.x, b.x)), y: worked(difference(a.y, b.y)) };
}

function inner(a: Field, b: Field): Expression {
  return sum(product(a.x, b.x), product(a.y, b.y));
}

function alongside(from: Field, direction: Field): Constraint {
  const offset = minus(OUTPUTS, from);
  return compare(product(direction.y, offset.x), '==', product(direction.x, offset.y));
}

function ahead(from: Field, step: Field, capped: (share: Expression) => Expression): Expression[] {
  const share = extremum(
    'max',
    ZERO,
    capped(quotient(negation(inner(from, step)), sum(square(step.x), square(step.y)))),
  );
  return [sum(from.x, product(share, step.x)), sum(from.y, product(share, step.y))].map(worked);
}
