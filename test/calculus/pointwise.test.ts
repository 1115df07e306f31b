import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  abs,
  add,
  FormulaError,
  isFatal,
  max,
  min,
  mul,
  negated,
  sub,
} from '../../server/src/convex/bivariate/calculus';
import { anyPolyhedron, box, genericPoint, lattice, seeded, small } from '../geometry/shapes';
import { build, least, piecewise, plain, polygon, valueAt, X, Y, substitute } from './formulas';

// A term is a formula together with its meaning, worked out at one point at a time.
const term = (formula) => ({ formula, at: ({ x, y }) => formula.numerator.at(x, y) });
const strict = (make, meaning) => (operands) => ({
  formula: make(...operands.map((operand) => operand.formula)),
  at: (at) => {
    const values = operands.map((operand) => operand.at(at));
    return values.includes(undefined) ? undefined : meaning(...values);
  },
});
const minimum = (operands) => ({
  formula: min(operands.map((operand) => operand.formula)),
  at: (at) => least(operands.map((operand) => operand.at(at))),
});
const maximum = strict(
  (...all) => max(all),
  (...values) => least(values.map((value) => value.neg())).neg(),
);
const call = ([f, ...operands]) =>
  strict(
    (x, y) => substitute(f, x, y),
    (x, y) => valueAt(f, { x, y }),
  )(operands);

const affine = fc.tuple(small(2), small(1), small(1)).map((coefficients) => plain(...coefficients));
const leaf = fc.oneof(
  { arbitrary: affine, weight: 6 },
  fc.tuple(affine, affine).map(([a, b]) => a.mul(b)),
);
const anyBox = fc.tuple(small(1), small(1), fc.nat(1)).map(([x, y, more]) => box(x, x + 1 + more, y, y + 1));
const quotient = fc.constantFrom(
  [X.div(Y), polygon([0, 0], [1, 1], [-1, 1])],
  [X.mul(X).div(Y), box(-1, 1, 0, 1)],
  [Y.mul(Y).div(plain(1, -1, 1)), polygon([0, 0], [1, 0], [1, 1])],
);
const anyCase = fc.oneof({ arbitrary: fc.tuple(leaf, fc.oneof(anyBox, anyPolyhedron)), weight: 12 }, quotient);
const anyCallee = fc.array(anyCase, { minLength: 1, maxLength: 4 }).map((cases) => piecewise(cases));
const argument = fc.oneof(affine.map(term), fc.tuple(affine.map(term)).map(strict(abs, (a) => a.abs())));

const { expression } = fc.letrec((tie) => {
  const two = fc.tuple(tie('expression'), tie('expression'));
  const some = fc.array(tie('expression'), { minLength: 2, maxLength: 3 });
  return {
    expression: fc.oneof(
      { maxDepth: 3, depthSize: 'medium' },
      leaf.map(term),
      anyCallee.map((f) => call([f, term(X), term(Y)])),
      fc.tuple(anyCallee, argument, argument).map(call),
      two.map(strict(add, (a, b) => a.add(b))),
      two.map(strict(sub, (a, b) => a.sub(b))),
      two.map(strict(mul, (a, b) => a.mul(b))),
      fc.tuple(tie('expression')).map(strict(abs, (a) => a.abs())),
      some.map(maximum),
      some.map(minimum),
    ),
  };
});

const RUNS = 600;
const GRID = lattice(2, 2);
const atMost = (a, b) => !b || (!!a && a.compare(b) <= 0);

/** A closed function is the closure of another if it is nowhere above it, and no piece is below it inside. */
function expectClosure(result, meaning, probes) {
  const inner = result.pieces.map((piece) => genericPoint(piece.domain));
  for (const at of [...probes, ...inner]) expect(atMost(valueAt(result, at), meaning(at))).toBe(true);
  for (const [k, at] of inner.entries()) {
    expect(atMost(meaning(at), valueAt({ pieces: [result.pieces[k]] }, at))).toBe(true);
  }
}

it('builds the closure of what a formula means at each point', () => {
  let built = 0;
  const anyDomain = fc.option(anyPolyhedron, { nil: undefined, freq: 2 });
  const property = fc.property(expression, anyDomain, ({ formula, at }, domain) => {
    const isOutside = (where) => domain?.contains(where) === false;
    const meaning = (where) => (isOutside(where) ? undefined : at(where));
    try {
      const result = build(formula, domain);
      if (result.poles.some(isFatal)) return;
      expectClosure(result, meaning, GRID);
      built++;
    } catch (error) {
      if (error.failure?.kind === 'empty') expectClosure({ pieces: [] }, meaning, GRID);
      else if (error instanceof FormulaError) expect(error.failure.kind).toMatch(/degree|quotient|border/);
      else throw error;
    }
  });
  fc.assert(property, seeded(RUNS));
  expect(built).toBeGreaterThan(RUNS / 3);
});

it('negates the least of overlapping pieces', () => {
  const affineCase = fc.tuple(affine, fc.oneof(anyBox, anyPolyhedron));
  const property = fc.property(fc.array(affineCase, { minLength: 1, maxLength: 5 }), (cases) => {
    const f = piecewise(cases);
    const meaning = (at) => valueAt(f, at)?.neg();
    expectClosure(negated(f), meaning, GRID);
    expectClosure(build(sub(plain(0), substitute(f, X, Y))), meaning, GRID);
  });
  fc.assert(property, seeded(200));
});
