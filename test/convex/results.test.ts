import { describe, expect, it } from 'vitest';
import { load } from '../../server/src/language';
import { render } from '../../server/src/render';

function rows(source, expression) {
  const { result } = load(source).evaluate(expression);
  return JSON.parse(render(result, 'json')).pieces.map(({ formula, where }) => `${formula} if ${where}`);
}

const TRIANGLE = 'polygon((0, 0), (1, 0), (1, 1))';

describe('printed results', () => {
  it('gives xy and its envelope one conjugate, word for word', () => {
    const expected = [
      '0 if s1 <= 0 and s1 + s2 <= 0',
      's1 if s1 >= 0 and s2 <= 1 and ((s1 + s2)^2 <= 4*s1 or s2 <= s1)',
      's1 + s2 - 1 if s2 >= 1 and s1 + s2 >= 2',
      '(s1 + s2)^2/4 if 0 <= s1 + s2 <= 2 and (s1 + s2)^2 >= 4*s1',
    ];
    expect(rows(`f(x, y) = x*y on ${TRIANGLE}`, 'conjugate(f)')).toEqual(expected);
    expect(rows(`f(x, y) = y^2/(y - x + 1) on ${TRIANGLE}`, 'conjugate(f)')).toEqual(expected);
  });

  it('writes the envelope of xy on a triangle as the paper does', () => {
    expect(rows(`f(x, y) = x*y on ${TRIANGLE}`, 'envelope(f)')).toEqual(['y^2/(y - x + 1) if 0 <= y <= x <= 1']);
  });

  it('gives no region to a cut through a strictly convex quotient', () => {
    const piece = (domain) => `(x^2 + 1)/y on ${domain}`;
    const cut = `f(x, y) = piecewise { ${piece('box([0, 1], [1, 2])')}; ${piece('box([1, 2], [1, 2])')} }`;
    expect(rows(cut, 'conjugate(f)')).toEqual(rows(`f(x, y) = ${piece('box([0, 2], [1, 2])')}`, 'conjugate(f)'));
  });

  it('finds an envelope that is one affine function on a line or at a point', () => {
    expect(rows('f(x) = min(abs(x), 1)', 'envelope(f)')).toEqual(['0 if true']);
    const twice = 'f(x, y) = piecewise { 1 on hull((1, 2)); 2 on hull((1, 2)) }';
    expect(rows(twice, 'envelope(f)')).toEqual(['1 if x == 1 and y == 2']);
  });

  it('leaves out a piece that is beaten, though another with its formula is not', () => {
    const bowl = 'x^2 + y^2';
    const source = `f(x, y) = piecewise {
      ${bowl} on box([-1, 1], [-1, 1]); ${bowl} on box([3, 4], [0, 1]); 20 on hull((9, 0)); 35 on hull((9, 9))
    }`;
    for (const expression of ['conjugate(f)', 'envelope(f)']) {
      const { regions } = load(source).evaluate(expression).result.function.table();
      const inner = regions.filter(({ sites }) => sites.every(({ kind }) => kind === 'face'));
      expect(inner.map(({ sites }) => sites.map(({ origins }) => origins))).toEqual([[[0]]]);
    }
    expect(rows(source, 'envelope(f)')[0]).toBe(`${bowl} if -1 <= x <= 1 and -1 <= y <= 1`);
  });

  it('lists an envelope of one variable from left to right', () => {
    const formulas = rows('f(x) = min((x + 2)^2, (x - 2)^2)', 'envelope(f)');
    expect(formulas).toEqual(['(x + 2)^2 if x <= -2', '0 if -2 <= x <= 2', '(x - 2)^2 if x >= 2']);
  });
});

describe('a quotient on a segment', () => {
  const RECIPROCAL = 'f(x) = 1/x on { 0 <= x <= 2 }';
  const text = (source, expression) => render(load(source).evaluate(expression).result, 'text');

  it('has a square root in its conjugate, which reaches to −∞ at a pole', () => {
    expect(rows(RECIPROCAL, 'conjugate(f)')).toEqual(['-2*sqrt(-s) if s <= -1/4', '2*s - 1/2 if s >= -1/4']);
  });

  it('is its own envelope if convex, and lies above its chord if concave', () => {
    expect(rows(RECIPROCAL, 'envelope(f)')).toEqual(['1/x if 0 <= x <= 2']);
    expect(rows('f(x) = -1/x on { 1 <= x <= 2 }', 'envelope(f)')).toEqual(['(x - 3)/2 if 1 <= x <= 2']);
    expect(rows('f(x, y) = x/y on hull((0, 1), (3, 2))', 'envelope(f)')).toEqual([
      'x/2 if x - 3*y == -3 and 0 <= x <= 3',
    ]);
  });

  it('is not convex across a pole', () => {
    expect(rows('f(x) = 1/abs(x) on { -1 <= x <= 1 }', 'envelope(f)')).toEqual(['1 if -1 <= x <= 1']);
  });

  it('has irrational minimisers, and no subgradient at a pole', () => {
    expect(text(`${RECIPROCAL}\ng(x) = f(x) + 2x`, 'argmin(g)')).toContain('{√2/2}');
    expect(text(RECIPROCAL, 'subdifferential(f, 0)')).toContain('∅');
    expect(text(RECIPROCAL, 'subdifferential(f, 2)')).toContain('[−1/4, +∞)');
  });

  it('can be used again after an envelope', () => {
    const source = 'f(x) = piecewise { 1/x on { 1 <= x <= 2 }; 3/2 on { x == 0 } }\ne = envelope(f)\ng(x) = 2e(x)';
    expect(text(source, 'g(3/2)')).toContain('4/3');
  });
});

