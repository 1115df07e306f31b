import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Interval } from '../../server/src/algebra/interval';
import { Rational } from '../../server/src/algebra/rational';
import { Real } from '../../server/src/algebra/real';
import { encloseRoots, rationalBetween, realRoots } from '../../server/src/algebra/roots';
import { multiply, signAt, squareFreePart } from '../../server/src/algebra/univariate';
import { check, rational, univariate } from './arbitraries';

/** The number of distinct real roots, by Sturm's theorem. */
function sturmCount(p) {
  const chain = [p, p.slice(1).map((c, k) => c * BigInt(k + 1))].map((q) => q.map((c) => Rational.of(c)));
  while (chain.at(-1).length) {
    const [rest, divisor] = [[...chain.at(-2)], chain.at(-1)];
    while (rest.length >= divisor.length || rest.at(-1)?.isZero()) {
      const term = rest.at(-1).div(divisor.at(-1));
      const shift = rest.length - divisor.length;
      if (shift >= 0) divisor.forEach((c, k) => (rest[shift + k] = rest[shift + k].sub(term.mul(c))));
      rest.pop();
    }
    chain.push(rest.map((c) => c.neg()));
  }
  const changes = (end) => {
    const signs = chain.slice(0, -1).map((q) => q.at(-1).sign() * end ** (q.length - 1));
    return signs.filter((sign, k) => k && sign !== signs[k - 1]).length;
  };
  return changes(-1) - changes(1);
}

const stretched = fc
  .tuple(univariate(5, 4), fc.integer({ min: -400, max: 400 }))
  .map(([p, e]) => p.map((c, k) => c * 10n ** BigInt(e * (e < 0 ? k - p.length : k))));
const product = fc.array(univariate(2, 1), { minLength: 2, maxLength: 5 }).map((factors) => factors.reduce(multiply));
const nearlySquare = univariate(1, 70).map((p) => multiply(p, p).map((c, k) => (c << 60n) - (k ? 0n : 3n)));
const nearlyDouble = univariate(3, 3).map((p) => multiply(p, p).map((c, k) => (c << 150n) - (k ? 0n : 1n)));

describe('realRoots', () => {
  it.each([
    ['small', univariate(9, 2), 500],
    ['large', univariate(6, 200), 100],
    ['stretched', stretched, 60],
    ['repeated', product, 500],
    ['nearly double', nearlyDouble, 100],
    ['nearly double quadratic', nearlySquare, 100],
  ])('agrees with Sturm on %s polynomials', (_, arbitrary, runs) => {
    check(
      fc.property(arbitrary, (p) => {
        const roots = realRoots(p);
        expect(roots).toHaveLength(sturmCount(p));
        const samples = [...roots, undefined].map((root, k) => rationalBetween(roots[k - 1], root));
        const simple = squareFreePart(p);
        roots.forEach((root, k) => {
          expect(signAt(simple, samples[k]) * signAt(simple, samples[k + 1])).toBe(-1);
          expect([root.compare(Real.of(samples[k])), root.compare(Real.of(samples[k + 1]))]).toEqual([1, -1]);
          expect(p.reduceRight((sum, c) => sum.mul(root).add(Real.of(c)), Real.ZERO).sign()).toBe(0);
        });
      }),
      runs,
    );
  });

  it('recognises a root that two polynomials share', () => {
    check(
      fc.property(univariate(4, 4), univariate(3, 4), univariate(3, 30), (common, a, b) => {
        const [first, second] = [realRoots(multiply(common, a)), realRoots(multiply(common, b))];
        for (const root of realRoots(common)) {
          const [twin, ...others] = first.filter((each) => each.equals(root));
          expect(others).toEqual([]);
          expect(second.filter((each) => each.equals(twin))).toHaveLength(1);
        }
      }),
    );
  });

  it('finds the rational roots of Wilkinson’s polynomial', () => {
    const integers = Array.from({ length: 20 }, (_, k) => k + 1);
    const roots = realRoots(integers.map((n) => [BigInt(-n), 1n]).reduce(multiply));
    expect(roots.map((root) => root.asRational())).toEqual(integers.map((n) => Rational.of(n)));
  });

  it('copes with repeated complex roots beside simple real ones', () => {
    const p = [
      [1n, 0n, 1n],
      [1n, 0n, 1n],
      [-1n, 3n],
    ].reduce(multiply);
    expect(realRoots(p).map((root) => root.asRational().key)).toEqual(['1/3']);
  });

  it('ignores leading zeros and refuses zero', () => {
    expect(realRoots([1n, 2n, 0n])[0].asRational().key).toBe('-1/2');
    expect(realRoots([5n])).toEqual([]);
    expect(() => realRoots([0n])).toThrow('zero polynomial');
  });
});

describe('encloseRoots', () => {
  const enclose = (...coefficients) => encloseRoots(coefficients.map(Interval.around));

  it('is tight, also where a derivative has a multiple root', () => {
    const [negative, positive] = enclose(-16, 0, 0, 0, 1);
    expect(negative.low < -2 && -2 < negative.high && positive.low < 2 && 2 < positive.high).toBe(true);
    expect(positive.high - positive.low).toBeLessThan(1e-13);
  });

  it('declines a double root and an uncertain degree', () => {
    expect(enclose(1, -2, 1)).toBeUndefined();
    expect(enclose(2, -3, 0, 1)).toBeUndefined();
    expect(enclose(1, 1, 0)).toBeUndefined();
    expect(enclose(1, 0, 1)).toEqual([]);
  });

  it('covers every polynomial within wide coefficients', () => {
    const [root] = encloseRoots([new Interval(-2.1, -1.9), Interval.around(1), Interval.ZERO, Interval.around(1)]);
    expect(root.low ** 3 + root.low).toBeLessThan(1.9);
    expect(root.high ** 3 + root.high).toBeGreaterThan(2.1);
  });
});

describe('rationalBetween', () => {
  it('is short', () => {
    expect(rationalBetween(Real.of(2).sqrt(), Real.of(7).sqrt()).key).toBe('2');
    expect(rationalBetween(undefined, undefined).key).toBe('0');
  });

  it('lies strictly between, however close', () => {
    check(
      fc.property(rational(80), fc.integer({ min: -1100, max: 1100 }), (start, exponent) => {
        const low = Real.of(start);
        const high = low.add(
          Real.of(3)
            .sqrt()
            .mul(Real.of(Rational.TWO.pow(exponent))),
        );
        const between = Real.of(rationalBetween(low, high));
        expect([low.compare(between), between.compare(high)]).toEqual([-1, -1]);
      }),
    );
    expect(() => rationalBetween(Real.ONE, Real.ONE)).toThrow('No number');
  });
});
