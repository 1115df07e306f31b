import { abs, bitLength, gcd, signOf, type Sign } from './integer';
import type { Rational } from './rational';

/** An integer polynomial in one variable, constant term first. The last coefficient is not zero. */
export type Univariate = readonly bigint[];

/** Drops leading zeros in place. */
export function trimmed(coefficients: bigint[]): bigint[] {
  while (coefficients.length && coefficients[coefficients.length - 1] === 0n) coefficients.pop();
  return coefficients;
}

export function leading(p: Univariate): bigint {
  return p[p.length - 1];
}

export function add(p: Univariate, q: Univariate): Univariate {
  const sum = p.slice();
  for (let k = 0; k < q.length; k++) sum[k] = k < p.length ? p[k] + q[k] : q[k];
  return trimmed(sum);
}

export function subtract(p: Univariate, q: Univariate): Univariate {
  const difference = p.slice();
  for (let k = 0; k < q.length; k++) difference[k] = k < p.length ? p[k] - q[k] : -q[k];
  return trimmed(difference);
}

export function scale(p: Univariate, factor: bigint): Univariate {
  return factor === 1n ? p : factor === 0n ? [] : p.map((c) => c * factor);
}

export function multiply(p: Univariate, q: Univariate): bigint[] {
  if (!p.length || !q.length) return [];
  const product = new Array<bigint>(p.length + q.length - 1);
  for (let i = 0; i < p.length; i++) {
    for (let j = 0; j < q.length; j++)
      product[i + j] = i && j < q.length - 1 ? product[i + j] + p[i] * q[j] : p[i] * q[j];
  }
  return product;
}

export function power(p: Univariate, exponent: number): Univariate {
  return exponent > 1 ? multiply(power(p, exponent - 1), p) : exponent ? p : [1n];
}

export function derivative(p: Univariate): Univariate {
  return p.slice(1).map((c, k) => c * BigInt(k + 1));
}

/** p(x + offset). */
export function shifted(p: Univariate, offset: bigint): Univariate {
  const result = p.slice();
  for (let i = 0; i < p.length - 1; i++) {
    for (let k = p.length - 2; k >= i; k--) result[k] += offset === 1n ? result[k + 1] : offset * result[k + 1];
  }
  return result;
}

/** The quotient, where it has integer coefficients and there is no remainder. */
export function divide(p: Univariate, divisor: Univariate): Univariate | undefined {
  const degree = divisor.length - 1;
  const lead = divisor[degree];
  if (degree === 0 && lead === 1n) return p;
  const rest = p.slice();
  for (let k = p.length - 1; k >= degree; k--) {
    const term = rest[k] / lead;
    if (term * lead !== rest[k]) return undefined;
    rest[k] = term;
    for (let j = 0; j < degree; j++) rest[k - degree + j] -= term * divisor[j];
  }
  return rest.some((c, k) => k < degree && c !== 0n) ? undefined : rest.slice(degree);
}

/** For a division that is known to come out even. */
export function exactQuotient(p: Univariate, divisor: Univariate): Univariate {
  const quotient = divide(p, divisor);
  if (!quotient) throw new RangeError('The division leaves a remainder');
  return quotient;
}

/** Divides out the content, and makes the leading coefficient positive. */
export function primitive(p: Univariate): Univariate {
  let content = 0n;
  for (let k = p.length - 1; k >= 0 && content !== 1n; k--) content = gcd(content, p[k]);
  const divisor = leading(p) < 0n ? -content : content;
  return divisor === 1n ? p : p.map((c) => c / divisor);
}

/** The bit length of the largest coefficient. */
export function heightBits(p: Univariate): number {
  return bitLength(p.reduce((bits, c) => bits | abs(c), 0n));
}

export function equal(p: Univariate, q: Univariate): boolean {
  if (p.length !== q.length) return false;
  for (let k = 0; k < p.length; k++) if (p[k] !== q[k]) return false;
  return true;
}

/** d^degree · p(n/d). */
export function scaledValue(p: Univariate, n: bigint, d = 1n): bigint {
  let total = 0n;
  for (let k = p.length - 1, weight = 1n; k >= 0; k--, weight *= d) total = total * n + p[k] * weight;
  return total;
}

export function signAt(p: Univariate, x: Rational): Sign {
  return signOf(scaledValue(p, x.numerator, x.denominator));
}

/** The polynomial with coefficients in [−2^(bits−1), 2^(bits−1)) whose value at 2^bits is n, for bits > 1. */
export function ofDigits(n: bigint, bits: number): Univariate {
  const digits: bigint[] = [];
  for (let rest = n; rest !== 0n; rest = (rest - leading(digits)) >> BigInt(bits)) {
    digits.push(BigInt.asIntN(bits, rest));
  }
  return digits;
}

/**
 * Primitive, from the digits of the gcd of two values (Char, Geddes and Gonnet). In a base above twice the
 * height, a candidate that divides both is the gcd; in a large enough base, the candidate does.
 */
export function commonFactor(first: Univariate, second: Univariate): Univariate {
  if (!first.length || !second.length) return primitive(first.length ? first : second);
  const [p, q] = [primitive(first), primitive(second)];
  if (equal(p, q)) return p;
  for (let bits = Math.min(heightBits(p), heightBits(q)) + 8; ; bits *= 2) {
    const base = 1n << BigInt(bits);
    const candidate = primitive(ofDigits(gcd(scaledValue(p, base), scaledValue(q, base)), bits));
    if (divide(p, candidate) && divide(q, candidate)) return candidate;
  }
}

export function squareFreePart(p: Univariate): Univariate {
  return exactQuotient(primitive(p), commonFactor(p, derivative(p)));
}

/** The quadratic of whose square a quartic is a multiple, if there is one. */
export function squareRootOfQuartic([e, d, c, b, a]: Univariate): Univariate | undefined {
  const lead = 8n * a * a;
  const constant = 4n * a * c - b * b;
  const fits = lead * d === b * constant && 8n * lead * a * e === constant * constant;
  return fits ? [constant, 4n * a * b, lead] : undefined;
}

export interface Power {
  readonly factor: Univariate;
  readonly multiplicity: number;
}

/** Coprime, primitive, square-free factors that are not constant, one for each multiplicity that occurs. */
export function squareFreeFactors(p: Univariate): Power[] {
  const powers: Power[] = [];
  let repeated = commonFactor(p, derivative(p));
  let distinct = exactQuotient(primitive(p), repeated);
  for (let multiplicity = 1; distinct.length > 1; multiplicity++) {
    const higher = repeated.length > 1 ? commonFactor(distinct, repeated) : repeated;
    if (higher.length < distinct.length) powers.push({ factor: exactQuotient(distinct, higher), multiplicity });
    [distinct, repeated] = [higher, exactQuotient(repeated, higher)];
  }
  return powers;
}
