import fc from 'fast-check';
import katex from 'katex';
import { describe, expect, test } from 'vitest';
import { ENVELOPE } from '../../server/src/convex/operations/envelope';
import { CONJUGATE } from '../../server/src/convex/operations/conjugate';
import { derivedBy } from '../../server/src/language/result';
import { RealPolynomial } from '../../server/src/algebra/real-polynomial';
import { and, positive } from '../../server/src/convex/function/constraint';
import * as e from '../../server/src/convex/function/expression';
import { allOf, anyOf, EVERYWHERE, holdsAt, nonnegative, NOWHERE, zero } from '../../server/src/geometry/condition';
import {
  formatCondition,
  formatExpression,
  formatName,
  formatNumber,
  formatPolynomial,
} from '../../server/src/render/notation';
import { formatSet, formatTitle, formatValue, Printer } from '../../server/src/render/notation';
import { read, valueOf } from './reader';
import { conditions, expressions, HOSTILE_NAMES, irrationalPolynomials, LONG_SURD, poly, q } from './samples';
import { QUARTIC, rationals, SQRT2 } from './samples';

const S = ['s1', 's2'];
const XY = ['x', 'y'];
const p = (coefficients: number[], denominator = 1) => e.polynomial(poly(coefficients, denominator));
const atLeast = (...forms: number[][]) => allOf(forms.map((form) => nonnegative(poly(form))));
const typeset = (latex: string) => katex.renderToString(latex, { strict: 'error', throwOnError: true });

