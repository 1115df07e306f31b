// Pieces and domains as textbooks write them.
import { describe, expect, test } from 'vitest';
import { applyEdits, format, load, parse } from '../../server/src/language';
import { Random } from '../oracle/random';
import { codes, diagnose, resultOf, value } from './helpers';

const serious = (text) => diagnose(text).filter(({ severity }) => severity !== 'information');

test.each([
  ['Huber', 'piecewise { x^2/2 on { abs(x) <= 1 }; abs(x) - 1/2 otherwise }', { 0.5: '1/8', '-3': '5/2' }],
  ['MCP', 'piecewise {\n  |x| - x^2/6, if |x| < 3\n  3/2, otherwise\n}', { '-1': '5/6', 3: '3/2', 7: '3/2' }],
  [
    'SCAD',
    'piecewise { |x| if |x| <= 1; (6|x| - x^2 - 1)/4 if 1 < |x| <= 3; 2 otherwise }',
    { 1: '1', '-2': '7/4', 4: '2' },
  ],
  ['l0', 'piecewise { 1 if x != 0; 0 otherwise }', { 0: '0', 1: '1' }],
  ['l0 the other way', 'piecewise { 1 otherwise; 0 if x = 0 }', { 0: '0', '-1': '1' }],
  ['a point between strict sides', 'piecewise { 1 if x > 0; 2 if x < 0; 0 elsewhere }', { 0: '0', 1: '1' }],
  ['nothing left', 'piecewise { 1 if x >= 0; 2 if x < 0; 0 otherwise }', { 0: '1', '-1': '2' }],
  ['a hole', 'piecewise { inf on { |x| < 1 }; 0 otherwise }', { 0: 'inf', 1: '0' }],
  ['a closure that is not the weak inequality', '0 if max(x, 0) > 0', { 0: '0', '-1': 'inf' }],
  ['a quadratic inequality', 'piecewise { 1 if x^2 - x > 2; 0 otherwise }', { '-1': '0', 2: '0', 3: '1' }],
  ['irrational ends', 'piecewise { x^2 if x^2 <= 2; 2 otherwise }', { 1.41: '19881/10000', 1.42: '2' }],
  ['members', '0 if x ∈ (−∞, −2] ∪ {0, 1} ∪ (3, 4)', { '-2': '0', 0.5: 'inf', 1: '0', 3: '0' }],
  ['a pole between the parts', '1/x on [-2, -1] ∪ [1, 2]', { '-1': '-1', 2: '1/2', 0: 'inf' }],
  ['a sign', 'sign(x)·x^2 + |sign(x - 1)| on [-9, 9]', { '-2': '-3', 1: '1', 2: '5' }],
  ['bars', '||x| - 2| + 2|x - 1||x|', { '-1': '5', 3: '13' }],
  ['many bars', `${'|x - 1 + x| x |2 - x| + '.repeat(40)}0 if 1 <= x <= 1`, { 1: '40' }],
  ['conditions over two lines', '0 if x >= 0,\n  x <= 1\n  or x == 3', { 1: '0', 2: 'inf', 3: '0' }],
])('%s', (_, body, values) => {
  const text = `f(x) = ${body}`;
  expect(serious(text)).toEqual([]);
  expect(Object.fromEntries(Object.keys(values).map((x) => [x, value(`f(${x})`, text)]))).toEqual(values);
});

