import fs from 'node:fs';
import path from 'node:path';
import katex from 'katex';
import { describe, expect, test } from 'vitest';
import { Rational } from '../../server/src/algebra/rational';
import { Real } from '../../server/src/algebra/real';
import { hoverCard } from '../../server/src/ide/hover';
import { resultLine } from '../../server/src/ide/hover/result';
import { applyEdits, defaultEdits, load as loadDocument, parse } from '../../server/src/language';
import { load } from '../../server/src/library';
import { LIMITS, rangesOf } from '../../server/src/parameters';
import { formatNumber, formatValues } from '../../server/src/render';
import { diagnose, resultOf } from '../language/helpers';

const shown = (text, expression, options?) => load(text, options).evaluate(expression).format();
const squeezed = (text) => text.replace(/\s+/g, ' ').trim();
const PARABOLA = 'param a\nf(x) = a*x^2 on [-1, 1]\n';

describe('a parameter stands for a number', () => {
  const text = `param a > 0
    f(x) = abs(x)
    P = prox(f, 1)
    D = [0, a]
    g(x) = x on D
    v = (a, 0)
    k(x, y) = x*y on polygon((0, 0), v, (0, 1))
    norm(x, y) = abs(x) + abs(y)`;

  test.each([
    ['a^(1/2) + a^-2', '√a + 1/a²'],
    ['max(a, 1)', 'max(a, 1)'],
    ['D', '[0, a]'],
    ['v', '{(a, 0)}'],
    ['k(v)', '0'],
    ['g(2) + 1', '+∞ when a < 2 3 when a ≥ 2'],
    ['P(a)', '{a − 1} when a > 1 {0} when a ≤ 1'],
    ['subdifferential(g, a)', '[1, +∞)'],
    ['hull(v, (1, 0), (0, 0))', '{(x, y) : y = 0, 0 ≤ x ≤ a} when a ≥ 1 {(x, y) : y = 0, 0 ≤ x ≤ 1} when a < 1'],
    ['moreau(norm, a)', 'moreau(norm, a)(x, y) = h(x) + h(y) where h(t) = t²/(2a) if |t| ≤ a |t| − a/2 if |t| ≥ a'],
  ])('in %s', (expression, expected) => expect(squeezed(shown(text, expression))).toBe(expected));

  test('and keeps the name t in JSON', () => {
    const { parameters, cases } = load('param t > 0\nf(x) = t*x^2').evaluate('conjugate(f)').toJSON();
    expect([parameters, cases[0].result.pieces[0].formula]).toEqual([['t'], 's^2/(4*t)']);
  });

  test('and a variable of the result gives way to its name', () => {
    const { parameters, cases } = load('param s > 0\nf(x) = s*abs(x)').evaluate('conjugate(f)').toJSON();
    expect([parameters, cases[0].result.variables, cases[0].result.pieces[0].where]).toEqual([
      ['s'],
      ['p'],
      '-s <= p <= s',
    ]);
  });

  test('in a long sum', () => {
    expect(shown('param a', new Array(8000).fill('a').join(' + '))).toBe('8000a');
  });

  test('under assumptions that are no polynomial inequalities', () => {
    expect(shown('param L > 0, 0 < t < 1/L\nf(x) = -L*x^2/2', 'prox(f, t)')).toBe('prox(f, t)(x) = x/(1 − Lt)');
    expect(shown('param a != 0, b in [1, 2]', 'abs(b)/a')).toBe('b/a');
  });
});

describe('a call of a sum g(x) + h(y) is such a sum', () => {
  const text = `param a > 0
    capped(x, y) = min(abs(x), 1) + min(abs(y), 2)
    weighted(x, y) = a*abs(x) + 3abs(y)
    scaled(x, y) = a*capped(x, y) + x^2
    swapped(x, y) = weighted(y, x - 1)
    nested(x, y) = swapped(x, y) + capped(y, 5)
    mixed(x, y) = weighted(x + y, 1) + y^2`;

  test.each([
    ['conjugate(scaled)(0, 0)', '0'],
    ['swapped(3, 5)', '5a + 6'],
    ['argmin(nested)', '{(1, 0)}'],
    ['minimum(nested)', '2'],
    ['minimum(mixed)', '3'],
  ])('%s', (expression, expected) => expect(squeezed(shown(text, expression))).toBe(expected));
});

