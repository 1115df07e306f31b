import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { commonFactor, divide, multiply, power, primitive } from '../../server/src/algebra/univariate';
import { squareFreeFactors, squareFreePart } from '../../server/src/algebra/univariate';
import { irreducibleFactors } from '../../server/src/algebra/zassenhaus';
import { check, univariate } from './arbitraries';

const anySize = fc.oneof(univariate(5, 2), univariate(5, 90));

/** Irreducible by Eisenstein's criterion at 2. */
const irreducible = anySize.map((p) =>
  primitive(p.map((c, k) => (k === p.length - 1 ? 2n * c + 1n : k ? 2n * c : 4n * c + 2n))),
);

describe('integer polynomials', () => {
  it('finds the greatest common factor', () => {
    check(
      fc.property(anySize, irreducible, irreducible, (common, a, b) => {
        fc.pre(!divide(a, b));
        expect(commonFactor(multiply(common, a), multiply(common, b))).toEqual(primitive(common));
      }),
    );
  });

  it('sorts factors by multiplicity', () => {
    const p = multiply(power([-1n, 2n], 3), [6n, 0n, -3n]);
    expect(squareFreeFactors(p)).toEqual([
      { factor: [-2n, 0n, 1n], multiplicity: 1 },
      { factor: [-1n, 2n], multiplicity: 3 },
    ]);
    expect(squareFreePart(p)).toEqual([2n, -4n, -1n, 2n]);
  });

  it('recovers irreducible factors', () => {
    check(
      fc.property(fc.uniqueArray(irreducible, { minLength: 1, maxLength: 4, selector: String }), (factors) => {
        expect(irreducibleFactors(factors.reduce(multiply)).map(String).sort()).toEqual(factors.map(String).sort());
      }),
    );
  });

  it('keeps whole what splits modulo every prime', () => {
    const swinnertonDyer = [576n, 0n, -960n, 0n, 352n, 0n, -40n, 0n, 1n];
    expect(irreducibleFactors(swinnertonDyer)).toEqual([swinnertonDyer]);
  });

  it('splits x^60 − 1 into its cyclotomic factors', () => {
    const degrees = irreducibleFactors([-1n, ...Array(59).fill(0n), 1n]).map((factor) => factor.length - 1);
    expect(degrees.sort((a, b) => a - b)).toEqual([1, 1, 2, 2, 2, 4, 4, 4, 8, 8, 8, 16]);
  });
});
