import type { Sign } from './integer';

// One rounding errs by at most 2^-53 of the result, or by less than TINY on underflow.
const ROUNDING = 2 ** -52;
const TINY = 1e-300;

/**
 * Floats rounded outward, so that the true value always lies in [low, high].
 * An overflow gives infinite or NaN bounds, about which no question is answered.
 */
export class Interval {
  static readonly ZERO = new Interval(0, 0);
  static readonly UNKNOWN = new Interval(-Infinity, Infinity);

  constructor(
    readonly low: number,
    readonly high: number,
  ) {}

  /** Around a float whose relative error is below 2^-51. */
  static around(value: number): Interval {
    const error = Math.abs(value) * 4 * ROUNDING + TINY;
    return new Interval(value - error, value + error);
  }

  /** All that is within a distance of a float. */
  static within(middle: number, radius: number): Interval {
    return outward(middle - radius, middle + radius);
  }

  get middle(): number {
    return this.low / 2 + this.high / 2;
  }

  /** At least the distance from the middle to either end. */
  get radius(): number {
    const { middle } = this;
    return Math.max(this.high - middle, middle - this.low) * (1 + 4 * ROUNDING) + TINY;
  }

  add(other: Interval): Interval {
    return outward(this.low + other.low, this.high + other.high);
  }

  sub(other: Interval): Interval {
    return outward(this.low - other.high, this.high - other.low);
  }

  neg(): Interval {
    return new Interval(-this.high, -this.low);
  }

  mul(other: Interval): Interval {
    const a = this.low * other.low;
    const b = this.low * other.high;
    const c = this.high * other.low;
    const d = this.high * other.high;
    return outward(Math.min(a, b, c, d), Math.max(a, b, c, d));
  }

  div(other: Interval): Interval {
    return other.sign() ? this.mul(outward(1 / other.high, 1 / other.low)) : Interval.UNKNOWN;
  }

  /** Encloses the roots of the part that is not negative. */
  sqrt(): Interval {
    return outward(Math.sqrt(Math.max(this.low, 0)), Math.sqrt(Math.max(this.high, 0)));
  }

  /** The sign where it is certain and not zero. */
  sign(): Exclude<Sign, 0> | undefined {
    return this.low > 0 ? 1 : this.high < 0 ? -1 : undefined;
  }
}

function outward(low: number, high: number): Interval {
  return new Interval(low - (Math.abs(low) * ROUNDING + TINY), high + (Math.abs(high) * ROUNDING + TINY));
}
