import { floorDivide, integerSqrt, type Sign } from './integer';
import { Rational } from './rational';

/** The interval [low, high]/2^bits. Arithmetic is between brackets with the same bits, and rounds outward. */
export class Bracket {
  constructor(
    readonly low: bigint,
    readonly high: bigint,
    readonly bits: number,
  ) {}

  static of(value: Rational, bits: number): Bracket {
    const scaled = value.numerator << BigInt(bits);
    return new Bracket(scaled, scaled, bits).over(value.denominator);
  }

  get ends(): [Rational, Rational] {
    const unit = 1n << BigInt(this.bits);
    return [Rational.of(this.low, unit), Rational.of(this.high, unit)];
  }

  withBits(bits: number): Bracket {
    const shift = BigInt(this.bits - bits);
    return shift ? new Bracket(this.low >> shift, -(-this.high >> shift), bits) : this;
  }

  add(other: Bracket): Bracket {
    return new Bracket(this.low + other.low, this.high + other.high, this.bits);
  }

  plus(integer: bigint): Bracket {
    const scaled = integer << BigInt(this.bits);
    return new Bracket(this.low + scaled, this.high + scaled, this.bits);
  }

  sub(other: Bracket): Bracket {
    return new Bracket(this.low - other.high, this.high - other.low, this.bits);
  }

  mul(other: Bracket): Bracket {
    let low = this.low * other.low;
    let high = low;
    for (const product of [this.low * other.high, this.high * other.low, this.high * other.high]) {
      if (product < low) low = product;
      else if (product > high) high = product;
    }
    return new Bracket(low, high, 2 * this.bits).withBits(this.bits);
  }

  /** Multiplies by a positive integer. */
  times(factor: bigint): Bracket {
    return new Bracket(this.low * factor, this.high * factor, this.bits);
  }

  /** Divides by a positive integer. */
  over(divisor: bigint): Bracket {
    return new Bracket(floorDivide(this.low, divisor), -floorDivide(-this.high, divisor), this.bits);
  }

  /** Undefined where the divisor may be zero. */
  div(other: Bracket): Bracket | undefined {
    if (!other.sign()) return undefined;
    const one = 1n << BigInt(2 * this.bits);
    return this.mul(new Bracket(one / other.high - 1n, one / other.low + 1n, this.bits));
  }

  /** Encloses the roots of the part that is not negative. */
  sqrt(): Bracket {
    const root = (n: bigint): bigint => (n > 0n ? integerSqrt(n << BigInt(this.bits)) : 0n);
    return new Bracket(root(this.low), root(this.high) + 1n, this.bits);
  }

  /** The sign where it is certain and not zero. */
  sign(): Exclude<Sign, 0> | undefined {
    return this.low > 0n ? 1 : this.high < 0n ? -1 : undefined;
  }

  /** The common part, which may be empty: then low > high. The bits need not agree. */
  intersect(other: Bracket): Bracket {
    const bits = Math.max(this.bits, other.bits);
    const [a, b] = [this.withBits(bits), other.withBits(bits)];
    return new Bracket(a.low > b.low ? a.low : b.low, a.high < b.high ? a.high : b.high, bits);
  }

  get isEmpty(): boolean {
    return this.low > this.high;
  }
}

/** Gives ever narrower brackets of one number as the bits grow. */
export type Approximation = (bits: number) => Bracket;

/** The sign of a number that is known not to be zero. */
export function nonzeroSign(approximate: Approximation): Sign {
  for (let bits = 64; ; bits *= 2) {
    const sign = approximate(bits).sign();
    if (sign) return sign;
  }
}
