/** The shape of a formula on the page: decided once, then written in any notation or programming language. */
import { abs } from '../../algebra/integer';
import { Rational } from '../../algebra/rational';
import type { Real } from '../../algebra/real';

/** The empty sum is 0. */
export type Sum = readonly ScaledProduct[];

/** scale · Π above / Π below */
export interface ScaledProduct {
  readonly scale: Rational;
  readonly above: readonly Factor[];
  readonly below: readonly Factor[];
}

export type Factor =
  | Constant
  | { readonly kind: 'variable'; readonly index: 0 | 1 }
  | { readonly kind: 'bound' }
  | { readonly kind: 'symbol'; readonly name: string }
  | { readonly kind: 'power'; readonly base: Factor; readonly exponent: number }
  | { readonly kind: 'group' | 'sqrt'; readonly sum: Sum }
  | { readonly kind: 'abs' | 'sign' | 'min' | 'max'; readonly operands: readonly Sum[] }
  | { readonly kind: 'minimise'; readonly low: Sum; readonly high: Sum; readonly body: Sum };

/** A positive number that is long enough to deserve a name. */
export interface Constant {
  readonly kind: 'constant';
  readonly value: Real;
  /** The number itself or, with `rootIndex`, the polynomial in the bound variable of which it is that root. */
  readonly exact: Sum;
  readonly rootIndex?: number;
}

const NONE: readonly Factor[] = [];
const MINUS_ONE = Rational.ONE.neg();

/** Not an object literal: after one very long row, V8 would allocate all further ones as if they were to last. */
class Term implements ScaledProduct {
  declare readonly scale: Rational;
  declare readonly above: readonly Factor[];
  declare readonly below: readonly Factor[];

  constructor(scale: Rational, above: readonly Factor[], below: readonly Factor[]) {
    this.scale = scale;
    this.above = above;
    this.below = below;
  }
}

export function term(scale: Rational, above = NONE, below = NONE): ScaledProduct {
  return new Term(scale, above, below);
}

export function power(base: Factor, exponent: number): Factor {
  if (base.kind === 'power') return power(base.base, base.exponent * exponent);
  return exponent === 1 ? base : { kind: 'power', base, exponent };
}

const MONOMIALS: (readonly Factor[])[][] = [];

/** The factors of x^i·y^j; the same list each time. */
export function monomial([i, j]: readonly [number, number]): readonly Factor[] {
  return ((MONOMIALS[i] ??= [])[j] ??= [
    ...(i ? [power({ kind: 'variable', index: 0 }, i)] : []),
    ...(j ? [power({ kind: 'variable', index: 1 }, j)] : []),
  ]);
}

export function scaled(sum: Sum, factor: Rational): Sum {
  if (factor.isOne()) return sum;
  const terms = sum.slice();
  for (let k = 0; k < sum.length; k++) terms[k] = term(sum[k].scale.mul(factor), sum[k].above, sum[k].below);
  return terms;
}

export function negated(sum: Sum): Sum {
  return sum.map((t) => term(t.scale.neg(), t.above, t.below));
}

/** y − x + 1 for −x + y + 1, and (1 − x)/2 for −(x − 1)/2: a sum starts with a minus only if it must. */
export function ordered(sum: Sum): Sum {
  const first = sum.findIndex(isPositive);
  if (first > 0) {
    const moved = sum.slice();
    for (let k = 0; k <= first; k++) moved[k] = sum[k ? k - 1 : first];
    return moved;
  }
  if (!first || sum.length !== 1) return sum;
  const { scale, above, below } = sum[0];
  const place = above.findIndex((f) => f.kind === 'group' && f.sum.some((t) => t.scale.sign() < 0));
  const group = above[place];
  if (group?.kind !== 'group') return sum;
  return [term(scale.neg(), above.with(place, { kind: 'group', sum: ordered(negated(group.sum)) }), below)];
}

function isPositive({ scale }: ScaledProduct): boolean {
  return scale.sign() > 0;
}

/** The positive number whose removal leaves coprime integer scales. */
export function content(sum: Sum): Rational {
  let common = sum.length ? sum[0].scale.abs() : Rational.ZERO;
  for (let k = 1; k < sum.length; k++) common = common.gcd(sum[k].scale);
  return common.isZero() ? Rational.ONE : common;
}

/** As one term, with the common number outside the brackets. */
export function asTerm(sum: Sum): ScaledProduct {
  if (sum.length < 2) return sum[0] ?? term(Rational.ZERO);
  const scale = sum.some(isPositive) ? content(sum) : content(sum).neg();
  return term(scale, [{ kind: 'group', sum: ordered(scaled(sum, scale.inverse())) }]);
}

