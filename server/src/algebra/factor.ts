import { byPowersOfY } from './elimination';
import { isSquare, type Sign } from './integer';
import { monomialIndex } from './monomials';
import { Polynomial } from './polynomial';
import { Rational } from './rational';
import { recombine } from './recombination';
import { heightBits, leading, multiply, ofDigits, scale, scaledValue, squareFreeFactors } from './univariate';
import type { Univariate } from './univariate';
import { irreducibleFactors } from './zassenhaus';

export interface Factorisation {
  readonly sign: Sign;
  /** Irreducible over the rationals, primitive, with a positive leading sign. */
  readonly factors: { readonly factor: Polynomial; readonly multiplicity: number }[];
}

/** A line x = constant on which few curves have anything special. */
const TRIAL_LINE = 17n;

/** p = sign · (a positive rational) · the product of the factors' powers. */
export function factorPolynomial(p: Polynomial): Factorisation {
  const sign = p.leadingSign();
  if (p.degree < 1) return { sign, factors: [] };
  const whole = normalised(p);
  if (p.degree === 1 || (p.degree === 2 && isIrreducibleConic(whole))) {
    return { sign, factors: [{ factor: whole, multiplicity: 1 }] };
  }
  // Sites that meet tangentially differ by the square of a line, which is then a multiple of the derivative.
  const slope = p.degree === 2 ? normalised(whole.derivative(whole.integers[3] ? 0 : 1)) : undefined;
  if (slope?.mul(slope).equals(whole)) return { sign, factors: [{ factor: slope, multiplicity: 2 }] };
  const top = whole.integers.slice(monomialIndex(p.degree, 0));
  let slant = 0n;
  while (top.reduce((sum, c, j) => sum + c * slant ** BigInt(p.degree - j), 0n) === 0n) slant++;
  const found = factorsOfMonic(sheared(whole, slant));
  const all = found.length === 1 ? [whole] : found.map((factor) => normalised(sheared(factor, -slant)));
  const distinct = all.filter((factor, k) => all.findIndex((other) => other.equals(factor)) === k);
  const count = (factor: Polynomial): number => all.filter((other) => other.equals(factor)).length;
  return { sign, factors: distinct.map((factor) => ({ factor, multiplicity: count(factor) })) };
}

function normalised(p: Polynomial): Polynomial {
  return (p.leadingSign() < 0 ? p.neg() : p).primitive();
}

export function isSmoothConic({ integers: [f, d, e, a, b = 0n, c = 0n] }: Polynomial): boolean {
  return b * d * e - (b * b - 4n * a * c) * f !== a * e * e + c * d * d;
}

/** A conic that is not smooth is a pair of lines, and a discriminant tells whether they are rational. */
function isIrreducibleConic(p: Polynomial): boolean {
  if (isSmoothConic(p)) return true;
  const [f, d, e, a, b = 0n, c = 0n] = p.integers;
  const discriminant = b * b - 4n * a * c;
  return !isSquare(discriminant || (a ? d * d - 4n * a * f : e * e - 4n * c * f));
}

function sheared(p: Polynomial, slant: bigint): Polynomial {
  return slant ? p.compose(Polynomial.ofIntegers([0n, 1n, slant]), Polynomial.Y) : p;
}

/**
 * With repeats, for an integer polynomial in which y^degree occurs. Kronecker's substitution: on a line x = 2^bits
 * far enough out, the coefficients of a factor are the digits of a product of factors in y alone.
 */
function factorsOfMonic(p: Polynomial): Polynomial[] {
  if (p.degree > 2 && factorsOnLine(p, TRIAL_LINE).length === 1) return [p];
  // Mahler: a factor, scaled to the leading coefficient of p, has coefficients below 4^degree·‖p‖₂.
  const bits = heightBits(p.integers) + 3 * p.degree + 2;
  const lead = leading(p.integers);
  return recombine(p, factorsOnLine(p, 1n << BigInt(bits)), (rest, group) => {
    const product = group.reduce(multiply);
    const rows = scale(product, lead / leading(product)).map((value) => ofDigits(value, bits));
    const factor = rows
      .flatMap((row, j) => row.map((c, i) => Polynomial.monomial(i, j).scale(Rational.of(c))))
      .reduce((sum, term) => sum.add(term));
    const cofactor = rest.divide(factor);
    return cofactor && [factor, cofactor];
  });
}

/** With repeats, each a list of its own. */
function factorsOnLine(p: Polynomial, x: bigint): Univariate[] {
  return squareFreeFactors(byPowersOfY(p).map((row) => scaledValue(row, x))).flatMap(({ factor, multiplicity }) =>
    irreducibleFactors(factor).flatMap((prime) => Array.from({ length: multiplicity }, () => prime.slice())),
  );
}