describe('a diagnostic names the values', () => {
  const TRIANGLE = 'f(x, y) = y^2/(y - x + k) on polygon((0, 0), (1, 0), (1, 1))';
  test.each([
    [`param k >= 1\n${TRIANGLE}`, 'zero-denominator-vertex', /zero at the vertex \(1, 0\).* when k = 1\.$/],
    ['param a\nparam b\nf(x) = x on [a, b]', 'empty-domain', /when a > b, as here with a = 1, b = 0\.$/],
    ['param t >= 0\nf(x) = abs(x)\nshow prox(f, t)', 'type', /must be positive.* when t = 0\.$/],
    ['param a\nf(x) = x/a', 'division-by-zero', /when a = 0\.$/],
    ['param a\nc = sqrt(a - 1)', 'type', /no square root.* when a < 1,/],
    ['param a\nf(x) = a*x^2', 'no-affine-minorant', /when a < 0,/],
    ['param c > -1\nf(x) = piecewise { x^2 on [-1, c]; x on [0, 1] }', 'overlapping-pieces', /when c > 0,/],
    ['param k\nP = polygon((0, 0), (1, 0), (2, k))', 'degenerate-polygon', /when k = 0\.$/],
    ['param a > 0\nf(x) = a*x^3', 'unsupported-formula', /degree 3/],
    ['param a > 1, c > 0\nparam b > a\nparam b < 0', 'contradictory-assumptions', /have a > 1, b > a and b < 0\.$/],
    ['param a > 1 default 0', 'default-ruled-out', /a = 0/],
    ['f(x) = x^2\nparam a > 0\nparam b > f(a)', 'type', /only numbers, parameters and arithmetic/],
  ])('%j', (text, code, message) => {
    expect(diagnose(text)).toMatchObject([{ code, message: expect.stringMatching(message) }]);
  });
});

describe('an assertion', () => {
  const text = 'param a > 0\nf(x) = a*x^2\ng(x, y) = x*y on box([0, a], [0, 1])\nslope(x) = 2a*x\nassert ';

  test.each([
    'conjugate(f)(2) == 1/a',
    'envelope(f) == f',
    'f != 0',
    'subdifferential(f, 1) == 2*a',
    'argmin(f) <= [-a, a]',
    'envelope(g) <= g',
    'gradient(f) == slope',
    'gradient(f) == subdifferential(f)',
    'subdifferential(envelope(g), (0, 0)) == { s1 <= 0, s2 <= 0 }',
  ])('%s is proved', (claim) => expect(diagnose(text + claim)).toEqual([]));

  test.each([
    ['conjugate(f)(2) == 1', /when a = 2\.$/],
    ['conjugate(f)(2) <= 1000', /when a = 1\/\d+\.$/],
    ['a != 17/3', /when a = 17\/3\.$/],
    ['subdifferential(f, 1) <= [0, 9]', /when a = 5\.$/],
    ['prox(f, a) == prox(f, 1)', /when a = 2\.$/],
    ['gradient(conjugate(f)) == slope', /when a = 1\.$/],
    ['g <= 5', /fails at .* when a = \d+\.$/],
  ])('%s is refuted', (claim, message) => {
    expect(diagnose(text + claim)).toMatchObject([
      { code: 'assertion-failed', message: expect.stringMatching(message) },
    ]);
  });
});

