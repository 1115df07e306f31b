// The float filter for signs of polynomials in two variables.
import { approximateQuotient, type Sign } from './integer';
import { Interval } from './interval';
import { monomialIndex } from './monomials';

/** Sixteen roundings: more than the three sums of `estimate` make for each degree. */
const ROUNDING = 2 ** -49;
/** Added to every coefficient's size, it covers products that underflow. */
const UNDERFLOW = 1e-280;

/** A box by its middle and its half widths. */
export interface FloatBox {
  readonly x: number;
  readonly y: number;
  readonly xRadius: number;
  readonly yRadius: number;
}

export function floatBox(x: Interval, y: Interval): FloatBox {
  return { x: x.middle, y: y.middle, xRadius: x.radius, yRadius: y.radius };
}

/** The last estimate and its error. The diagram asks for so many signs that a new object for each would show. */
const last = new Float64Array(2);

/** A polynomial in x and y in floats, with a proven bound on its values over a box. */
export class FloatForm {
  /** The coefficients, at least six. Each has a relative error below 2^-51. */
  readonly floats = [0.5, 0, 0, 0, 0, 0];

  constructor(
    private readonly degree: number,
    integers: readonly bigint[],
    denominator: bigint,
  ) {
    for (let k = 0; k <= monomialIndex(0, Math.max(degree, 0)); k++) {
      const n = integers[k] ?? 0n;
      this.floats[k] = denominator === 1n ? Number(n) : approximateQuotient(n, denominator);
    }
  }

  enclose(box: FloatBox): Interval {
    this.estimate(box);
    return last[1] < Infinity ? new Interval(last[0] - last[1], last[0] + last[1]) : Interval.UNKNOWN;
  }

  /** The sign all over the box, or 0 where floats do not prove one. */
  signOver(box: FloatBox): Sign {
    this.estimate(box);
    // A branch here would be mispredicted half of the time.
    return (Number(last[0] > last[1]) - Number(last[0] < -last[1])) as Sign;
  }

  /** Up to degree 2, by Taylor's formula about the middle. Rounding adds a small multiple of the terms' sizes. */
  private estimate(box: FloatBox): void {
    if (this.degree > 2) return this.estimateAnyDegree(box);
    const { x, y, xRadius, yRadius } = box;
    const c = this.floats;
    const farX = Math.abs(x) + xRadius;
    const farY = Math.abs(y) + yRadius;
    const reach = 1 + farX + farY;
    const linearSize = Math.abs(c[0]) + Math.abs(c[1]) * farX + Math.abs(c[2]) * farY;
    if (this.degree < 2) {
      last[0] = c[0] + c[1] * x + c[2] * y;
      last[1] = Math.abs(c[1]) * xRadius + Math.abs(c[2]) * yRadius + linearSize * ROUNDING + UNDERFLOW * reach;
      return;
    }
    const xx = Math.abs(c[3]);
    const xy = Math.abs(c[4]);
    const yy = Math.abs(c[5]);
    const size = linearSize + (xx * farX + xy * farY) * farX + yy * farY * farY;
    last[0] = c[0] + (c[1] + c[3] * x + c[4] * y) * x + (c[2] + c[5] * y) * y;
    last[1] =
      (Math.abs(c[1] + 2 * c[3] * x + c[4] * y) + xx * xRadius + xy * yRadius) * xRadius +
      (Math.abs(c[2] + c[4] * x + 2 * c[5] * y) + yy * yRadius) * yRadius +
      size * 4 * ROUNDING +
      UNDERFLOW * reach * reach;
  }

  /**
   * With m the polynomial of the coefficients' sizes, the values over the box differ from the one at its middle by at
   * most m(|middle| + radius) − m(|middle|), and rounding adds a small multiple of that first term.
   */
  private estimateAnyDegree({ x: u, y: v, xRadius, yRadius }: FloatBox): void {
    const { degree, floats } = this;
    const farU = (Math.abs(u) + xRadius) * (1 + ROUNDING);
    const farV = (Math.abs(v) + yRadius) * (1 + ROUNDING);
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
    last[0] = value;
    last[1] = far - near + far * (degree + 3) * ROUNDING;
  }
}
