import { approximateQuotient, binomial } from './integer';
import { Interval } from './interval';
import { monomialIndex } from './monomials';
import type { Polynomial } from './polynomial';
import { Rational } from './rational';
import { Real } from './real';
import { realRoots } from './roots';
import { exactQuotient, heightBits, multiply, power, subtract, trimmed, type Univariate } from './univariate';

/** A polynomial in y whose coefficients are integer polynomials in x. The last of them is not zero. */
type Nested = readonly Univariate[];

/** Coefficients longer than this are scaled down, so that floats can still enclose values. */
const LONGEST_COEFFICIENT = 400;

/** Most are only ever placed by floats, so the exact y is built on demand. */
export class CommonZero {
  constructor(
    readonly x: Real,
    readonly yEnclosure: Interval,
    private exact: Real | (() => Real),
  ) {}

  get y(): Real {
    return this.exact instanceof Real ? this.exact : (this.exact = this.exact());
  }
}

/**
 * The real common zeros, by ascending x, of two coprime polynomials in each of which y^degree occurs.
 * Each y lies in the field of its x. Undefined where two complex common zeros lie over the same real x.
 */
export function commonZeros(p: Polynomial, q: Polynomial): CommonZero[] | undefined {
  if (p.degree < q.degree) return commonZeros(q, p);
  if (q.degree < 1) return [];
  if (p.degree === 1) return crossingOfLines(p.integers, q.integers);
  const [[resultant], ...higher] = subresultants(byPowersOfY(p), byPowersOfY(q));
  const zeros = [];
  for (const x of realRoots(resultant)) {
    const zero = zeroOver(x, higher);
    if (!zero) return undefined;
    zeros.push(zero);
  }
  return zeros;
}

function zeroOver(x: Real, subresultants: readonly Nested[]): CommonZero | undefined {
  const [lowest] = subresultants;
  const [constant, slope] = lowest.length === 2 ? lowest.map((row) => encloseAt(row, x.enclosure)) : [];
  if (slope?.sign()) {
    return new CommonZero(x, constant.div(slope).neg(), () => {
      const [top, bottom] = commonFactorOver(x, [lowest]);
      return top.div(bottom).neg();
    });
  }
  const y = onlyRoot(commonFactorOver(x, subresultants));
  return y && new CommonZero(x, y.enclosure, y);
}

function encloseAt(p: Univariate, x: Interval): Interval {
  return p.reduceRight((sum, c) => sum.mul(x).add(Interval.around(Number(c))), Interval.ZERO);
}

function crossingOfLines([c, a, b]: readonly bigint[], [r, p, q]: readonly bigint[]): CommonZero[] {
  const determinant = a * q - b * p;
  if (!determinant) return [];
  const [x, height] = [Real.of(Rational.of(b * r - c * q, determinant)), c * p - a * r];
  const enclosure = Interval.around(approximateQuotient(height, determinant));
  return [new CommonZero(x, enclosure, () => Real.of(Rational.of(height, determinant)))];
}

/** Of the polynomial times its denominator. */
export function byPowersOfY({ integers, degree }: Polynomial): Nested {
  const rows: Univariate[] = [];
  for (let j = 0; j <= degree; j++) {
    const row: bigint[] = [];
    for (let i = 0; i + j <= degree; i++) row.push(integers[monomialIndex(i, j)] ?? 0n);
    rows.push(trimmed(row));
  }
  return rows;
}

/** The subresultants that have their full degree, from the resultant up to q (Collins; Brown and Traub). */
function subresultants(p: Nested, q: Nested): Nested[] {
  const chain = [q];
  let [previous, current] = [p, q];
  let divisor: Univariate = [1n];
  let principal = power(q[q.length - 1], p.length - q.length);
  while (current.length > 1) {
    const next = pseudoRemainder(previous, current).map((c) => exactQuotient(c, divisor));
    if (!next.length) throw new RangeError('The polynomials have a common factor');
    const drop = current.length - next.length;
    const [raise, lower] = [power(next[next.length - 1], drop - 1), power(principal, drop - 1)];
    const regular = drop === 1 ? next : next.map((c) => exactQuotient(multiply(c, raise), lower));
    chain.push(regular);
    divisor = multiply(current[current.length - 1], multiply(lower, principal));
    principal = regular[regular.length - 1];
    [previous, current] = [current, next];
  }
  return chain.reverse();
}

function pseudoRemainder(p: Nested, q: Nested): Nested {
  const degree = q.length - 1;
  const rest = p.slice();
  for (let k = p.length - 1; k >= degree; k--) {
    for (let j = 0; j < k; j++) {
      rest[j] = multiply(rest[j], q[degree]);
      if (j >= k - degree) rest[j] = subtract(rest[j], multiply(rest[k], q[j - k + degree]));
    }
  }
  return rest.slice(0, rest.findLastIndex((c, k) => k < degree && c.length > 0) + 1);
}

/** The gcd in y over one x is the lowest subresultant that keeps its degree there. */
function commonFactorOver(x: Real, [lowest, ...higher]: readonly Nested[]): Real[] {
  const excess = heightBits(lowest[0]) - LONGEST_COEFFICIENT;
  const unit = excess > 0 ? 1n << BigInt(excess + LONGEST_COEFFICIENT) : 1n;
  const step = (sum: Real, c: bigint): Real => sum.mul(x).add(Real.of(Rational.of(c, unit)));
  const values = lowest.map((row) => row.reduceRight(step, Real.ZERO));
  return values[values.length - 1].sign() ? values : commonFactorOver(x, higher);
}

/** The y for which the polynomial in t is a multiple of (t − y)^degree, if there is one. */
function onlyRoot(coefficients: readonly Real[]): Real | undefined {
  const degree = coefficients.length - 1;
  const opposite = coefficients[degree - 1].div(coefficients[degree].mul(Real.of(degree)));
  for (let k = degree - 2, term = coefficients[degree].mul(opposite); k >= 0; k--) {
    term = term.mul(opposite);
    if (!coefficients[k].equals(term.mul(Real.of(binomial(degree, k))))) return undefined;
  }
  return opposite.neg();
}
