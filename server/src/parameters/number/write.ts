// Writes a symbolic number, or a formula in x and y with such coefficients, in the shortest of a few natural forms:
// factored, term by term, or with a completed square.
import { Polynomial } from '../../algebra/polynomial';
import { Rational } from '../../algebra/rational';
import * as e from '../../convex/function/expression';
import type { Expression } from '../../convex/function/expression';
import {
  coefficientsIn,
  keyOf,
  lastVariable,
  leadingInteger,
  monomials,
  mul,
  neg,
  pow,
  termCount,
  variable,
  variablesOf,
  type Monomial,
  type Multivariate,
} from '../polynomial/multivariate';
import type { Run, SymbolicTerm } from './run';
import { asSquare } from './square-root';
import type { Symbolic } from './symbolic';
import { FIRST_ROOT, FIRST_UNKNOWN, hasRoot, Singular } from './tower';
import { quotientOf, shortest, times, total, type Product } from './written';

/** Longer sums are not searched for a way to bracket them. */
const MOST_BRACKETED = 12;

export function write(value: Symbolic): Expression {
  const rational = value.asRational();
  if (rational) return e.number(rational);
  const { run } = value;
  const terms = run.terms(value);
  if (terms?.length && run.tower.signs.vanishing) {
    const zero = terms.find(({ coefficient }) => coefficient.knownSign() === 0);
    if (zero)
      return write(value.sub(zero.coefficient.mul(run.read(e.polynomial(Polynomial.monomial(...zero.powers))))));
  }
  if (terms?.every(({ powers: [i, j] }) => !i && !j)) return total(writeNumber(value));
  if (!terms) return total([factored(value)]);
  if (terms.every(({ coefficient }) => coefficient.asRational())) return e.polynomial(rationalPolynomial(terms));
  return total(shortest([byTerms(terms), [factored(value)], ...completedSquares(value, terms)]));
}

function rationalPolynomial(terms: readonly SymbolicTerm[]): Polynomial {
  return terms
    .map(({ coefficient, powers }) => Polynomial.monomial(...powers).scale(coefficient.asRational() ?? Rational.ZERO))
    .reduce((sum, term) => sum.add(term));
}

/** As one product, or as a sum of such. */
function writeNumber(value: Symbolic): readonly Product[] {
  if (value.isZero) return [];
  const { run, numerator, below } = value;
  const whole = [factored(value)];
  const isPlain = [...below.powers.keys()].every(({ polynomial }) => termCount(polynomial) === 1);
  const count = termCount(numerator);
  if (count === 1 || count > MOST_BRACKETED) return whole;
  const apart = (groups: readonly Multivariate[]): Product[] =>
    groups.flatMap((part) => (part === 0n ? [] : factored(run.element(part, below))));
  if (isPlain) return shortest([whole, apart(parts(numerator))]);
  if (hasRoot(numerator)) return whole;
  // (c + 2a(b − a))/(2(b − a)) is a + c/(2(b − a)).
  const inBelow = [...below.powers.keys()].flatMap(({ variables }) => variables);
  const others = variablesOf(numerator).filter((index) => !inBelow.includes(index));
  return shortest([whole, ...others.map((index) => apart(byPowersOf(numerator, index)))]);
}

/** The terms in the variables from this one on, each a polynomial again, by falling degree and then by their letters. */
function parts(p: Multivariate, first = 0): Multivariate[] {
  const letters = ({ powers }: Monomial): number[] => powers.flatMap(([index, k]) => new Array<number>(k).fill(index));
  const order = (a: number[], b: number[]): number =>
    b.length - a.length || (a.map((n, k) => n - b[k]).find(Boolean) ?? 0);
  return monomials(p, first)
    .sort((a, b) => order(letters(a), letters(b)))
    .map(({ coefficient, powers }) => powers.map(([index, k]) => pow(variable(index), k)).reduce(mul, coefficient));
}

function byPowersOf(p: Multivariate, index: number): Multivariate[] {
  return coefficientsIn(p, index).map((c, k) => mul(c, pow(variable(index), k)));
}

function byTerms(terms: readonly SymbolicTerm[]): Product[] {
  return terms.flatMap(({ coefficient, powers: [i, j] }) => {
    if (!i && !j) return writeNumber(coefficient);
    return [times(factored(coefficient), e.polynomial(Polynomial.monomial(i, j)))];
  });
}

/** a(x − h)² + k, for a quadratic in one variable whose leading coefficient is known not to vanish. */
function completedSquares(value: Symbolic, [first, second, ...rest]: readonly SymbolicTerm[]): Product[][] {
  const { run } = value;
  const isQuadratic = first.powers.join() === '2,0' && second?.powers.join() === '1,0';
  if (!isQuadratic || rest.some(({ powers }) => powers[1]) || !first.coefficient.knownSign()) return [];
  const base = run.X.add(second.coefficient.div(first.coefficient.add(first.coefficient)));
  const square = first.coefficient.mul(base).mul(base);
  const shifted = times(
    factored(first.coefficient),
    e.square(total(byTerms(run.termsOfNumerator(base.numerator, base.below)))),
  );
  return [shifted, factored(square)].map((head) => [head, ...writeNumber(value.sub(square))]);
}

type Power = readonly [Multivariate, number];

