import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Rational } from '../../server/src/algebra/rational';
import { RationalFunction } from '../../server/src/algebra/rational-function';
import { polynomial, seeded, small } from '../geometry/shapes';
import { plain, X, Y } from './formulas';

const anyPolynomial = fc
  .array(fc.oneof(small(3), small(1), small(1e9)), { minLength: 1, maxLength: 10 })
  .map((coefficients) => polynomial(...coefficients))
  .filter((p) => !p.isZero());
const anyQuotient = fc.tuple(anyPolynomial, anyPolynomial).map(([p, q]) => RationalFunction.of(p, q));
const [x, y] = [Rational.of(1013, 997), Rational.of(-2017, 499)];
const at = (r, u = x, v = y) => r.numerator.at(u, v).div(r.denominator.at(u, v));

it('cancels any common factor', () => {
  const property = fc.property(anyPolynomial, anyPolynomial, anyPolynomial, (p, q, common) => {
    expect(RationalFunction.of(p.mul(common), q.mul(common)).key).toBe(RationalFunction.of(p, q).key);
  });
  fc.assert(property, seeded(500));
});

it('agrees with the arithmetic of its values, and has one form for each function', () => {
  const property = fc.property(anyQuotient, anyQuotient, (a, b) => {
    for (const operation of ['add', 'sub', 'mul', 'div']) expect(at(a[operation](b))).toEqual(at(a)[operation](at(b)));
    expect(at(a.pow(-2))).toEqual(at(a).pow(-2));
    expect([a.add(b).sub(b).key, a.mul(b).div(b).key]).toEqual([a.key, a.key]);
    expect(at(a.compose(Y.div(X), X))).toEqual(at(a, y.div(x), x));
  });
  fc.assert(property, seeded(150));
});

it('moves constants and signs into the numerator', () => {
  expect(X.div(plain(0, 0, -2)).equals(X.mul(RationalFunction.constant(Rational.of(-1, 2))).div(Y))).toBe(true);
  expect(X.div(plain(2)).isPolynomial).toBe(true);
  expect(X.div(X).asConstant()).toEqual(Rational.ONE);
  expect(X.sub(X).asConstant()).toEqual(Rational.ZERO);
});

it('reduces high powers', () => {
  const [common, top, bottom] = [plain(1, 1, 1).pow(14), plain(3, 0, 0, 1, 0, 1), plain(0, 1, -1)];
  expect(common.mul(top).div(common.mul(bottom)).key).toBe(top.div(bottom).key);
});

it('refuses to divide by zero', () => {
  expect(() => X.div(plain(0))).toThrow(RangeError);
  expect(() => X.div(Y).compose(X, plain(0))).toThrow(RangeError);
});
