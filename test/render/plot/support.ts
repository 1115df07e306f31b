import { Polynomial } from '../../../server/src/algebra/polynomial';
import { Rational } from '../../../server/src/algebra/rational';
import { distanceToSegment, encloses } from '../../../server/src/numeric/polyline';

export const { X, Y } = Polynomial;

/** From the coefficients of 1, x, y, x², xy, y², … */
export const poly = (...coefficients) => Polynomial.of(...coefficients.map((c) => Rational.ofFloat(c)));

/** Positive inside. */
export const disc = (x, y, radius) =>
  poly(radius)
    .pow(2)
    .sub(poly(-x, 1).pow(2))
    .sub(poly(-y, 0, 1).pow(2));

export const around = (x, y, half) => ({
  left: x - half,
  right: x + half,
  bottom: y - half,
  top: y + half,
  width: 400,
  height: 400,
});

export function ringArea(ring) {
  let twice = 0;
  for (let k = 0, last = ring.length - 2; k < ring.length; last = k, k += 2) {
    twice += ring[last] * ring[k + 1] - ring[k] * ring[last + 1];
  }
  return Math.abs(twice) / 2;
}

/** By the even-odd rule, for rings that do not touch. */
export function area({ fill }) {
  const isHole = (ring) =>
    encloses(
      fill.filter((other) => other !== ring),
      ring[0],
      ring[1],
    );
  return fill.reduce((sum, ring) => sum + (isHole(ring) ? -1 : 1) * ringArea(ring), 0);
}

export function segments(lines) {
  return lines.flatMap((line) => Array.from({ length: line.length / 2 - 1 }, (_, k) => line.slice(2 * k, 2 * k + 4)));
}

export const length = (lines) => segments(lines).reduce((sum, [a, b, c, d]) => sum + Math.hypot(c - a, d - b), 0);

export const distance = (lines, x, y) =>
  segments(lines).reduce((least, [a, b, c, d]) => Math.min(least, distanceToSegment(x, y, a, b, c, d)), Infinity);

export function seeded(seed) {
  let state = Math.imul(seed + 1, 2654435761) >>> 0;
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}
