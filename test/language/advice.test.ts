import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { BUILTINS, decode, load } from '../../server/src/language';
import { describeProblem } from '../../server/src/render/messages';
import { Random } from '../oracle/random';
import { codes, diagnose, value } from './helpers';

const ABOVE = 'F(x, y) = x^2 + y^2; G(x, y) = abs(x); H(x) = abs(x); T = [0, 1]^2\n';

const errors = (text) => diagnose(text).filter(({ severity }) => severity === 'error');

/** The one error of a line names its cause, and has just these fixes, which leave no error. */
function advises(line, cause, ...fixed) {
  const texts = fixed.map((text) => ABOVE + text);
  expect(diagnose(ABOVE + line)).toMatchObject([{ message: expect.stringContaining(cause), fixed: texts }]);
  expect(texts.flatMap(errors)).toEqual([]);
}

describe('intervals', () => {
  test.each([
    ['[0, inf)', '[0, inf]'],
    ['(-inf, 0]', '[-inf, 0]'],
    ['( −∞, +∞ )', '[-inf, inf]'],
    ['box((-INF, 1], [0, +inf))', 'box([-inf, 1], [0, inf])'],
    ['(-inf, inf) × [0, ∞)', 'box([-inf, inf], [0, inf])'],
  ])('%s is %s', (written, closed) => {
    expect(codes(`D = ${written}\nassert D == ${closed}`)).toEqual([]);
    expect(load(`D = ${written}`).source.definitions[0].kind).toBe('domain');
  });

  test('the conjugate of a half-line', () => {
    expect(codes('f(x) = 0 on [0, inf)\ng(s) = 0 on (-inf, 0]\nassert conjugate(f) == g')).toEqual([]);
  });

  test.each([
    ['f(x) = x on (0, inf)', 'closed', 'f(x) = x on [0, inf)'],
    ['I = (-inf, 0)', 'closed', 'I = (-inf, 0]'],
    ['f(x) = x on ]0, 1[', 'closed', 'f(x) = x on [0, 1]'],
    ['f(x, y) = x on (0, 1) × (0, 2)', 'closed', 'f(x, y) = x on [0, 1] × [0, 2]'],
    ['B = box([0, 1), (0, 2])', 'closed', 'B = box([0, 1], [0, 2])'],
    ['I = [0; 1]', 'comma', 'I = [0, 1]'],
    ['f(x) = x on 0..1', 'comma', 'f(x) = x on [0, 1]'],
    ['f(x) = x on [0, \\infty)', 'LaTeX', 'f(x) = x on [0, inf)'],
    ['f(x) = x on R_+', 'half-line', 'f(x) = x on [0, inf)'],
    ['f(x, y) = x on [0, 1] x [0, 1]', 'letter', 'f(x, y) = x on [0, 1] × [0, 1]'],
    ['I = [/1, 1]', 'found "/"'],
    ['f(x) = x on [∪1, 1]', 'found "∪"'],
    ['k = max(1, 2]', 'needs its ")"', 'k = max(1, 2)'],
  ])('%s', advises);
});

describe('no reading and no fix changes the meaning', () => {
  test.each([
    ['f(x) = (1 - x)^+ + 2', 'positive part', 'f(x) = max(0, 1 - x) + 2'],
    ['f(x) = x^+ - 1 on [1, 2]', 'positive part', 'f(x) = max(0, x) - 1 on [1, 2]'],
    ['f(x) = 2(1 - x)_+', 'positive part', 'f(x) = 2 max(0, 1 - x)'],
    ['f(x) = x^- - 1', 'found "-"'],
    ['f(x) = 1//2*x^2', 'no operator //', 'f(x) = 1/2*x^2'],
    ['k = 7 % 2', 'no operator %'],
    ['k = 7 // a note', 'comment', 'k = 7 # a note'],
    ['show maximun(H)', 'maximum', 'show maximum(H)'],
    ['show argmx(H)', 'argmax', 'show argmax(H)'],
    ['show minimun(H)', 'minimum', 'show minimum(H)'],
    ['show convex_envelop(H)', 'envelope', 'show envelope(H)'],
  ])('%s', advises);

  test.each(['+ 1', '- s', '/ 2', 'on [0, 1]'])('a star before %s is no product', (rest) => {
    expect(diagnose(`${ABOVE}g(s) = H* ${rest}`)).toMatchObject([{ fixed: [`${ABOVE}g(s) = conjugate(H) ${rest}`] }]);
  });

  test('one sign may follow a caret', () => {
    expect([value('2^-1'), value('2^+2')]).toEqual(['1/2', '4']);
  });

  test('a pole of one piece among several claims no value for the function', () => {
    const [pole] = diagnose('f(x) = piecewise { 1/x on [0, 1]; 0 on [-1, 0] }\nassert f(0) == 0');
    expect(pole.message).toBe('The denominator x is zero at 0. The numerator is not: this piece is +∞ there.');
  });
});

