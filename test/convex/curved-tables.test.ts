// Functions that have a table but no pieces, or whose negative has none: their extrema, slopes and single points.
import { describe, expect, it } from 'vitest';
import { load } from '../../server/src/language';
import { render } from '../../server/src/render';
import { codes, resultOf, value } from '../language/helpers';

const printed = (source, expression, format = 'json') => render(resultOf(load(source), expression), format);
const json = (source, expression) => JSON.parse(printed(source, expression));
const rows = (source, expression) => json(source, expression).pieces.map((row) => `${row.formula} if ${row.where}`);

describe('the maximum of a least of quadratics', () => {
  it.each([
    ['min(x^2 + y^2, 1)', '1', 'x^2 + y^2 >= 1'],
    ['min(x^2 + y^2, 1) on [0, 1/2] × [0, 2]', '1', '0 <= x <= 1/2 and 0 <= y <= 2 and x^2 + y^2 >= 1'],
    ['min(x^2 + y^2, 2 - x^2 - y^2)', '1', 'x^2 + y^2 == 1'],
    ['min(x, 1 - x^2 - y^2)', '(sqrt(5) - 1)/2', 'x == (sqrt(5) - 1)/2 and y == 0'],
    ['min(x^2 + y^2, 3 - x^2 + y, 2 + x*y) on [-2, 2]^2', '4', 'x == 1 and y == 2'],
    ['min(x^2 + y^2 - 1, -y^2)', '0', '(y == 0 and x <= -1) or (y == 0 and x >= 1)'],
    ['min(x^2 - x*y + x - y + 1, 2y - 2x - 1) on [-2, 2] × [-1, 2]', '5', 'x == -2 and y == 2'],
    ['min(x^2 + y^2, x + 1)', 'inf', 'false'],
  ])('of %s', (formula, greatest, where) => {
    expect(value('maximum(f)', `f(x, y) = ${formula}`)).toBe(greatest);
    expect(json(`f(x, y) = ${formula}`, 'argmax(f)').where).toBe(where);
  });

  it('is refused where it may be a limit along a hyperbola', () => {
    expect(codes('f(x, y) = min(x*y - 1 - x, -x) on { x >= 0 }\nshow maximum(f)')).toContain('unsupported-formula');
  });
});

describe('a convex formula with a curved border', () => {
  const source = 'f(x, y) = max(x^2 + y^2, 1)\ng(x, y) = f(x, y) + abs(y) on { x >= 0 }';

  it('has a minimum and subdifferentials', () => {
    expect(json(source, 'argmin(f)').where).toBe('x^2 + y^2 <= 1');
    expect(json(source, 'subdifferential(f)').pieces).toEqual(json(source, 'clarke(f)').pieces);
    expect(json(source, 'subdifferential(f, (1, 0))').where).toBe('s2 == 0 and 0 <= s1 <= 2');
    expect(json(source, 'subdifferential(g, (0, 1))').where).toBe('s1 <= 0 and 1 <= s2 <= 3');
    expect(json(source, 'subdifferential(g, (-1, 1))').emptyBecause).toBe('infinite');
  });

  it.each([
    'max(x^2 - y^2, 1)',
    '-max(x^2 + y^2, 1) + abs(x^2 + y^2 - 4)',
    'max(x^2 + y^2, 1) on polygon((0, 0), (4, 0), (1, 1), (0, 4))',
  ])('is told from %s', (formula) => {
    expect(codes(`f(x, y) = ${formula}\nshow subdifferential(f, (1, 0))`)).toContain('unsupported-formula');
  });
});

describe('a point at which two domains touch', () => {
  const source = `f(x, y) = x^2/y on { y >= 0 }
F = conjugate(f)
boxes(x, y) = piecewise { 0 on [-1, 1] × [0, 1]; 3 on [-1, 1] × [-5, -4] }
parabolas(x, y) = F(x, y) + F(x - 4, -y - 2)
beside(x, y) = F(x, y) + boxes(x, y)`;

  it('is kept between two parabolas', () => {
    expect(rows(source, 'parabolas')).toEqual(['0 if x == 2 and y == -1']);
  });

  it('is kept beside a part with area', () => {
    expect(value('beside(0, 0)', source)).toBe('0');
  });
});

describe('a formula in square roots of one variable', () => {
  const source = 'f(x) = 1/x on [0, inf)\nF = conjugate(f)\n';

  it.each([
    ['F(x) + F(x) + x', '-12'],
    ['3*F(2x + 4) + abs(x)', '-8'],
    ['max(F(x), x)', '-4'],
  ])('%s is an input', (formula, atMinusFour) => {
    expect(value('h(-4)', `${source}h(x) = ${formula}`)).toBe(atMinusFour);
    expect(codes(`${source}h(x) = ${formula}\nshow conjugate(h)`)).not.toContain('unsupported-formula');
  });

  it.each([
    ['F(x) + x^2', '12'],
    ['x*F(x)', '16'],
    ['F(x)^2', '16'],
    ['F(x) + F(x - 5)', '-10'],
  ])('%s has values, also in a further formula', (formula, atMinusFour) => {
    expect(value('k(-4)', `${source}h(x) = ${formula}\nk(x) = h(x) + 0`)).toBe(atMinusFour);
  });

  it('has a value at an irrational point', () => {
    expect(value('h(-3 - 2sqrt(2))', `${source}h(x) = F(x) + x^2`)).toBe('15 + 10*sqrt(2)');
  });
});

describe('what the rows say', () => {
  it('calls an affine row of an envelope flat, unless the function is convex', () => {
    const patches = (body) => json(`f(x) = piecewise { ${body} }`, 'envelope(f)').pieces.map(({ patch }) => patch);
    expect(patches('0 on [0, 1]; 1 on [1, 2]')).toEqual(['flat', 'flat']);
    expect(patches('0 on [-1, 0]; 0 on [0, 1]; x - 1 on [1, 2]')).toEqual(['contact', 'contact']);
  });

  it('supports an envelope at a kink with the middle slope', () => {
    expect(json('f(x) = abs(x)', 'subdifferential(envelope(f), 0)').support.slope).toEqual(['0']);
  });

  it('says which value counts at a jump of a result', () => {
    const source = 'l0(x) = piecewise { 0 if x = 0; 1 otherwise }';
    expect(printed(source, 'infconv(l0, l0)', 'text')).toContain('the least value counts');
    expect(printed(source, 'lasry_lions(l0, 1, 1/2)', 'text')).not.toContain('the least value counts');
  });

  it('reduces a gradient on a single point', () => {
    expect(json('f(x, y) = min(x^2 + y^2, 1)', 'subdifferential(f)').pieces[0].value).toEqual(['0', '0']);
  });

  it('refuses x/y on the plane as unsupported', () => {
    expect(codes('f(x, y) = x/y')).toEqual(['unsupported-formula']);
  });
});
