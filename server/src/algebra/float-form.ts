import { approximateQuotient, type Sign } from './integer';
import { Interval } from './interval';
import { monomialIndex } from './monomials';

/** Sixteen roundings: more than the three sums of `estimate` make for each degree. */
const ROUNDING = 2 ** -49;
/** Added to every coefficient's size, it covers products that underflow. */
const UNDERFLOW = 1e-280;

/** A polynomial in x and y in floats, with a proven bound on its values over a box. */
export class FloatForm {
  /** The last estimate and its error. The diagram asks for so many signs that a new object for each would show. */
  private static readonly last = new Float64Array(2);
  private readonly floats: number[] = [];

  constructor(
    private readonly degree: number,
    integers: readonly bigint[],
    denominator: bigint,
  ) {
    for (let k = 0; k <= monomialIndex(0, degree); k++)
      this.floats.push(approximateQuotient(integers[k] ?? 0n, denominator));
  }

  enclose(x: Interval, y: Interval): Interval {
    const { last } = FloatForm;
    this.estimate(x, y);
    return last[1] < Infinity ? new Interval(last[0] - last[1], last[0] + last[1]) : Interval.UNKNOWN;
  }

  signOver(x: Interval, y: Interval): Exclude<Sign, 0> | undefined {
    const { last } = FloatForm;
    this.estimate(x, y);
    return last[0] > last[1] ? 1 : last[0] < -last[1] ? -1 : undefined;
  }

  /**
   * With m the polynomial of the coefficients' sizes, the values over the box differ from the one at its middle by at
   * most m(|middle| + radius) − m(|middle|), and rounding adds a small multiple of that first term.
   */
  private estimate({ middle: u, bound: farU }: Interval, { middle: v, bound: farV }: Interval): void {
    const { degree, floats } = this;
    let value = 0;
    let near = 0;
    let far = 0;
    for (let j = degree; j >= 0; j--) {
      let row = 0;
      let rowNear = 0;
      let rowFar = 0;
      for (let i = degree - j; i >= 0; i--) {
        const coefficient = floats[monomialIndex(i, j)];
        const size = Math.abs(coefficient) + UNDERFLOW;
        row = row * u + coefficient;
        rowNear = rowNear * Math.abs(u) + size;
        rowFar = rowFar * farU + size;
      }
      value = value * v + row;
      near = near * Math.abs(v) + rowNear;
      far = far * farV + rowFar;
    }
    FloatForm.last[0] = value;
    FloatForm.last[1] = far - near + far * (degree + 3) * ROUNDING;
  }
}
