// The float filter for crossings of a line with a line or a conic. Most of them lie far from the set at hand.
import type { FloatBox } from '../../algebra/float-form';
import type { Curve } from './curve';

const ROUNDING = 2 ** -48;
const TINY = 1e-290;
/** Sums and products of integers are exact in floats below this. */
const EXACT = 2 ** 52;

/** Filled anew for every crossing. */
const box = { x: NaN, y: NaN, xRadius: NaN, yRadius: NaN };

/** False only if floats prove that `matters` fails for a box around each common point of two curves. */
export function mayCrossWhere(first: Curve, second: Curve, matters: (box: FloatBox) => boolean): boolean {
  if (first.degree > second.degree) return mayCrossWhere(second, first, matters);
  if (first.degree > 1 || second.degree > 2) return true;
  const l = first.floatForm.floats;
  const c = second.floatForm.floats;
  // Along the line (x, y) + t·(dx, dy), the other polynomial is constant + linear·t + square·t².
  const dx = l[2];
  const dy = -l[1];
  const isFlat = Math.abs(dx) > Math.abs(dy);
  const x = isFlat ? 0 : l[0] / dy;
  const y = isFlat ? -l[0] / dx : 0;
  const constant = c[0] + (c[1] + c[3] * x) * x + (c[2] + c[5] * y) * y;
  const linear = (c[1] + 2 * c[3] * x + c[4] * y) * dx + (c[2] + c[4] * x + 2 * c[5] * y) * dy;
  const square = (c[3] * dx + c[4] * dy) * dx + c[5] * dy * dy;
  const constantSize =
    Math.abs(c[0]) + Math.abs(c[1] * x) + Math.abs(c[2] * y) + Math.abs(c[3] * x * x) + Math.abs(c[5] * y * y);
  const linearSize =
    (Math.abs(c[1]) + Math.abs(2 * c[3] * x) + Math.abs(c[4] * y)) * Math.abs(dx) +
    (Math.abs(c[2]) + Math.abs(c[4] * x) + Math.abs(2 * c[5] * y)) * Math.abs(dy);
  const squareSize = Math.abs(c[3] * dx * dx) + Math.abs(c[4] * dx * dy) + Math.abs(c[5] * dy * dy);
  if (!(constantSize + linearSize + squareSize + Math.abs(dx) + Math.abs(dy) < 1e100)) return true;
  if (second.degree === 1 && linear === 0 && linearSize < EXACT) return false;

  const discriminant = linear * linear - 4 * square * constant;
  const doubt =
    (2 * linearSize * (Math.abs(linear) + linearSize * ROUNDING) + 8 * squareSize * constantSize) * ROUNDING + TINY;
  if (!(discriminant > 4 * doubt)) return !(discriminant < -doubt);
  const root = Math.sqrt(discriminant);
  const pivot = (linear < 0 ? root - linear : -root - linear) / 2;
  const pivotError = (linearSize + root) * ROUNDING + doubt / root;
  const isDegenerate = square === 0 && squareSize < EXACT;
  for (let k = isDegenerate ? 1 : 0; k < 2; k++) {
    const bottom = k ? pivot : square;
    const bottomError = k ? pivotError : squareSize * ROUNDING;
    if (!(Math.abs(bottom) > 4 * bottomError)) return true;
    const t = (k ? constant : pivot) / bottom;
    const topError = k ? constantSize * ROUNDING + TINY : pivotError;
    const error = (2 * (topError + Math.abs(t) * bottomError)) / Math.abs(bottom) + Math.abs(t) * ROUNDING + TINY;
    box.x = x + t * dx;
    box.y = y + t * dy;
    box.xRadius = error * Math.abs(dx) + Math.abs(x) * ROUNDING + TINY;
    box.yRadius = error * Math.abs(dy) + Math.abs(y) * ROUNDING + TINY;
    if (matters(box)) return true;
  }
  return false;
}