describe('a strictly convex quotient bridged to another piece', () => {
  const source = 'f(x, y) = piecewise { (x^2 + 1)/y on box([-2, 2], [1/2, 3]); -1 on hull((0, 2)) }';

  it('says that the patch has no closed form', () => {
    const { result } = load(source).evaluate('envelope(f)');
    expect(render(result, 'text')).toMatch(/\(no closed form\) +if no other row applies/);
    expect(JSON.parse(render(result, 'json')).pieces.at(-1).formula).toBeNull();
  });

  it('still has exact values there', () => {
    // Along x = 0 the function is 1/y, and the tangent from (2, −1) touches it at y = √3 − 1.
    const { result } = load(source).evaluate('envelope(f)(0, 3/2)');
    expect(JSON.parse(render(result, 'json')).exact).toBe('(sqrt(3) - 2)/4');
  });
});

describe('the sites of a piece with no vertex', () => {
  it.each([
    ['2x - y', [['face']]],
    ['(x + 2y)^2', [['face']]],
    ['abs(x + y - 1)', [['edge']]],
    ['x^2 + y^2 on { 0 <= y <= 1 }', [['edge'], ['edge'], ['face']]],
    ['abs(x) + abs(y)', [['vertex']]],
  ])('are its own parts, for %s', (formula, kinds) => {
    const { regions } = load(`f(x, y) = ${formula}`).evaluate('conjugate(f)').result.function.table();
    expect(regions.map(({ sites }) => sites.map(({ kind }) => kind))).toEqual(kinds);
  });
});

const printed = (source, expression) => JSON.parse(render(load(source).evaluate(expression).result, 'json'));

describe('a Moreau envelope with an irrational border', () => {
  const source = 'cap(x) = min(x^2, 1)\nwell(x) = piecewise { 2x^2 on [-inf, 1]; (x - 3)^2 + 1 on [1, inf] }';

  it('has a conjugate and an envelope', () => {
    expect(rows(source, 'conjugate(moreau(cap, 1))')).toEqual(['0 if s == 0']);
    expect(rows(source, 'envelope(moreau(cap, 1))')).toEqual(['0 if true']);
    // well*(−4) is 2, attained at −1.
    expect(printed(source, 'conjugate(moreau(well, 1))(-4)').exact).toBe('10');
    expect(printed(source, 'subdifferential(conjugate(moreau(well, 1)), -4)').where).toBe('x == -5');
  });

  it('has a subgradient only where it touches its envelope', () => {
    const sets = [0, 1].map((x) => printed(source, `subdifferential(moreau(cap, 1), ${x})`).where);
    expect(sets).toEqual(['s == 0', 'false']);
    expect(printed(source, 'subdifferential(moreau(well, 1), -5)').where).toBe('s == -4');
  });
});

describe('unusual results', () => {
  it('gives a subdifferential of one variable as an interval, though its end is irrational', () => {
    expect(printed('f(x) = x*abs(x) on [-1, 1]', 'subdifferential(f, -1)').where).toBe('s <= 2*sqrt(2) - 2');
  });

  it('covers the plane with an envelope that is −∞', () => {
    expect(rows('f(x, y) = x*y', 'envelope(f)')).toEqual(['-inf if true']);
  });

  it('says that the least value counts where the cases of one formula overlap', () => {
    const source = 'g(x) = piecewise { 0 on [0, 0]; 1 on [-inf, inf] }\nf(x, y) = g(x) + g(y)';
    expect(render(load(source).evaluate('f').result, 'text')).toContain('the least value counts');
  });

  it('gives the value at a 0/0 point once', () => {
    expect(printed('f(x, y) = max(x^2/y, y) on box([-1, 1], [0, 1])', 'f').limits).toHaveLength(1);
  });
});

describe('a computed set as a point', () => {
  const source = 'f(x, y) = (x - 1)^2 + abs(y)\ng(x) = abs(x)\nh(x, y) = abs(x)';

  it('serves where it is one point', () => {
    expect(['f(prox(f, 1, (4, 3)))', 'g(prox(g, 1, 3))'].map((each) => printed(source, each).exact)).toEqual([
      '3',
      '2',
    ]);
    expect(printed(source, 'subdifferential(f, argmin(f))').where).toBe('s1 == 0 and -1 <= s2 <= 1');
  });

  it('is refused where it is more, or has another dimension', () => {
    const codes = ['f(argmin(h))', 'g(argmin(f))'].map((each) => load(source).evaluate(each).problem?.code);
    expect(codes).toEqual(['type', 'type']);
  });
});
