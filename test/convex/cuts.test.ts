// Cuts and the greatest gap as a user asks for them, with answers derived from the definitions.
import { describe, expect, test } from 'vitest';
import { load } from '../../server/src/language';
import { render, resultJson } from '../../server/src/render';
import { diagnose, resultOf, value } from '../language/helpers';

const FILE = `
triangle(x, y) = x*y on { 0 <= x <= y <= 1 }
square(x, y) = x*y on box([0, 1], [0, 1])
cap(x, y) = -x^2 - y^2 on polygon((0, 0), (2, 0), (0, 2))
corner(x, y) = x*y on polygon((0, 0), (2, 0), (2, 1), (1, 1), (1, 2), (0, 2))
ratio(x, y) = x/y on box([1, 2], [1, 4])
cone(x, y) = abs(x) + abs(y)
wedge(x, y) = (x + y)/3 on { x >= 0, y >= 0 }
segment(x, y) = -x^2 on hull((0, 0), (1, 1))
wells(x) = min((x + 1)^2, (x - 1)^2)
step(x) = piecewise { 0 on [0, 1]; 1 on [1, 2] }
third(x) = x/3
ramp(x) = 2x/3 on [0, inf)
hill(x) = -x^2
pole(x) = 1/x on [0, 1]
param a < b
param c < d
param a <= p <= b
mccormick(x, y) = x*y on box([a, b], [c, d])
arch(x) = -x^2 on [a, b]
both(x, y) = -x^2 - y^2 on box([a, b], [c, d])
`;
const document = load(FILE);
const text = (expression, options = {}) => render(resultOf(document, expression), 'text', options);
const json = (expression, options = {}) => JSON.parse(render(resultOf(document, expression), 'json', options));
const coefficients = (expression, options = {}) => {
  const { slope, intercept } = json(expression, options).cut;
  return [...slope, intercept].join(' ');
};
const errorOf = (expression) => () => resultOf(document, expression);

describe('a cut at a point', () => {
  test.each([
    ['underestimator(triangle, (1/2, 1/2))', '3/4 1/4 -1/4'],
    ['overestimator(triangle, (1/3, 1/2))', '1 0 0'],
    ['overestimator(concave_envelope(square), (2/3, 1/2))', '0 1 0'],
    ['underestimator(cap, (0, 0))', '-2 -2 0'],
    ['underestimator(conjugate(square), (3, 4))', '1 1 -1'],
    ['underestimator(wells, 0)', '0 0'],
    ['underestimator(wells, 2)', '2 -3'],
    ['underestimator(ramp, 0)', '2/3 0'],
    ['overestimator(step, 1/2)', '1 0'],
    ['overestimator(hill, sqrt(2))', '-2*sqrt(2) 2'],
  ])('%s', (expression, expected) => expect(coefficients(expression)).toBe(expected));

  test('at a kink it is a corner of the subdifferential', () => {
    expect(coefficients('underestimator(cone, (0, 0))')).toMatch(/^-?1 -?1 0$/);
  });

  test('the text shows the slope and the intercept', () => {
    expect(text('underestimator(triangle, (1/2, 1/2))')).toBe(
      'underestimator(triangle, (1/2, 1/2))(x, y) = (3x + y − 1)/4\n# slope (3/4, 1/4), intercept −1/4',
    );
  });

  test('it is a function that can be used further, with irrational coefficients too', () => {
    const more = `${FILE}cut = underestimator(triangle, (1/2, 1/2))\nrest(x, y) = triangle(x, y) - cut(x, y)\n`;
    expect(value('minimum(rest)', more)).toBe('0');
    expect(value('underestimator(segment, (1/2, 1/2))(1, 1)', FILE)).toBe('-1');
    expect(coefficients('underestimator(ratio, (3/2, 2))')).toContain('sqrt(2)');
    const claim = 'assert underestimator(ratio, (3/2, 2))(3/2, 2) == envelope(ratio)(3/2, 2)';
    expect(diagnose(FILE + claim).filter(({ severity }) => severity === 'error')).toEqual([]);
  });

  test.each([
    ['underestimator(triangle, (1, 0))', /no cut at \(1, 0\): the point is outside the domain/],
    ['overestimator(step, 3)', /no cut at 3: the point is outside the domain/],
    ['underestimator(hill, 0)', /no affine function lies below/],
    ['overestimator(cone, (0, 0))', /no affine function lies above/],
    ['overestimator(pole, 1/2)', /no affine function lies above/],
    ['underestimator(mccormick, (0, 0))', /outside the domain/],
  ])('%s', (expression, message) => expect(errorOf(expression)).toThrow(message));

  test('an infinite slope is named', () => {
    const steep = load('f(x) = 1/x on [0, inf)');
    expect(() => resultOf(steep, 'underestimator(conjugate(f), 0)')).toThrow(/the slope is infinite/);
  });
});

