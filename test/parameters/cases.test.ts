import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Rational } from '../../server/src/algebra/rational';
import { Real } from '../../server/src/algebra/real';
import { evaluate } from '../../server/src/convex/function/evaluate';
import { casesOf, holdsFor, TooMuch } from '../../server/src/parameters';
import { check } from '../algebra/arbitraries';
import { assuming, written } from './helpers';

const max = (a, b) => (a.compare(b) > 0 ? a : b);

describe('a symbolic number', () => {
  const positive = assuming('a > 0', 'b > 0');

  it('has one form for its roots', () => {
    expect(written(positive, (_, a, b) => a.sqrt().mul(b.sqrt()).sub(a.mul(b).sqrt()))).toEqual(['0']);
    expect(written(positive, (_, a, b) => a.div(b).sqrt().mul(b))).toEqual(['sqrt(a*b)']);
    expect(written(positive, (_, a, b) => a.div(b).sqrt())).toEqual(['sqrt(a/b)']);
    expect(written(assuming('a'), (_, a) => a.mul(a).sqrt())).toEqual(['a if a >= 0', '-a if a < 0']);
  });

  it('denests a root', () => {
    const square = (run, a, b) => a.add(b).add(run.of(2).mul(a.mul(b).sqrt()));
    expect(written(positive, (...given) => square(...given).sqrt())).toEqual(['sqrt(a) + sqrt(b)']);
  });

  it('gets no pole from clearing a root out of its denominator', () => {
    expect(written(positive, (run, a) => run.ONE.div(run.ONE.add(a.sqrt())))).toEqual(['1/(sqrt(a) + 1)']);
  });

  it('completes the square in a formula', () => {
    const formula = (run, a, b) => run.X.sub(a).mul(run.X.sub(a)).div(b.add(b)).add(a);
    expect(written(positive, formula)).toEqual(['(x - a)^2/(2*b) + a']);
  });
});

describe('cases', () => {
  it('are the few that a person would give', () => {
    expect(written(assuming('a', 'b', 'c'), (_, a, b, c) => max(max(a, b), c))).toEqual([
      'a if a >= b and a >= c',
      'c if a < c and b < c',
      'b if a < b and b >= c',
    ]);
  });

  it('do not repeat the assumptions', () => {
    expect(written(assuming('0 < a < b'), (_, a, b) => max(a.mul(b), a.mul(a)))).toEqual(['a*b']);
  });

  it('include a border that no neighbour covers', () => {
    const inverse = (run, a) => (a.sign() ? run.ONE.div(a) : run.ZERO);
    expect(written(assuming('a >= 0'), inverse)).toEqual(['1/a if a > 0', '0 if a == 0']);
  });

  it('go along a border that cannot be solved for a parameter', () => {
    const cube = (a) => a.mul(a).mul(a);
    expect(written(assuming('a'), (run, a) => max(cube(a), run.of(2)))).toEqual(['2 if a^3 <= 2', 'a^3 if a^3 > 2']);
    expect(written(assuming('a', 'b'), (run, a, b) => run.of(cube(a).add(cube(b)).compare(run.of(2))))).toHaveLength(3);
  });

  it('list the points on two such borders as unsettled, and give the rest', () => {
    const cube = (a) => a.mul(a).mul(a);
    const both = (run, a, b) => run.of(Math.max(cube(a).compare(run.of(2)), cube(b).compare(run.of(3))) > 0 ? 1 : 0);
    expect(written(assuming('a', 'b'), both).at(-1)).toBe('unsettled if a^3 == 2 and b^3 == 3');
  });

  it('bound one parameter where they can', () => {
    const root = (run, l, h) => max(h, l.mul(run.ONE.sub(run.of(2).sqrt())));
    expect(written(assuming('l < 0 < h'), root)[0]).toBe('h if h > (1 - sqrt(2))*l');
    const near = (run, a, b) => run.of(a.sub(b).abs().compare(run.ONE) < 0 ? 1 : 0);
    expect(written(assuming('a', 'b'), near)[0]).toBe('1 if a - 1 < b < a + 1');
  });

  it('are none under contradictory assumptions', () => {
    expect(written(assuming('0 < a < b', 'b <= 0'), (run) => run.ONE)).toEqual([]);
  });

  it('are refused past the limits', () => {
    expect(() => written(assuming(...'abcdefg'), (run) => run.ONE)).toThrow(new TooMuch('parameters'));
    const floor = (run, a) =>
      run.of(Array.from({ length: 40 }, (_, k) => k).findLast((k) => a.compare(run.of(k)) >= 0) ?? -1);
    expect(() => written(assuming('a'), floor)).toThrow(new TooMuch('cases'));
  });

  it('give what a random program gives with numbers, inside them and on their borders', () => {
    const size = (a) => (a.sign() < 0 ? a.neg() : a);
    const steps = [
      (a, b) => a.add(b),
      (a, b) => a.sub(b),
      (a, b) => a.mul(b),
      (a, b) => (b.sign() ? a.div(b) : a),
      (a) => size(a).sqrt(),
      max,
      (a, b) => (a.compare(b) ? a.sub(b) : a),
    ];
    const program = fc.array(fc.tuple(fc.nat(steps.length - 1), fc.nat(20), fc.nat(3)), { minLength: 2, maxLength: 5 });
    const perform = (code, field, values) =>
      code
        .reduce(
          (all, [k, i, j]) => [...all, steps[k](all.at(-1 - j), all[i % all.length])],
          [field.ONE, field.of(2), ...values],
        )
        .at(-1);
    const grid = [-4, -2, -1, 0, 1, 2, 4, 8].map((n) => Real.of(Rational.of(n, 2)));
    const agree = (candidate, own, run) => run.vanishes(run.read(candidate).sub(run.read(own)));
    check(
      fc.property(program, (code) => {
        const compute = (run) => run.number(perform(code, run, run.values.slice(0, 2)));
        const { cases, unsettled } = casesOf(assuming('a', 'b'), compute, { holds: agree });
        for (const [a, b] of grid.flatMap((a) => grid.map((b) => [a, b]))) {
          const values = new Map(Object.entries({ a, b }));
          const found = cases.filter(({ when }) => holdsFor(when, values));
          expect(found.length).toBe(unsettled && holdsFor(unsettled, values) ? 0 : 1);
          for (const { value } of found)
            expect(evaluate(value, { x: a, y: b }, values).compare(perform(code, Real, [a, b]))).toBe(0);
        }
        for (const { when, example } of cases) expect(holdsFor(when, example())).toBe(true);
      }),
      150,
    );
  });
});
