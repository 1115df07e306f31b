import { floatBox, FloatForm } from './float-form';
import { gcd, signOf, type Sign } from './integer';
import type { Interval } from './interval';
import { horner, monomialDegree, monomialIndex, monomialPowers } from './monomials';
import { Rational } from './rational';
import { equal, trimmed } from './univariate';

export interface Term<Coefficient> {
  readonly coefficient: Coefficient;
  /** Of x and of y. */
  readonly powers: readonly [number, number];
}

/** A polynomial in x and y over the rationals: integers in the order of monomials.ts, over one denominator. */
export class Polynomial {
  static readonly ZERO = new Polynomial([], 1n);
  static readonly ONE = new Polynomial([1n], 1n);
  static readonly X = new Polynomial([0n, 1n], 1n);
  static readonly Y = new Polynomial([0n, 0n, 1n], 1n);

  /** The total degree; −1 for zero. */
  readonly degree: number;
  private cachedKey: string | undefined;
  private cachedFloatForm: FloatForm | undefined;

  private constructor(
    readonly integers: readonly bigint[],
    readonly denominator: bigint,
  ) {
    this.degree = integers.length ? monomialDegree(integers.length - 1) : -1;
  }

  /** Takes ownership of the list. The denominator is positive. */
  static ofIntegers(integers: bigint[], denominator = 1n): Polynomial {
    trimmed(integers);
    let common = denominator;
    for (let k = 0; common !== 1n && k < integers.length; k++) common = gcd(common, integers[k]);
    if (common === 1n) return new Polynomial(integers, denominator);
    for (let k = 0; k < integers.length; k++) integers[k] /= common;
    return new Polynomial(integers, denominator / common);
  }

  /** From the coefficients of 1, x, y, x², xy, y², … */
  static of(...coefficients: Rational[]): Polynomial {
    let denominator = 1n;
    for (const c of coefficients) if (!c.isInteger()) denominator *= c.denominator / gcd(denominator, c.denominator);
    const integers: bigint[] = [];
    for (const c of coefficients)
      integers.push(denominator === 1n ? c.numerator : c.numerator * (denominator / c.denominator));
    // Over the least common denominator of fractions in lowest terms, nothing cancels.
    return new Polynomial(trimmed(integers), denominator);
  }

  /** The coefficient of x^i·y^j. */
  coefficient(i: number, j: number): Rational {
    const n = this.integers[monomialIndex(i, j)];
    return n ? Rational.of(n, this.denominator) : Rational.ZERO;
  }

  /** The terms that are not zero, lowest degree first. */
  terms(): Term<Rational>[] {
    const terms: Term<Rational>[] = [];
    this.integers.forEach((n, k) => {
      if (n) terms.push({ coefficient: Rational.of(n, this.denominator), powers: monomialPowers(k) });
    });
    return terms;
  }

  /** The coefficient of y^j, as a polynomial in x. */
  row(j: number): Polynomial {
    const integers = new Array<bigint>(monomialIndex(Math.max(this.degree - j, 0), 0) + 1).fill(0n);
    for (let i = 0; i + j <= this.degree; i++) integers[monomialIndex(i, 0)] = this.integers[monomialIndex(i, j)] ?? 0n;
    return Polynomial.ofIntegers(integers, this.denominator);
  }

  /** For a polynomial in x alone: a positive multiple's integer coefficients, constant first. */
  get univariate(): bigint[] {
    return Array.from({ length: this.degree + 1 }, (_, i) => this.integers[monomialIndex(i, 0)]);
  }

  isZero(): boolean {
    return this.degree < 0;
  }

  add(other: Polynomial): Polynomial {
    return this.combine(other, 1n);
  }

  sub(other: Polynomial): Polynomial {
    return this.combine(other, -1n);
  }

  private combine(other: Polynomial, sign: bigint): Polynomial {
    const same = this.denominator === other.denominator;
    const mine = same ? 1n : other.denominator;
    const theirs = same ? sign : sign * this.denominator;
    const sum = new Array<bigint>(Math.max(this.integers.length, other.integers.length));
    for (let k = 0; k < sum.length; k++) {
      const a = k < this.integers.length ? this.integers[k] : 0n;
      const b = k < other.integers.length ? other.integers[k] : 0n;
      sum[k] = same ? (sign > 0n ? a + b : a - b) : a * mine + b * theirs;
    }
    return Polynomial.ofIntegers(sum, this.denominator * mine);
  }