describe('what is out of reach', () => {
  test('is refused with the reason, and works with numbers', () => {
    const text = 'param a > 0\nf(x, y) = min(x^2 + y^2, a + x^2 + (y - 1)^2)';
    expect(diagnose(text)).toEqual([]);
    expect(() => shown(text, 'conjugate(f)')).toThrow(/cannot be worked out in symbols, since/);
    expect(shown(text, 'conjugate(f)(0, 0)', { values: { a: 1 } })).toBe('0');
  });

  test('for some values only is listed, and the rest is given', () => {
    const value = load('param a\nf(x, y) = a*x^2 + x*y + y^2').evaluate('conjugate(f)');
    expect(value.toJSON().cases.map(({ when, result }) => `${result.kind} when ${when}`)).toEqual([
      'function when a > 1/4',
      'function when a == 1/4',
      'unsettled when a < 1/4',
    ]);
    expect(value.format()).toMatch(/when a < 1\/4:\n {2}Not settled, since the function is not convex/);
    expect(value.format('python')).toContain("raise ValueError('f_conjugate: the result is not settled");
  });

  test('includes a seventh parameter, but only in a result that has it', () => {
    const text = `${[...'abcdegh'].map((name) => `param ${name}`).join('\n')}\nn = a + b + c + d + e + g + h`;
    expect(() => shown(text, 'n')).toThrow(/at most 6 parameters/);
    expect([shown(text, 'a + h'), shown(text, 'n', { values: { h: 0 } })]).toEqual(['a + h', 'a + b + c + d + e + g']);
  });

  test('includes an enormous power', () => {
    expect(() => shown('param a\nparam b', '((a + b + 1)^1000)^1000')).toThrow(/more work/);
  });

  test('is what the manual lists', () => {
    const manual = fs.readFileSync(path.join(import.meta.dirname, '..', '..', 'docs', 'parameters.md'), 'utf8');
    const listed = [...manual.matchAll(/\| ([\d,]+) \|\r?$/gm)].map(([, number]) => Number(number.replaceAll(',', '')));
    expect(listed).toEqual([LIMITS.parameters, LIMITS.cases, LIMITS.regions, LIMITS.work]);
  });
});

describe('values', () => {
  const text = 'param 0 < a < b\nparam c < 5 default 9/2\nf(x) = x^2 on [a, b]\n';

  test('make parameters numbers, and leave the others', () => {
    expect(
      load(text, { values: { a: '1/2', b: 2 } })
        .evaluate('minimum(f)')
        .toJSON(),
    ).toMatchObject({ exact: '1/4' });
    expect(shown(text, 'maximum(f) - minimum(f)', { values: { a: 'sqrt(2)' } })).toBe('b² − 2');
  });

  test('of a higher degree are taken as numbers, and refused beside symbols', () => {
    const a = 'sqrt(2) + sqrt(3)';
    expect(shown(text, 'minimum(f) - 5', { values: { a, b: 4 } })).toMatch(/^2√6/);
    expect(load(text, { values: { a } }).diagnostics()).toEqual([]);
    expect(() => shown(text, 'f', { values: { a } })).toThrow(/root of a polynomial of degree 3 or more/);
  });

  test('must meet the assumptions, and belong to parameters', () => {
    expect(() => shown(text, 'f', { values: { a: 2, b: 1 } })).toThrow('The assumptions do not allow a = 2, b = 1.');
    expect(() => shown(text, 'f', { values: { b: -1 } })).toThrow(/do not allow b = −1/);
    expect(() => load(text, { values: { f: 1 } })).toThrow('f is not a parameter. The parameters are a, b, c.');
    expect(() => load(text, { values: { a: NaN } })).toThrow(/must be a finite number/);
  });

  test('for figures are the defaults, or else simple ones', () => {
    expect(formatValues(loadDocument(text).parameters().defaults, 'ascii')).toBe('a = 1, b = 2, c = 9/2');
    expect(load(text).evaluate('conjugate(f)').format('svg')).toContain('a = 1, b = 2');
    expect(load(text).evaluate('conjugate(f)').format('tikz')).toContain('$a = 1, b = 2$');
  });

  test('change only what depends on them', () => {
    const document = loadDocument(`${text}g(x) = abs(x)`);
    const g = resultOf(document, 'g');
    const at = (b) => document.withValues(new Map(Object.entries({ a: Real.ONE, b: Real.of(b), c: Real.ZERO })));
    expect([3, 4].map((b) => formatNumber(resultOf(at(b), 'maximum(f)').value, 'ascii'))).toEqual(['9', '16']);
    expect(resultOf(at(5), 'g').function).toBe(g.function);
  });

  test('have a range, given the others', () => {
    const range = (declared, name) => {
      const { assumptions, defaults } = loadDocument(declared).parameters();
      const written = ({ low = '-inf', high = 'inf', hasLow, hasHigh }) =>
        `${hasLow ? '[' : '('}${formatNumber(low, 'ascii')}, ${formatNumber(high, 'ascii')}${hasHigh ? ']' : ')'}`;
      return rangesOf(assumptions, defaults, name).map(written).join(' ');
    };
    expect([range(text, 'a'), range(text, 'b'), range(text, 'c')]).toEqual(['(0, 2)', '(1, inf)', '(-inf, 5)']);
    expect(range('param a^2 <= 2, a != 0 default 1/2', 'a')).toBe('[-sqrt(2), 0) (0, sqrt(2)]');
    expect(range('param L > 0 default 4, 0 <= t < 1/L', 't')).toBe('[0, 1/4)');
  });

  test('are written back as defaults', () => {
    const edits = defaultEdits(parse(text), new Map(Object.entries({ a: '1', b: '3', c: '-2' })));
    const edited = applyEdits(text, edits);
    expect(edited).toMatch(/^param 0 < a < b default \(1, 3\)\nparam c < 5 default -2\n/);
    expect(loadDocument(edited).parameters().defaults.get('b').asRational()).toEqual(Rational.of(3));
  });
});

