import fc from 'fast-check';
import { Polynomial } from '../../server/src/algebra/polynomial';
import { Rational } from '../../server/src/algebra/rational';
import { Real } from '../../server/src/algebra/real';
import { RealPolynomial } from '../../server/src/algebra/real-polynomial';
import * as e from '../../server/src/convex/function/expression';
import { nonnegative, zero, type Condition } from '../../server/src/geometry/condition';

export const q = (n: number | bigint, d: number | bigint = 1) => Real.of(Rational.of(n, d));

/** From the coefficients of 1, x, y, x², xy, y², … over one denominator. */
export const poly = (coefficients: number[], denominator = 1) =>
  Polynomial.of(...coefficients.map((c) => Rational.of(c, denominator)));

export const SQRT2 = q(2).sqrt();
export const LONG_SURD = q(12345, 677).sub(q(7).sqrt().mul(q(4321, 677)));
export const QUARTIC = SQRT2.add(q(3).sqrt());

export const HOSTILE_NAMES =
  `x x1 x₁ x_1 X θ theta λ lambda Λ ο omicron Σ ς t T inf min root sqrt true None in c c1 _ __ _x x_
  x__y x_max a1b2 é é x̄ ß ж 变量 𝑥 𝜃 ϵ ϕ µ ℓ ª np value inside double end if NAN point pow y0 finite blank formula total
  ${'n'.repeat(80)}`.split(/\s+/);

const small = fc.oneof(fc.constant(0), fc.integer({ min: -2, max: 2 }), fc.integer({ min: -24, max: 24 }));
export const rationals = fc.tuple(small, fc.constantFrom(1, 1, 2, 3, 4, 12)).map(([n, d]) => q(n, d));
const surds = fc.tuple(rationals, rationals).map(([a, b]) => a.add(b.mul(SQRT2)));
const irrationals = fc.oneof(rationals, surds, fc.constantFrom(LONG_SURD, LONG_SURD.neg(), QUARTIC, QUARTIC.neg()));

const listsOf = (coefficient: fc.Arbitrary<Real>, lengths: number[]) =>
  fc.constantFrom(...lengths).chain((n) => fc.array(coefficient, { minLength: n, maxLength: n }));
const build = (coefficients: Real[]) => RealPolynomial.of(...coefficients);
const quadratics = listsOf(rationals, [6]).map(build);
const surdAffines = listsOf(surds, [3]).map(build);
const affines = listsOf(rationals, [1, 2, 3, 3]).map(build);

export const rationalPolynomials = fc.oneof(
  affines,
  listsOf(rationals, [6, 6, 15]).map(build),
  fc.tuple(affines, rationals, affines).map(([base, weight, rest]) => base.mul(base).scale(weight).add(rest)),
  fc.tuple(affines, affines).map(([a, b]) => a.mul(b)),
  fc.tuple(quadratics, rationals, quadratics).map(([base, weight, rest]) => base.mul(base).scale(weight).add(rest)),
);
export const polynomials = fc.oneof(
  { arbitrary: rationalPolynomials, weight: 4 },
  { arbitrary: listsOf(surds, [1, 3, 6]).map(build), weight: 1 },
  { arbitrary: fc.tuple(surdAffines, surds).map(([base, weight]) => base.mul(base).scale(weight)), weight: 1 },
);
export const irrationalPolynomials = listsOf(irrationals, [1, 2, 3]).map(build);

export function expressions(depth: number, hasParameter = false): fc.Arbitrary<e.Expression> {
  const leaves = fc.oneof(polynomials.map(e.polynomial), ...(hasParameter ? [fc.constant(e.BOUND)] : []));
  if (!depth) return leaves;
  const inner = expressions(depth - 1, hasParameter);
  const pair = fc.tuple(inner, inner);
  const bound = affines.map(e.polynomial);
  return fc.oneof(
    leaves,
    pair.map(([a, b]) => e.sum(a, b)),
    pair.map(([a, b]) => e.product(a, b)),
    pair.map(([a, b]) => e.quotient(a, b)),
    pair.map(([a, b]) => e.extremum('max', a, b)),
    inner.map(e.square),
    inner.map(e.negation),
    inner.map(e.sqrt),
    ...(hasParameter
      ? []
      : [
          fc
            .tuple(bound, bound, expressions(depth - 1, true))
            .map(([low, high, body]): e.Expression => ({ kind: 'minimise', low, high, body })),
        ]),
  );
}

export function conditions(depth: number): fc.Arbitrary<Condition> {
  const tiny = fc.array(fc.integer({ min: -1, max: 1 }), { minLength: 3, maxLength: 3 }).map((c) => poly(c));
  const leaves = fc.oneof(tiny.map(nonnegative), tiny.map(nonnegative), polynomials.map(nonnegative), tiny.map(zero));
  if (!depth) return leaves;
  const operands = fc.array(fc.oneof(leaves, conditions(depth - 1)), { maxLength: 4 });
  return fc.record({ kind: fc.constantFrom('all', 'any'), operands });
}
