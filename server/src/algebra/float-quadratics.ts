// Proven bounds on many lines and quadratics over one box, which share the work on its monomials.
import type { FloatBox } from './float-form';

/** Far above the relative error of a coefficient, a monomial and a sum of six products together. */
const ROUNDING = 2 ** -48;
/** Covers coefficients and products that underflow. */
const TINY = 1e-290;

/** The monomials x, y, x², xy, y² at the middle of the latest box, and then their errors over it divided by `ROUNDING`. */
const monomials = new Float64Array(10);

/** The other functions answer for this box, until the next is chosen. */
export function chooseBox({ x, y, xRadius, yRadius }: FloatBox): void {
  const farX = Math.abs(x) + xRadius;
  const farY = Math.abs(y) + yRadius;
  const spreadX = (1.01 * xRadius + TINY) / ROUNDING;
  const spreadY = (1.01 * yRadius + TINY) / ROUNDING;
  const floor = TINY / ROUNDING;
  monomials[0] = x;
  monomials[1] = y;
  monomials[2] = x * x;
  monomials[3] = x * y;
  monomials[4] = y * y;
  monomials[5] = farX + spreadX;
  monomials[6] = farY + spreadY;
  monomials[7] = farX * (farX + 2 * spreadX) + floor;
  monomials[8] = farX * (farY + spreadY) + farY * spreadX + floor;
  monomials[9] = farY * (farY + 2 * spreadY) + floor;
}

/**
 * Of a polynomial with whole coefficients: its sign all over the box, or 0 where floats do not prove one. The bound
 * overflows whenever the value does.
 */
export function signOverBox(c: readonly number[], degree: number): number {
  const m = monomials;
  let value = c[0] + c[1] * m[0] + c[2] * m[1];
  let size = Math.abs(c[0]) + Math.abs(c[1]) * m[5] + Math.abs(c[2]) * m[6];
  if (degree > 1) {
    value += c[3] * m[2] + c[4] * m[3] + c[5] * m[4];
    size += Math.abs(c[3]) * m[7] + Math.abs(c[4]) * m[8] + Math.abs(c[5]) * m[9];
  }
  const error = size * ROUNDING;
  return Number(value > error) - Number(value < -error);
}

/** Of the polynomial with the 3 or 6 coefficients from `start` on, which may be tiny. It is NaN after an overflow. */
export function upperBoundOverBox(c: Float64Array, start: number, count: 3 | 6): number {
  let value = c[start];
  let size = Math.abs(value);
  for (let k = 1; k < count; k++) {
    value += c[start + k] * monomials[k - 1];
    size += (Math.abs(c[start + k]) + TINY) * monomials[k + 4];
  }
  return size < Infinity ? value + (size * ROUNDING + TINY) : NaN;
}