describe('cases are shown', () => {
  test('as JSON', () => {
    expect(load(PARABOLA).evaluate('conjugate(f)').toJSON()).toMatchObject({
      kind: 'cases',
      parameters: ['a'],
      assumptions: 'true',
      cases: [
        { when: 'a > 0', result: { kind: 'function', variables: ['s'] } },
        { when: 'a <= 0', result: { short: [{ formula: 'abs(s) - a', where: 'true' }] } },
      ],
    });
  });

  test('as LaTeX, with names set as a textbook would', () => {
    const latex = load('param lambda > 0, x_L < x_U\nf(x) = x^2 on [x_L, x_U]')
      .evaluate('prox(f, lambda/2)')
      .format('latex');
    expect(latex).toContain('Let $\\lambda > 0');
    expect(latex).toContain('x_L');
    const cases = load(PARABOLA).evaluate('argmin(f)').format('latex');
    const formulas = [...(latex + cases).matchAll(/\$([^$]+)\$|\\\[([^]+?)\\\]/g)].map(
      ([, inline, display]) => inline ?? display,
    );
    expect(formulas).toHaveLength(8);
    for (const formula of formulas) katex.renderToString(formula, { throwOnError: true, displayMode: true });
  });

  test('inline, and in a hover', () => {
    const document = loadDocument(`${PARABOLA}show conjugate(f)`);
    expect(['conjugate(f)', 'argmin(f)', 'f'].map((expression) => resultLine(resultOf(document, expression)))).toEqual([
      '= 2 cases: a > 0;  a ≤ 0',
      '= {0} when a > 0;  {−1, 1} when a < 0;  [−1, 1] when a = 0',
      '= ax² if −1 ≤ x ≤ 1',
    ]);
    const { blocks } = hoverCard(document, PARABOLA.length + 1, false);
    expect(blocks.map((block) => block.text ?? block.rows.length)).toEqual([
      'When a > 0:',
      2,
      'When a ≤ 0:',
      'f*(s) = |s| − a',
    ]);
    expect(hoverCard(document, PARABOLA.indexOf('f(x)'), false).blocks[0].rows[0][0]).toBe('ax²');
  });
});
