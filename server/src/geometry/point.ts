import type { Sign } from '../algebra/integer';
import { Polynomial } from '../algebra/polynomial';
import { Rational } from '../algebra/rational';
import { Real } from '../algebra/real';

export interface Scalar<T> {
  add(other: T): T;
  sub(other: T): T;
  mul(other: T): T;
  neg(): T;
  sign(): Sign;
  compare(other: T): Sign;
}

/** A point or a direction. */
export interface Vector<T> {
  readonly x: T;
  readonly y: T;
}

export type Point = Vector<Rational>;
export type RealPoint = Vector<Real>;

export const ORIGIN: Point = { x: Rational.ZERO, y: Rational.ZERO };

export function plus<T extends Scalar<T>>(a: Vector<T>, b: Vector<T>): Vector<T> {
  return { x: a.x.add(b.x), y: a.y.add(b.y) };
}

export function minus<T extends Scalar<T>>(a: Vector<T>, b: Vector<T>): Vector<T> {
  return { x: a.x.sub(b.x), y: a.y.sub(b.y) };
}

export function times<T extends Scalar<T>>(a: Vector<T>, factor: T): Vector<T> {
  return { x: a.x.mul(factor), y: a.y.mul(factor) };
}

export function opposite<T extends Scalar<T>>(a: Vector<T>): Vector<T> {
  return { x: a.x.neg(), y: a.y.neg() };
}

/** A quarter turn anticlockwise. */
export function leftOf<T extends Scalar<T>>(a: Vector<T>): Vector<T> {
  return { x: a.y.neg(), y: a.x };
}

export function dot<T extends Scalar<T>>(a: Vector<T>, b: Vector<T>): T {
  return a.x.mul(b.x).add(a.y.mul(b.y));
}

export function cross<T extends Scalar<T>>(a: Vector<T>, b: Vector<T>): T {
  return a.x.mul(b.y).sub(a.y.mul(b.x));
}

/** Positive where a, b, c turn anticlockwise. */
export function orientation<T extends Scalar<T>>(a: Vector<T>, b: Vector<T>, c: Vector<T>): Sign {
  return cross(minus(b, a), minus(c, a)).sign();
}

/** By x, then by y. */
export function comparePoints<T extends Scalar<T>>(a: Vector<T>, b: Vector<T>): Sign {
  return a.x.compare(b.x) || a.y.compare(b.y);
}

export function pointKey(point: Point): string {
  return `${point.x.key},${point.y.key}`;
}

export function realPoint(point: Point): RealPoint {
  return { x: Real.of(point.x), y: Real.of(point.y) };
}

export function approximatePoint(point: Point | RealPoint): Vector<number> {
  return { x: point.x.toNumber(), y: point.y.toNumber() };
}

/** The polynomial (x, y)·direction + constant. */
export function linearForm(direction: Point, constant: Rational = Rational.ZERO): Polynomial {
  return Polynomial.of(constant, direction.x, direction.y);
}

/** The coefficients of x and y. */
export function normalOf(form: Polynomial): Point {
  return { x: form.coefficient(1, 0), y: form.coefficient(0, 1) };
}

export function gradientOf(polynomial: Polynomial): Vector<Polynomial> {
  return { x: polynomial.derivative(0), y: polynomial.derivative(1) };
}

export function gradientAt(polynomial: Polynomial, { x, y }: Point): Point {
  return { x: polynomial.derivative(0).at(x, y), y: polynomial.derivative(1).at(x, y) };
}
