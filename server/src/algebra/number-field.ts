import { Bracket, nonzeroSign } from './bracket';
import { abs, bitLength, gcd, signOf, type Sign } from './integer';
import { IsolatedRoot } from './isolated-root';
import { extendPowerSums, ofPowerSums } from './newton-sums';
import { Rational } from './rational';
import {
  add,
  leading,
  multiply,
  primitive,
  scale,
  squareFreePart,
  squareRootOfQuartic,
  trimmed,
  type Univariate,
} from './univariate';

/** The real field Q(θ). Its generator θ is a root times the leading coefficient: an algebraic integer. */
export class NumberField {
  static readonly RATIONALS = new NumberField(new IsolatedRoot([0n, 1n], new Bracket(-1n, 1n, 0)));

  readonly degree: number;
  /** The minimal polynomial of θ, which is monic. */
  readonly modulus: Univariate;
  readonly lead: bigint;
  /** The fields known to lie in this one, each with its generator as an element of this one. */
  readonly subfields = new Map<NumberField, FieldElement>();
  private readonly powerSums: bigint[] = [];

  /** The root's polynomial is irreducible. */
  constructor(readonly root: IsolatedRoot) {
    const degree = (this.degree = root.polynomial.length - 1);
    const lead = (this.lead = leading(root.polynomial));
    this.modulus = root.polynomial.map((c, k) => (k < degree ? c * lead ** BigInt(degree - 1 - k) : 1n));
  }

  get generator(): FieldElement {
    return this.element([0n, 1n]);
  }

  /** numerator(θ)/denominator. All that can cancel divides `cancellable`, which divides the denominator. */
  element(numerator: Univariate, denominator = 1n, cancellable = denominator): FieldElement {
    const reduced = numerator.length > this.degree ? this.reduce(numerator.slice()) : numerator;
    let common = abs(reduced.length ? cancellable : denominator);
    for (let k = reduced.length - 1; k >= 0 && common !== 1n; k--) common = gcd(common, reduced[k]);
    const divisor = denominator < 0n ? -common : common;
    const field = reduced.length > 1 ? this : NumberField.RATIONALS;
    return new FieldElement(field, divisor === 1n ? reduced : reduced.map((c) => c / divisor), denominator / divisor);
  }

  multiply(a: Univariate, b: Univariate): Univariate {
    return this.reduce(multiply(a, b));
  }

  /** a^0 to a^last. */
  powers(a: Univariate, last: number): Univariate[] {
    const powers: Univariate[] = [[1n]];
    for (let k = 0; k < last; k++) powers.push(this.multiply(powers[k], a));
    return powers;
  }

  /** The trace of a(θ)·θ^shift. */
  trace(a: Univariate, shift = 0): bigint {
    extendPowerSums(this.modulus, this.powerSums, a.length + shift);
    return a.reduce((sum, c, k) => sum + c * this.powerSums[k + shift], 0n);
  }

  /** Whether the other field is known to lie in this one. */
  contains(other: NumberField): boolean {
    if (other === this || other.degree === 1 || this.subfields.has(other)) return true;
    return this.degree % other.degree === 0 && [...this.subfields.keys()].some((field) => field.contains(other));
  }

  /** The same number as an element of this field, which contains its field. */
  embed(a: FieldElement): FieldElement {
    if (a.field === this || a.field.degree === 1) return a;
    const image = this.imageOf(a.field);
    let total: Univariate = [];
    let weight = 1n;
    for (let k = a.numerator.length - 1; k >= 0; k--) {
      total = add(this.multiply(total, image.numerator), [a.numerator[k] * weight]);
      if (k > 0) weight *= image.denominator;
    }
    return this.element(total, weight * a.denominator);
  }

  private imageOf(subfield: NumberField): FieldElement {
    const known = this.subfields.get(subfield);
    if (known) return known;
    const between = [...this.subfields.keys()].find((field) => field.contains(subfield));
    if (!between) throw new RangeError('Not a subfield');
    const image = this.embed(between.imageOf(subfield));
    this.subfields.set(subfield, image);
    return image;
  }

  private reduce(rest: bigint[]): Univariate {
    const { degree, modulus } = this;
    for (let k = rest.length - 1; k >= degree; k--) {
      for (let j = 0; j < degree; j++) if (modulus[j] !== 0n) rest[k - degree + j] -= rest[k] * modulus[j];
      rest.pop();
    }
    return trimmed(rest);
  }
}

/**
 * numerator(θ)/denominator in lowest terms. A rational number always belongs to `RATIONALS`.
 * The operands of an operation have the same field, unless one is rational.
 */
export class FieldElement {
  private minimal: Univariate | undefined;
  private reciprocal: FieldElement | undefined;

  constructor(
    readonly field: NumberField,
    readonly numerator: Univariate,
    readonly denominator: bigint,
  ) {}

