import { describe, expect, test } from 'vitest';
import { codes, diagnose, value } from './helpers';

const T = 'polygon((0, 0), (1, 0), (1, 1))';

describe('zero denominators', () => {
  test('0/0 at a vertex names the numbers, and points at the vertex of a named polygon', () => {
    expect(diagnose(`T = ${T}\nU = T\nf(x, y) = y^2 / (y - x + 1) + x on U`)).toMatchObject([
      {
        code: 'zero-denominator-vertex',
        severity: 'information',
        marks: '(y - x + 1)',
        related: ['(1, 0)'],
        message:
          'The denominator y − x + 1 is zero at the vertex (1, 0). ' +
          'So is the numerator: f extends by continuity with f(1, 0) = 1.',
      },
    ]);
  });

  test.each([
    [`1/(x + y) on ${T}`, 'vertex', 'warning', 'f(0, 0) = +∞'],
    [`-1/(x + y) on ${T}`, 'vertex', 'error', '−∞'],
    ['x/y on polygon((0, 0), (1, 1), (-1, 2))', 'vertex', 'information', 'the least one, f(0, 0) = −1/2'],
    [`x^2/y on ${T}`, 'edge', 'warning', 'from (0, 0) to (1, 0)'],
    [`-x^2/y on ${T}`, 'edge', 'error', '−∞'],
    [`1/(2x - 1) on ${T}`, 'inside', 'error', '2x − 1 changes sign'],
  ])('%s', (piece, place, severity, words) => {
    expect(diagnose(`f(x, y) = ${piece}`)).toMatchObject([
      { code: `zero-denominator-${place}`, severity, message: expect.stringContaining(words) },
    ]);
  });

  test('a factor that cancels is no pole', () => {
    expect(codes('f(x, y) = (x^2 - y^2)/(x - y)')).toEqual([]);
  });
});

