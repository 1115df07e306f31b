// Factors a polynomial that has degree 3 or more in every variable, through its images in one variable.
import { abs, bitLength } from '../../algebra/integer';
import { prime } from '../../algebra/primes';
import { recombine } from '../../algebra/recombination';
import { leading, multiply, ofDigits, primitive, squareFreeFactors, type Univariate } from '../../algebra/univariate';
import { irreducibleFactors } from '../../algebra/zassenhaus';
import { spend } from '../budget';
import {
  add,
  coefficientsIn,
  degreeIn,
  divide,
  leadingInteger,
  monomials,
  mul,
  nested,
  substitute,
  variable,
  variablesOf,
  type Multivariate,
} from './multivariate';

const TRIALS = 3;

/**
 * The irreducible factors, with repeats, of a polynomial whose coefficients in the main variable have no common
 * factor. `primitivePart` divides out such a factor.
 *
 * An image of full degree that is irreducible settles it at once. Otherwise the other variables become powers of two so
 * far apart that the coefficients of a factor are the digits of a product of the image's factors (Kronecker). That costs
 * the square of the product of the degrees.
 */
export function kroneckerFactors(
  p: Multivariate,
  main: number,
  primitivePart: (q: Multivariate) => Multivariate,
): Multivariate[] {
  const others = variablesOf(p).filter((index) => index !== main);
  const degree = degreeIn(p, main);
  const imageAt = (point: readonly bigint[]): Univariate => {
    const image = others.reduce((q, index, k) => substitute(q, index, point[k]), p);
    return coefficientsIn(image, main).map(leadingInteger);
  };
  for (let trial = 0; trial < (others.length && TRIALS); trial++) {
    const image = imageAt(others.map((_, k) => BigInt(prime(2 + 5 * trial + k * (trial + 1)))));
    if (image.length === degree + 1 && factorsOf(image).length === 1) return [p];
  }
  // Mahler: a factor, scaled to the leading coefficient of p, has coefficients below 2^(sum of degrees)·‖p‖₁.
  const norm = monomials(p).reduce((sum, { coefficient }) => sum + abs(leadingInteger(coefficient)), 0n);
  const widths = [others.reduce((sum, index) => sum + degreeIn(p, index), degree + bitLength(norm) + 2)];
  others.forEach((index, k) => widths.push(widths[k] * (degreeIn(p, index) + 1)));
  spend((degree * widths[others.length]) ** 2 / 50_000);
  const image = imageAt(widths.map((bits) => 1n << BigInt(bits)));
  const lifted = (value: bigint, level: number): Multivariate => {
    if (level < 0 || !value) return value;
    const digits = ofDigits(value, widths[level]).map((digit) => lifted(digit, level - 1));
    return nested(others[level], digits);
  };
  return recombine(p, factorsOf(image), (rest, group) => {
    const product = group.reduce(multiply);
    const rows = product.map((c) => lifted((c * leading(image)) / leading(product), others.length - 1));
    const factor = primitivePart(rows.reduceRight((sum, row) => add(mul(sum, variable(main)), row)));
    const cofactor = divide(rest, factor);
    return cofactor === undefined ? undefined : [factor, cofactor];
  });
}

/** With repeats, each a list of its own. */
function factorsOf(p: Univariate): Univariate[] {
  spend(10 * p.length ** 3);
  return squareFreeFactors(primitive(p)).flatMap(({ factor, multiplicity }) =>
    irreducibleFactors(factor).flatMap((part) => Array.from({ length: multiplicity }, () => part.slice())),
  );
}