/** A term as a sum, without brackets that only a sign stands before. */
export function asSum(t: ScaledProduct): Sum {
  const [only] = t.above;
  if (t.scale.isZero()) return [];
  if (only?.kind !== 'group' || t.above.length > 1 || t.below.length) return [t];
  return t.scale.equals(Rational.ONE) ? only.sum : t.scale.equals(MINUS_ONE) ? ordered(negated(only.sum)) : [t];
}

export function multiplied(a: ScaledProduct, b: ScaledProduct): ScaledProduct {
  return cancelled(term(a.scale.mul(b.scale), merged(a.above, b.above), merged(a.below, b.below)));
}

/** λx for λ²x/λ. Only factors free of the variables cancel, so that a quotient keeps its poles. */
function cancelled(t: ScaledProduct): ScaledProduct {
  if (!t.below.length) return t;
  for (const lower of t.below.filter((factor) => !factorDegree(factor) && hasSymbol(factor))) {
    const upper = t.above.find((factor) => haveOneBase(factor, lower));
    if (!upper) continue;
    const excess = exponentOf(upper) - exponentOf(lower);
    const left = (factors: readonly Factor[], old: Factor, exponent: number): Factor[] =>
      factors.flatMap((factor) => (factor !== old ? [factor] : exponent > 0 ? [power(baseOf(old), exponent)] : []));
    return cancelled(term(t.scale, left(t.above, upper, excess), left(t.below, lower, -excess)));
  }
  return t;
}

/** Numbers, then symbols, then variables, then brackets, then functions. Letters have their powers collected. */
function merged(a: readonly Factor[], b: readonly Factor[]): readonly Factor[] {
  if (!a.length || !b.length) return a.length ? a : b;
  const factors: Factor[] = [];
  const both = a.concat(b);
  const isInOrder = both.every((factor, k) => !k || rank(both[k - 1]) <= rank(factor));
  for (const factor of isInOrder ? both : both.sort((p, q) => rank(p) - rank(q))) {
    const collects = isLetter(factor) || (hasSymbol(factor) && baseOf(factor).kind !== 'sqrt');
    const k = collects ? factors.findIndex((other) => haveOneBase(other, factor)) : -1;
    if (k < 0) factors.push(factor);
    else factors[k] = power(baseOf(factor), exponentOf(factors[k]) + exponentOf(factor));
  }
  return factors;
}

function haveOneBase(a: Factor, b: Factor): boolean {
  return baseOf(a).kind === baseOf(b).kind && factorKey(baseOf(a)) === factorKey(baseOf(b));
}

function sumsIn(factor: Factor): readonly Sum[] {
  if (factor.kind === 'power') return sumsIn(factor.base);
  if (factor.kind === 'minimise') return [factor.low, factor.high, factor.body];
  return 'sum' in factor ? [factor.sum] : 'operands' in factor ? factor.operands : [];
}

/** The same bracket or function around other sums. */
export function mapSums(factor: Factor, change: (sum: Sum) => Sum): Factor {
  if (factor.kind === 'minimise')
    return { ...factor, low: change(factor.low), high: change(factor.high), body: change(factor.body) };
  if ('sum' in factor) return { ...factor, sum: change(factor.sum) };
  return 'operands' in factor ? { ...factor, operands: factor.operands.map(change) } : factor;
}

function hasSymbol(factor: Factor): boolean {
  if (factor.kind === 'variable') return false;
  return baseOf(factor).kind === 'symbol' || sumsIn(factor).some((sum) => sum.some(isSymbolic));
}

export function isSymbolic({ above, below }: ScaledProduct): boolean {
  return above.some(hasSymbol) || below.some(hasSymbol);
}

/** Equal only for equal formulas. */
export function keyOf(sum: Sum): string {
  let key = '';
  for (const t of sum) key += ` ${t.scale.key}${factorsKey(t)}`;
  return key;
}

/** Equal for formulas with equal keys, and seldom for others. It is much quicker to find. */
export function hashOf(sum: Sum): number {
  let hash = sum.length;
  for (const { scale, above } of sum) {
    let own = Number(scale.top) | 0;
    for (const factor of above) {
      const base = baseOf(factor);
      own +=
        base.kind === 'group'
          ? hashOf(base.sum)
          : base.kind === 'constant'
            ? hashOf(base.exact)
            : base.kind === 'variable'
              ? 7919 << base.index
              : 0;
    }
    hash = (Math.imul(hash, 1000003) ^ own) >> 1;
  }
  return hash;
}

