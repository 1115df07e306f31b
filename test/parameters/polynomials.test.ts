import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Rational } from '../../server/src/algebra/rational';
import { findSample } from '../../server/src/parameters/cases/decomposition';
import { signAtSample } from '../../server/src/parameters/number/signs';
import { Atoms, expand } from '../../server/src/parameters/polynomial/atoms';
import {
  add,
  degreeIn,
  divide,
  mul,
  pow,
  squareRoot,
  sub,
  substitute,
  variable,
} from '../../server/src/parameters/polynomial/multivariate';
import { Orthant } from '../../server/src/parameters/polynomial/orthant';
import { resultant } from '../../server/src/parameters/polynomial/resultant';
import { check } from '../algebra/arbitraries';

const [a, b, c] = [0, 1, 2].map(variable);
const polynomial = (degree, variables = 3) =>
  fc
    .array(fc.tuple(fc.integer({ min: -4, max: 4 }), fc.array(fc.nat(variables - 1), { maxLength: degree })), {
      minLength: 1,
      maxLength: 4,
    })
    .map((terms) => terms.map(([n, letters]) => letters.map(variable).reduce(mul, BigInt(n))).reduce(add))
    .filter((p) => typeof p !== 'bigint');
const count = ({ powers }) => [...powers.values()].reduce((sum, k) => sum + k, 0);
const GRID = [-7, -3, -1, 1, 2, 5, 11].map((n) => Rational.of(n, 3));
const POINTS = GRID.flatMap((x) => GRID.flatMap((y) => GRID.map((z) => [x, y, z])));

describe('polynomials in many variables', () => {
  it('divide a product by its factor, and find the root of a square', () => {
    check(
      fc.property(polynomial(3), polynomial(3), (p, q) => {
        expect(divide(mul(p, q), q)).toEqual(p);
        expect(divide(add(mul(p, q), 1n), q)).toBeUndefined();
        expect(pow(squareRoot(mul(p, p)), 2)).toEqual(mul(p, p));
      }),
    );
  });

  it('factor a product as finely as its factors', () => {
    check(
      fc.property(fc.array(polynomial(3), { minLength: 2, maxLength: 3 }), (factors) => {
        const product = factors.reduce(mul);
        const found = new Atoms().factor(product);
        expect(expand(found)).toEqual(product);
        expect(count(found)).toBe(factors.reduce((sum, p) => sum + count(new Atoms().factor(p)), 0));
      }),
      150,
    );
  });

  it('find the greatest common divisor', () => {
    expect(expand(new Atoms().gcd([mul(6n, sub(pow(b, 2), pow(a, 2))), mul(4n, sub(pow(b, 3), pow(a, 3)))]))).toEqual(
      mul(2n, sub(b, a)),
    );
  });

  it('have the product of values at the roots as their resultant', () => {
    check(
      fc.property(polynomial(2, 2), polynomial(2, 2), polynomial(4), (r, s, q) => {
        fc.pre(degreeIn(q, 2) > 0);
        const expected = mul(substitute(q, 2, r), substitute(q, 2, s));
        expect(pow(resultant(mul(sub(c, r), sub(c, s)), q, 2), 2)).toEqual(pow(expected, 2));
      }),
    );
  });
});

describe('signs of polynomials', () => {
  const facts = (atoms, given) =>
    new Map(
      given.flatMap(([p, isPositive]) => [...atoms.factor(p).powers.keys()].map((atom) => [atom, isPositive ? 1 : -1])),
    );
  const meets = (wanted, point) => [...wanted].every(([atom, sign]) => signAtSample(atom, point) === sign);
  const conditions = (degree) => fc.array(fc.tuple(polynomial(degree), fc.boolean()), { minLength: 2, maxLength: 5 });

  it('are met by the sample, and by no point of a grid if there is no sample', () => {
    let empty = 0;
    check(
      fc.property(conditions(2), (given) => {
        const atoms = new Atoms();
        const wanted = facts(atoms, given);
        const { point: sample, conflict } = findSample(atoms, wanted, POINTS[0]);
        const core = new Map([...wanted].filter(([atom]) => conflict?.has(atom)));
        if (!sample) empty++;
        expect(sample ? meets(wanted, sample) : !POINTS.some((point) => meets(core, point))).toBe(true);
      }),
    );
    expect(empty).toBeGreaterThan(10);
  });

  it('that an orthant settles hold wherever its facts do', () => {
    let settled = 0;
    check(
      fc.property(conditions(1), polynomial(2), (given, p) => {
        const atoms = new Atoms();
        const wanted = facts(atoms, given);
        const { atom } = atoms.of(p);
        const sign = [...wanted].reduce((orthant, fact) => orthant.given(...fact), new Orthant()).signOf(atom);
        if (!sign) return;
        settled++;
        expect(POINTS.filter((point) => meets(wanted, point) && signAtSample(atom, point) !== sign)).toEqual([]);
      }),
    );
    expect(settled).toBeGreaterThan(30);
  });
});