describe('domains and pieces', () => {
  test.each([
    ['f(x) = x in [0, 1]', 'follows "on"', 'f(x) = x on [0, 1]'],
    ['f(x) = x, x ∈ [0, inf)', 'a condition "if"', 'f(x) = x if x ∈ [0, inf)'],
    ['f(x, y) = x on { x, y in [0, 1] }', 'one for each', 'f(x, y) = x on { x in [0, 1], y in [0, 1] }'],
    ['f(x, y) = x for (x, y) in T', '"for"', 'f(x, y) = x if (x, y) in T'],
    ['f(x, y) = x for (y, x) in T', '"for"', 'f(x, y) = x if (y, x) in T'],
    ['f(x, y) = x on { x, y >= 0 }', 'one for each', 'f(x, y) = x on { x >= 0, y >= 0 }'],
    ['f(x) = x on { x | x >= 0 }', 'only the inequalities', 'f(x) = x on { x >= 0 }'],
    ['f(x) = x s.t. x >= 0', '"s.t."', 'f(x) = x if x >= 0'],
    ['f(x) = 0 on [0, 1] or [2, 3]', '∪', 'f(x) = 0 on [0, 1] ∪ [2, 3]'],
    ['D = [0, 1] ∪ [2, 3]', 'no name'],
    ['f(x, y) = 0 on { y >= 0, x <= 0 || x >= 1 }', '"or"', 'f(x, y) = 0 on { y >= 0, x <= 0 or x >= 1 }'],
    ['f(x) = 0 on {\n  x <= 0 || x >= 1 # kept\n}', '"or"'],
    ['f(x) = x for all x', '"for all"'],
    ['f(x) = x if not x > 0', 'Turn the comparison'],
    ['f(x) = x if |x| <= 1,5', 'decimal comma', 'f(x) = x if |x| <= 1.5'],
    ['f(x) = x on { x | |x| >= 1 }', 'only the inequalities', 'f(x) = x on { |x| >= 1 }'],
    ['f(x) = x on { x >= 0 } and { x <= 1 }', 'one pair of braces', 'f(x) = x on { x >= 0, x <= 1 }'],
    ['f(x) = x if [0, 1]', 'follows "on"', 'f(x) = x on [0, 1]'],
    ['f(x) = x on { x in Z : x >= 0 }', 'only the inequalities'],
    ['f(x) = x if x ∈ [0, 1)', 'inequalities', 'f(x) = x if 0 <= x < 1'],
    [
      'f(x) = piecewise { 1 on (0, 1]; 0 otherwise }',
      'inequalities',
      'f(x) = piecewise { 1 on { 0 < x <= 1 }; 0 otherwise }',
    ],
    ['if = 2; f(x) = x if x >= 0', 'This file defines if'],
    ['f(x, y) = x on T ∩ { x <= y }', 'one pair of braces'],
    ['f(x) = piecewise { x on [0,1],1 on [1,2] }', 'not by a comma', 'f(x) = piecewise { x on [0,1]; 1 on [1,2] }'],
    ['f(x) = { x on [0, 1] }', 'piecewise', 'f(x) = piecewise { x on [0, 1] }'],
    ['f(x) = x on [0, 1]; 1 on [1, 2]', 'piecewise'],
    ['f(x) = piecewise(x < 0, 0, x)', 'braces'],
    ['f(x) = x < 1 ? 1 : x', 'no conditions', 'f(x) = piecewise { 1 if x < 1; x otherwise }'],
    ['f(x) = 0 if 0 <= x <= 1 else inf', 'no conditions', 'f(x) = 0 if 0 <= x <= 1'],
    ['f(x) = 0 if 0 <= x <= 1 else 1', 'no conditions', 'f(x) = piecewise { 0 if 0 <= x <= 1; 1 otherwise }'],
    ['f(x) = piecewise { 0 if x <= 1 else 1; 2 on [3, 4] }', 'no conditions'],
    ['f(x) = (x > 0)*x', 'no conditions'],
    ['f(x) = piecewise { x if x >= 0; else 0 }', '"otherwise"', 'f(x) = piecewise { x if x >= 0; 0 otherwise }'],
    ['assert 0 in subdifferential(H, 0)', '<=', 'assert 0 <= subdifferential(H, 0)'],
    ['assert argmin(H) == { x : 2 }', 'only the inequalities'],
    ['assert 1 == 1 or 1 == 2', 'no "or"'],
  ])('%j', advises);

  test('0 <= x, y <= 1 keeps its reading, with a note that either fix ends', () => {
    const text = (inequalities) => `f(x, y) = 0 on { ${inequalities} }`;
    const fixed = ['0 <= x <= 1, 0 <= y <= 1', '0 <= x and y <= 1'].map(text);
    expect(diagnose(text('0 <= x, y <= 1'))).toMatchObject([
      { code: 'one-sided-bounds', severity: 'information', marks: '0 <= x, y <= 1', fixed },
    ]);
    expect(value('f(5, -5)', text('0 <= x, y <= 1'))).toBe('0');
    const plain = ['0 <= x, y <= x', '0 <= x, y >= 1', '0 <= x, x <= 1', '0 <= x,\n y <= 1'].map(text);
    expect([...fixed, ...plain].flatMap(codes)).toEqual([]);
  });
});

