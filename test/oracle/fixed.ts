// The oracle's own arithmetic: 800 binary places, of which the last 400 absorb rounding.
const PLACES = 800n;
const NOISE = 1n << 400n;

export class Fixed {
  static readonly PLACES = Number(PLACES);

  constructor(readonly units: bigint) {}

  add(other: Fixed) {
    return new Fixed(this.units + other.units);
  }

  sub(other: Fixed) {
    return new Fixed(this.units - other.units);
  }

  mul(other: Fixed) {
    return new Fixed((this.units * other.units) >> PLACES);
  }

  div(other: Fixed) {
    return new Fixed((this.units << PLACES) / other.units);
  }

  neg() {
    return new Fixed(-this.units);
  }

  abs() {
    return this.units < 0n ? this.neg() : this;
  }

  sqrt() {
    if (this.sign() < 0) throw new RangeError(`Square root of ${this}`);
    if (this.sign() === 0) return ZERO;
    const square = this.units << PLACES;
    const dropped = BigInt(2 * Math.max(0, square.toString(16).length - 50));
    let root = BigInt(Math.ceil(Math.sqrt(Number(square >> (2n * dropped))))) << dropped;
    for (let step = 0; step < 5; step++) root = (root + square / root) >> 1n;
    return new Fixed(root);
  }

  sign() {
    return this.units > NOISE ? 1 : this.units < -NOISE ? -1 : 0;
  }

  compare(other: Fixed) {
    return this.sub(other).sign();
  }

  /** By continued fractions, as [numerator, denominator], where the denominator is below 2^120. */
  asFraction(): [bigint, bigint] | undefined {
    let [n, d, previousN, previousD] = [this.units >> PLACES, 1n, 1n, 0n];
    let [top, bottom] = [1n << PLACES, this.units - (n << PLACES)];
    while (d < 1n << 120n) {
      if (fixed(n, d).compare(this) === 0) return [n, d];
      const term = top / bottom;
      [n, d, previousN, previousD] = [term * n + previousN, term * d + previousD, n, d];
      [top, bottom] = [bottom, top % bottom];
    }
    return undefined;
  }

  toNumber() {
    return Number(this.units >> 400n) / 2 ** 400;
  }

  toString() {
    const [n, d] = this.asFraction() ?? [];
    return n === undefined ? `≈${this.toNumber()}` : d === 1n ? `${n}` : `${n}/${d}`;
  }
}

export function fixed(numerator: bigint | number, denominator: bigint | number = 1n) {
  return new Fixed((BigInt(numerator) << PLACES) / BigInt(denominator));
}

export const [ZERO, ONE, TWO] = [fixed(0), fixed(1), fixed(2)];

export type Value = Fixed | 'inf' | '-inf';
export type Place = readonly [Fixed, Fixed];

export const sum = (terms: Fixed[]) => terms.reduce((a, b) => a.add(b), ZERO);
export const least = (values: Fixed[]) => values.reduce((a, b) => (b.units < a.units ? b : a));
export const greatest = (values: Fixed[]) => values.reduce((a, b) => (b.units > a.units ? b : a));
export const dot = (a: Place, b: Place) => a[0].mul(b[0]).add(a[1].mul(b[1]));
export const difference = (a: Place, b: Place): Place => [a[0].sub(b[0]), a[1].sub(b[1])];
export const moved = (p: Place, step: Place, t: Fixed): Place => [p[0].add(step[0].mul(t)), p[1].add(step[1].mul(t))];
export const between = (a: Place, b: Place, t: Fixed) => moved(a, difference(b, a), t);
export const coincide = (a: Place, b: Place) => !a[0].compare(b[0]) && !a[1].compare(b[1]);

/** The p with first·p = values[0] and second·p = values[1], if there is just one. */
export function solve(first: Place, second: Place, values: Place): Place | undefined {
  const minor = (a: Fixed, b: Fixed, c: Fixed, d: Fixed) => a.mul(d).sub(b.mul(c));
  const determinant = minor(...first, ...second);
  if (!determinant.sign()) return undefined;
  const [u, v] = values;
  return [minor(u, first[1], v, second[1]).div(determinant), minor(first[0], u, second[0], v).div(determinant)];
}
