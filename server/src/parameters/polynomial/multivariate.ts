// Integer polynomials in any number of variables, each held as a polynomial in its last variable.
import { gcd, integerSqrt } from '../../algebra/integer';
import type { Field, Ordered } from '../../algebra/ordered-field';
import { Rational } from '../../algebra/rational';
import { spend } from '../budget';

export type Multivariate = bigint | Nested;

/** It has at least two coefficients, constant first. The last is not zero, and all are in earlier variables. */
export interface Nested {
  readonly variable: number;
  readonly coefficients: readonly Multivariate[];
}

export function variable(index: number): Multivariate {
  return { variable: index, coefficients: [0n, 1n] };
}

/** −1 for a constant. */
export function lastVariable(p: Multivariate): number {
  return typeof p === 'bigint' ? -1 : p.variable;
}

/** Takes ownership of the list, whose entries are in earlier variables. */
export function nested(index: number, coefficients: Multivariate[]): Multivariate {
  while (coefficients.length > 1 && coefficients[coefficients.length - 1] === 0n) coefficients.pop();
  return coefficients.length > 1 ? { variable: index, coefficients } : coefficients[0];
}

export function add(p: Multivariate, q: Multivariate): Multivariate {
  if (typeof p === 'bigint' && typeof q === 'bigint') return p + q;
  if (p === 0n || q === 0n) return p === 0n ? q : p;
  if (typeof p === 'bigint' || p.variable < lastVariable(q)) return add(q, p);
  const sum = p.coefficients.slice();
  if (typeof q === 'bigint' || q.variable < p.variable) sum[0] = add(sum[0], q);
  else q.coefficients.forEach((c, k) => (sum[k] = k < sum.length ? add(sum[k], c) : c));
  return nested(p.variable, sum);
}

export function neg(p: Multivariate): Multivariate {
  return typeof p === 'bigint' ? -p : { variable: p.variable, coefficients: p.coefficients.map(neg) };
}

export function sub(p: Multivariate, q: Multivariate): Multivariate {
  return add(p, neg(q));
}

export function mul(p: Multivariate, q: Multivariate): Multivariate {
  if (p === 0n || q === 0n) return 0n;
  if (p === 1n || q === 1n) return p === 1n ? q : p;
  spend(1);
  if (typeof p === 'bigint') return typeof q === 'bigint' ? p * q : mul(q, p);
  if (typeof q === 'bigint' || q.variable < p.variable) {
    return { variable: p.variable, coefficients: p.coefficients.map((c) => mul(c, q)) };
  }
  if (q.variable > p.variable) return mul(q, p);
  spend((p.coefficients.length * q.coefficients.length) >> 3);
  const product = new Array<Multivariate>(p.coefficients.length + q.coefficients.length - 1).fill(0n);
  p.coefficients.forEach((a, i) => q.coefficients.forEach((b, j) => (product[i + j] = add(product[i + j], mul(a, b)))));
  return { variable: p.variable, coefficients: product };
}

export function pow(p: Multivariate, exponent: number): Multivariate {
  return exponent ? mul(pow(p, exponent - 1), p) : 1n;
}

/** The quotient, where it has integer coefficients and there is no remainder. */
export function divide(p: Multivariate, divisor: Multivariate): Multivariate | undefined {
  if (p === 0n || divisor === 1n) return p;
  spend(1);
  if (typeof p === 'bigint') return typeof divisor === 'bigint' && p % divisor === 0n ? p / divisor : undefined;
  const rest = p.coefficients.slice();
  const isLower = typeof divisor === 'bigint' || divisor.variable < p.variable;
  const by = isLower ? [divisor] : divisor.coefficients;
  const degree = by.length - 1;
  if (lastVariable(divisor) > p.variable || degree >= rest.length) return undefined;
  for (let k = rest.length - 1; k >= degree; k--) {
    const term = divide(rest[k], by[degree]);
    if (term === undefined) return undefined;
    rest[k] = term;
    for (let j = 0; j < degree; j++) rest[k - degree + j] = sub(rest[k - degree + j], mul(term, by[j]));
  }
  return rest.some((c, k) => k < degree && c !== 0n) ? undefined : nested(p.variable, rest.slice(degree));
}

/** For a division that is known to come out even. */
export function exactQuotient(p: Multivariate, divisor: Multivariate): Multivariate {
  const quotient = divide(p, divisor);
  if (quotient === undefined) throw new RangeError('The division leaves a remainder');
  return quotient;
}

