// Where two plane curves meet, by eliminating y.
import { binomial } from './integer';
import { Interval } from './interval';
import { lazy } from './lazy';
import { LazyRoot, lazyRoots } from './lazy-root';
import { monomialIndex } from './monomials';
import type { Polynomial } from './polynomial';
import { Rational } from './rational';
import { Real } from './real';
import { exactQuotient, heightBits, multiply, power, subtract, trimmed, type Univariate } from './univariate';

/** A polynomial in y whose coefficients are integer polynomials in x. The last of them is not zero. */
type Nested = readonly Univariate[];

/** Coefficients longer than this are scaled down, so that floats can still enclose values. */
const LONGEST_COEFFICIENT = 400;
const ROUNDING = 2 ** -51;
const TINY = 1e-300;

/** Most are only ever placed by floats, so the exact coordinates are built on demand. */
export class CommonZero {
  constructor(
    readonly root: LazyRoot,
    readonly yEnclosure: Interval,
    /** The exact y, or a polynomial of degree 1 in y that vanishes here. */
    private height: Real | Nested | (() => Nested),
  ) {}

  get x(): Real {
    return this.root.value;
  }

  get y(): Real {
    if (this.height instanceof Real) return this.height;
    const [top, bottom] = commonFactorOver(this.x, [typeof this.height === 'function' ? this.height() : this.height]);
    return (this.height = top.div(bottom).neg());
  }
}

/**
 * The real common zeros, by ascending x, of two coprime polynomials in each of which y^degree occurs.
 * Each y lies in the field of its x. Undefined where two complex common zeros lie over the same real x.
 * `near` is an x about which floats should be most precise.
 */
export function commonZeros(p: Polynomial, q: Polynomial, near = 0): CommonZero[] | undefined {
  if (p.degree < q.degree) return commonZeros(q, p, near);
  if (q.degree < 1) return [];
  const chain = p.degree > 2 ? subresultants(byPowersOfY(p), byPowersOfY(q)) : conicSubresultants(p, q);
  const zeros = [];
  for (const root of lazyRoots(chain[0][0], near)) {
    const zero = zeroOver(root, chain);
    if (!zero) return undefined;
    zeros.push(zero);
  }
  return zeros;
}

/**
 * The same for two conics, from boxes that floats have found: one over each real root of a resultant that has degree 4
 * and simple roots. The resultant itself is computed only if an exact coordinate is asked for.
 */
export function enclosedZeros(
  p: Polynomial,
  q: Polynomial,
  boxes: readonly { x: Interval; y: Interval }[],
): CommonZero[] {
  if (!boxes.length) return [];
  const chain = lazy(() => conicSubresultants(p, q));
  const resultant = (): Univariate => chain()[0][0];
  const height = (): Nested => chain()[1];
  const roots = LazyRoot.related(boxes.map(({ x }) => new LazyRoot(resultant, x)));
  return roots.map((root, k) => new CommonZero(root, boxes[k].y, height));
}

function zeroOver(root: LazyRoot, chain: readonly Nested[]): CommonZero | undefined {
  const lowest = chain[1];
  const enclosure = lowest.length === 2 ? encloseHeight(lowest, root.enclosure) : undefined;
  if (enclosure) return new CommonZero(root, enclosure, lowest);
  const y = onlyRoot(commonFactorOver(root.value, chain.slice(1)));
  return y && new CommonZero(root, y.enclosure, y);
}

/** The last value of `estimate`, and a bound on its error. */
const estimated = new Float64Array(2);

/** Encloses the y with constant(x) + slope(x)·y = 0, where floats prove that the slope is not zero. */
function encloseHeight([constant, slope]: Nested, x: Interval): Interval | undefined {
  estimate(slope, x);
  const bottom = estimated[0];
  const doubt = estimated[1];
  if (!(Math.abs(bottom) > 2 * doubt)) return undefined;
  estimate(constant, x);
  const y = -estimated[0] / bottom;
  const error = (2.01 * (estimated[1] + Math.abs(y) * doubt)) / Math.abs(bottom) + Math.abs(y) * ROUNDING;
  return error < Infinity ? Interval.within(y, error) : undefined;
}

/** Horner's rule. The error comes from the steepest slope over the interval, and from rounding. */
function estimate(p: Univariate, { middle, radius }: Interval): void {
  const far = Math.abs(middle) + radius;
  let value = 0;
  let size = 0;
  let steepest = 0;
  for (let k = p.length - 1; k >= 0; k--) {
    const c = Number(p[k]);
    steepest = steepest * far + size;
    size = size * far + Math.abs(c);
    value = value * middle + c;
  }
  estimated[0] = value;
  estimated[1] = steepest * radius + size * (p.length + 1) * ROUNDING + TINY;
}

/** `subresultants` up to degree 2, written out, and up to constant factors. */
function conicSubresultants(first: Polynomial, second: Polynomial): Nested[] {
  const [p, q] = [first.integers, second.integers];
  if (second.degree === 1) {
    const line = [[q[0], q[1]], [q[2]]];
    if (first.degree === 1) return [[nonzero([p[0] * q[2] - p[2] * q[0], p[1] * q[2] - p[2] * q[1]])], line];
    // With y = −(q0 + q1·x)/q2, times q2².
    const [square, at0, at1] = [q[2] * q[2], p[2] * q[2] - p[5] * q[0], p[4] * q[2] - p[5] * q[1]];
    const resultant = [p[0] * square - at0 * q[0], p[1] * square - at0 * q[1] - at1 * q[0], p[3] * square - at1 * q[1]];
    return [[nonzero(resultant)], line];
  }
  const minor = (i: number, j: number): bigint => p[i] * q[j] - p[j] * q[i];
  // Without y² the two give a + b·y, and without the terms free of y they give c + a·y.
  const [a0, a1, a2] = [minor(5, 0), minor(5, 1), minor(5, 3)];
  const [b0, b1] = [minor(5, 2), minor(5, 4)];
  const rows = [[q[0], q[1], q[3]], [q[2], q[4]], [q[5]]];
  if (!b0 && !b1) return [[nonzero([a0, a1, a2])], rows];
  const [c0, c1, c2, c3] = [minor(2, 0), minor(2, 1) + minor(4, 0), minor(2, 3) + minor(4, 1), minor(4, 3)];
  const resultant = [
    a0 * a0 - b0 * c0,
    2n * a0 * a1 - b0 * c1 - b1 * c0,
    a1 * a1 + 2n * a0 * a2 - b0 * c2 - b1 * c1,
    2n * a1 * a2 - b0 * c3 - b1 * c2,
    a2 * a2 - b1 * c3,
  ];
  return [
    [nonzero(resultant)],
    [
      [a0, a1, a2],
      [b0, b1],
    ],
    rows,
  ];
}

function nonzero(resultant: bigint[]): Univariate {
  if (!trimmed(resultant).length) throw new RangeError('The polynomials have a common factor');
  return resultant;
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
