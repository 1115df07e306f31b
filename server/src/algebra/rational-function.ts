import { Polynomial } from './polynomial';
import { polynomialGcd } from './polynomial-gcd';
import { Rational } from './rational';

/**
 * A quotient of polynomials in lowest terms. The denominator has coprime integer coefficients and the last
 * is positive, so it is 1 for a polynomial, and equal functions have equal parts.
 */
export class RationalFunction {
  static readonly ZERO = RationalFunction.of(Polynomial.ZERO);
  static readonly ONE = RationalFunction.of(Polynomial.ONE);
  static readonly X = RationalFunction.of(Polynomial.X);
  static readonly Y = RationalFunction.of(Polynomial.Y);

  private constructor(
    readonly numerator: Polynomial,
    readonly denominator: Polynomial,
  ) {}

  /** Throws a RangeError for a zero denominator, as do `div`, `pow` and `compose`. */
  static of(numerator: Polynomial, denominator?: Polynomial): RationalFunction {
    if (!denominator) return new RationalFunction(numerator, Polynomial.ONE);
    if (denominator.isZero()) throw new RangeError('Division by zero');
    return RationalFunction.ofCoprime(...cancel(numerator, denominator));
  }

  static constant(value: Rational): RationalFunction {
    return RationalFunction.of(Polynomial.of(value));
  }

  private static ofCoprime(numerator: Polynomial, denominator: Polynomial): RationalFunction {
    if (denominator.isZero()) throw new RangeError('Division by zero');
    if (numerator.isZero() || denominator.equals(Polynomial.ONE)) return RationalFunction.of(numerator);
    const normal = denominator.leadingSign() < 0 ? denominator.primitive().neg() : denominator.primitive();
    const last = normal.integers.length - 1;
    const factor = Rational.of(normal.integers[last] * denominator.denominator, denominator.integers[last]);
    return new RationalFunction(numerator.scale(factor), normal);
  }

  get isPolynomial(): boolean {
    return this.denominator.degree === 0;
  }

  /** The greater of the degrees of numerator and denominator. */
  get degree(): number {
    return Math.max(this.numerator.degree, this.denominator.degree);
  }

  /** The value, where it does not depend on x or y. */
  asConstant(): Rational | undefined {
    return this.degree === 0 ? this.numerator.coefficient(0, 0) : undefined;
  }

  isZero(): boolean {
    return this.numerator.isZero();
  }

  add(other: RationalFunction): RationalFunction {
    if (this.isPolynomial && other.isPolynomial) return RationalFunction.of(this.numerator.add(other.numerator));
    // With b = g·b′ and d = g·d′, a/b + c/d = (a·d′ + c·b′)/(g·b′·d′), and only factors of g can cancel.
    const common = polynomialGcd(this.denominator, other.denominator);
    const mine = cofactor(this.denominator, common);
    const theirs = cofactor(other.denominator, common);
    const [numerator, rest] = cancel(this.numerator.mul(theirs).add(other.numerator.mul(mine)), common);
    return RationalFunction.ofCoprime(numerator, rest.mul(mine).mul(theirs));
  }

  sub(other: RationalFunction): RationalFunction {
    return this.add(other.neg());
  }

  neg(): RationalFunction {
    return new RationalFunction(this.numerator.neg(), this.denominator);
  }

  mul(other: RationalFunction): RationalFunction {
    if (this.isPolynomial && other.isPolynomial) return RationalFunction.of(this.numerator.mul(other.numerator));
    const [a, d] = cancel(this.numerator, other.denominator);
    const [c, b] = cancel(other.numerator, this.denominator);
    return RationalFunction.ofCoprime(a.mul(c), b.mul(d));
  }

  div(other: RationalFunction): RationalFunction {
    return this.mul(other.pow(-1));
  }

  /** To any integer power. */
  pow(exponent: number): RationalFunction {
    if (exponent < 0) return RationalFunction.ofCoprime(this.denominator, this.numerator).pow(-exponent);
    return new RationalFunction(this.numerator.pow(exponent), this.denominator.pow(exponent));
  }

  /** Substitutes rational functions for x and y. */
  compose(x: RationalFunction, y: RationalFunction): RationalFunction {
    const composed = (polynomial: Polynomial): RationalFunction =>
      x.isPolynomial && y.isPolynomial
        ? RationalFunction.of(polynomial.compose(x.numerator, y.numerator))
        : polynomial
            .terms()
            .map(({ coefficient, powers: [i, j] }) =>
              RationalFunction.constant(coefficient).mul(x.pow(i)).mul(y.pow(j)),
            )
            .reduce((sum, term) => sum.add(term), RationalFunction.ZERO);
    return this.isPolynomial ? composed(this.numerator) : composed(this.numerator).div(composed(this.denominator));
  }

  equals(other: RationalFunction): boolean {
    return this.numerator.equals(other.numerator) && this.denominator.equals(other.denominator);
  }

  /** Equal for equal functions and for no others. */
  get key(): string {
    return this.isPolynomial ? this.numerator.key : `${this.numerator.key}:${this.denominator.key}`;
  }
}

function cancel(first: Polynomial, second: Polynomial): [Polynomial, Polynomial] {
  const common = polynomialGcd(first, second);
  return [cofactor(first, common), cofactor(second, common)];
}

function cofactor(whole: Polynomial, factor: Polynomial): Polynomial {
  const quotient = factor.equals(Polynomial.ONE) ? whole : whole.divide(factor);
  if (!quotient) throw new RangeError('Not a factor');
  return quotient;
}
