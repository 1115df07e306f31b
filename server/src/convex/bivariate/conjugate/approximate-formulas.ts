// Formulas of a conjugate in flat float arrays, for guessing. No value here comes with a bound.
import { approximateQuotient } from '../../../algebra/integer';
import type { Polynomial } from '../../../algebra/polynomial';
import type { Surd } from '../surd';

/** A formula with affine forms that are at least 0 where it applies. */
export interface BoundedFormula {
  readonly formula: Surd;
  readonly sides: readonly Polynomial[];
}

/** The coefficients of 1, x, y, x², xy, y² of a polynomial, from a place in a list on. */
export function writeCoefficients(p: Polynomial, floats: Float64Array, start: number): void {
  p.integers.forEach((n, k) => (floats[start + k] = approximateQuotient(n, p.denominator)));
}

export function quadraticAt(floats: Float64Array, at: number, x: number, y: number): number {
  return (
    floats[at] +
    (floats[at + 1] + floats[at + 3] * x + floats[at + 4] * y) * x +
    (floats[at + 2] + floats[at + 5] * y) * y
  );
}

export class ApproximateFormulas {
  readonly count: number;
  /** Six coefficients for each formula. */
  readonly polynomials: Float64Array;
  readonly radicands: Float64Array;
  readonly hasRoot: Uint8Array;
  /** Three coefficients for each side. Those of formula k start at `sideStarts[k]`. */
  readonly sides: Float64Array;
  readonly sideStarts: Int32Array;

  constructor(entries: readonly BoundedFormula[]) {
    const count = (this.count = entries.length);
    this.polynomials = new Float64Array(6 * count);
    this.radicands = new Float64Array(6 * count);
    this.hasRoot = new Uint8Array(count);
    this.sideStarts = new Int32Array(count + 1);
    entries.forEach(({ sides }, k) => (this.sideStarts[k + 1] = this.sideStarts[k] + 3 * sides.length));
    this.sides = new Float64Array(this.sideStarts[count]);
    entries.forEach(({ formula: { polynomial, radicand }, sides }, k) => {
      writeCoefficients(polynomial, this.polynomials, 6 * k);
      if (radicand) writeCoefficients(radicand, this.radicands, 6 * k);
      this.hasRoot[k] = Number(!!radicand);
      sides.forEach((side, j) => writeCoefficients(side, this.sides, this.sideStarts[k] + 3 * j));
    });
  }

  /** NaN where the radicand is negative. */
  value(k: number, x: number, y: number): number {
    const plain = quadraticAt(this.polynomials, 6 * k, x, y);
    return this.hasRoot[k] ? plain - Math.sqrt(quadraticAt(this.radicands, 6 * k, x, y)) : plain;
  }

  /** The derivative along (dx, dy). */
  slope(k: number, x: number, y: number, dx: number, dy: number): number {
    const plain = quadraticSlope(this.polynomials, 6 * k, x, y, dx, dy);
    if (!this.hasRoot[k]) return plain;
    const root = Math.sqrt(quadraticAt(this.radicands, 6 * k, x, y));
    return plain - quadraticSlope(this.radicands, 6 * k, x, y, dx, dy) / (2 * root);
  }

  /** Whether a point is on the inner side of all the sides of formula k. */
  admits(k: number, x: number, y: number): boolean {
    const { sides } = this;
    for (let at = this.sideStarts[k], end = this.sideStarts[k + 1]; at < end; at += 3)
      if (!(sides[at] + sides[at + 1] * x + sides[at + 2] * y >= 0)) return false;
    return true;
  }
}

function quadraticSlope(floats: Float64Array, at: number, x: number, y: number, dx: number, dy: number): number {
  return (
    (floats[at + 1] + 2 * floats[at + 3] * x + floats[at + 4] * y) * dx +
    (floats[at + 2] + floats[at + 4] * x + 2 * floats[at + 5] * y) * dy
  );
}