/** The factors above and below the bar. Those below are put on record as not zero. */
function factored(value: Symbolic): Product {
  const { run } = value;
  const { tower } = run;
  const { numerator, below, divisors } = value.fraction();
  const under = new Map([...below.powers].map(([{ polynomial }, k]) => [keyOf(polynomial), [polynomial, k] as Power]));
  for (const p of divisors) under.set(keyOf(p), [p, 1 + (under.get(keyOf(p))?.[1] ?? 0)]);
  for (const [p] of under.values()) if (run.vanishes(run.element(p))) throw new Singular();
  const { common, rest: irrational } = tower.withoutContent(numerator);
  const roots = variablesOf(irrational).filter((index) => coefficientsIn(irrational, index)[0] === 0n);
  const rest = roots.reduce((p, index) => coefficientsIn(p, index)[1], irrational);
  const over = [...common.powers].map(([{ polynomial }, k]): Power => [polynomial, k]);
  if (typeof rest !== 'bigint') over.push([rest, 1]);
  let scale = Rational.of(rest === -1n ? -common.unit : common.unit, below.unit);
  const written = (powers: readonly Power[], side: 1 | -1): Expression[] =>
    powers.toSorted(byPlace).map(([whole, count]) => {
      const square = asSquare(run, whole);
      if (square) scale = scale.mul(Rational.of(square.multiple).pow(-side * count));
      const [p, exponent] = square ? [square.base, 2 * count] : [whole, count];
      const isTurned = readsBetterNegated(run, p);
      if (isTurned && exponent % 2) scale = scale.neg();
      return e.power(writeSum(run, isTurned ? neg(p) : p), exponent);
    });
  // √b/b is written 1/√b, and √a·√b/b is written √(a/b).
  const radicands = roots.map((index) => tower.radicandOf(index));
  const inverted = radicands.filter((radicand) => {
    const key = keyOf(leadingInteger(radicand) < 0n ? neg(radicand) : radicand);
    if (under.get(key)?.[1] !== 1) return false;
    if (leadingInteger(radicand) < 0n) scale = scale.neg();
    return under.delete(key);
  });
  const [top, bottom] = [written(over, 1), written([...under.values()], -1)];
  const [up, down] = [radicands.filter((p) => !inverted.includes(p)), inverted].map((list) => productOf(run, list));
  if (inverted.length < radicands.length) top.push(e.sqrt(quotientOf({ ...up, below: down.above })));
  else if (inverted.length) bottom.push(e.sqrt(quotientOf(down)));
  return { scale, above: top, below: bottom };
}

/** Letters first, in the order of their declaration, and x and y last. */
function byPlace([p]: Power, [q]: Power): number {
  const hasUnknown = (r: Multivariate): number => Number(variablesOf(r).some(isUnknown));
  const order = hasUnknown(p) - hasUnknown(q) || termCount(p) - termCount(q) || lastVariable(p) - lastVariable(q);
  return order || (keyOf(p) < keyOf(q) ? -1 : 1);
}

function isUnknown(index: number): boolean {
  return index >= FIRST_UNKNOWN && index < FIRST_ROOT;
}

/** A bracket is written so that it is positive, or that its highest term in x and y is. */
function readsBetterNegated(run: Run, p: Multivariate): boolean {
  if (termCount(p) === 1) return false;
  const [{ coefficient }] = run.termsOfNumerator(p);
  const known = termCount(coefficient.numerator) > 1 && coefficient.knownSign();
  if (known) return known < 0;
  const signs = parts(coefficient.numerator).map((term) => (leadingInteger(term) < 0n ? -1 : 1));
  return signs.reduce((sum: number, own) => sum + own, signs[0] / 2) < 0;
}

function productOf(run: Run, factors: readonly Multivariate[]): Product {
  const sorted = factors.toSorted((p, q) => byPlace([p, 1], [q, 1]));
  const scale = sorted.reduce((product: bigint, p) => (typeof p === 'bigint' ? product * p : product), 1n);
  const above = sorted.flatMap((p) => (typeof p === 'bigint' ? [] : [writeSum(run, p)]));
  return { scale: Rational.of(scale), above, below: [] };
}

/** A polynomial that is not to be factored: by powers of x and y, by roots, or by the powers of one parameter. */
export function writeSum(run: Run, p: Multivariate): Expression {
  const variables = variablesOf(p);
  if (variables.some(isUnknown)) {
    const terms = run.termsOfNumerator(p);
    const isRational = terms.every(({ coefficient }) => coefficient.asRational());
    return isRational ? e.polynomial(rationalPolynomial(terms)) : total(byTerms(terms));
  }
  const grouped = (groups: readonly Multivariate[]): Product[] =>
    groups.flatMap((group) => writeNumber(run.element(group)));
  if (hasRoot(p)) {
    const radicands = (part: Multivariate): string =>
      variablesOf(part)
        .flatMap((index) => (index < FIRST_ROOT ? [] : keyOf(run.tower.radicandOf(index))))
        .sort()
        .join() || '~';
    return total(grouped(parts(p, FIRST_ROOT).sort((a, b) => (radicands(a) < radicands(b) ? -1 : 1))));
  }
  const plain = parts(p).map((part) => {
    const [{ coefficient, powers }] = monomials(part);
    const above = powers.map(([index, exponent]) => e.power(e.symbol(run.names[index]), exponent));
    return { scale: Rational.of(leadingInteger(coefficient)), above, below: [] };
  });
  if (plain.length < 3 || plain.length > MOST_BRACKETED || variables.length < 2) return total(plain);
  const byPowers = variables
    .map((index) => byPowersOf(p, index))
    .filter((groups) => groups[0] !== 0n)
    .map((groups) => grouped(groups.toReversed()));
  return total(shortest([plain, ...byPowers]));
}