describe('each error has its code, its narrowest range and its numbers', () => {
  test.each([
    ['f(x, y) = x + z', 'unknown-name', 'z', 'x and y'],
    ['f(x) = f(x) + 1', 'unknown-name', 'f', 'refers to itself'],
    ['a = b\nb = a', 'unknown-name', 'b', 'further down'],
    ['f(x) = 1/x on [0, 2]', 'zero-denominator-vertex', 'x', 'is zero at 0. The numerator is not: f(0) = +∞'],
    ['f(x) = log(x)', 'unknown-name', 'log', 'quadratic / linear'],
    ['a = 1\na = 2', 'duplicate-name', 'a', 'already defined'],
    ['Box = box([0, 1], [0, 1])\nf(x, y) = x on Box', 'duplicate-name', 'Box', 'built-in'],
    ['f(x, x) = x', 'duplicate-name', 'x', 'Both variables'],
    ['f(x, y, z) = x', 'type', 'z', 'not 3'],
    ['f(x, y) = x on 3', 'type', '3', 'this is a number'],
    [`f(x) = x on ${T}`, 'type', T, 'An interval'],
    ['f(x, y) = x\nshow f(1)', 'type', '(1)', 'f takes 2 arguments, not 1'],
    ['f(x) = x\ng = 2f', 'type', 'f', 'this is a function'],
    ['show conjugate(3)', 'type', '3', 'A function is needed'],
    ['show conjugate', 'type', 'conjugate', 'conjugate(f)'],
    ['f(x) = x\nshow moreau(f, 1 - 2)', 'type', '1 - 2', 'it is −1'],
    ['P = (1, 2, 3)', 'type', '(1, 2, 3)', 'hold 3'],
    ['a = sqrt(-4)', 'type', '-4', '−4 is negative'],
    ['a = inf - inf', 'type', 'inf - inf', 'no value'],
    ['a = 1 on [0, 1]', 'type', 'on', 'variables'],
    ['a = 1/(2 - 2)', 'division-by-zero', '(2 - 2)', 'zero'],
    ['f(x) = 1/(x - x)', 'division-by-zero', '(x - x)', 'zero'],
    ['a = 0^-1', 'division-by-zero', '0^-1', 'zero'],
    [`f(x, y) = x^3 on ${T}`, 'unsupported-formula', 'x^3', 'degree 3'],
    [`f(x, y) = x/(y^2 + 1) on ${T}`, 'unsupported-formula', 'x/(y^2 + 1)', 'degree 1 over degree 2'],
    ['f(x, y) = x/y on { y >= 1 }', 'unsupported-formula', 'x/y', 'unbounded'],
    ['f(x) = x^(1/2)', 'unsupported-formula', '(1/2)', 'must be whole, but it is 1/2'],
    ['f(x) = 2^x', 'unsupported-formula', 'x', 'exponent'],
    ['f(x, y) = 1 + sqrt(2)*x', 'unsupported-formula', 'sqrt(2)', '√2 is irrational'],
    ['f(x, y) = x on { 0 <= x^2 <= y }', 'unsupported-formula', 'x^2 <= y', 'is curved'],
    [
      'f(x, y) = x + max(x^2 + y^2, 1)\nshow prox(f, 1, (0, 0))',
      'unsupported-formula',
      'prox(f, 1, (0, 0))',
      'x² + y² = 1 is curved',
    ],
    ['f(x, y) = max(x^2, 2)\nshow prox(f, 1, (0, 0))', 'unsupported-formula', 'prox(f, 1, (0, 0))', 'irrational'],
    ['f(x, y) = abs(x^3 - y)', 'unsupported-formula', 'abs(x^3 - y)', 'degree 3'],
    ['f(x, y) = x\nshow lasry_lions(f, 1, 2)', 'unsupported-formula', 'lasry_lions(f, 1, 2)', 'greater than λ'],
    ['P = polygon((0, 0), (1, 1), (2, 2))', 'degenerate-polygon', 'polygon((0, 0), (1, 1), (2, 2))', 'one line'],
    ['f(x, y) = x on { x >= 1, x <= 0 }', 'empty-domain', '{ x >= 1, x <= 0 }', 'no point'],
    ['f(x) = x on [0, 1] × {}', 'type', '[0, 1] × {}', 'An interval'],
    ['B = box([0, 1], [3, 2])', 'empty-domain', '[3, 2]', 'from 3 to 2'],
    ['g(x) = x on [0, 1]\nf(x) = g(x) on [2, 3]', 'empty-domain', 'g(x)', '+∞'],
    ['f(x) = x on { x > 0 }', 'strict-inequality', '>', '>='],
    ['f(x, y) = x*y on { x <= 0, y >= 0 }', 'no-affine-minorant', 'x*y', 'direction'],
    ['f(x) = piecewise { x^2 on { x <= 0 }; -x^2 on { x >= 0 } }', 'no-affine-minorant', '-x^2', 'x → +∞'],
    ['f(x) = piecewise { x on [0, 2]; 1 on [1, 3] }', 'overlapping-pieces', '[1, 3]', 'Piece 2 overlaps piece 1'],
    ['f(x) = piecewise { x on [0, 2]; 1 on [2, 3] }', 'discontinuous', '1', 'at 2 they are 2 and 1'],
  ])('%j', (text, code, marks, words) => {
    expect(diagnose(text)).toMatchObject([{ code, marks, message: expect.stringContaining(words) }]);
  });

  test('a statement with several errors reports the first, and its users none', () => {
    const text =
      'f(x) = piecewise {\n  x^3 on [0, 1]\n  x^4 on [1, 2]\n}\ng = conjugate(f)\nshow g(1)\nassert f(0) == 1';
    expect(diagnose(text)).toMatchObject([{ code: 'unsupported-formula', line: 2 }]);
  });
});

describe('results in further formulas', () => {
  test('a conjugate with rational borders can be used', () => {
    expect(value('g(3)', 'f(x) = x^2 on [0, 1]\ng(s) = conjugate(f)(s - 1) + abs(s)')).toBe('4');
  });

  test('a curved border is named', () => {
    const [, found] = diagnose(
      `f(x, y) = y^2/(y - x + 1) on ${T}\ng(u, v) = conjugate(f)(u, v) + u^2\nshow prox(g, 1, (0, 0))`,
    );
    expect(found).toMatchObject({ code: 'unsupported-formula', marks: 'prox(g, 1, (0, 0))' });
    expect(found.message).toMatch(/^The border .*u.* is curved.*On its own, the function that has it/);
  });
});

