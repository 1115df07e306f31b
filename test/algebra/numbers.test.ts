import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { approximateQuotient, bitLength, gcd, integerSqrt } from '../../server/src/algebra/integer';
import { Interval } from '../../server/src/algebra/interval';
import { splitSquare } from '../../server/src/algebra/primes';
import { Rational } from '../../server/src/algebra/rational';
import { check, nonzero, rational, signed } from './arbitraries';

const euclid = (a, b) => (b ? euclid(b, a % b) : a < 0n ? -a : a);
const anySize = fc.oneof(...[3, 31, 53, 64, 200, 1500].map(signed));

describe('integers', () => {
  it('finds the gcd that Euclid does', () => {
    check(
      fc.property(anySize, anySize, anySize, (a, b, c) => gcd(a * c, b * c) === euclid(a * c, b * c)),
      3000,
    );
  });

  it('counts bits and takes square roots', () => {
    check(
      fc.property(anySize, fc.constantFrom(-1n, 0n, 1n), (a, offset) => {
        const n = a * a + offset + (a ? 0n : 2n);
        const root = integerSqrt(n);
        expect(root * root <= n && n < (root + 1n) ** 2n).toBe(true);
        expect(bitLength(-n)).toBe(n ? n.toString(2).length : 0);
      }),
    );
  });

  it('divides beyond the range of floats', () => {
    expect(approximateQuotient(3n * 10n ** 400n, 2n * 10n ** 400n)).toBe(1.5);
    expect(approximateQuotient(-1n, 1n << 1030n)).toBe(-(2 ** -515) * 2 ** -515);
  });

  it('takes squares out of a radicand', () => {
    expect(splitSquare(720n)).toEqual({ factor: 12n, radicand: 5n });
    expect(splitSquare(6n * 1000003n ** 2n)).toEqual({ factor: 1000003n, radicand: 6n });
    expect(splitSquare(7n * 10n ** 61n)).toEqual({ factor: 10n ** 30n, radicand: 70n });
  });
});

describe('Rational', () => {
  it('is a field in lowest terms', () => {
    check(
      fc.property(rational(70), rational(8), rational(70), (a, b, c) => {
        expect(a.add(b).mul(c)).toEqual(a.mul(c).add(b.mul(c)));
        expect(a.sub(b).sign()).toBe(a.compare(b));
        if (!b.isZero()) expect(a.mul(b).div(b)).toEqual(a);
        expect(euclid(a.numerator, a.denominator)).toBe(1n);
        expect(a.mul(a).exactSqrt()).toEqual(a.abs());
        expect(a.sub(Rational.of(a.floor())).floor()).toBe(0n);
      }),
    );
  });

  it('reads a float exactly, and refuses a zero denominator', () => {
    const float = fc.double({ min: -1e300, max: 1e300, noNaN: true });
    check(fc.property(float, (x) => Rational.ofFloat(x).toNumber() === x));
    expect(Rational.ofFloat(0.1).key).toBe('3602879701896397/36028797018963968');
    expect(() => Rational.ONE.div(Rational.ZERO)).toThrow('Division by zero');
  });
});

describe('Interval', () => {
  const excludes = ({ low, high }, value) =>
    low === Infinity ||
    high === -Infinity ||
    (Number.isFinite(low) && Rational.ofFloat(low).compare(value) > 0) ||
    (Number.isFinite(high) && Rational.ofFloat(high).compare(value) < 0);
  const number = fc
    .tuple(nonzero(60), nonzero(60), fc.oneof(fc.constant(0), fc.integer({ min: -1100, max: 1100 })))
    .map(([n, d, exponent]) => Rational.of(n, d).mul(Rational.TWO.pow(exponent)));

  it('never excludes the true result, even on overflow and underflow', () => {
    check(
      fc.property(number, number, fc.constantFrom('add', 'sub', 'mul', 'div'), (a, b, operator) => {
        expect(excludes(a.enclosure[operator](b.enclosure), a[operator](b))).toBe(false);
        expect(excludes(a.mul(a).enclosure.sqrt(), a.abs())).toBe(false);
      }),
      1000,
    );
  });

  it('gives no sign around zero', () => {
    expect(new Interval(-1, 2).sign()).toBeUndefined();
    expect(Interval.around(1).div(Interval.ZERO).sign()).toBeUndefined();
  });
});
