import { describe, expect, test } from 'vitest';
import { decode, load } from '../../server/src/language';
import { codes, diagnose, value } from './helpers';

describe('numbers', () => {
  test.each([
    ['0.1 + .2', '3/10'],
    ['1e-3 + 2E+2 + 1.', '201001/1000'],
    ['1e−2', '1/100'],
    ['-2^2', '-4'],
    ['2^3**2', '512'],
    ['2^-1 + 2⁻²', '3/4'],
    ['2^-2^2', '1/16'],
    ['8/4/2', '1'],
    ['8 - 4 - 2', '2'],
    ['2 · 3 × 4 ÷ 8 − 1 – ½', '3/2'],
    ['--3', '3'],
    ['1/2 (4)', '2'],
    ['sqrt(8) - 2^(1/2)', 'sqrt(2)'],
    ['sqrt(9/4)', '3/2'],
    ['MAX(1, sqrt(2), 7/5) + Abs(-1)', '1 + sqrt(2)'],
    ['min(inf, 3) - ∞', '-inf'],
  ])('%s is %s', (expression, expected) => expect(value(expression)).toBe(expected));
});

describe('products', () => {
  test.each([
    ['2x y', '12'],
    ['21xy', '126'],
    ['xy^2/y', '6'],
    ['yx²/x', '6'],
    ['1/2 x^2', '2'],
    ['-1/2x^2', '-2'],
    ['3(x + 1)', '9'],
    ['k(x + 1)^2', '45'],
    ['x(y + 1)', '8'],
    ['x^2(y + 1)/(y + 1)', '4'],
    ['(x + 1)(y + 1)', '12'],
    ['g(x)^2', '9'],
    ['1/g(1) + x', '5/2'],
    ['abs(x)(y + 1)', '8'],
    ['2e1x', '40'],
  ])('%s at (2, 3) is %s', (formula, expected) => {
    expect(value('f(2, 3)', `k = 5\ng(t) = t + 1\nf(x, y) = ${formula}`)).toBe(expected);
  });

  test('a name wins over a product of variables, and a variable over a name', () => {
    expect(value('f(2, 3)', 'xy = 100\nx = 50\nf(x, y) = xy + x')).toBe('102');
  });

  const ambiguous = ['y^2/2x', 'y/2 x', '1/xy', '1/k(x + 1)', '1/x(y + 1)', 'x/1/2 y', '2^2/2x'];
  test.each(ambiguous)('%s is ambiguous', (formula) => {
    expect(codes(`k = 2\nf(x, y) = ${formula} on box([1, 2], [1, 2])`)).toEqual(['ambiguous-product']);
  });
});

