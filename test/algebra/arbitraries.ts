import fc from 'fast-check';
import { Polynomial } from '../../server/src/algebra/polynomial';
import { Rational } from '../../server/src/algebra/rational';

export function check(property, numRuns = 200) {
  fc.assert(property, { seed: 2019, numRuns });
}

export const signed = (bits) => fc.bigInt({ min: -(1n << BigInt(bits)), max: 1n << BigInt(bits) });
export const nonzero = (bits) => signed(bits).filter((n) => n !== 0n);
export const rational = (bits) => fc.tuple(signed(bits), nonzero(bits)).map(([n, d]) => Rational.of(n, d));

/** Of degree 1 or more. */
export const univariate = (maxDegree, bits) =>
  fc
    .tuple(fc.array(signed(bits), { minLength: 1, maxLength: maxDegree }), nonzero(bits))
    .map(([lower, lead]) => [...lower, lead]);

/** With a term in y^degree. */
export const curve = (degree, bits) => {
  const length = (degree * (degree + 3)) / 2;
  return fc
    .tuple(fc.array(signed(bits), { minLength: length, maxLength: length }), nonzero(bits))
    .map(([lower, lead]) => Polynomial.ofIntegers([...lower, lead]));
};

/** From the coefficients of 1, x, y, x², xy, y², … */
export const bivariate = (...coefficients) => Polynomial.ofIntegers(coefficients.map(BigInt));
