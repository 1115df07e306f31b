import { approximateQuotient } from '../../../algebra/integer';
import type { Interval } from '../../../algebra/interval';
import type { Polynomial } from '../../../algebra/polynomial';
import type { Vector } from '../../../geometry/point';
import type { Candidate } from './candidate';

/** Far above the relative error of a coefficient, a monomial and a sum of six products together. */
const SLACK = 2 ** -46;
/** Covers coefficients and products that underflow. */
const FLOOR = 1e-290;

/** The candidates in flat float arrays, to rule most of them out quickly. All its bounds are rigorous. */
export class FloatFilter {
  private readonly coefficients: Float64Array;
  /** For each candidate: 6 coefficients of its polynomial, 6 of its radicand, then 3 for each side of its window. */
  private readonly starts: number[] = [0];
  private readonly middles = new Float64Array(6);
  private readonly radii = new Float64Array(6);

  constructor(candidates: readonly Candidate[]) {
    const floats: number[] = [];
    const append = (polynomial: Polynomial | undefined, count: number): void => {
      for (let k = 0; k < count; k++)
        floats.push(polynomial ? approximateQuotient(polynomial.integers[k] ?? 0n, polynomial.denominator) : 0);
    };
    for (const { formula, window } of candidates) {
      append(formula.polynomial, 6);
      append(formula.radicand?.neg(), 6);
      for (const side of window.sides) append(side.line, 3);
      this.starts.push(floats.length);
    }
    this.coefficients = Float64Array.from(floats);
  }

  /** Those whose window may meet the box and whose formula may reach `level` in it, the most promising first. */
  mayReach(among: Iterable<number>, { x, y }: Vector<Interval>, level: number): number[] {
    [x, y, x.mul(x), x.mul(y), y.mul(y)].forEach((monomial, k) => {
      this.middles[k + 1] = monomial.middle;
      this.radii[k + 1] = monomial.high - monomial.low + SLACK * Math.abs(monomial.middle) + FLOOR;
    });
    this.middles[0] = 1;
    this.radii[0] = SLACK;
    const found: { index: number; bound: number }[] = [];
    for (const index of among) {
      const [start, end] = [this.starts[index], this.starts[index + 1]];
      let side = start + 12;
      // NaN, from an overflow, rules nothing out.
      while (side < end && !(this.upperBound(side, 3) < 0)) side += 3;
      if (side < end) continue;
      const leastRadicand = -this.upperBound(start + 6, 6);
      const bound =
        this.upperBound(start, 6) -
        (leastRadicand > 0 && leastRadicand < Infinity ? Math.sqrt(leastRadicand) * (1 - SLACK) : 0);
      if (!(bound < level)) found.push({ index, bound });
    }
    return found.sort((a, b) => b.bound - a.bound || 0).map(({ index }) => index);
  }

  private upperBound(start: number, count: number): number {
    let total = 0;
    let error = FLOOR;
    for (let k = 0; k < count; k++) {
      const coefficient = this.coefficients[start + k];
      total += coefficient * this.middles[k];
      error += (Math.abs(coefficient) + FLOOR) * this.radii[k];
    }
    return error < Infinity ? total + error : NaN;
  }
}