describe('in the plane', () => {
  test.each([
    ['|x| + |y| <= 1', 'hull((1, 0), (0, 1), (-1, 0), (0, -1))'],
    ['max(|x|, |y|) < 1', '[-1, 1]^2'],
    ['x^2 <= 1, y^2 <= 4', 'box([-1, 1], [-2, 2])'],
    ['x*y >= 0', '[0, inf)^2 ∪ (-inf, 0]^2'],
    ['(x - 1)^2 + 2y^2 <= 0', 'hull((1, 0))'],
    ['x^2 + y^2 < 2, (x, y) in [-1, 1]^2', '[-1, 1]^2'],
    ['x^2 + y^2 >= 2, |x| <= 1, 0 <= y <= 1', 'hull((1, 1)) ∪ hull((-1, 1))'],
    ['(x == 0 or x == 1) and 0 <= y <= 1', 'hull((0, 0), (0, 1)) ∪ hull((1, 0), (1, 1))'],
    ['(x, y) = (1, 2) or (x, y) in {(3, 4)}', 'hull((1, 2)) ∪ hull((3, 4))'],
  ])('%s is %s', (condition, domain) => {
    expect(codes(`f(x, y) = 0 if ${condition}\ng(x, y) = 0 on ${domain}\nassert f == g`)).toEqual([]);
  });

  test('a convex set is one piece', () => {
    const { function: f } = resultOf(load('f(x, y) = x*y if |x| + |y| + |x + y| <= 2'), 'f');
    expect(f.piecewise().pieces).toHaveLength(1);
  });

  test.each([
    ['x^2 + y^2 <= 1', 'unsupported-formula', 'curved'],
    ['x^2 <= 2', 'unsupported-formula', 'irrational'],
    ['x/y <= 1', 'unsupported-formula', 'divide by a variable'],
    ['|x| < 0', 'empty-domain', 'empty'],
    ['(x, y) <= (1, 2)', 'type', 'a point'],
    ['x in [0, 1]^2', 'type', 'interval'],
  ])('%s is refused', (condition, code, cause) => {
    expect(diagnose(`f(x, y) = 0 if ${condition}`)).toMatchObject([{ code, message: expect.stringContaining(cause) }]);
  });
});

test('without otherwise, a plain list reads < as <=, and with it strictness counts and gets no note', () => {
  expect(value('f(0)', 'f(x) = 1 on { 0 < x < 0 }')).toBe('1');
  expect(codes('f(x) = 1 if x > 0')).toEqual(['strict-inequality']);
  expect(codes('f(x) = piecewise { x if x > 0; 0 otherwise }')).toEqual([]);
});

test('a condition calls no function, and a set in an assertion is not closed in silence', () => {
  expect(codes('g(x) = x on [0, 1]; f(x) = 0 if g(x) > 0')).toEqual(['unsupported-formula']);
  const compared = (set) => codes(`f(x) = 0 on [-1, 1]; assert argmin(f) == { ${set} }`);
  expect(['|x| <= 1', '-1 < x <= 1', '|x| < 1', 'x in (-1, 1)'].map(compared)).toEqual([
    [],
    ['strict-inequality'],
    ['type'],
    ['type'],
  ]);
});

test('sign is 0 on its border, in the plane too', () => {
  const text = 'f(x, y) = sign(x - y)^2 + y';
  expect(['f(1, 1)', 'f(0, 1)', 'sign(-√2)'].map((expression) => value(expression, text))).toEqual(['1', '2', '-1']);
});

test('the sign of a parameter is a number', () => {
  const claims = (claim) => codes(`param a\nassert ${claim}`);
  expect(['sign(a)*a == |a|', 'sign(a)^2 == 1'].map(claims)).toEqual([[], ['assertion-failed']]);
});

test('bars count as nesting', () => {
  expect(codes(`k = ${'|'.repeat(5000)}1${'|'.repeat(5000)}`)).toEqual(['limit-exceeded']);
  expect(value(`${'|('.repeat(40)}-1${')|'.repeat(40)}`)).toBe('1');
});

test('the formatter knows these forms', () => {
  const text = 'f(x)=piecewise{\n2 | x-1 |   if x∈{ 0,1 }∪[2,3],(x>0 or x=0)\n√ 2  otherwise\n}\n';
  expect(applyEdits(text, format(parse(text)))).toBe(
    'f(x) = piecewise {\n  2 |x - 1|   if x ∈ {0, 1} ∪ [2, 3], (x > 0 or x = 0)\n  √2  otherwise\n}\n',
  );
});