describe('a rounded cut', () => {
  test('takes its intercept from the conjugate, on either side', () => {
    // The exact cuts are (2x/3 − 1/9) and its opposite. At the slope 0.67, the best intercept is −0.112225.
    const bowl = load('f(x) = x^2\ng(x) = -x^2');
    const cutOf = (expression) => JSON.parse(render(resultOf(bowl, expression), 'json', { digits: 2 })).cut;
    expect(cutOf('underestimator(f, 1/3)')).toEqual({ slope: ['0.67'], intercept: '-0.12' });
    expect(cutOf('overestimator(g, 1/3)')).toEqual({ slope: ['-0.67'], intercept: '0.12' });
  });

  test('keeps its slope in the domain of the conjugate', () => {
    expect(coefficients('underestimator(ramp, 1)', { digits: 3 })).toBe('0.666 0');
    expect(coefficients('underestimator(wedge, (1, 1))', { digits: 3 })).toBe('0.333 0.333 0');
    expect(json('underestimator(ramp)', { digits: 3 }).pieces[0].value).toEqual(['0.666', '0']);
  });

  test('stays exact where no decimals are valid', () => {
    expect(text('underestimator(third, 1)', { digits: 3 })).toBe(text('underestimator(third, 1)'));
    expect(text('underestimator(arch, p)', { digits: 3 })).toBe(text('underestimator(arch, p)'));
  });

  test('a map says which of its rounded rows are not to be trusted', () => {
    expect(text('underestimator(triangle)', { digits: 3 })).toContain('may cross the function');
    expect(text('underestimator(square)', { digits: 3 })).not.toContain('may cross the function');
  });
});

describe('the map to cuts', () => {
  test('has the slopes and the intercept, and a row for the vertex where a formula reads 0/0', () => {
    const { outputs, pieces } = resultJson(resultOf(document, 'underestimator(triangle)'));
    expect(outputs).toEqual(['s1', 's2', 's0']);
    expect(pieces).toHaveLength(2);
    expect(pieces[1]).toEqual({ where: 'x == 0 and y == 1', value: ['1', '1', '-1'] });
  });

  test('gives the cut as a function when it is applied', () => {
    expect(value('overestimator(square)(1/4, 1/2)(1, 0)', FILE)).toBe('1');
    expect(value('U(2)(0)', `${FILE}U = underestimator(wells)`)).toBe('-3');
    expect(text('underestimator(mccormick)(a, c)')).toMatch(/= cx \+ ay − ac$/);
  });

  test('gives McCormick’s inequalities on any box', () => {
    const rowsOf = (name) =>
      json(`${name}(mccormick)`).cases.map(({ result }) => result.pieces.map((row) => `${row.value}`));
    expect(rowsOf('underestimator')).toEqual([['c,a,-a*c', 'd,b,-b*d']]);
    expect(rowsOf('overestimator')).toEqual([['c,b,-b*c', 'd,a,-a*d']]);
    expect(text('overestimator(arch, p)')).toMatch(/= p\(p − 2x\)$|= p² − 2px$/);
  });
});

describe('the greatest gap', () => {
  test.each([
    ['square', '1/4 = 0.25  at (1/2, 1/2)'],
    ['triangle', '1/16 = 0.0625  at (1/4, 3/4)'],
    ['cap', '2  at (1, 1)'],
    ['corner', '1  at (1, 1)'],
    ['segment', '1/4 = 0.25  at (1/2, 1/2)'],
    ['wells', '1  at 0'],
    ['step', '1  as a limit at 1'],
    ['hill', '+∞'],
    ['arch', '(b − a)²/4  at (a + b)/2'],
    ['mccormick', '(b − a)(d − c)/4  at ((a + b)/2, (c + d)/2)'],
  ])('of %s', (name, expected) => expect(text(`max_gap(${name})`)).toBe(expected));

  test('JSON has the point, and arithmetic drops it', () => {
    expect(json('max_gap(square)')).toEqual({ kind: 'number', exact: '1/4', approx: 0.25, point: ['1/2', '1/2'] });
    expect(json('max_gap(step)')).toMatchObject({ point: ['1'], isLimit: true });
    expect(json('max_gap(both)').cases[0].result.point).toEqual(['(a + b)/2', '(c + d)/2']);
    expect(text('4 max_gap(square)')).toBe('1');
    expect(json('-max_gap(ratio)').point).toBeUndefined();
  });

  test('a convex function has none, and what is out of reach is refused', () => {
    expect(value('max_gap(cone)', FILE)).toBe('0');
    const bowls = load('f(x, y) = piecewise { x^2 + y^2 on box([-1, 1], [-1, 1]); 3 on hull((3, 0)) }');
    expect(() => resultOf(bowls, 'max_gap(f)')).toThrow(/greatest gap is not worked out, because a patch/);
  });
});