describe('formulas', () => {
  test.each([
    [[], 1, '0'],
    [[1, -1, 1], 1, 's2 - s1 + 1'],
    [[-1, -1, -1], 1, '-s1 - s2 - 1'],
    [[0, 1, 1], 2, '(s1 + s2)/2'],
    [[-1, 2, 2], 2, 's1 + s2 - 1/2'],
    [[0, 0, 0, 1, 2, 1], 4, '(s1 + s2)^2/4'],
    [[-21, -4, 2, 2, 0, 1], 8, '(s1 - 1)^2/4 + (s2 + 1)^2/8 - 3'],
    [[0, -4, 0, 1, 2, 1], 1, '(s1 + s2)^2 - 4*s1'],
    [[0, 0, 0, 1, 0, 1], 1, 's1^2 + s2^2'],
    [[1, -1, -1, 0, 1], 1, '(s1 - 1)*(s2 - 1)'],
  ])('%j/%i is %s', (coefficients, denominator, text) => {
    expect(formatPolynomial(poly(coefficients, denominator), S, 'ascii')).toBe(text);
  });

  test('square factors leave a root, in one layout for the three notations', () => {
    const radicand = poly([111, -3, -6]).scale(q(56 * 56).asRational());
    const formula = e.sum(e.negation(e.product(p([2]), e.sqrt(e.polynomial(radicand)))), p([1181, -17, -31]));
    expect(formatExpression(formula, S, 'ascii')).toBe('1181 - 17*s1 - 31*s2 - 112*sqrt(111 - 3*s1 - 6*s2)');
    expect(formatExpression(formula, S, 'unicode')).toBe('1181 − 17s₁ − 31s₂ − 112√(111 − 3s₁ − 6s₂)');
    expect(formatExpression(formula, S, 'latex')).toBe('1181 - 17s_1 - 31s_2 - 112\\sqrt{111 - 3s_1 - 6s_2}');
  });

  test('a quotient has only the brackets that it needs', () => {
    const formula = e.quotient(p([0, 0, 0, 0, 0, 1]), p([1, -1, 1]));
    expect(formatExpression(formula, XY, 'unicode')).toBe('y²/(y − x + 1)');
    expect(formatExpression(formula, XY, 'latex')).toBe('\\frac{y^2}{y - x + 1}');
    expect(formatExpression(e.quotient(p([0, 0, 1]), p([0, 2])), XY, 'unicode')).toBe('y/(2x)');
  });

  test('roots and words do not run into the next factor', () => {
    expect(formatPolynomial(RealPolynomial.of(q(0), SQRT2), XY, 'unicode')).toBe('√2·x');
    expect(formatPolynomial(poly([0, 0, 0, 0, 2]), ['price', 'n'], 'unicode')).toBe('2·price·n');
  });

  test('ASCII has the value of the expression', () => {
    const property = fc.property(expressions(2), rationals, rationals, (expression, s1, s2) => {
      let expected;
      try {
        expected = valueOf(expression, s1, s2);
      } catch (error) {
        fc.pre(!(error instanceof RangeError));
        throw error;
      }
      const text = formatExpression(expression, S, 'ascii');
      expect(text).not.toMatch(/(?<![\w^/])1\*|[-+] -|\/1\b|\^1\b|\(\w+\)\^/);
      expect(expected.equals(read(text, { s1, s2 })), text).toBe(true);
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });

  test('ASCII has the value of a polynomial with long constants', () => {
    const property = fc.property(irrationalPolynomials, rationals, rationals, (polynomial, x, y) => {
      const text = formatPolynomial(polynomial, XY, 'ascii');
      expect(polynomial.at(x, y).equals(read(text, { x, y }, [QUARTIC]) as never), text).toBe(true);
    });
    fc.assert(property, { seed: 2, numRuns: 100 });
  });
});

describe('conditions', () => {
  test.each([
    [atLeast([-2, 1, 1]), 's1 + s2 >= 2'],
    [atLeast([0, -1, 1]), 's2 >= s1'],
    [atLeast([1, -2]), 's1 <= 1/2'],
    [atLeast([2, -1, -1], [0, 1, 1]), '0 <= s1 + s2 <= 2'],
    [atLeast([0, 0, 1], [1, -1], [0, 1, -1]), '0 <= s2 <= s1 <= 1'],
    [atLeast([0, -1, 1], [0, 1, -1]), 's1 <= s2 <= s1'],
    [and(atLeast([0, 0, 1], [1, 0, -1]), positive(poly([0, 0, 1]))), '0 < s2 <= 1'],
    [and(positive(poly([0, 0, 1])), atLeast([0, 0, 1])), 's2 > 0'],
    [atLeast([0, -4, 0, 1, 2, 1]), '(s1 + s2)^2 >= 4*s1'],
    [atLeast([0, 24, 0, -1, 0, -1]), 's1^2 + s2^2 <= 24*s1'],
    [allOf([nonnegative(poly([0, 0, -1])), zero(poly([0, -3]))]), 's1 == 0 and s2 <= 0'],
    [anyOf([atLeast([0, 1], [0, 0, 1]), atLeast([-1, -1])]), '(s1 >= 0 and s2 >= 0) or s1 <= -1'],
    [
      nonnegative(
        poly([0, 3, 0, 1, 0, 1])
          .pow(2)
          .sub(poly([0, 0, 4])),
      ),
      '(s1^2 + s2^2 + 3*s1)^2 >= 4*s2',
    ],
    [atLeast([0, 1], [0, 2]), 's1 >= 0'],
    [nonnegative(RealPolynomial.of(SQRT2.mul(q(6)), SQRT2.neg(), q(4))), '4*s2 >= sqrt(2)*(s1 - 6)'],
    [atLeast([1]), 'true'],
    [NOWHERE, 'false'],
  ])('example %#', (condition, text) => expect(formatCondition(condition, S, 'ascii')).toBe(text));

  test('ASCII holds where the condition does, borders included', () => {
    const grid = [-1, 0, 1].flatMap((x) => [-1, 0, 1].map((y) => ({ x: q(x), y: q(y) })));
    const property = fc.property(conditions(2), rationals, rationals, (condition, x, y) => {
      const text = formatCondition(condition, XY, 'ascii');
      for (const point of [{ x, y }, ...grid]) expect(read(text, point), text).toBe(holdsAt(condition, point));
    });
    fc.assert(property, { seed: 3, numRuns: 500 });
  });
});

describe('sets', () => {
  const set = (where, variables = S) =>
    formatSet({ where, dimension: variables.length as 1 | 2 }, Printer.inline(variables, 'unicode'));
  const point = (x: number, y: number) => allOf([zero(poly([-x - y, 1, 1])), zero(poly([-y, 0, 1]))]);

  test('in the plane', () => {
    expect(set(NOWHERE)).toBe('∅');
    expect(set(EVERYWHERE)).toBe('ℝ²');
    expect(set(anyOf([point(1, -2), point(0, 3)]))).toBe('{(1, −2), (0, 3)}');
    expect(set(allOf([zero(poly([0, 1])), atLeast([0, 0, -1])]))).toBe('{(s₁, s₂) : s₁ = 0, s₂ ≤ 0}');
  });

  test('on the line', () => {
    expect(set(zero(poly([-1, 2])), ['s'])).toBe('{1/2}');
    expect(set(atLeast([1, 1], [0, -1]), ['s'])).toBe('[−1, 0]');
    const parts = [zero(poly([-3, 1])), atLeast([0, 1], [1, -1]), atLeast([0, -1])];
    expect(set(anyOf(parts), ['x'])).toBe('(−∞, 1] ∪ {3}');
  });
});

describe('constants', () => {
  test('are rationals, simplified surds or roots', () => {
    expect(formatNumber(q(1181).sub(q(111 * 112 * 112).sqrt()), 'ascii')).toBe('1181 - 112*sqrt(111)');
    expect(formatNumber(q(1).add(q(5).sqrt()).div(q(2)), 'unicode')).toBe('(1 + √5)/2');
    expect(formatNumber(QUARTIC, 'ascii')).toBe('root(t^4 - 10*t^2 + 1, 4)');
    expect(formatNumber('-inf', 'ascii')).toBe('-inf');
  });

  test('a decimal says whether it is exact', () => {
    expect([q(3), q(-1, 8), q(1, 3), q(1, 10n ** 12n)].map((value) => formatValue(value, 'unicode'))).toEqual([
      '3',
      '−1/8 = −0.125',
      '1/3 ≈ 0.3333333333',
      '1/1000000000000 = 1×10⁻¹²',
    ]);
  });

  test('long ones are named once, apart from the variables', () => {
    const printer = Printer.naming(['c1', 't'], 'unicode');
    const formula = e.polynomial(RealPolynomial.of(LONG_SURD.neg(), QUARTIC, LONG_SURD));
    expect(printer.expression(formula)).toBe('k₁c₁ + k₂t − k₂');
    expect(printer.constants.map(({ definition }) => definition)).toEqual([
      'k₁ ≈ 3.14626, the 4th smallest real root of u⁴ − 10u² + 1',
      'k₂ = (12345 − 4321√7)/677 ≈ 1.34817',
    ]);
  });
});

describe('names', () => {
  test.each([
    ['x₁', 'x1', 'x₁', 'x_1'],
    ['s12', 's12', 's₁₂', 's_{12}'],
    ['θ', 'theta', 'θ', '\\theta'],
    ['Ω_max', 'Omega_max', 'Ω_max', '\\Omega_{\\mathit{max}}'],
    ['é', 'e', 'é', '\\acute{e}'],
    ['ж', 'u0436', 'ж', '\\mathit{u0436}'],
  ])('%s', (name, ...spellings) => {
    expect((['ascii', 'unicode', 'latex'] as const).map((notation) => formatName(name, notation))).toEqual(spellings);
  });

  test('any two stay apart, and are no words of the notation', () => {
    for (const first of HOSTILE_NAMES) {
      for (const second of HOSTILE_NAMES.filter((name) => name !== first)) {
        for (const notation of ['ascii', 'unicode', 'latex'] as const) {
          expect(new Set(Printer.inline([first, second], notation).variables).size).toBe(2);
        }
        expect(Printer.inline([first, second], 'ascii').variables.join(' ')).toMatch(
          /^(?!.*\b(?:t|inf|min|root|sqrt|true|None|in|if|lambda)\b)[a-zA-Z_]\w* [a-zA-Z_]\w*$/,
        );
      }
    }
  });

  test('KaTeX sets every formula, condition and title, whatever the names', () => {
    const names = fc.oneof(
      fc.constantFrom(...HOSTILE_NAMES),
      fc.string({ unit: 'binary', minLength: 1, maxLength: 4 }),
    );
    const formulas = fc.oneof(expressions(2), irrationalPolynomials.map(e.polynomial));
    const property = fc.property(names, names, formulas, conditions(1), (x, y, formula, where) => {
      const printer = Printer.naming([x, y], 'latex');
      try {
        valueOf(formula, q(17, 101), q(-23, 103));
      } catch {
        fc.pre(false);
      }
      const derivation = derivedBy(CONJUGATE, derivedBy(ENVELOPE, { kind: 'name', name: x }));
      const parts = [printer.expression(formula), formatSet({ where, dimension: 2 }, printer)];
      parts.push(formatTitle(derivation, 'latex', [x, y]), ...printer.constants.map(({ definition }) => definition));
      for (const part of parts) {
        expect(part).toMatch(/^[ -~]+$/);
        typeset(part);
      }
    });
    fc.assert(property, { seed: 4, numRuns: 200 });
  });
});