describe('brackets', () => {
  test.each([
    ['B = box(0,1,0,2)', 'interval for each', 'B = box([0, 1], [0, 2])'],
    ['B = box((0, 0), (1, 2))', 'interval for each', 'B = box([0, 1], [0, 2])'],
    ['B = box(0, 1, 2, 3)', 'interval for each', 'B = box([0, 1], [2, 3])', 'B = box([0, 2], [1, 3])'],
    ['B = hull(0, 0, 1, 0)', 'of its own', 'B = hull((0, 0), (1, 0))'],
    ['B = conv{(0, 0), (1, 0)}', 'hull', 'B = hull((0, 0), (1, 0))'],
    ['show subdifferential(F,1,0)', 'of its own', 'show subdifferential(F, (1, 0))'],
    ['show prox(F, 1, [1, 0])', 'round', 'show prox(F, 1, (1, 0))'],
    ['show conjugate(F, (1, 2))', 'after the operation', 'show conjugate(F)(1, 2)'],
    ['f(x, y) = min{x, y}', 'not in braces', 'f(x, y) = min(x, y)'],
    ['f(x, y) = \\max\\{x, y\\}', 'LaTeX', 'f(x, y) = max(x, y)'],
    ['f(x, y) = max([x, y])', 'not a list', 'f(x, y) = max(x, y)'],
    ['show F[1, 2]', 'round brackets', 'show F(1, 2)'],
    ['f(x) = [x + 1]^2', 'group', 'f(x) = (x + 1)^2'],
    ['f(x) = x on {0}', 'not points', 'f(x) = x on [0, 0]'],
    ['A = [[1, 0], [0, 1]]', 'vector'],
  ])('%s', advises);
});