/** Equal only for terms that differ by their scales at most. */
export function factorsKey({ above, below }: ScaledProduct): string {
  const key = above.length === 1 ? factorKey(above[0]) : above.length ? above.map(factorKey).sort().join('') : '';
  return below.length ? `${key}/${below.map(factorKey).sort().join('')}` : key;
}

function factorKey(factor: Factor): string {
  if (factor.kind === 'variable') return 'xy'[factor.index];
  if (factor.kind === 'symbol') return `{${factor.name}}`;
  if (factor.kind === 'power') return `${factorKey(factor.base)}^${factor.exponent}`;
  if (factor.kind === 'constant') return `[${factor.rootIndex}:${keyOf(factor.exact)}]`;
  return `${factor.kind}(${'sum' in factor ? keyOf(factor.sum) : sumsIn(factor).map(keyOf).join()})`;
}

export function baseOf(factor: Factor): Factor {
  return factor.kind === 'power' ? factor.base : factor;
}

function exponentOf(factor: Factor): number {
  return factor.kind === 'power' ? factor.exponent : 1;
}

function isLetter(factor: Factor): boolean {
  const { kind } = baseOf(factor);
  return kind === 'variable' || kind === 'bound';
}

function rank(factor: Factor): number {
  const base = baseOf(factor);
  if (!factorDegree(base)) return !hasSymbol(base) ? -3 : base.kind === 'symbol' ? -2 : base.kind === 'group' ? -1 : 0;
  return base.kind === 'bound' ? 1 : base.kind === 'variable' ? 2 + base.index : base.kind === 'group' ? 4 : 5;
}

/** In the variables, the bound one too: exact for a polynomial, and 0 only for a number or a formula in symbols. */
export function degreeOf(t: ScaledProduct): number {
  let degree = 0;
  for (const factor of t.above) degree += factorDegree(factor);
  for (const factor of t.below) degree += factorDegree(factor);
  return degree;
}

function factorDegree(factor: Factor): number {
  if (factor.kind === 'power') return factorDegree(factor.base) * factor.exponent;
  if (factor.kind === 'variable') return 1;
  if ('sum' in factor) return factor.sum.reduce((most, t) => Math.max(most, degreeOf(t)), 0);
  if ('operands' in factor) return +factor.operands.some((sum) => sum.some(degreeOf));
  return factor.kind === 'constant' || factor.kind === 'symbol' ? 0 : 1;
}

/** How much there is to read: 1 for a digit, an operator or a pair of brackets, and 2 for a letter. */
export function lengthOf(sum: Sum): number {
  let length = sum.length - 1;
  for (let index = 0; index < sum.length; index++) {
    const { scale, above, below } = sum[index];
    if (!above.length || !isUnit(scale.top)) length += digitsOf(scale.top);
    if (!scale.isInteger()) length += digitsOf(scale.bottom) + 1;
    for (let k = 0; k < above.length; k++) length += factorLength(above[k]);
    for (let k = 0; k < below.length; k++) length += factorLength(below[k]);
  }
  return length;
}

function isUnit(n: number | bigint): boolean {
  return typeof n === 'number' ? n === 1 || n === -1 : n === 1n || n === -1n;
}

function digitsOf(n: number | bigint): number {
  if (typeof n === 'bigint') return `${abs(n)}`.length;
  let digits = 1;
  for (let bound = 10; bound <= Math.abs(n); bound *= 10) digits++;
  return digits;
}

function factorLength(factor: Factor): number {
  if (factor.kind === 'power') return factorLength(factor.base) + 1;
  if (factor.kind === 'group' || factor.kind === 'sqrt') return lengthOf(factor.sum) + 1;
  return factor.kind === 'constant' ? 10 : 2;
}

/** The earliest of the shortest. */
export function shortest<T>(candidates: readonly T[], length: (candidate: T) => number): T {
  let best = candidates[0];
  let least = candidates.length > 1 ? length(best) : 0;
  for (let k = 1; k < candidates.length; k++) {
    const own = length(candidates[k]);
    if (own < least) best = candidates[k];
    least = Math.min(least, own);
  }
  return best;
}

/** (x + y)/2 for x/2 + y/2, where that is shorter. */
export function withCommonDenominator(sum: Sum): Sum {
  let fractions = 0;
  for (const { scale } of sum) if (!scale.isInteger()) fractions++;
  if (fractions < 2) return sum;
  const gathered = [asTerm(sum)];
  return lengthOf(gathered) < lengthOf(sum) ? gathered : sum;
}