  static of(value: Rational): FieldElement {
    return new FieldElement(NumberField.RATIONALS, value.isZero() ? [] : [value.numerator], value.denominator);
  }

  asRational(): Rational | undefined {
    return this.field.degree === 1 ? Rational.of(this.numerator[0] ?? 0n, this.denominator) : undefined;
  }

  add(other: FieldElement): FieldElement {
    if (!other.numerator.length || !this.numerator.length) return other.numerator.length ? other : this;
    const common = gcd(this.denominator, other.denominator);
    const [mine, theirs] = [other.denominator / common, this.denominator / common];
    const sum = add(scale(this.numerator, mine), scale(other.numerator, theirs));
    // Only a common factor of the two denominators can cancel.
    return this.fieldWith(other).element(sum, this.denominator * mine, common);
  }

  sub(other: FieldElement): FieldElement {
    return this.add(other.times(-1n));
  }

  times(integer: bigint): FieldElement {
    const numerator = scale(this.numerator, integer);
    if (integer === -1n) return new FieldElement(this.field, numerator, this.denominator);
    return this.field.element(numerator, this.denominator);
  }

  mul(other: FieldElement): FieldElement {
    if (this.field.degree === 1 && other.field.degree > 1) return other.mul(this);
    const { field } = this;
    if (other.field.degree > 1 || !other.numerator.length)
      return field.element(field.multiply(this.numerator, other.numerator), this.denominator * other.denominator);
    // A rational factor cancels crosswise, which takes only gcds with its own short numbers.
    const common = gcd(other.numerator[0], this.denominator);
    const numerator = scale(this.numerator, other.numerator[0] / common);
    return field.element(numerator, (this.denominator / common) * other.denominator, other.denominator);
  }

  div(other: FieldElement): FieldElement {
    return this.mul(other.inverse());
  }

  /** By Cayley and Hamilton. */
  inverse(): FieldElement {
    if (this.reciprocal) return this.reciprocal;
    if (!this.numerator.length) throw new RangeError('Division by zero');
    if (this.field.degree <= 2) return (this.reciprocal = this.conjugateOverNorm());
    const { powers, polynomial } = this.characteristic();
    const adjugate = polynomial.slice(1).reduce<Univariate>((sum, c, k) => add(sum, scale(powers[k], c)), []);
    return (this.reciprocal = this.field.element(scale(adjugate, this.denominator), -polynomial[0]));
  }

  sign(): Sign {
    return this.field.degree === 1 ? signOf(this.numerator[0] ?? 0n) : nonzeroSign((bits) => this.approximate(bits));
  }

  /** At most a few units wide. */
  approximate(bits: number): Bracket {
    const { root, lead } = this.field;
    const { low, high, bits: rootBits } = root.isolating;
    const generatorBits = Math.max(0, bitLength(abs(low) | abs(high)) - rootBits) + bitLength(lead);
    const largestTerm = Math.max(0, ...this.numerator.map((c, k) => bitLength(c) + k * generatorBits));
    const working = bits + Math.max(0, largestTerm - bitLength(this.denominator)) + 16;
    const generator = root.approximate(working).times(lead);
    const value = this.numerator.reduceRight((sum, c) => sum.mul(generator).plus(c), new Bracket(0n, 0n, working));
    return value.over(this.denominator).withBits(bits);
  }

  /** Primitive. The characteristic polynomial is a power of it. */
  minimalPolynomial(): Univariate {
    if (this.minimal) return this.minimal;
    let weight = 1n;
    const power = primitive(this.characteristic().polynomial.map((c, k) => (k ? c * (weight *= this.denominator) : c)));
    // The only proper powers that small degrees allow for a number that is not rational are squares of quadratics.
    const root = power.length === 5 ? squareRootOfQuartic(power) : undefined;
    return (this.minimal = power.length > 6 ? squareFreePart(power) : root ? primitive(root) : power);
  }

  /** The inverse of a rational or a quadratic number. */
  private conjugateOverNorm(): FieldElement {
    const { field, numerator, denominator } = this;
    const a = numerator[0];
    if (field.degree === 1) return new FieldElement(field, [a < 0n ? -denominator : denominator], abs(a));
    const b = numerator[1];
    const rest = a - b * field.modulus[1];
    return field.element([rest * denominator, -b * denominator], a * rest + b * b * field.modulus[0]);
  }

  /** Of the numerator. */
  private characteristic(): { powers: Univariate[]; polynomial: Univariate } {
    const powers = this.field.powers(this.numerator, this.field.degree);
    return { powers, polynomial: ofPowerSums(powers.map((power) => this.field.trace(power))) };
  }

  private fieldWith(other: FieldElement): NumberField {
    return this.field.degree > 1 ? this.field : other.field;
  }
}
