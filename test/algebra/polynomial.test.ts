import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { factorPolynomial } from '../../server/src/algebra/factor';
import { Polynomial } from '../../server/src/algebra/polynomial';
import { Rational } from '../../server/src/algebra/rational';
import { bivariate, check, curve, rational, signed } from './arbitraries';

const polynomial = fc.array(rational(5), { maxLength: 10 }).map((coefficients) => Polynomial.of(...coefficients));

describe('Polynomial', () => {
  it('puts affine forms into a quadratic as products and sums do', () => {
    const upTo = (length) => fc.array(rational(40), { maxLength: length });
    check(
      fc.property(upTo(6), upTo(3), upTo(3), (coefficients, first, second) => {
        const [x, y] = [Polynomial.of(...first), Polynomial.of(...second)];
        const monomials = [Polynomial.ONE, x, y, x.mul(x), x.mul(y), y.mul(y)];
        const expected = coefficients.reduce((sum, c, k) => sum.add(monomials[k].scale(c)), Polynomial.ZERO);
        expect(Polynomial.of(...coefficients).compose(x, y).key).toBe(expected.key);
      }),
    );
  });

  it('commutes with evaluation', () => {
    check(
      fc.property(polynomial, polynomial, polynomial, rational(6), rational(6), (p, q, r, x, y) => {
        const [a, b, c] = [p, q, r].map((each) => each.at(x, y));
        expect(p.mul(q).sub(r).at(x, y)).toEqual(a.mul(b).sub(c));
        expect(p.compose(q, r).at(x, y)).toEqual(p.at(b, c));
        expect(p.signAt(x, y)).toBe(a.sign());
        expect(p.plus(a.neg()).signOver(x.enclosure, y.enclosure)).toBeUndefined();
        expect([undefined, a.sign()]).toContain(p.signOver(x.enclosure, y.enclosure));
        const { low, high } = p.enclose(x.enclosure, y.enclosure);
        expect(Rational.ofFloat(low).compare(a) <= 0 && Rational.ofFloat(high).compare(a) >= 0).toBe(true);
      }),
    );
  });

  it('divides products and obeys the product rule', () => {
    check(
      fc.property(polynomial, curve(2, 3), fc.constantFrom(0, 1), (p, q, variable) => {
        expect(p.mul(q).divide(q).key).toBe(p.key);
        expect(p.mul(q).add(Polynomial.X).divide(q)).toBeUndefined();
        const [dp, dq] = [p.derivative(variable), q.derivative(variable)];
        expect(p.mul(q).derivative(variable).key).toBe(dp.mul(q).add(p.mul(dq)).key);
      }),
    );
  });
});

describe('factorPolynomial', () => {
  const keys = (p) =>
    factorPolynomial(p).factors.flatMap(({ factor, multiplicity }) => Array(multiplicity).fill(factor.key));

  it('gives constants no factors', () => {
    expect(factorPolynomial(Polynomial.ZERO)).toEqual({ sign: 0, factors: [] });
    expect(factorPolynomial(bivariate(-3))).toEqual({ sign: -1, factors: [] });
  });

  it('splits pairs of lines only where they are rational', () => {
    expect(keys(bivariate(0, 0, 0, 0, 1)).sort()).toEqual([Polynomial.Y.key, Polynomial.X.key]);
    expect(keys(bivariate(0, 0, 0, -2, 0, 1))).toHaveLength(1);
    expect(keys(bivariate(0, 0, 0, 1, 0, 1))).toHaveLength(1);
    expect(keys(bivariate(1, 2, 0, 1))).toEqual(['1,1/1', '1,1/1']);
  });

  it('is not misled by a curve that splits on the lines tried', () => {
    // The first is y^4 - 289 on x = 17, and y^4 - x is a difference of squares wherever x is a square.
    const fourth = Polynomial.Y.pow(4);
    expect(keys(fourth.add(bivariate(289, -17, 0, -1)))).toHaveLength(1);
    expect(keys(fourth.sub(Polynomial.X).mul(fourth.add(Polynomial.X)))).toHaveLength(2);
  });

  it('finds the factors of a product, whatever their size', () => {
    const part = fc
      .tuple(fc.constantFrom(1, 40), fc.constantFrom(3, 6))
      .chain(([bits, length]) => fc.array(signed(bits), { minLength: length, maxLength: length }))
      .map((integers) => Polynomial.ofIntegers(integers))
      .filter((p) => p.degree > 0);
    check(
      fc.property(fc.array(part, { minLength: 1, maxLength: 3 }), fc.boolean(), (distinct, repeats) => {
        const parts = repeats ? [...distinct, distinct[0]] : distinct;
        const product = parts.reduce((a, b) => a.mul(b)).scale(Rational.of(-2, 7));
        const { sign, factors } = factorPolynomial(product);
        const powers = factors.map(({ factor, multiplicity }) => factor.pow(multiplicity));
        const rebuilt = powers.reduce((a, b) => a.mul(b), bivariate(sign));
        expect(rebuilt.key).toBe(product.primitive().key);
        expect(factors.every(({ factor }) => factor.leadingSign() === 1)).toBe(true);
        expect(keys(product).sort()).toEqual(parts.flatMap(keys).sort());
      }),
    );
  });
});