describe('functions', () => {
  test.each([
    ['show H*(1)', 'conjugate(f)', 'show conjugate(H)(1)'],
    ['show F^*(1, 2) + F^{**}(1, 2)', 'conjugate(f)', 'show conjugate(F)(1, 2) + biconjugate(F)(1, 2)'],
    ['g = F*', 'conjugate(f)', 'g = conjugate(F)'],
    ['k = 2; m = k*', 'Expected a number'],
    ['show conjugate(F + 2G)', 'not a formula', 'f(x, y) = F(x, y) + 2G(x, y)\nshow conjugate(f)'],
    ['show conjugate(x^2)\nf = 1', 'g(x) = x^2', 'g(x) = x^2\nshow conjugate(g)\nf = 1'],
    ['show prox(abs(t) on [0, 1], 1, 3)', 'not a formula', 'f(t) = abs(t) on [0, 1]\nshow prox(f, 1, 3)'],
    ['show envelope(F(x, y))', 'name alone', 'show envelope(F)'],
    ['h = F - conjugate(F)', 'arguments', 'h(x, y) = F(x, y) - conjugate(F)(x, y)'],
    ['h(u, v) = F + G', 'arguments', 'h(u, v) = F(u, v) + G(u, v)'],
    ['show max(H)', 'greatest value', 'show maximum(H)'],
    ['maximum = 1; show sup(H)', 'greatest value'],
    ['show min(F)', 'least value', 'show minimum(F)'],
    ['f(x) = maximum(x, 0)', 'max(a, b)', 'f(x) = max(x, 0)'],
    ['show maximum(x^2)', 'not a formula', 'f(x) = x^2\nshow maximum(f)'],
    ['show ∂F(0, 0)', 'slopes', 'show subdifferential(F, (0, 0))'],
    ["show H'(1)", 'slopes', 'show gradient(H, 1)'],
    ["show H''(1)", 'slopes'],
  ])('%j', advises);

  test('an expression gets the advice, and no fix outside itself', () => {
    for (const expression of ['conjugate(x^2)', 'conjugate(F + G)']) {
      const { message, range, fixes } = describeProblem(load(ABOVE).evaluate(expression).problem);
      expect([range.start, fixes]).toEqual([10, []]);
      expect(message).toContain('takes a function');
    }
  });

  test('the name that a fix chooses follows an edit further down', () => {
    const text = 'show conjugate(x^2 on [0, 1])\na = 1\nb = 2\n';
    const [problem] = load(`${text}f = 3`, { previous: load(text) }).problems();
    expect(describeProblem(problem).message).toContain('g(x) =');
  });
});

describe('notation from papers and programs', () => {
  test.each([
    ['f(x) = 2|-x|', 'abs', 'f(x) = 2 abs(-x)'],
    ['f(x) = |2|x| - 1|', 'which bars'],
    ['f(x) = |x + 1', 'which bars'],
    ['f(x) = |x|_1', 'norm', 'f(x) = abs(x)'],
    ['f(x) = ‖x‖₀', 'l0(x)'],
    ['f(x) = ||x||_1', 'norm', 'f(x) = abs(x)'],
    ['f(x) = x^+ + [1 - x]₊', 'positive part', 'f(x) = max(0, x) + max(0, 1 - x)'],
    ['f(x) = x[0]^2 + x[1]^2', 'vector', 'f(x1, x2) = x1^2 + x2^2'],
    ["f(x) = x'*x", 'vector'],
    ['f(x) = <x, x>', 'vector'],
    ['f(x_{1}) = x_{1}^2', 'LaTeX', 'f(x_1) = x_1^2'],
    ['f(x) = x^2 + y^2', 'f(x, y)', 'f(x, y) = x^2 + y^2'],
    ['f(x) = a x^2', 'a = 1', 'param a\nf(x) = a x^2'],
    ['f(x) = e^x', 'quadratic / linear'],
    ['f(x) = indicator([0, 1])', '0 on [0, 1]'],
    ['f(x) = heaviside(x)', 'piecewise'],
    ['f(x) = x on ℝ', 'leave out'],
    ['f = @(x, y) x + y', 'f(x) = x^2', 'f(x, y) = x + y'],
    ['def f(x): return x', 'f(x) = x^2', 'f(x) = x'],
    ['f: x ↦ x^2', 'f(x) = x^2', 'f(x) = x^2'],
    ['f(x) = np.abs(x)', '"np."', 'f(x) = abs(x)'],
    ['syms x y', 'declared', ''],
    ['f(0) = 1', 'assert'],
    ['show H(1) == 1', 'assert', 'assert H(1) == 1'],
    ['assert 1 ~= 2', '!=', 'assert 1 != 2'],
    ['/* a note */', '#'],
  ])('%s', advises);

  test('x(1) stays a product, with a warning', () => {
    expect(diagnose('f(x) = x(2) + x(x + 1)')).toMatchObject([
      { code: 'indexed-variable', severity: 'warning', marks: 'x(2)' },
    ]);
    expect(value('f(3)', 'f(x) = x(2)')).toBe('6');
  });

  test('words such as in and or may be names', () => {
    expect(value('f(1)', 'in = 2; or = 3; f(x) = x in or')).toBe('6');
    expect(diagnose('in = 2; f(x) = x in zzz')).toMatchObject([{ code: 'unknown-name', marks: 'zzz' }]);
  });
});

