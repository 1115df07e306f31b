import { Bracket, nonzeroSign } from './bracket';
import { approximateQuotient, bitLength, floorDivide, integerSqrt, signOf, type Sign } from './integer';
import { Interval } from './interval';
import { Rational } from './rational';
import { commonFactor, scaledValue, signAt, squareFreePart, type Univariate } from './univariate';
import { irreducibleFactors } from './zassenhaus';

/** The only root of a polynomial in an interval at whose ends it is not zero. Both shrink as more is learnt. */
export class IsolatedRoot {
  constructor(
    /** Primitive. This root of it is simple; complex ones need not be. */
    public polynomial: Univariate,
    private place: Interval | Bracket,
  ) {}

  get enclosure(): Interval {
    if (this.place instanceof Interval) return this.place;
    const { low, high, bits } = this.place;
    const around = (end: bigint): Interval => Interval.around(approximateQuotient(end, 1n << BigInt(bits)));
    return new Interval(around(low).low, around(high).high);
  }

  get isolating(): Bracket {
    if (this.place instanceof Bracket) return this.place;
    const [low, high] = [Rational.ofFloat(this.place.low), Rational.ofFloat(this.place.high)];
    const bits = bitLength(low.denominator | high.denominator) - 1;
    return (this.place = new Bracket(Bracket.of(low, bits).low, Bracket.of(high, bits).high, bits));
  }

  /** Whether the polynomial rises through the root. */
  get isRising(): boolean {
    const { high, bits } = this.isolating;
    return valueAt(this.polynomial, high, bits) > 0n;
  }

  /** Replaces the polynomial by the minimal one. */
  minimise(): Univariate {
    const factors = irreducibleFactors(squareFreePart(this.polynomial));
    const own = factors.findIndex((factor, k) => k === factors.length - 1 || changesSign(factor, this.isolating));
    return (this.polynomial = factors[own]);
  }

  /** At most a few units wide. */
  approximate(bits: number): Bracket {
    for (let gain = 24; ;) {
      const { low, high, bits: own } = this.isolating;
      const missing = bits - own + bitLength(high - low);
      if (missing <= 0) return this.isolating.withBits(bits);
      if (this.polynomial.length === 3) {
        const narrow = quadraticBracket(this.polynomial, this.isRising, bits + 4).intersect(this.isolating);
        if (changesSign(this.polynomial, narrow)) return (this.place = narrow).withBits(bits);
      }
      gain = Math.min(gain, missing + 2);
      if (gain > 2 && this.followSecant(gain)) {
        gain *= 2;
      } else {
        this.bisect();
        gain = Math.max(gain >> 1, 4);
      }
    }
  }

  compareRational(value: Rational): Sign {
    const { low, high, bits } = this.isolating;
    const scaled = value.numerator << BigInt(bits);
    if (scaled <= low * value.denominator) return 1;
    if (scaled >= high * value.denominator) return -1;
    const sign = signAt(this.polynomial, value);
    return signOf(this.isRising ? -sign : sign);
  }

  equals(other: IsolatedRoot): boolean {
    if (this === other) return true;
    const overlap = this.isolating.intersect(other.isolating);
    if (overlap.isEmpty) return false;
    const common = commonFactor(this.polynomial, other.polynomial);
    if (!changesSign(common, overlap)) return false;
    this.polynomial = other.polynomial = common;
    return true;
  }

  compare(other: IsolatedRoot): Sign {
    return this.equals(other) ? 0 : nonzeroSign((bits) => this.approximate(bits).sub(other.approximate(bits)));
  }

  /** Abbott's step: of 2^gain equal parts, tries the three around the zero of the secant. */
  private followSecant(gain: number): boolean {
    const { low, high, bits } = this.isolating;
    const [first, last] = [valueAt(this.polynomial, low, bits), valueAt(this.polynomial, high, bits)];
    const part = high - low;
    const guess = (low << BigInt(gain)) + ((first << BigInt(gain)) / (first - last)) * part;
    const narrow = new Bracket(guess - part, guess + 2n * part, bits + gain).intersect(this.isolating);
    if (!changesSign(this.polynomial, narrow)) return false;
    this.place = narrow;
    return true;
  }

  private bisect(): void {
    const { low, high, bits } = this.isolating;
    const middle = low + high;
    const sign = signOf(valueAt(this.polynomial, middle, bits + 1));
    if (sign === 0) this.place = new Bracket(middle + 2n * low, middle + 2n * high, bits + 2);
    else if (sign > 0 === this.isRising) this.place = new Bracket(2n * low, middle, bits + 1);
    else this.place = new Bracket(middle, 2n * high, bits + 1);
  }
}

/** A few units wide, with one root of a quadratic strictly inside. The leading coefficient is positive. */
export function quadraticBracket([c, b, a]: Univariate, isGreater: boolean, bits: number): Bracket {
  const root = integerSqrt((b * b - 4n * a * c) << BigInt(2 * bits));
  const middle = floorDivide((-b << BigInt(bits)) + (isGreater ? root : -root), 2n * a);
  return new Bracket(middle - 1n, middle + 2n, bits);
}

/** 2^(bits·degree) · p(n/2^bits). */
function valueAt(p: Univariate, n: bigint, bits: number): bigint {
  return scaledValue(p, n, 1n << BigInt(bits));
}

function changesSign(p: Univariate, { low, high, bits }: Bracket): boolean {
  return signOf(valueAt(p, low, bits)) * signOf(valueAt(p, high, bits)) < 0;
}