/** A polynomial whose square is p, if there is one. Its coefficients are found from the highest down. */
export function squareRoot(p: Multivariate): Multivariate | undefined {
  if (typeof p === 'bigint') return p >= 0n && integerSqrt(p) ** 2n === p ? integerSqrt(p) : undefined;
  const half = (p.coefficients.length - 1) / 2;
  const lead = Number.isInteger(half) ? squareRoot(p.coefficients[2 * half]) : undefined;
  if (lead === undefined) return undefined;
  const descending = [lead];
  for (let k = 1; k <= half; k++) {
    let rest = p.coefficients[2 * half - k];
    for (let i = 1; i < k; i++) rest = sub(rest, mul(descending[i], descending[k - i]));
    const next = divide(rest, mul(2n, lead));
    if (next === undefined) return undefined;
    descending.push(next);
  }
  const root = nested(p.variable, descending.reverse());
  return sub(mul(root, root), p) === 0n ? root : undefined;
}

/** p as a polynomial in any one of its variables, constant first. */
export function coefficientsIn(p: Multivariate, index: number): readonly Multivariate[] {
  if (typeof p === 'bigint' || p.variable < index) return [p];
  if (p.variable === index) return p.coefficients;
  const rows = p.coefficients.map((c) => coefficientsIn(c, index));
  const column = (k: number): Multivariate[] => rows.map((row) => row[k] ?? 0n);
  return Array.from({ length: Math.max(...rows.map((row) => row.length)) }, (_, k) => nested(p.variable, column(k)));
}

export function degreeIn(p: Multivariate, index: number): number {
  if (typeof p === 'bigint' || p.variable < index) return 0;
  if (p.variable === index) return p.coefficients.length - 1;
  return p.coefficients.reduce((most: number, c) => Math.max(most, degreeIn(c, index)), 0);
}

/** Ascending. */
export function variablesOf(p: Multivariate): number[] {
  const found = new Set<number>();
  const visit = (part: Multivariate): void => {
    if (typeof part === 'bigint') return;
    found.add(part.variable);
    part.coefficients.forEach(visit);
  };
  visit(p);
  return [...found].sort((a, b) => a - b);
}

/** Puts the fraction top/bottom for a variable, and multiplies by bottom^degree. */
export function substitute(p: Multivariate, index: number, top: Multivariate, bottom: Multivariate = 1n): Multivariate {
  const coefficients = coefficientsIn(p, index);
  let total = coefficients[coefficients.length - 1];
  for (let k = coefficients.length - 2, weight = bottom; k >= 0; k--) {
    total = add(mul(total, top), mul(coefficients[k], weight));
    if (k) weight = mul(weight, bottom);
  }
  return total;
}

export function derivative(p: Multivariate, index: number): Multivariate {
  if (typeof p === 'bigint' || p.variable < index) return 0n;
  const { variable: last, coefficients } = p;
  if (last === index) return nested(last, coefficients.map((c, k) => mul(c, BigInt(k))).slice(1));
  const derived = coefficients.map((c) => derivative(c, index));
  return nested(last, derived);
}

export function valueAt<N extends Ordered<N>>(p: Multivariate, point: readonly N[], field: Field<N>): N {
  if (typeof p === 'bigint') return p ? field.of(Rational.of(p)) : field.ZERO;
  const values = p.coefficients.map((c) => valueAt(c, point, field));
  return values.reduceRight((total, c) => total.mul(point[p.variable]).add(c));
}

/** The greatest common divisor of the coefficients and of one further integer. */
export function content(p: Multivariate, start = 0n): bigint {
  if (typeof p === 'bigint') return gcd(start, p);
  let common = start;
  for (let k = p.coefficients.length - 1; k >= 0 && common !== 1n; k--) common = content(p.coefficients[k], common);
  return common;
}

/** The coefficient of the last term. */
export function leadingInteger(p: Multivariate): bigint {
  return typeof p === 'bigint' ? p : leadingInteger(p.coefficients[p.coefficients.length - 1]);
}

export interface Monomial {
  /** In the variables that were not taken apart. */
  readonly coefficient: Multivariate;
  /** By ascending variable, with exponents above zero. */
  readonly powers: readonly (readonly [variable: number, exponent: number])[];
}

/** The terms in the variables from this one on, highest first. */
export function monomials(p: Multivariate, first = 0): Monomial[] {
  if (typeof p === 'bigint' || p.variable < first) return p === 0n ? [] : [{ coefficient: p, powers: [] }];
  const rows = p.coefficients.map((c, k) =>
    monomials(c, first).map((term) => (k ? { ...term, powers: [...term.powers, [p.variable, k] as const] } : term)),
  );
  return rows.reverse().flat();
}

export function termCount(p: Multivariate): number {
  return typeof p === 'bigint' ? Number(p !== 0n) : p.coefficients.reduce((sum: number, c) => sum + termCount(c), 0);
}

/** Equal for equal polynomials and for no others. */
export function keyOf(p: Multivariate): string {
  return typeof p === 'bigint' ? `${p}` : `${p.variable}(${p.coefficients.map(keyOf).join()})`;
}