describe('a hint fits the text that it is about', () => {
  test.each([
    ['f(x) = x^2 on (0,1)', 'closed', 'f(x) = x^2 on [0, 1]'],
    ['D = box((0,0),(1,1))', 'an interval for each', 'D = box([0, 1], [0, 1])'],
    ['D = conv{(0,0),(1,0),(1,1)}', 'these corners', 'D = hull((0,0),(1,0),(1,1))'],
    ['show H(1,2)', 'takes 1 argument'],
    ['show subdifferential(H,(1,0))', 'this is a point'],
    ['k = 1,000.5', 'thousands', 'k = 1000.5'],
    ['k = 1_000_000', 'no underscores', 'k = 1000000'],
    ['f(t) = x^2', 'lists its variables', 'f(x) = x^2'],
    ['f(x) = I_[0,1](x)', 'indicator'],
    ['f(x) = ax + 1', 'If it is a times x', 'param a\nf(x) = a*x + 1'],
    ['f(x) = a(x - 1)^2', 'declared with param', 'param a\nf(x) = a(x - 1)^2'],
    ['assume a > 0', 'what is assumed', 'param a > 0'],
    ['assume(a > 0)', 'what is assumed', 'param a > 0'],
    ['param a in R', 'any real number', 'param a'],
    ['syms a b x', 'declared as param', 'param a, b'],
    ['syms a positive', 'declared as param', 'param a > 0'],
    ["g(x) = H'(x)", 'slopes at one point'],
    ['show H*(s)', 'conjugate(f)', 'show conjugate(H)'],
    ['show conv(H, H)', 'infconv', 'show infconv(H, H)'],
    ['show H □ H', 'infimal convolution', 'show infconv(H, H)'],
    ['f(x) = np.exp(x)', 'quadratic / linear'],
    ['f(x) = np.maximum(x, 0)', 'Did you mean max?', 'f(x) = max(x, 0)'],
    ['f(x) = x on [0, infty)', 'inf or ∞', 'f(x) = x on [0, inf)'],
    ['show F([1, 0])', 'not a list', 'show F(1, 0)'],
  ])('%s', advises);

  test('a letter beside x is not taken for a second variable', () => {
    expect(diagnose('show conjugate(c*abs(x))')[0].fixed).toEqual(['f(x) = c*abs(x)\nshow conjugate(f)']);
  });

  test('the title of a fix is no fragment of a bracket', () => {
    expect(fixesOf('f(x) = x[0]^2 + x[1]^2').map(({ title }) => title)).toEqual(['Rewrite it in that way']);
  });

  const fixesOf = (text) =>
    load(text)
      .problems()
      .flatMap((problem) => describeProblem(problem).fixes);
  const messageOf = (text) => diagnose(text)[0].message;

  test.each([
    ['f(x) = delta*abs(x)', 'param delta\nf(x) = delta*abs(x)'],
    ['f(x) = step*x', 'param step\nf(x) = step*x'],
    ['f(x) = sigma_1*x', 'param sigma_1\nf(x) = sigma_1*x'],
    ['f(x) = e*x', 'param e\nf(x) = e*x'],
    ['f(x) = x on [-R, R]', 'param R\nf(x) = x on [-R, R]'],
    ['f(x) = ax + 1', 'param a\nf(x) = a*x + 1'],
    ['f(x, y) = 1/kx', 'param k\nf(x, y) = 1/k x'],
    ['f(x) = x on [xL, 1]', 'param xL\nf(x) = x on [xL, 1]'],
    ['x_L = 0\nf(x) = x on [x_L, x_U]', 'x_L = 0\nparam x_U\nf(x) = x on [x_L, x_U]'],
    ['f(x) = x if |x| <= dual', 'param dual\nf(x) = x if |x| <= dual'],
    ['f(x) = |x|\nshow moreau(f, lam)', 'f(x) = |x|\nparam lam > 0\nshow moreau(f, lam)'],
  ])('%j has a parameter', (text, fixed) => {
    expect(diagnose(text)).toMatchObject([{ message: expect.stringContaining('declared with param'), fixed: [fixed] }]);
    expect(fixesOf(text)[0].title).toMatch(/^Declare \w+ as a parameter$/);
  });

  test.each([
    'f(x) = g(x)',
    'f(x) = x on D',
    'f(x) = x^p',
    'show conjugate(g)',
    'D = hull(A, (0, 0))',
    'param = 1; f(x) = a*x',
    'f(x) = square(x)',
  ])('%j has none, and no other fix', (text) => expect(fixesOf(text)).toEqual([]));

  test('a product stays in its divisor', () => {
    expect(diagnose('k = 2; f(x) = 1/kx')[0].fixed).toEqual(['k = 2; f(x) = 1/k x']);
  });

  test.each([
    ['f(x) = clip(x, 0, 1)', 'min(max(x, a), b)'],
    ['f(x) = clamp(x, 0, 1)', 'min(max(x, a), b)'],
    ['f(x) = nnz(x)', '1 if x != 0'],
    ['f(x) = delta_C(x)', 'indicator'],
    ['f(x) = abs(x)^3/3', 'The formula abs(x)^3/3 has degree 3'],
    ['f(x, y) = |x|^3/3', 'The formula |x|^3/3 has degree 3'],
    ['f(x) = abs(x)^(3/2)', 'exponent of a formula must be whole'],
    ['k = 2^(1/3)', 'exponent of a number'],
    ['f(x) = x; g(x, y) = f', 'g(x) = 2*f(x)'],
  ])('%s', (text, hint) => expect(messageOf(text)).toContain(hint));

  test.each(BUILTINS.filter(({ operation }) => operation).map(({ name }) => name))(
    'the example in an arity error of %s works for the function at hand',
    (name) => {
      for (const head of ['h(x) = x^2 on [-9, 9]', 'h(x, y) = x^2 + y^2 on [-9, 9]^2']) {
        const above = `${head}; g = h\n`;
        const [, example] = /For example: (.*)\.$/.exec(messageOf(`${above}show ${name}(h, h, h, h, h, h)`));
        expect(codes(`${above}show ${example}`)).toEqual([]);
      }
    },
  );

  test('a root says how far it reaches', () => {
    expect(diagnose('k = 2; show √2k')).toMatchObject([{ fixed: ['k = 2; show √2·k', 'k = 2; show √(2k)'] }]);
  });

  test('a binary file gets one line, and a stray control character its own', () => {
    const random = new Random('binary');
    const noise = Uint8Array.from({ length: 5000 }, () => random.integer(0, 255));
    for (const bytes of [noise, fs.readFileSync(new URL('../../client/media/icon.png', import.meta.url))]) {
      expect(diagnose(decode(bytes))).toMatchObject([{ code: 'syntax', message: expect.stringContaining('binary') }]);
    }
    expect(messageOf('k = 1\0')).toContain('U+0000');
    expect(codes('k = 1 # \0\0\0\0\0')).toEqual([]);
  });
});
