import { abs, approximateQuotient, floorDivide, gcd, integerSqrt, signOf, type Sign } from './integer';
import { Interval } from './interval';

/** An exact fraction in lowest terms, with a positive denominator. */
export class Rational {
  static readonly ZERO = new Rational(0n, 1n);
  static readonly ONE = new Rational(1n, 1n);
  static readonly TWO = new Rational(2n, 1n);
  static readonly HALF = new Rational(1n, 2n);

  private constructor(
    readonly numerator: bigint,
    readonly denominator: bigint,
  ) {}

  static of(numerator: bigint | number, denominator: bigint | number = 1n): Rational {
    const n = BigInt(numerator);
    const d = BigInt(denominator);
    if (d === 1n) return new Rational(n, d);
    if (d === 0n) throw new RangeError('Division by zero');
    const common = d < 0n ? -gcd(n, d) : gcd(n, d);
    return common === 1n ? new Rational(n, d) : new Rational(n / common, d / common);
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
    if (other.numerator === 0n) return this;
    if (this.denominator === other.denominator) return Rational.of(this.numerator + other.numerator, this.denominator);
    return Rational.of(
      this.numerator * other.denominator + other.numerator * this.denominator,
      this.denominator * other.denominator,
    );
  }

  sub(other: Rational): Rational {
    return this.add(other.neg());
  }

  mul(other: Rational): Rational {
    return Rational.of(this.numerator * other.numerator, this.denominator * other.denominator);
  }

  div(other: Rational): Rational {
    return Rational.of(this.numerator * other.denominator, this.denominator * other.numerator);
  }

  neg(): Rational {
    return new Rational(-this.numerator, this.denominator);
  }

  abs(): Rational {
    return this.numerator < 0n ? this.neg() : this;
  }

  inverse(): Rational {
    return Rational.of(this.denominator, this.numerator);
  }

  pow(exponent: number): Rational {
    if (exponent < 0) return this.inverse().pow(-exponent);
    return new Rational(this.numerator ** BigInt(exponent), this.denominator ** BigInt(exponent));
  }

  /** The square root, where it is rational. */
  exactSqrt(): Rational | undefined {
    const top = integerSqrt(abs(this.numerator));
    if (top * top !== this.numerator) return undefined;
    const bottom = integerSqrt(this.denominator);
    return bottom * bottom === this.denominator ? new Rational(top, bottom) : undefined;
  }

  floor(): bigint {
    return floorDivide(this.numerator, this.denominator);
  }

  sign(): Sign {
    return signOf(this.numerator);
  }

  isZero(): boolean {
    return this.numerator === 0n;
  }

  isInteger(): boolean {
    return this.denominator === 1n;
  }

  compare(other: Rational): Sign {
    if (this.denominator === other.denominator) return signOf(this.numerator - other.numerator);
    return signOf(this.numerator * other.denominator - other.numerator * this.denominator);
  }

  equals(other: Rational): boolean {
    return this.numerator === other.numerator && this.denominator === other.denominator;
  }

  toNumber(): number {
    return approximateQuotient(this.numerator, this.denominator);
  }

  get enclosure(): Interval {
    return Interval.around(this.toNumber());
  }

  /** Equal for equal numbers and for no others. */
  get key(): string {
    return this.denominator === 1n ? `${this.numerator}` : `${this.numerator}/${this.denominator}`;
  }
}