describe('quick fixes', () => {
  test.each([
    ['f(x) = x\nshow conjgate(f)', ['f(x) = x\nshow conjugate(f)']],
    ['width = 1\nshow wdith', ['width = 1\nshow width']],
    ['k = 1\nf(x) = kx', ['k = 1\nf(x) = k*x']],
    ['f(x) = x2', ['f(x) = x^2']],
    ['f = x^2 + y^2', ['f(x, y) = x^2 + y^2']],
    ['f(x) = x\ng(t) = f', ['f(x) = x\ng(t) = f(t)']],
    ['f(x, y) = 1 + x^2/2x + y', ['f(x, y) = 1 + x^2/(2x) + y', 'f(x, y) = 1 + (x^2/2)*x + y']],
    ['P = polygon((0, 0), (1, 1), (1, 0), (0, 1))', ['P = hull((0, 0), (1, 1), (1, 0), (0, 1))']],
    ['assert 1/3 + 1/6 == 1 # half', ['assert 1/3 + 1/6 == 1/2 # half']],
    ['assert 3 == sqrt(8)', ['assert 2*sqrt(2) == sqrt(8)']],
  ])('%j', (text, fixed) => expect(diagnose(text)).toMatchObject([{ fixed }]));
});

describe('assertions', () => {
  const scope = `l1(x, y) = abs(x) + abs(y)
sup(x, y) = max(abs(x), abs(y))
xy(x, y) = x*y on ${T}
r(x, y) = y^2/(y - x + 1) on ${T}
ratio(x, y) = x/y on [1, 2]^2
lower(x, y) = x/y - 1 on [1, 2]^2
hinge(x) = max(0, 1 - x)
wells(x) = min((x - 1)^2, (x + 1)^2)
dip(x) = (x - 1/3)^2 - 1e-30
`;
  const outcome = (claim) => diagnose(`${scope}assert ${claim}`).filter(({ severity }) => severity === 'error');

  test.each([
    '1 < sqrt(2) <= 3/2 != 2 and inf > 0',
    'sqrt(2) + sqrt(3) == sqrt(5 + 2*sqrt(6))',
    'xy(5, 5) == inf',
    'subdifferential(l1, (0, 0)) == box([-1, 1], [-1, 1])',
    '{ s1 == 1, -1 <= s2 <= 1 } == subdifferential(l1, (1, 0))',
    'subdifferential(l1, (1, 1)) == (1, 1)',
    'subdifferential(xy, (1/2, 1/4)) == {}',
    '(1, 1) <= subdifferential(r, (1, 0))',
    'subdifferential(hinge, 1) == [-1, 0]',
    'argmin(hinge) == { x >= 1 }',
    '1 <= argmin(wells) <= [-1, 1] != argmin(wells)',
    'polygon((0, 0), (2, 0), (2, 1), (1, 1), (1, 2), (0, 2)) <= [0, 2]^2',
    '0 <= sup <= l1 != sup',
    'envelope(xy) == r',
    'envelope(xy) <= xy',
    'r <= xy',
    'conjugate(r) == conjugate(xy)',
    'conjugate(conjugate(l1)) == l1',
  ])('%s holds', (claim) => expect(outcome(claim)).toEqual([]));

  test.each([
    ['l1(1, 2) == 4', 'the left side is 3 and the right side is 4'],
    ['sqrt(2) == 1.4142135623730951', '√2 ≈ 1.41421'],
    ['1 < 1', '< does not hold'],
    ['subdifferential(hinge, 1) == [-1, 1]', '[−1, 0]'],
    ['argmin(wells) == [-1, 1]', '{−1, 1}'],
    ['l1 == sup', 'fails at'],
    ['dip >= 0', 'fails at'],
    ['xy == r', 'fails at'],
    ['xy <= l1', '+∞'],
    ['l1 != l1', 'equal'],
  ])('%s fails', (claim, words) => {
    expect(outcome(claim)).toMatchObject([{ code: 'assertion-failed', message: expect.stringContaining(words) }]);
  });

  test.each([
    ['l1 == hinge', 'type'],
    ['l1 == (1, 2)', 'type'],
    ['sup < l1', 'type'],
    ['conjugate(ratio) <= conjugate(lower)', 'assertion-undecided'],
  ])('%s is refused', (claim, code) => expect(outcome(claim)).toMatchObject([{ code }]));
});