describe('random conditions', () => {
  /** Each is a text and its meaning. All their borders have small whole coefficients. */
  function term(random, dimension, depth) {
    const [a, b, c] = [random.signed(1), dimension === 2 ? random.signed(1) : 0, random.signed(2)];
    if (!depth || random.integer(0, 1)) {
      return [`${a}x + ${dimension === 2 ? `${b}y + ` : ''}${c}`, (x, y) => a * x + b * y + c];
    }
    const [[s, f], [t, g]] = [term(random, dimension, depth - 1), term(random, dimension, 0)];
    return random.pick([
      [`|${s}|`, (x, y) => Math.abs(f(x, y))],
      [`max(${s}, ${t})`, (x, y) => Math.max(f(x, y), g(x, y))],
      [`min(${s}, ${t})`, (x, y) => Math.min(f(x, y), g(x, y))],
    ]);
  }

  function condition(random, dimension, depth) {
    if (depth && random.integer(0, 2)) {
      const [[s, p], [t, q]] = [0, 1].map(() => condition(random, dimension, depth - 1));
      return random.pick([
        [`(${s} or ${t})`, (x, y) => p(x, y) || q(x, y)],
        [`(${s}${random.pick([',', ' and'])} ${t})`, (x, y) => p(x, y) && q(x, y)],
      ]);
    }
    const [[s, f], [t, g]] = [term(random, dimension, 1), term(random, dimension, 1)];
    const [sign, signs] = random.pick(
      Object.entries({ '<': '-', '<=': '-0', '==': '0', '!=': '-+', '>=': '0+', '>': '+' }),
    );
    const [text, slack] = random.integer(0, 3)
      ? [`${s} ${sign} ${t}`, (x, y) => f(x, y) - g(x, y)]
      : [`(${s})(${t}) ${sign} 0`, (x, y) => f(x, y) * g(x, y)];
    return [text, (x, y) => signs.includes('-0+'[Math.sign(slack(x, y)) + 1])];
  }

  // Borders have normals with entries up to 2, so these short steps meet every edge and sector at a point of the grid.
  const STEPS = [-5, -4, -3, -2, -1, 0, 1, 2, 3, 4, 5].map((k) => k / 1024);
  const GRID = [-2, -1, -0.5, 0, 1, 1.5, 2];

  test.each([1, 2])('have the closure of their set, and otherwise that of the rest, in %i variables', (dimension) => {
    const random = new Random(`conditions ${dimension}`);
    let compared = 0;
    for (let round = 0; round < 40; round++) {
      const [[s, p], [t, q]] = [condition(random, dimension, 2), condition(random, dimension, 1)];
      const steps = STEPS.flatMap((u) => (dimension === 2 ? STEPS : [0]).map((v) => [u, v]));
      const order = random.shuffled([0, 1, 2]);
      const at = (x, y) => Math.min(p(x, y) ? order[0] : 9, q(x, y) ? order[1] : 9, p(x, y) || q(x, y) ? 9 : order[2]);
      const head = dimension === 2 ? 'f(x, y)' : 'f(x)';
      const text = `${head} = piecewise { ${order[0]} if ${s}; ${order[1]} on { ${t} }; ${order[2]} otherwise }`;
      const document = load(text);
      const points = GRID.flatMap((x) => (dimension === 2 ? GRID : [0]).map((y) => [x, y]));
      const error = document.problems().find(({ severity }) => severity === 'error');
      if (error) {
        const holds = error.range.start < text.indexOf(';') ? p : q;
        expect([text, error.code, points.some(([x, y]) => holds(x, y))]).toEqual([text, 'empty-domain', false]);
        continue;
      }
      const found = points.map((point) => resultOf(document, `f(${point.slice(0, dimension)})`).value.toNumber());
      const least = points.map(([x, y]) => Math.min(...steps.map(([u, v]) => at(x + u, y + v))));
      expect([text, found]).toEqual([text, least]);
      compared++;
    }
    expect(compared).toBeGreaterThan(15);
  });
});
