import type { Univariate } from './univariate';

/** A polynomial with coefficients from 0 to p − 1, constant term first, without leading zeros. */
export type Residue = readonly number[];

/** The product of all the irreducible factors of one degree. */
export interface DegreeClass {
  readonly product: Residue;
  readonly degree: number;
}

const X: Residue = [0, 1];

/** Polynomials modulo an odd prime below 2^20, so that sums of products are exact in floats. */
export class Modular {
  constructor(readonly prime: number) {}

  of(p: Univariate): Residue {
    const modulus = BigInt(this.prime);
    return this.reduce(p.map((c) => Number(c % modulus)));
  }

  subtract(a: Residue, b: Residue): Residue {
    const difference = a.slice();
    for (let k = 0; k < b.length; k++) difference[k] = (a[k] ?? 0) - b[k];
    return this.reduce(difference);
  }

  multiply(a: Residue, b: Residue): Residue {
    const product: number[] = [];
    for (let k = 0; k < a.length + b.length - 1; k++) {
      let sum = 0;
      for (let i = Math.max(0, k - b.length + 1); i <= k && i < a.length; i++) sum += a[i] * b[k - i];
      product.push(sum);
    }
    return this.reduce(product);
  }

  divide(a: Residue, divisor: Residue): { quotient: Residue; remainder: Residue } {
    const degree = divisor.length - 1;
    const inverse = this.reciprocal(divisor[degree]);
    const rest = a.slice();
    for (let k = a.length - 1; k >= degree; k--) {
      const term = (rest[k] = this.residue(this.residue(rest[k]) * inverse));
      for (let j = 0; j < degree; j++) rest[k - degree + j] -= term * divisor[j];
    }
    return { quotient: rest.slice(degree), remainder: this.reduce(rest.slice(0, degree)) };
  }

  monic(a: Residue): Residue {
    return this.multiply(a, [this.reciprocal(a[a.length - 1])]);
  }

  gcd(a: Residue, b: Residue): Residue {
    return b.length ? this.gcd(b, this.divide(a, b).remainder) : this.monic(a);
  }

  /** [s, t] with s·a + t·b = 1, for coprime a and b. */
  bezout(a: Residue, b: Residue): [Residue, Residue] {
    if (!b.length) return [[this.reciprocal(a[0])], []];
    const { quotient, remainder } = this.divide(a, b);
    const [s, t] = this.bezout(b, remainder);
    return [t, this.subtract(s, this.multiply(t, quotient))];
  }

  isSquareFree(a: Residue): boolean {
    return this.gcd(a, this.reduce(a.slice(1).map((c, k) => c * (k + 1)))).length === 1;
  }

  /** Of a monic square-free polynomial: x^(p^d) − x is the product of the irreducibles whose degree divides d. */
  degreeClasses(a: Residue): DegreeClass[] {
    const classes: DegreeClass[] = [];
    let rest = a;
    let frobenius = X;
    for (let degree = 1; 2 * degree < rest.length; degree++) {
      frobenius = this.power(frobenius, BigInt(this.prime), rest);
      const product = this.gcd(rest, this.subtract(frobenius, X));
      if (product.length === 1) continue;
      classes.push({ product, degree });
      rest = this.divide(rest, product).quotient;
    }
    return rest.length > 1 ? [...classes, { product: rest, degree: rest.length - 1 }] : classes;
  }

  /** The monic irreducible factors (Cantor and Zassenhaus), trying every polynomial in turn. */
  split({ product, degree }: DegreeClass, firstTrial = this.prime): Residue[] {
    if (product.length === degree + 1) return [product];
    for (let trial = firstTrial; ; trial++) {
      const digits: number[] = [];
      for (let rest = trial; rest > 0; rest = Math.floor(rest / this.prime)) digits.push(rest % this.prime);
      const part = this.squarePart(digits, { product, degree });
      if (part.length === 1 || part.length === product.length) continue;
      const halves = [part, this.divide(product, part).quotient];
      return halves.flatMap((half) => this.split({ product: half, degree }, trial + 1));
    }
  }

  /** The product of the factors modulo which `a` is a square other than zero (Euler's criterion). */
  squarePart(a: Residue, { product, degree }: DegreeClass): Residue {
    const exponent = BigInt(this.prime) ** BigInt(degree) / 2n;
    return this.gcd(product, this.subtract(this.power(a, exponent, product), [1]));
  }

  private power(base: Residue, exponent: bigint, modulus: Residue): Residue {
    let result: Residue = [1];
    for (const bit of exponent.toString(2)) {
      result = this.multiply(result, result);
      result = this.divide(bit === '1' ? this.multiply(result, base) : result, modulus).remainder;
    }
    return result;
  }

  private reciprocal(n: number): number {
    return n === 1 ? 1 : this.residue(-Math.floor(this.prime / n) * this.reciprocal(this.prime % n));
  }

  private residue(n: number): number {
    return (n - Math.floor(n / this.prime) * this.prime) | 0;
  }

  private reduce(coefficients: number[]): Residue {
    for (let k = 0; k < coefficients.length; k++) coefficients[k] = this.residue(coefficients[k]);
    while (coefficients.length && coefficients[coefficients.length - 1] === 0) coefficients.pop();
    return coefficients;
  }
}