  neg(): Polynomial {
    const integers = this.integers.slice();
    for (let k = 0; k < integers.length; k++) integers[k] = -integers[k];
    return new Polynomial(integers, this.denominator);
  }

  /** Adds a constant. */
  plus(constant: Rational): Polynomial {
    return constant.isZero() ? this : this.add(new Polynomial([constant.numerator], constant.denominator));
  }

  scale(factor: Rational): Polynomial {
    if (factor.isOne()) return this;
    const { numerator, denominator } = factor;
    const integers = this.integers.slice();
    if (numerator !== 1n) for (let k = 0; k < integers.length; k++) integers[k] *= numerator;
    return Polynomial.ofIntegers(integers, this.denominator * denominator);
  }

  mul(other: Polynomial): Polynomial {
    if (this.isZero() || other.isZero()) return Polynomial.ZERO;
    const product = new Array<bigint>(monomialIndex(0, this.degree + other.degree) + 1).fill(0n);
    for (let d = 0, k = 0; k < this.integers.length; d++) {
      for (let j = 0; j <= d; j++, k++) {
        const a = this.integers[k];
        if (!a) continue;
        for (let e = 0, m = 0; m < other.integers.length; e++) {
          for (let l = 0; l <= e; l++, m++) {
            const b = other.integers[m];
            if (b) product[monomialIndex(d + e - j - l, j + l)] += a * b;
          }
        }
      }
    }
    return Polynomial.ofIntegers(product, this.denominator * other.denominator);
  }

  pow(exponent: number): Polynomial {
    if (exponent < 2) return exponent ? this : Polynomial.ONE;
    const half = this.pow(exponent >> 1);
    return exponent % 2 ? half.mul(half).mul(this) : half.mul(half);
  }

  /** The quotient, where the divisor leaves no remainder. */
  divide(divisor: Polynomial): Polynomial | undefined {
    const lead = divisor.integers.length - 1;
    const [a, b] = monomialPowers(lead);
    let quotient = Polynomial.ZERO;
    for (let rest = this.add(quotient); !rest.isZero();) {
      const [i, j] = monomialPowers(rest.integers.length - 1);
      if (i < a || j < b) return undefined;
      const term = Polynomial.monomial(i - a, j - b).scale(rest.coefficient(i, j).div(divisor.coefficient(a, b)));
      quotient = quotient.add(term);
      rest = rest.sub(term.mul(divisor));
    }
    return quotient;
  }

  static monomial(i: number, j: number): Polynomial {
    return new Polynomial([...new Array<bigint>(monomialIndex(i, j)).fill(0n), 1n], 1n);
  }

  /** By x (0) or by y (1). */
  derivative(variable: 0 | 1): Polynomial {
    const result = new Array<bigint>(this.degree > 0 ? monomialIndex(0, this.degree - 1) + 1 : 0);
    for (let d = 0; d < this.degree; d++) {
      for (let j = 0; j <= d; j++) {
        const n = this.integers[monomialIndex(d + 1 - j - variable, j + variable)] ?? 0n;
        const power = 1 + (variable ? j : d - j);
        result[monomialIndex(d - j, j)] = power === 1 ? n : n * BigInt(power);
      }
    }
    return Polynomial.ofIntegers(result, this.denominator);
  }

  /** Substitutes polynomials for x and y. */
  compose(x: Polynomial, y: Polynomial): Polynomial {
    if (this.degree < 1) return this;
    if (this.degree <= 2 && x.degree <= 1 && y.degree <= 1) return this.composeAffine(x, y);
    const constant = (k: number): Polynomial | undefined =>
      this.integers[k] ? new Polynomial([this.integers[k]], 1n) : undefined;
    const whole = horner(this.degree, constant, x, y) ?? Polynomial.ZERO;
    return Polynomial.ofIntegers([...whole.integers], whole.denominator * this.denominator);
  }

