import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { factorPolynomial } from '../../server/src/algebra/factor';
import { abs, add, constantOf, div, max, min, mul, neg, pow, sub } from '../../server/src/convex/bivariate/calculus';
import { steadySign } from '../../server/src/convex/bivariate/calculus/sign-change';
import { reasonFor } from '../../server/src/convex/bivariate/calculus/split';
import { anyPolyhedron, box, lattice, point, polynomial, seeded, small } from '../geometry/shapes';
import { build, piecewise, plain, polygon, thrown, valueAt, X, Y, substitute } from './formulas';

const [SQUARE, BOWL] = [X.mul(X), plain(0, 0, 0, 1, 0, 1)];
const values = (f, ...pairs) => pairs.map(([x, y = 0]) => valueAt(f, point(x, y))?.key);
const called = (cases) => substitute(piecewise(cases), X, Y);

describe('borders', () => {
  it.each([
    ['max(x², |x|)', max([SQUARE, abs(X)]), undefined, 4],
    ['|xy|', abs(X.mul(Y)), undefined, 4],
    ['max(x², y²)', max([SQUARE, Y.mul(Y)]), undefined, 4],
    ['max(|x|, |y|)', max([abs(X), abs(Y)]), undefined, 4],
    ['|x² + y² + 1|', abs(BOWL.add(plain(1))), undefined, 1],
    ['|x² + y²|', abs(BOWL), undefined, 1],
    ['max(x² + y², 1) beside the circle', max([BOWL, plain(1)]), box(1, 2, -1, 1), 1],
    ['max(x² + y², 2) inside the circle', max([BOWL, plain(2)]), box(-1, 1, -1, 1), 1],
    ['the same on the domain of a summand', add(max([BOWL, plain(1)]), called([[X, box(1, 2, 0, 1)]])), undefined, 1],
    ['max(x², 2, 4)', max([SQUARE, plain(2), plain(4)]), undefined, 3],
    ['max(x⁴ + y⁴, 2) inside the curve', max([X.pow(4).add(Y.pow(4)), plain(2)]), box(-1, 1, -1, 1), 1],
    ['max(q, 1) + min(q, 1)', add(max([BOWL, plain(1)]), min([BOWL, plain(1)])), undefined, 1],
    ['max(max(x², 2) + 1, 5)', max([add(max([SQUARE, plain(2)]), plain(1)), plain(5)]), undefined, 3],
    ['|x|·|x|', mul(abs(X), abs(X)), undefined, 1],
    ['x²/|x|', div(SQUARE, abs(X)), undefined, 2],
    ['max(x, 0) + min(x, 0)', add(max([X, plain(0)]), min([X, plain(0)])), undefined, 1],
  ])('finds the fewest pieces of %s', (_, formula, domain, count) => {
    expect(build(formula, domain).pieces).toHaveLength(count);
  });

  it.each([
    ['a circle inside the domain', max([BOWL, plain(1)]), box(-2, 2, -2, 2), 'curved-border', [-1, 0, 0, 1, 0, 1]],
    ['a circle across one edge', abs(BOWL.sub(plain(2))), box(1, 3, -3, 3), 'curved-border', [-2, 0, 0, 1, 0, 1]],
    ['a hyperbola', max([X.mul(Y), plain(1)]), undefined, 'curved-border', [-1, 0, 0, 0, 1]],
    ['x = ±√2', max([SQUARE, plain(2)]), undefined, 'irrational-border', [-2, 0, 0, 1]],
    ['x = ±√2·y', abs(plain(0, 0, 0, 1, 0, -2)), undefined, 'irrational-border', [0, 0, 0, -1, 0, 2]],
    ['x = ∛2', abs(X.pow(3).sub(plain(2))), undefined, 'irrational-border', [-2, 0, 0, 0, 0, 0, 1]],
  ])('has no pieces across %s', (_, formula, domain, kind, border) => {
    const error = thrown(() => build(add(X, formula), domain));
    const reason = reasonFor(error.failure);
    expect([reason.kind, reason.polynomial.asRational().key]).toEqual([kind, polynomial(...border).key]);
    expect(error.culprit).toBe(formula);
  });

  it('finds an oval that no edge or vertex shows', () => {
    const oval = X.sub(plain(3)).pow(4).add(Y.pow(4)).sub(plain(1)).numerator;
    expect([box(0, 9, -2, 2), box(4, 9, -2, 2)].map((domain) => steadySign(oval, domain))).toEqual([undefined, 1]);
  });

  it('decides the sign of a conic as its values and the general sweep do', () => {
    const conic = fc.array(small(3), { minLength: 6, maxLength: 6 }).map((coefficients) => polynomial(...coefficients));
    const grid = lattice(4, 2);
    const property = fc.property(conic, anyPolyhedron, (p, domain) => {
      const sign = steadySign(p, domain);
      const seen = grid.filter((at) => domain.contains(at)).map(({ x, y }) => p.signAt(x, y));
      if (sign !== undefined) expect(seen.filter((other) => other && other !== sign)).toEqual([]);
      const isSquareFree = factorPolynomial(p).factors.every(({ multiplicity }) => multiplicity === 1);
      if (isSquareFree) expect(steadySign(p.mul(polynomial(7, 0, 0, 1, 0, 5)), domain)).toBe(sign);
    });
    fc.assert(property, seeded(400));
  });
});

