import { describe, expect, test } from 'vitest';
import { load } from '../../server/src/library';
import { diagnose } from '../language/helpers';
import { imported, refusal, valuesOf } from './helpers';

const written = (text, expression, options?) => load(text).evaluate(expression).format('cca', options);

describe('reading', () => {
  test.each(
    Object.entries({
      'typed into MATLAB': 'f = [-1 0 0 inf; 0 0 -1 0; Inf 0.5 0 0];',
      'over several lines': 'f = [ % left\n  -1, 0, 0, inf\n  0, 0, ...\n -1, 0;\n  inf, 1 / 2, 1 - 1, 0\n]',
      'typed into Scilab': '--> plqf=[-1,0,0,%inf;0,0,-1,0;%inf,1/2,0,0] // half a parabola',
      'displayed by MATLAB': '>> f\n\nf =\n\n   -1.0000  0  0  Inf\n   0  0  -1.0000  0\n   Inf  0.5000  0  0\n\n>> ',
      'with a common factor': 'ans =\n\n   1.0e+03 *\n\n  -0.0010 0 0 Inf\n  0 0 -0.0010 0\n  Inf 0.0005 0 0\n',
      'displayed by Scilab':
        ' f  = \n\n  -1.    0.    0.   Inf\n   0.    0.   -1.   0.\n   Inf   5.000D-01   0.   0.\n',
      'displayed by an old Scilab':
        '! - 1.    0.    0.    Inf !\n!   0.    0.  - 1.    0. !\n!   Inf   0.5   0.    0. !',
      'saved as CSV': '-1,0,0,Inf\r\n0,0,-1,0\r\nInf,0.5,0,0\r\n',
    }),
  )('a matrix %s', (_, data) => {
    expect(valuesOf(imported(data), 'f(-2)', 'f(-1)', 'f(-1/2)', 'f(3)')).toEqual(['inf', '1', '1/2', '9/2']);
  });

  test('entries stay as they were written', () => {
    expect(imported('[0.10 0 -1 0.10; inf 1/5 0 -0.002]')).toContain(
      '  -x + 0.10        if x <= 0.10\n  1/5*x^2 - 0.002  if x >= 0.10\n',
    );
  });

  test('arithmetic has the same value in the order of the rows and in the file', () => {
    const text = imported('[-2^2 0 0 inf; -1/2*3 0 0 1./4; (1 + sqrt(5))/2 0 -2^-1 1e-1-3; inf 0 0 inf]');
    expect(valuesOf(text, 'f(-4.1)', 'f(-4)', 'f(-1.4)', 'f(1.62)')).toEqual(['inf', '1/4', '-11/5', 'inf']);
  });

  test('one row is a point if its x is finite, and else the whole line', () => {
    expect(imported('[2 0 0 3]')).toContain('\nf(x) = 3 if x = 2\n');
    expect(imported('2 0 0 3')).toContain('\nf(x) = 3 if x = 2\n');
    expect(imported('[inf 1 0 -1]')).toContain('\nf(x) = x^2 - 1\n');
  });

  test.each([
    ['[0 0 -1 0\n inf 0 1]', /^2: A row is \[x a b c\], and "inf 0 1" has 3 entries/],
    ['[1 0 0 0\n0 0 1 0\ninf 0 0 0]', /^2: The x of each row must be greater than the last, and 0 follows 1/],
    ['[0 0 -1 0\n1 0 1 0]', /^2: The last row must have x = inf/],
    ['[inf inf 0 0]', /^1: Of a, b and c, only c may be inf/],
    ['[inf 0 0 inf]', /the domain is empty/],
    ['[inf 0 NaN 0]', /^1: "NaN" is not inf, a number/],
    ['[inf 2^3^2 0 0]', /"2\^3\^2" is not/],
    ['[inf 1/0 0 0]', /"1\/0" is not/],
    ['[inf 1 0 0', /^1: The "\[" is not closed/],
    ['f = [inf 1 0 0];\ng = [inf 2 0 0];', /^2: .* follows the matrix/],
  ])('names the line and the cause: %j', (data, message) => {
    expect(refusal(data)).toMatch(message);
  });
});

describe('writing', () => {
  test('has a row for each piece, and for each stretch outside the domain', () => {
    expect(written('f(x) = piecewise { x^2/2 if |x| <= 1; |x| - 1/2 otherwise }', 'conjugate(f)')).toBe(
      'f_conjugate = [\n   -1,   0, 0, inf;\n    1, 1/2, 0,   0;\n  inf,   0, 0, inf;\n];',
    );
    expect(written('f(x) = 2x + 3', 'conjugate(f)')).toBe('f_conjugate = [\n  2, 0, 0, -3;\n];');
  });

  test.each(['min(x^2, 2(x - 3)^2 + 1)', 'piecewise { 0.25 x^2 on [-2, -1]; 3 - x on [0.5, 7/3] }', 'max(x^2, x + 1)'])(
    'gives the same functions when it is read again: %s',
    (formula) => {
      for (const expression of ['g', 'envelope(g)', 'conjugate(g)']) {
        const original = `g(x) = ${formula}\n`;
        const text = `${imported(written(original, expression))}${original}assert f == ${expression}`;
        expect(diagnose(text).filter(({ severity }) => severity === 'error')).toEqual([]);
      }
    },
  );

  test('says when it is rounded', () => {
    expect(written('f(x) = x^2/3', 'f', { digits: 3 })).toMatch(/^% Numbers are rounded to 3 .*inf, 0.333, 0, 0;/s);
  });

  test.each([
    ['f(x, y) = x', /one variable/],
    ['f(x) = 1/x on [1, 2]', /quadratic pieces only/],
    ['f(x) = piecewise { 1 if x != 0; 0 otherwise }', /isolated value at 0/],
    ['g(x) = -x^2\nf = envelope(g)', /−∞/],
  ])('refuses %j', (text, message) => {
    expect(() => written(text, 'f')).toThrow(message);
  });
});
