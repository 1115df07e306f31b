// Results of two variables as inputs, against formulas that were derived from the definitions.
import { describe, expect, it } from 'vitest';
import { load } from '../../server/src/language';
import { render } from '../../server/src/render';
import { diagnose, resultOf } from '../language/helpers';

const SOURCE = `cap(x, y) = min(x^2 + y^2, 1)
norm(x, y) = abs(x) + abs(y)
bowl(x, y) = x^2 + y^2
square(x, y) = 0 on [-1, 1]^2
saddle(x, y) = x*y on polygon((0, 0), (2, 0), (3, 2), (1, 3))
paper(x, y) = y^2/(y - x + 1) on polygon((0, 0), (1, 0), (1, 1))
perspective(x, y) = x^2/y on { y >= 0 }
`;

const printed = (lines, expression) => JSON.parse(render(resultOf(load(SOURCE + lines), expression), 'json'));
const rows = (lines, expression = 'h') =>
  printed(lines, expression).pieces.map((row) => `${row.formula} if ${row.where}`);
const errors = (lines) => diagnose(SOURCE + lines).filter(({ severity }) => severity === 'error');

describe('a formula in results', () => {
  it('has one row for each region that is not empty', () => {
    expect(rows('h(x, y) = saddle(x, y) - envelope(saddle)(x, y)')).toHaveLength(3);
    expect(rows('h(x, y) = envelope(saddle)(x, y) - envelope(saddle)(x, y)')).toHaveLength(1);
    expect(rows('h(x, y) = conjugate(paper)(x, y) + x^2 on { x <= -1, y <= 0 }')).toEqual([
      'x^2 if x <= -1 and y <= 0',
    ]);
  });

  it('keeps the point at which two domains touch', () => {
    expect(rows('h(x, y) = conjugate(perspective)(x, y) + 1 on { y >= 0 }')).toEqual(['1 if x == 0 and y == 0']);
  });

  it('keeps a line that its arguments take to a 0/0 point', () => {
    const lines = `f(x, y) = x^2/(y + 4) on polygon((0, 0), (3, 0), (1, 1))
g(x, y) = x/(y + 4) on polygon((1, 1), (4, 0), (3, 3))
h(x, y) = max(f(x + y, x + y), envelope(g)(x + y, x + y))`;
    expect(printed(lines, 'h(1, 0)').exact).toBe('1/5');
  });

  it('is cut where a maximum changes hands', () => {
    expect(rows('h(x, y) = max(x^2 + y^2, 1)')).toEqual(['x^2 + y^2 if x^2 + y^2 >= 1', '1 if x^2 + y^2 <= 1']);
  });

  it('lists the points at which it reads 0/0', () => {
    expect(printed('h(x, y) = paper(x, y) + conjugate(paper)(x, y - 1)^2', 'h').limits).toMatchObject([{ value: '1' }]);
  });
});

it.each([
  ['', 'moreau(moreau(cap, 1), 1) == moreau(cap, 2)'],
  ['h(x, y) = min(1, (x^2 + y^2)/2)', 'infconv(cap, bowl) == h'],
  ['h(x, y) = max(0, abs(x) - 1)^2 + max(0, abs(y) - 1)^2', 'infconv(bowl, square) == h'],
  ['h(x, y) = (x^2 + y^2)/2', 'proximal_average(norm, square, 1/2) == h'],
  ['', 'proximal_average(norm, square, 0) == norm and proximal_average(norm, square, 1) == square'],
  ['', 'lasry_lions(cap, 1, 1/2)(3/2, 0) == 3*sqrt(3) - 17/4'],
  ['', 'argmin(lasry_lions(cap, 1, 1/2)) == (0, 0) and subdifferential(lasry_lions(cap, 1, 1/2), (1, 0)) == {}'],
  ['', 'moreau(cap, 1) <= moreau(cap, 1/2) <= cap != moreau(cap, 1)'],
  ['u(x) = min(x^2, 2); h(x, y) = u(x) + u(y); k(x, y) = min(x^2, 2) + min(y^2, 2)', 'moreau(h, 1) == moreau(k, 1)'],
  [
    'h(x) = conjugate(paper)(x, 1/2)',
    'subdifferential(h, 3/2 - sqrt(2)) == [1 - sqrt(2)/2, 1] and conjugate(h)(1) == 0',
  ],
  ['h(x) = envelope(saddle)(x, 1)', 'h(1) == 1/2 and minimum(h) == 1/3 and conjugate(conjugate(h)) == h'],
  ['h(x, y) = x; k(x, y) = 2x', 'infconv(h, k)(0, 0) == -inf'],
  ['', 'maximum(saddle) == 6 == maximum(concave_envelope(saddle)) and argmax(saddle) == (3, 2)'],
  ['', 'maximum(bowl) == inf == maximum(perspective) and argmax(bowl) == {}'],
  ['h(x, y) = 2*conjugate(paper)(x, y) + x + 1', 'h(2, 2) == 9 and conjugate(h)(5/2, 1/2) == -3/4'],
  ['h(x, y) = 1 - envelope(saddle)(y, x)', 'maximum(h) == 1 and concave_envelope(h)(1, 1) == 1/2'],
  ['', 'conjugate(perspective)(2, -1) == 0 and conjugate(perspective)(2, -0.99) == inf'],
  ['', 'subdifferential(conjugate(perspective), (2, -1)) == { x == y, x >= 0 }'],
  ['', 'subdifferential(perspective, (1, 1)) == (2, -1) and argmin(perspective) == { x == 0, y >= 0 }'],
  ['h(x, y) = x^2/y on { x >= 1, y >= 1 }', 'minimum(h) == 0 and argmin(h) == {}'],
  ['h(x, y) = x^2/y - y on { y >= 1, 0 <= x <= y }', 'maximum(h) == 0 and argmax(h) == { x == y, y >= 1 }'],
  ['h(x, y) = 1/y on { y >= 0 }', 'conjugate(h)(0, -4) == -4 and conjugate(h)(1, -4) == inf'],
])('%s: %s', (lines, claim) => expect(errors(`${lines}\nassert ${claim}`)).toEqual([]));

it('gives x²/y the indicator of a parabola as its conjugate', () => {
  expect(rows('', 'conjugate(perspective)')).toEqual(['0 if s1^2 <= -4*s2']);
});

it.each([
  ['show concave_envelope(cap)(0, 0)', /x² \+ y² = 1, which is curved.*still work.*maximum/],
  ['h(x, y) = x on { y == 0 }; k(x, y) = 2x on { y == 0 }; show infconv(h, k)(0, 0)', /−∞ on a part/],
  ['show infconv(paper, cap)(0, 0)', /needs quadratic pieces/],
  ['h(x, y) = min(perspective(x, y), square(x - 5, y)); show envelope(h)(3, 1)', /needs a convex function/],
  ['h(x, y) = conjugate(paper)(x, y) + square(x - 9, y) + square(x, y)', /\+∞/],
  ['h(x, y) = conjugate(paper)(x^2, y)', /not affine/],
])('%s is refused', (lines, message) =>
  expect(errors(lines)).toMatchObject([{ message: expect.stringMatching(message) }]),
);