describe('calls', () => {
  const step = () =>
    called([
      [plain(0), box(-2, 0, 0, 1)],
      [plain(1), box(0, 2, 0, 1)],
    ]);

  it('keeps the domain under negation and multiples', () => {
    const g = called([[X.mul(Y), box(0, 2, 0, 2)]]);
    expect(values(build(neg(g)), [1, 2], [3, 0])).toEqual(['-2', undefined]);
    expect(values(build(mul(plain(0), g)), [1, 2], [3, 0])).toEqual(['0', undefined]);
    expect(values(build(min([g, plain(5)])), [1, 2], [3, 0])).toEqual(['2', '5']);
  });

  it('adds functions whose domains only touch', () => {
    const sum = build(add(called([[X, box(0, 1, 0, 2)]]), called([[Y, box(1, 2, 1, 3)]])));
    expect(sum.pieces.map(({ domain }) => domain.dimension)).toEqual([1]);
    expect(values(sum, [1, 2], [1, 0])).toEqual(['3', undefined]);
  });

  it('takes the lower value of each operand at a jump', () => {
    const down = called([
      [plain(1), box(-2, 0, 0, 1)],
      [plain(0), box(0, 2, 0, 1)],
    ]);
    expect(values(build(add(step(), down)), [-1], [0], [1])).toEqual(['1', '0', '1']);
    expect(build(sub(step(), step())).pieces.map(({ numerator }) => numerator.isZero())).toEqual([true]);
  });

  it('subtracts functions whose jumps change sign at irrational points', () => {
    const jump = (height) =>
      called([
        [Y.mul(Y), box(-1, 0, 0, 3)],
        [plain(height), box(0, 1, 0, 3)],
      ]);
    expect(build(sub(jump(2), jump(2))).pieces).toHaveLength(1);
    expect(values(build(sub(jump(2), jump(3))), [-1, 1], [0, 1], [1, 1])).toEqual(['0', '-1', '-1']);
  });

  it('scales pieces that overlap across a curve, but cannot negate them', () => {
    const g = called([
      [BOWL, box(-2, 2, -2, 2)],
      [plain(1), box(-2, 2, -2, 2)],
    ]);
    expect(values(build(add(mul(plain(3), g), X)), [0, 0], [2, 0])).toEqual(['0', '5']);
    expect(thrown(() => build(neg(g))).failure.kind).toBe('border');
  });

  it('calls a function of one variable', () => {
    const hinge = piecewise([[max([plain(0), plain(1, -1)]), undefined]], 1);
    expect(values(build(substitute(hinge, X.add(Y))), [-1, -1], [3, -1])).toEqual(['3', '0']);
    expect(thrown(() => build(substitute(hinge, SQUARE))).failure.kind).toBe('nonaffine-argument');
    expect(values(build(substitute(piecewise([[plain(1, 2), undefined]], 1), SQUARE)), [3])).toEqual(['19']);
  });

  it('keeps the least limit at a 0/0 vertex', () => {
    const g = called([[X.div(Y), polygon([0, 0], [2, 1], [0, 1])]]);
    expect(build(add(g, plain(1))).pieces).toHaveLength(1);
    expect(values(build(g, polygon([0, 0], [2, 1], [1, 1])), [0, 0])).toEqual(['0']);
  });
});

describe('growth', () => {
  const nested = (depth, wrap) => Array.from({ length: depth }).reduce(wrap, X);

  it('stays small where the function is', () => {
    expect(build(nested(40, (inner) => abs(inner))).pieces).toHaveLength(2);
    expect(build(nested(40, (inner) => abs(sub(inner, plain(1))))).pieces).toHaveLength(80);
    expect(build(nested(5000, (sum) => add(sum, abs(Y)))).pieces).toHaveLength(2);
    expect(build(max(Array.from({ length: 200 }, (_, k) => plain(-k * k, 2 * k)))).pieces).toHaveLength(200);
    expect(constantOf(max([abs(plain(-3)), min([plain(2), plain(7)])])).key).toBe('3');
  });

  it.each([
    ['pieces', nested(40, (inner) => abs(sub(mul(plain(2), inner), plain(1))))],
    ['degree', pow(abs(X), 100_000)],
    ['digits', pow(pow(add(plain(9), sub(abs(X), abs(X))), 1000), 1000)],
  ])('stops at the limit on %s', (limit, formula) => {
    expect(thrown(() => build(formula)).failure).toEqual({ kind: 'limit', limit });
  });
});
