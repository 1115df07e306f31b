// An algebraic curve in floats, as branches over x.
import { monomialIndex } from '../../algebra/monomials';
import type { Bounds } from '../shape';
import { degreeOf, evaluate, inWindow, largestCoefficient, mayVanish, type Bivariate } from '../bivariate';
import { rootsBetween, valueAt, type Univariate } from '../univariate';

/** Curves that are closer than this, in a view that is two units wide, count as touching. */
export const TOUCH = 1e-9;

/** A part of a curve that is the graph of a function of x. */
export interface Branch {
  readonly curve: Curve;
  at(x: number): number;
}

/** The zeros of a float polynomial, scaled so that a line's values are distances. */
export class Curve {
  readonly coefficients: Bivariate;
  readonly degree: number;
  private cachedRows: Univariate[] | undefined;
  private cachedBranches: Branch[] | undefined;

  /** Takes ownership of the list. */
  constructor(coefficients: number[]) {
    this.degree = coefficients.length === 3 ? 1 : degreeOf(coefficients);
    const gradient = this.degree === 1 ? Math.sqrt(coefficients[1] ** 2 + coefficients[2] ** 2) : 0;
    const scale = gradient || largestCoefficient(coefficients) || 1;
    for (let k = 0; k < coefficients.length; k++) coefficients[k] /= scale;
    this.coefficients = coefficients;
  }

  at(x: number, y: number): number {
    return evaluate(this.coefficients, x, y);
  }

  /** Whether the curve passes within about this distance of a point. */
  isNear(x: number, y: number, distance: number): boolean {
    const local = inWindow(this.coefficients, { x, y, halfWidth: distance, halfHeight: distance });
    return mayVanish(local, 1e-15);
  }

  /** The polynomial's sign all over a box; 0 if the curve may meet it. */
  signOver({ left, right, bottom, top }: Bounds): number {
    const [halfWidth, halfHeight] = [(right - left) / 2 + TOUCH, (top - bottom) / 2 + TOUCH];
    const local = inWindow(this.coefficients, { x: (left + right) / 2, y: (bottom + top) / 2, halfWidth, halfHeight });
    return mayVanish(local) ? 0 : Math.sign(local[0]);
  }

  /** The coefficients of 1, y, y², … as polynomials in x. */
  get rows(): Univariate[] {
    if (this.cachedRows) return this.cachedRows;
    const rows = [];
    for (let j = 0; j <= this.degree; j++) {
      const row = [];
      for (let i = 0; i + j <= this.degree; i++) row.push(this.coefficients[monomialIndex(i, j)]);
      rows.push(row);
    }
    return (this.cachedRows = rows);
  }

  /** The one branch of a line, or the two of a conic: each is the same object wherever it exists. */
  get branches(): Branch[] {
    if (this.cachedBranches) return this.cachedBranches;
    const [c, a, b] = this.coefficients;
    return (this.cachedBranches =
      this.degree === 1
        ? [{ curve: this, at: (x) => -(c + a * x) / b }]
        : [-1, 1].map((sign) => ({ curve: this, at: (x) => this.conicRoot(x, sign) })));
  }

  /** Whether a conic meets the vertical line at x. */
  reaches(x: number): boolean {
    return this.discriminant(x) >= 0;
  }

  /** Where the curve meets the vertical line at x, upwards. */
  rootsAt(x: number, low: number, high: number): number[] {
    return rootsBetween(
      this.rows.map((row) => valueAt(row, x)),
      low,
      high,
    );
  }

  /** The root of a·y² + b·y + c at which the derivative has this sign, by the formula that does not cancel. */
  private conicRoot(x: number, sign: number): number {
    const p = this.coefficients;
    const b = p[2] + p[4] * x;
    const root = sign * Math.sqrt(Math.max(0, this.discriminant(x)));
    return root * b > 0 ? (-2 * (p[0] + (p[1] + p[3] * x) * x)) / (b + root) : (root - b) / (2 * p[5]);
  }

  /** Rounding must not split a double line in two. */
  private discriminant(x: number): number {
    const p = this.coefficients;
    const value = (p[2] + p[4] * x) ** 2 - 4 * p[5] * (p[0] + (p[1] + p[3] * x) * x);
    return Math.abs(value) < 4e-15 * Math.abs(p[5]) ? 0 : value;
  }
}
