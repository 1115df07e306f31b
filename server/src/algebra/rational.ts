import { abs, approximateQuotient, floorDivide, gcd, integerSqrt, signOf, smallGcd, toBig, type Sign } from './integer';
import { Interval } from './interval';

const SAFE = Number.MAX_SAFE_INTEGER;
const BIG_SAFE = BigInt(SAFE);
const LEAST_SAFE = -BIG_SAFE;

/**
 * An exact fraction in lowest terms, with a positive denominator. While both parts are safe integers they are held as
 * floats, whose sums and products are exact as long as they stay safe; past that, both are big integers.
 */
export class Rational {
  static readonly ZERO = new Rational(0, 1);
  static readonly ONE = new Rational(1, 1);
  static readonly TWO = new Rational(2, 1);
  static readonly HALF = new Rational(1, 2);

  private constructor(
    /** The numerator and the denominator as they are held, which is enough to print them. */
    readonly top: number | bigint,
    readonly bottom: number | bigint,
  ) {}

  static of(numerator: bigint | number, denominator: bigint | number = 1): Rational {
    // An integer that is not safe rounds to a float that is not.
    const top = Number(numerator);
    const bottom = denominator === 1n ? 1 : Number(denominator);
    if (Number.isSafeInteger(top) && Number.isSafeInteger(bottom)) return Rational.ofSafe(top, bottom);
    const n = BigInt(numerator);
    const d = BigInt(denominator);
    if (d === 0n) throw new RangeError('Division by zero');
    const common = d < 0n ? -gcd(n, d) : gcd(n, d);
    return common === 1n ? Rational.ofCoprime(n, d) : Rational.ofCoprime(n / common, d / common);
  }

  private static ofSafe(n: number, d: number): Rational {
    if (d === 0) throw new RangeError('Division by zero');
    if (n === 0) return Rational.ZERO;
    if (d === 1) return new Rational(compact(n), 1);
    const common = Math.sign(d) * smallGcd(Math.abs(n), Math.abs(d));
    if (common === 1) return new Rational(compact(n), compact(d));
    return new Rational(compact(n / common), compact(d / common));
  }

  private static ofCoprime(n: bigint, d: bigint): Rational {
    return isSafe(n) && isSafe(d) ? new Rational(Number(n), Number(d)) : new Rational(n, d);
  }

  get numerator(): bigint {
    return toBig(this.top);
  }

  get denominator(): bigint {
    return toBig(this.bottom);
  }

  /** The exact value of a finite float. */
  static ofFloat(value: number): Rational {
    if (!Number.isFinite(value)) throw new RangeError(`${value} is not a rational number`);
    let scaled = value;
    let shift = 0n;
    for (; !Number.isInteger(scaled); shift += 8n) scaled *= 256;
    return Rational.of(scaled, 1n << shift);
  }

  add(other: Rational): Rational {
    return this.top === 0 ? other : this.plus(other.top, other.bottom);
  }

  sub(other: Rational): Rational {
    return this.plus(-other.top, other.bottom);
  }

  mul(other: Rational): Rational {
    return this.times(other.top, other.bottom);
  }

  div(other: Rational): Rational {
    return this.times(other.bottom, other.top);
  }

  private plus(c: number | bigint, d: number | bigint): Rational {
    if (c === 0) return this;
    const { top: a, bottom: b } = this;
    if (typeof a === 'number' && typeof b === 'number' && typeof c === 'number' && typeof d === 'number') {
      // Adding a whole number leaves a fraction in lowest terms.
      if ((b === 1 || d === 1) && Math.abs(a * d) + Math.abs(c * b) <= SAFE)
        return new Rational(compact(a * d + c * b), b === 1 ? d : b);
      const common = b === d ? b : smallGcd(b, d);
      const left = a * (d / common);
      const right = c * (b / common);
      const bottom = b * (d / common);
      if (Math.abs(left) + Math.abs(right) <= SAFE && bottom <= SAFE) return Rational.ofSafe(left + right, bottom);
    }
    if (b === d) return Rational.of(BigInt(a) + BigInt(c), b);
    return Rational.of(BigInt(a) * BigInt(d) + BigInt(c) * BigInt(b), BigInt(b) * BigInt(d));
  }