  /** The commonest case, with one reduction to lowest terms. The two forms are u/w and v/w. */
  private composeAffine(x: Polynomial, y: Polynomial): Polynomial {
    const same = x.denominator === y.denominator;
    const w = same ? x.denominator : x.denominator * y.denominator;
    const u = affineIntegers(x, same ? 1n : y.denominator);
    const v = affineIntegers(y, same ? 1n : x.denominator);
    const c = this.integers;
    const cy = c[2] ?? 0n;
    if (this.degree === 1) {
      const sum = [c[0] * w + c[1] * u[0] + cy * v[0], c[1] * u[1] + cy * v[1], c[1] * u[2] + cy * v[2]];
      return Polynomial.ofIntegers(sum, this.denominator * w);
    }
    // The result is c₀w² + u·l + v·m, for two affine forms l and m.
    const xy = c[4] ?? 0n;
    const yy = c[5] ?? 0n;
    const l = [c[1] * w + c[3] * u[0] + xy * v[0], c[3] * u[1] + xy * v[1], c[3] * u[2] + xy * v[2]];
    const m = [cy * w + yy * v[0], yy * v[1], yy * v[2]];
    const term = (i: number, j: number): bigint => u[i] * l[j] + v[i] * m[j];
    const sum = [c[0] * w * w + term(0, 0), term(0, 1) + term(1, 0), term(0, 2) + term(2, 0)];
    sum.push(term(1, 1), term(1, 2) + term(2, 1), term(2, 2));
    return Polynomial.ofIntegers(sum, this.denominator * w * w);
  }

  at(x: Rational, y: Rational): Rational {
    if (this.degree < 1) return this.coefficient(0, 0);
    if (x.isInteger() && y.isInteger()) return Rational.of(this.scaledValue(x, y), this.denominator);
    const scale = (x.denominator * y.denominator) ** BigInt(this.degree);
    return Rational.of(this.scaledValue(x, y), this.denominator * scale);
  }

  signAt(x: Rational, y: Rational): Sign {
    return signOf(this.scaledValue(x, y));
  }

  /** The value at the homogeneous integer point for (x, y). */
  private scaledValue(x: Rational, y: Rational): bigint {
    const isWhole = x.isInteger() && y.isInteger();
    const u = isWhole ? x.numerator : x.numerator * y.denominator;
    const v = isWhole ? y.numerator : y.numerator * x.denominator;
    const w = isWhole ? 1n : x.denominator * y.denominator;
    let total = 0n;
    for (let d = 0, k = 0; d <= this.degree; d++) {
      let form = 0n;
      for (let j = 0, power = 1n; j <= d; j++, k++, power *= v) form = form * u + (this.integers[k] ?? 0n) * power;
      total = total * w + form;
    }
    return total;
  }

  /** Encloses the values over a box. */
  enclose(x: Interval, y: Interval): Interval {
    return this.floatForm.enclose(floatBox(x, y));
  }

  /** The sign all over a box, where floats prove that it has one. */
  signOver(x: Interval, y: Interval): Exclude<Sign, 0> | undefined {
    return this.floatForm.signOver(floatBox(x, y)) || undefined;
  }

  get floatForm(): FloatForm {
    return (this.cachedFloatForm ??= new FloatForm(this.degree, this.integers, this.denominator));
  }

  /** The positive multiple whose coefficients are coprime integers. */
  primitive(): Polynomial {
    let common = 0n;
    for (let k = 0; common !== 1n && k < this.integers.length; k++) common = gcd(common, this.integers[k]);
    if (common <= 1n) return this.denominator === 1n ? this : new Polynomial(this.integers, 1n);
    const integers = this.integers.slice();
    for (let k = 0; k < integers.length; k++) integers[k] /= common;
    return new Polynomial(integers, 1n);
  }

  /** The sign of the last coefficient: multiplying by it picks one of p and −p. */
  leadingSign(): Sign {
    return signOf(this.integers[this.integers.length - 1] ?? 0n);
  }

  equals(other: Polynomial): boolean {
    return this === other || (equal(this.integers, other.integers) && this.denominator === other.denominator);
  }

  /** Equal for equal polynomials and for no others. */
  get key(): string {
    return (this.cachedKey ??= `${this.integers.join(',')}/${this.denominator}`);
  }
}

/** The three integers of an affine form, times a factor. */
function affineIntegers({ integers }: Polynomial, factor: bigint): bigint[] {
  const all = [0n, 0n, 0n];
  for (let k = 0; k < integers.length; k++) all[k] = factor === 1n ? integers[k] : integers[k] * factor;
  return all;
}
