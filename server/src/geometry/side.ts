import { signOf, type Sign } from '../algebra/integer';
import type { Polynomial } from '../algebra/polynomial';
import { Rational } from '../algebra/rational';
import { comparePoints, linearForm, leftOf, dot, minus, pointKey, type Point } from './point';

/** A segment, ray or line. It runs with the positive side of `line` on its left; a missing end is at infinity. */
export interface Side {
  /** Affine, with coprime integer coefficients. */
  readonly line: Polynomial;
  readonly from?: Point;
  readonly to?: Point;
}

export function sideThrough(from: Point, to: Point): Side {
  const normal = leftOf(minus(to, from));
  return { line: linearForm(normal, dot(normal, from).neg()).primitive(), from, to };
}

/** The direction in which a side on this line runs. */
export function directionOf(line: Polynomial): Point {
  return { x: line.coefficient(0, 1), y: line.coefficient(1, 0).neg() };
}

/** Where a line meets the y-axis, or else the x-axis. */
export function anchorOf(line: Polynomial): Point {
  const [c, a, b = 0n] = line.integers;
  return b ? { x: Rational.ZERO, y: Rational.of(-c, b) } : { x: Rational.of(-c, a), y: Rational.ZERO };
}

export function isCollapsed({ from, to }: Side): boolean {
  return !!from && !!to && comparePoints(from, to) === 0;
}

/** Equal for equal sides and for no others. */
export function sideKey({ line, from, to }: Side): string {
  return `${line.key} ${from ? pointKey(from) : ''} ${to ? pointKey(to) : ''}`;
}

/** The side or its reverse: the one that runs in the order of `comparePoints`. */
export function undirected(side: Side): Side {
  const [, a, b] = side.line.integers;
  return (b ? b > 0n : a < 0n) ? side : { line: side.line.neg(), from: side.to, to: side.from };
}

/** Positive where a side on the second line turns left from a side on the first. */
export function bend(first: Polynomial, second: Polynomial): Sign {
  return signOf(first.integers[1] * (second.integers[2] ?? 0n) - (first.integers[2] ?? 0n) * second.integers[1]);
}

/** The sign of an affine form at a point, or with `weight` 0 its growth along a direction. */
export function affineSign({ integers }: Polynomial, { x, y }: Point, weight: 0 | 1 = 1): Sign {
  const withoutY = (integers[1] ?? 0n) * x.numerator + (weight ? (integers[0] ?? 0n) * x.denominator : 0n);
  return signOf(withoutY * y.denominator + (integers[2] ?? 0n) * y.numerator * x.denominator);
}

/** The part of a side where the integer affine form `bound` is not negative; it may be collapsed to a point. */
export function clipSide(side: Side, bound: Polynomial): Side | undefined {
  const { line, from, to } = side;
  const [c, a, b = 0n] = line.integers;
  const [r, p, q = 0n] = bound.integers;
  const growth = p * b - q * a;
  if (growth === 0n) return (a ? (r * a - p * c) * a : (r * b - q * c) * b) >= 0n ? side : undefined;
  const [low, high] = growth > 0n ? [from, to] : [to, from];
  if (low && affineSign(bound, low) >= 0) return side;
  if (high && affineSign(bound, high) < 0) return undefined;
  const crossing = { x: Rational.of(q * c - r * b, growth), y: Rational.of(r * a - p * c, growth) };
  return growth > 0n ? { line, from: crossing, to } : { line, from, to: crossing };
}