  private times(c: number | bigint, d: number | bigint): Rational {
    const { top: a, bottom: b } = this;
    if (typeof a === 'number' && typeof b === 'number' && typeof c === 'number' && typeof d === 'number') {
      if (Math.abs(a * c) <= SAFE && Math.abs(b * d) <= SAFE) return Rational.ofSafe(a * c, b * d);
    }
    return Rational.of(BigInt(a) * BigInt(c), BigInt(b) * BigInt(d));
  }

  /** The greatest number of which both are whole multiples. It is 0 for two zeros. */
  gcd(other: Rational): Rational {
    const { top: a, bottom: b } = this;
    const { top: c, bottom: d } = other;
    if (typeof a === 'number' && typeof b === 'number' && typeof c === 'number' && typeof d === 'number') {
      const multiple = b * (d / smallGcd(b, d));
      if (multiple <= SAFE) return Rational.ofSafe(smallGcd(Math.abs(a), Math.abs(c)), multiple);
    }
    const [first, second] = [this.denominator, other.denominator];
    return Rational.of(gcd(this.numerator, other.numerator), first * (second / gcd(first, second)));
  }

  neg(): Rational {
    return this.top === 0 ? this : new Rational(-this.top, this.bottom);
  }

  abs(): Rational {
    return this.top < 0 ? this.neg() : this;
  }

  inverse(): Rational {
    if (this.top === 0) throw new RangeError('Division by zero');
    return this.top < 0 ? new Rational(-this.bottom, -this.top) : new Rational(this.bottom, this.top);
  }

  pow(exponent: number): Rational {
    if (exponent < 0) return this.inverse().pow(-exponent);
    return Rational.ofCoprime(this.numerator ** BigInt(exponent), this.denominator ** BigInt(exponent));
  }

  /** The square root, where it is rational. */
  exactSqrt(): Rational | undefined {
    const top = integerSqrt(abs(this.numerator));
    if (top * top !== this.numerator) return undefined;
    const bottom = integerSqrt(this.denominator);
    return bottom * bottom === this.denominator ? Rational.ofCoprime(top, bottom) : undefined;
  }

  floor(): bigint {
    return floorDivide(this.numerator, this.denominator);
  }

  sign(): Sign {
    return signOf(this.top);
  }

  isZero(): boolean {
    return this.top === 0;
  }

  isOne(): boolean {
    return this.top === 1 && this.bottom === 1;
  }

  isInteger(): boolean {
    return typeof this.bottom === 'number' ? this.bottom === 1 : this.bottom === 1n;
  }

  compare(other: Rational): Sign {
    const { top: a, bottom: b } = this;
    const { top: c, bottom: d } = other;
    if (b === d) return a < c ? -1 : a > c ? 1 : 0;
    if (typeof a === 'number' && typeof b === 'number' && typeof c === 'number' && typeof d === 'number') {
      // Rounding keeps the order of two products, so only a tie between large ones is left open.
      if (a * d !== c * b || Math.abs(a * d) <= SAFE) return signOf(a * d - c * b);
    }
    return signOf(this.numerator * other.denominator - other.numerator * this.denominator);
  }

  equals(other: Rational): boolean {
    return this.top === other.top && this.bottom === other.bottom;
  }

  toNumber(): number {
    const { top, bottom } = this;
    return typeof top === 'number' ? top / Number(bottom) : approximateQuotient(top, BigInt(bottom));
  }

  get enclosure(): Interval {
    return Interval.around(this.toNumber());
  }

  /** Equal for equal numbers and for no others. */
  get key(): string {
    return this.isInteger() ? `${this.top}` : `${this.top}/${this.bottom}`;
  }
}

function isSafe(n: bigint): boolean {
  return n <= BIG_SAFE && n >= LEAST_SAFE;
}

/** The same whole number. JavaScript engines store it without a box if they can see that it has 32 bits. */
function compact(n: number): number {
  return (n | 0) === n ? n | 0 : n;
}
