import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Rational } from '../../server/src/algebra/rational';
import { Real } from '../../server/src/algebra/real';
import { realRoots } from '../../server/src/algebra/roots';
import { check, rational, univariate } from './arbitraries';

const sqrt = (n) => Real.of(n).sqrt();
const sum = (terms) => terms.reduce((a, b) => a.add(b));
const root = (maxDegree, bits) =>
  fc
    .tuple(univariate(maxDegree, bits), fc.nat(3))
    .map(([p, k]) => realRoots(p).at(-k))
    .filter(Boolean);
const surd = fc.tuple(rational(3), fc.integer({ min: 0, max: 18 })).map(([a, n]) => Real.of(a).add(sqrt(n)));
const number = fc.oneof(surd, root(4, 3), root(3, 40));

describe('Real', () => {
  it('obeys the field laws across fields', () => {
    check(
      fc.property(number, number, surd, (a, b, c) => {
        expect(a.add(b).mul(a.sub(b)).add(b.mul(b)).equals(a.mul(a))).toBe(true);
        if (c.sign()) expect(a.mul(c).add(c).div(c).sub(a).asRational()).toEqual(Rational.ONE);
      }),
      100,
    );
  });

  it('notices squares', () => {
    check(
      fc.property(number, surd, (a, b) => {
        const expanded = sum([a.mul(a), a.mul(b), a.mul(b), b.mul(b)]);
        expect(
          expanded
            .sqrt()
            .mul(Real.of(a.add(b).sign()))
            .sub(a)
            .describe(),
        ).toEqual(b.describe());
      }),
      60,
    );
  });

  it('describes a number so that it can be read back', () => {
    check(
      fc.property(number, surd, (a, b) => {
        const value = a.mul(a).add(Real.ONE).sqrt().add(b);
        const [{ low, high }, form] = [value.enclosure, value.describe()];
        const back =
          form.kind === 'root'
            ? realRoots(form.polynomial)[form.index - 1]
            : Real.of(form.value ?? form.rational).add(Real.of(form.factor ?? 0).mul(sqrt(form.radicand ?? 0)));
        expect(low <= back.toNumber() && back.toNumber() <= high).toBe(true);
        expect(back.equals(value)).toBe(true);
      }),
      60,
    );
  });

  it('gives the simplest description', () => {
    const surdOf = (a, b, radicand) => ({ kind: 'surd', rational: Rational.of(a), factor: Rational.of(b), radicand });
    expect(sqrt(8).add(sqrt(18)).describe()).toEqual(surdOf(0, 5, 2n));
    expect(Real.of(7).sub(sqrt(48)).sqrt().describe()).toEqual(surdOf(2, -1, 3n));
    expect(sqrt(2).mul(sqrt(3)).neg().describe()).toEqual(surdOf(0, -1, 6n));
    expect(sqrt(3).sub(sqrt(2)).describe()).toEqual({ kind: 'root', polynomial: [1n, 0n, -10n, 0n, 1n], index: 3 });
    expect(sqrt(12).div(sqrt(3)).describe()).toEqual({ kind: 'rational', value: Rational.TWO });
  });

  it('sees through a square factor too large for trial division', () => {
    const [p, q] = [1000003n, 998244353n];
    expect(
      sqrt(p * p * q)
        .div(sqrt(q))
        .asRational(),
    ).toEqual(Rational.of(p));
  });

  it('cancels a sum of five square roots', () => {
    const primes = [2, 3, 5, 7, 11];
    expect(
      sum(primes.map(sqrt))
        .sub(sum(primes.toReversed().map(sqrt)))
        .asRational(),
    ).toEqual(Rational.ZERO);
  });

  it('finds that two roots of a cyclic cubic share a field', () => {
    expect(sum(realRoots([1n, -3n, 0n, 1n])).asRational()).toEqual(Rational.ZERO);
    expect(
      realRoots([3n, 1n, -7n, 1n, 1n])
        .reduce((a, b) => a.mul(b))
        .asRational(),
    ).toEqual(Rational.of(3));
  });

  it('tells apart numbers that agree to a thousand bits', () => {
    const [[theta], tiny] = [realRoots([-2n, 0n, 0n, 1n]), Real.of(Rational.TWO.pow(-1000))];
    const difference = theta.add(sqrt(2).mul(tiny)).sub(theta);
    expect(difference.sign()).toBe(1);
    expect(Real.ONE.div(difference).mul(tiny).toNumber()).toBe(Math.SQRT1_2);
  });

  it('stays accurate under cancellation', () => {
    const value = sqrt(10n ** 40n + 1n).sub(Real.of(10n ** 20n));
    expect(value.toNumber() / 5e-21).toBeCloseTo(1, 15);
    const [low, high] = value.bracket(300);
    expect([value.compare(Real.of(low)), value.compare(Real.of(high))]).toEqual([1, -1]);
    expect(high.sub(low).compare(Rational.TWO.pow(-300))).toBeLessThan(1);
  });

  it('adds fifty thousand terms', () => {
    const total = () => sum(Array(50_000).fill(sqrt(2)));
    expect(total().toNumber()).toBeCloseTo(50_000 * Math.SQRT2, 9);
    expect(total().equals(sqrt(5_000_000_000))).toBe(true);
  });

  it('refuses a hidden zero divisor and a negative radicand', () => {
    expect(() => Real.ONE.div(sqrt(2).mul(sqrt(3)).sub(sqrt(6)))).toThrow('Division by zero');
    expect(() => sqrt(2).sub(sqrt(3)).sqrt()).toThrow('negative');
  });
});
