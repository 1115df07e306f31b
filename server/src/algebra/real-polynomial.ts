import { horner, monomialDegree, monomialIndex, monomialPowers } from './monomials';
import { Polynomial, type Term } from './polynomial';
import { Rational } from './rational';
import { Real } from './real';

/** A polynomial in x and y whose coefficients are real algebraic numbers, in the order of monomials.ts. */
export class RealPolynomial {
  static readonly ZERO = new RealPolynomial([]);
  static readonly X = RealPolynomial.from(Polynomial.X);
  static readonly Y = RealPolynomial.from(Polynomial.Y);

  /** One of the two is given, and the other is found when it is asked for. */
  private constructor(
    private known: readonly (Real | undefined)[] | undefined,
    private rational?: Polynomial,
  ) {}

  /** Undefined stands for a coefficient that is known to be zero. Others may turn out to be. */
  private get coefficients(): readonly (Real | undefined)[] {
    if (this.known) return this.known;
    const { integers, denominator } = this.rational ?? Polynomial.ZERO;
    return (this.known = integers.map((n) => (n ? Real.of(Rational.of(n, denominator)) : undefined)));
  }

  /** From the coefficients of 1, x, y, x², xy, y², … */
  static of(...coefficients: Real[]): RealPolynomial {
    return new RealPolynomial(coefficients);
  }

  static from(polynomial: Polynomial): RealPolynomial {
    return new RealPolynomial(undefined, polynomial);
  }

  /** The total degree; −1 for zero. */
  get degree(): number {
    if (this.rational) return this.rational.degree;
    const last = this.coefficients.findLastIndex((c) => c?.sign());
    return last < 0 ? -1 : monomialDegree(last);
  }

  coefficient(i: number, j: number): Real {
    return this.coefficients[monomialIndex(i, j)] ?? Real.ZERO;
  }

  /** The terms that are not zero, lowest degree first. */
  terms(): Term<Real>[] {
    const terms: Term<Real>[] = [];
    this.coefficients.forEach((coefficient, k) => {
      if (coefficient?.sign()) terms.push({ coefficient, powers: monomialPowers(k) });
    });
    return terms;
  }

  /** The same polynomial, where all its coefficients are rational. */
  asRational(): Polynomial | undefined {
    if (this.rational) return this.rational;
    const coefficients = [];
    for (const c of this.coefficients) {
      const rational = (c ?? Real.ZERO).asRational();
      if (!rational) return undefined;
      coefficients.push(rational);
    }
    return (this.rational = Polynomial.of(...coefficients));
  }

  /** Its coefficients, if it is ax² + bx + c. */
  asQuadraticInX(): { a: Real; b: Real; c: Real } | undefined {
    const { coefficients } = this;
    if (coefficients.some((c, k) => (k === 2 || k > 3) && c?.sign())) return undefined;
    return { a: coefficients[3] ?? Real.ZERO, b: coefficients[1] ?? Real.ZERO, c: coefficients[0] ?? Real.ZERO };
  }

  add(other: RealPolynomial): RealPolynomial {
    if (this.rational && other.rational) return RealPolynomial.from(this.rational.add(other.rational));
    const sum = this.coefficients.slice();
    other.coefficients.forEach((b, k) => (sum[k] = b ? (sum.at(k)?.add(b) ?? b) : sum.at(k)));
    return new RealPolynomial(sum);
  }

  sub(other: RealPolynomial): RealPolynomial {
    return this.add(other.neg());
  }

  neg(): RealPolynomial {
    if (this.rational) return RealPolynomial.from(this.rational.neg());
    return new RealPolynomial(this.coefficients.map((c) => c?.neg()));
  }

  /** Adds a constant. */
  plus(constant: Real): RealPolynomial {
    return this.add(RealPolynomial.of(constant));
  }

  scale(factor: Real): RealPolynomial {
    const known = factor.knownRational;
    if (this.rational && known) return RealPolynomial.from(this.rational.scale(known));
    return new RealPolynomial(this.coefficients.map((c) => c?.mul(factor)));
  }

  derivative(variable: 0 | 1): RealPolynomial {
    const result: (Real | undefined)[] = [];
    this.coefficients.forEach((c, k) => {
      const powers = monomialPowers(k);
      const power = powers[variable]--;
      if (power) result[monomialIndex(...powers)] = c?.mul(Real.of(power));
    });
    return new RealPolynomial(Array.from(result));
  }

  mul(other: RealPolynomial): RealPolynomial {
    if (this.rational && other.rational) return RealPolynomial.from(this.rational.mul(other.rational));
    const product: (Real | undefined)[] = [];
    this.coefficients.forEach((a, k) => {
      other.coefficients.forEach((b, m) => {
        if (!a || !b) return;
        const [[i, j], [p, q]] = [monomialPowers(k), monomialPowers(m)];
        const index = monomialIndex(i + p, j + q);
        product[index] = product[index]?.add(a.mul(b)) ?? a.mul(b);
      });
    });
    return new RealPolynomial(Array.from(product));
  }

  at(x: Real, y: Real): Real {
    const [u, v] = [x.knownRational, y.knownRational];
    if (this.rational && u && v) return Real.of(this.rational.at(u, v));
    return horner(this.degreeBound(), (k) => this.coefficients[k], x, y) ?? Real.ZERO;
  }

  /** Substitutes polynomials for x and y. */
  compose(x: RealPolynomial, y: RealPolynomial): RealPolynomial {
    const constant = (k: number): RealPolynomial | undefined =>
      this.coefficients[k] && RealPolynomial.of(this.coefficients[k]);
    return horner(this.degreeBound(), constant, x, y) ?? RealPolynomial.ZERO;
  }

  /** The same positive multiple for all positive multiples: coprime integers, or else a last coefficient of ±1. */
  normalised(): RealPolynomial {
    if (this.rational) return RealPolynomial.from(this.rational.primitive());
    const last = this.coefficients.findLastIndex((c) => c?.sign());
    const lead = this.coefficients[last];
    if (!lead) return RealPolynomial.ZERO;
    const size = lead.sign() > 0 ? lead : lead.neg();
    const scaled = new RealPolynomial([
      ...this.coefficients.slice(0, last).map((c) => c?.div(size)),
      Real.of(lead.sign()),
    ]);
    const rational = scaled.asRational();
    return rational ? RealPolynomial.from(rational.primitive()) : scaled;
  }

  equals(other: RealPolynomial): boolean {
    if (this.rational && other.rational) return this.rational.equals(other.rational);
    const length = Math.max(this.coefficients.length, other.coefficients.length);
    const at = ({ coefficients }: RealPolynomial, k: number): Real => coefficients.at(k) ?? Real.ZERO;
    for (let k = 0; k < length; k++) if (at(this, k).enclosure.sub(at(other, k).enclosure).sign()) return false;
    for (let k = 0; k < length; k++) if (!at(this, k).equals(at(other, k))) return false;
    return true;
  }

  private degreeBound(): number {
    return this.coefficients.length ? monomialDegree(this.coefficients.length - 1) : -1;
  }
}