describe('one function, written and saved in many ways', () => {
  const clean = 'f(x, y) = y^2 / (y - x + 1) on polygon((0, 0), (1, 0), (1, 1))';
  const check = (text) => {
    expect(codes(text)).toEqual(['zero-denominator-vertex']);
    expect([value('f(1/2, 1/4)', text), value('f(0, 1)', text)]).toEqual(['1/12', 'inf']);
  };

  test.each([
    'f(x₁, x₂) = x₂² / (x2 − x₁ + 1) on { 0 ≤ x₂ ≤ x₁ ≤ 1 }',
    'f(𝑥,\u00a0𝑦) = 𝑦𝑦 / (y\u2009–\u2009𝑥 + 1) ON Hull((1, 1), (0, 0), (3/4, 1/4), (1, 0))',
    'f(α,β)=β**2/(β-α+1.0) on polygon((0,0),(.5,0),(1,0),(1,0),(1,1),(0,0),)',
    'f(x, y) =\n  y^2 /  # why not (\n  (y - x +\n 1) on\n polygon(\n(0, 0),\n(1, 0)\n, (1, 1)\n)\n',
    'A = (1, 0); T = polygon((1, 1), A, (0, 0));\rf(x, y) = y^3 / (y*(y - x + 1))\r\ton T\r',
    'f(x, y) = piecewise\n{\n  y^2 / (y - x + 1) on {\n    y >= 0 and x <= 1\n    y <= x\n  }\n  inf on { y >= x };\n}',
  ])('%j', check);

  const commented = `# théorème – 1\r\n${clean}\r\n`;
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  test.each([
    ['UTF-8', Buffer.from(commented)],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${commented}`)],
    ['UTF-16LE with a mark', utf16(`\ufeff${commented}`)],
    ['UTF-16BE with a mark', utf16(`\ufeff${commented}`).swap16()],
    ['UTF-16LE', utf16(commented)],
    ['UTF-16BE', utf16(commented).swap16()],
    ['Windows-1252', Buffer.from(commented.replace('–', '\x96'), 'latin1')],
  ])('%s', (_, bytes) => {
    expect(decode(bytes)).toBe(commented);
    check(decode(bytes));
  });

  test('a legacy comment leaves the UTF-8 before it alone', () => {
    expect(decode(Buffer.concat([Buffer.from('k = −1 '), Buffer.from('# é', 'latin1')]))).toBe('k = −1 # é');
  });

  test.each(['', '\n', '\ufeff', '# only a comment', ' ;\t\r\n'])('%j is an empty file', (text) => {
    expect([load(text).source.statements, codes(text)]).toEqual([[], []]);
  });
});

describe('near misses', () => {
  test.each([
    ['k = 0,5', 'decimal comma', 'k = 0.5'],
    ['P = (0,5, 1)', 'decimal comma', 'P = (0.5, 1)'],
    ['B = box([0, 1,5], [0, 1])', 'decimal comma', 'B = box([0, 1.5], [0, 1])'],
    ['f(x) = x on { 0 <= x <= 0,5 }', 'decimal comma', 'f(x) = x on { 0 <= x <= 0.5 }'],
    ['f(x) = x on { 0,5 <= x }', 'decimal comma', 'f(x) = x on { 0.5 <= x }'],
    ['f(x) = 2*(0,5*x)', 'decimal comma', 'f(x) = 2*(0.5*x)'],
    ['f(x) = piecewise {\n  0,5x on [0, 1]\n}', 'decimal comma', 'f(x) = piecewise {\n  0.5x on [0, 1]\n}'],
    ['f(x) = \\frac{x + 1}{2} \\cdot x', 'LaTeX', 'f(x) = ((x + 1)/2) * x'],
    ['f(x) = \\frac12 x^{2}', 'LaTeX', 'f(x) = (1/2) x^2'],
    ['f(x) = x^{2}', 'LaTeX', 'f(x) = x^2'],
    ['f(x, y) = x.^2 + 2.*y', 'MATLAB', 'f(x, y) = x^2 + 2*y'],
    ['P = polygon([0 0; 1 0; 1 1])', 'MATLAB', 'P = polygon((0, 0), (1, 0), (1, 1))'],
    ['P = [0, 0; 1, 0; 1, -1]', 'MATLAB', 'P = polygon((0, 0), (1, 0), (1, -1))'],
    ['P = polygon([0, 0], [1, 0], [1, 1])', 'round', 'P = polygon((0, 0), (1, 0), (1, 1))'],
    ['P = hull([(0, 0), [1, 0]])', 'round', 'P = hull((0, 0), (1, 0))'],
    ['P = hull((0,0) (1,0))', 'comma is missing', 'P = hull((0,0), (1,0))'],
    ['k = 1,000,000', 'thousands', 'k = 1000000'],
    ['assert 1 = 1', '==', 'assert 1 == 1'],
    ['f(x) = x on { x => 0 }', '>=', 'f(x) = x on { x >= 0 }'],
    ['f(x) := x', ':=', 'f(x) = x'],
    ['// a note (', '#', '# a note ('],
    ['k = 1 % a note', '#', 'k = 1 # a note'],
    ['f(x) = x on x >= 0', 'braces', 'f(x) = x on { x >= 0 }'],
    ['f(x) = (x + 1 on [0, 1]', 'never closed', 'f(x) = (x + 1) on [0, 1]'],
    ['I = [0, 1)', 'closed', 'I = [0, 1]'],
    ['k = 1)', 'closes no bracket', 'k = 1'],
    ['f(x) = piecewise {\n x on [0, 1\n x on [1, 2]\n}', '"]"', 'f(x) = piecewise {\n x on [0, 1]\n x on [1, 2]\n}'],
  ])('%j', (text, cause, fixed) => {
    expect(diagnose(text)).toMatchObject([{ code: 'syntax', message: expect.stringContaining(cause), fixed: [fixed] }]);
    expect(codes(fixed)).toEqual([]);
  });
});

describe('recovery', () => {
  test.each([
    'a = (1 + 2',
    'a = 1 +',
    'a = 1 + * 2',
    'a := 1',
    'a = 1 // (',
    'a = polygon((0, 0),\n  (1, 0',
    'a(x) = piecewise {\n  x on [0, 1]',
    'a(x) = piecewise\n  x on [0, 1]\n  x on [1, 2]\n}',
    'a(x) = piecewise {\n  x on [0, 1])\n  x on [1, 2]\n}',
    'a(x = 1',
  ])('%j has one error, which neither spreads nor hides the next', (broken) => {
    const text = `${broken}\nb = a\nc = 2\nshow b + c\nshow missing`;
    expect(codes(text)).toEqual(['syntax', 'unknown-name']);
    expect(value('c', text)).toBe('2');
  });

  test('a syntax error marks the token, after astral characters too', () => {
    expect(diagnose('# 😀\nf(𝑥) = 𝑥 + * 2')).toMatchObject([
      { marks: '*', line: 2, message: 'Expected a number, a name or a bracket after "+", but found "*".' },
    ]);
  });

  test('an error deep in a long sum is found', () => {
    const terms = 'x + '.repeat(500);
    expect(diagnose(`f(x) = ${terms}x @ ${terms}1`)).toMatchObject([{ code: 'syntax', marks: '@' }]);
  });

  test('a long sum means what a short one does', () => {
    const terms = '2x - 1e-1 + x^-1*x^2 - -(1/10) + '.repeat(100);
    expect(value('f(1)', `f(x) = -x + ${terms}0 on { -${terms}0 <= 1000 and -1 <= x }`)).toBe('299');
  });
});
