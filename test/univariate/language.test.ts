// Functions of one variable as users write them.
import { describe, expect, it } from 'vitest';
import { load } from '../../server/src/language';
import { render, resultJson } from '../../server/src/render';
import { diagnose, resultOf, value } from '../language/helpers';
import { Random } from '../oracle/random';

const rows = (text, expression) =>
  resultJson(resultOf(load(text), expression)).pieces.map(({ formula, where }) => `${formula} | ${where}`);
const errors = (text) => diagnose(text).flatMap(({ severity, message }) => (severity === 'error' ? message : []));

describe('irrational numbers', () => {
  it('may be breakpoints', () => {
    expect(rows('f(x) = min(x^2, 2)', 'moreau(f, 1)')).toEqual([
      '2 | x <= -sqrt(6) or x >= sqrt(6)',
      'x^2/3 | -sqrt(6) <= x <= sqrt(6)',
    ]);
  });

  it.each([
    ['f(x) = sqrt(2)*x^2', 'conjugate(f)(2)', 'sqrt(2)/2'],
    ['f(x) = abs(x - sqrt(3))', 'f(sqrt(12))', 'sqrt(3)'],
    ['f(x) = x on [sqrt(2), 3]', 'minimum(f)', 'sqrt(2)'],
    ['f(x) = x on { x^2 <= 5 }', 'maximum(f)', 'sqrt(5)'],
    ['f(x) = abs(x)', 'moreau(f, sqrt(2))(2)', '2 - sqrt(2)/2'],
    ['f(x) = max(x^2, 4 - x^2)', 'f(prox(f, 1, 1))', '2'],
    ['f(x) = 1/(x - sqrt(2)) on [2, 3]', 'f(2)', '1 + sqrt(2)/2'],
    ['g(x, y) = x*y on [0, 2]^2\nf(x) = g(x, sqrt(2))', 'maximum(f)', '2*sqrt(2)'],
  ])('%j: %s', (text, expression, wanted) => {
    expect(errors(`${text}\nassert ${expression} == ${wanted}`)).toEqual([]);
    expect(errors(`${text}\nassert ${expression} == ${wanted} + 1e-30`)).toHaveLength(1);
  });

  it.each([
    ['f(x, y) = abs(x - sqrt(2)) + y', 'sqrt(2)'],
    ['f(x, y) = x on { x <= sqrt(2)*y }', 'sqrt(2)'],
    ['B = [0, sqrt(2)] × [0, 1]', '[0, sqrt(2)]'],
  ])('are refused in the plane: %s', (text, marks) => {
    expect(diagnose(text)).toMatchObject([{ code: 'unsupported-formula', marks }]);
  });
});

it('names a site once in a row, though it touches twice', () => {
  const { pieces } = resultJson(resultOf(load('f(x) = piecewise { x^2 on [-3, 3]; -1 on [0, 0] }'), 'envelope(f)'));
  expect(pieces[0]).toMatchObject({ where: '-3 <= x <= -1 or 1 <= x <= 3', sites: [{ kind: 'edge', pieces: [1] }] });
});

describe('quotients', () => {
  const RECIPROCAL = 'f(x) = 1/x on { x >= 0 }\n';

  it('may have a half-line as their domain, and their conjugates are inputs', () => {
    expect(rows(RECIPROCAL, 'conjugate(f)')).toEqual(['-2*sqrt(-s) | s <= 0']);
    expect(rows(`${RECIPROCAL}g(x) = conjugate(f)(x - 1) + x`, 'conjugate(g)')).toEqual(['1/(s - 1) + s - 1 | s >= 1']);
    expect(value('infconv(f, f)(2)', RECIPROCAL)).toBe('2');
    expect(value('minimum(f)', RECIPROCAL)).toBe('0');
  });

  it('have no Moreau envelope', () => {
    expect(() => value('moreau(f, 1)(1)', RECIPROCAL)).toThrow('quadratic pieces');
  });
});

describe('a formula', () => {
  it.each([
    ['f(x) = x^3/x', 'f(0)', '0'],
    ['f(x) = x/abs(x)', 'f(0)', '-1'],
    ['g(x) = max(0, x - 2)\nf(x) = g(x^2)', 'f(2)', '2'],
    ['g(x) = piecewise { 1 if x != 0; 0 otherwise }\nf(x) = -g(x)', 'f(0)', '-1'],
    ['g(x) = x on [1, 2]\nf(x) = g(x)/max(x, 0)', 'f(2)', '1'],
    ['g(x) = x^2 on [0, 2]\nf(x) = g(x)^2', 'f(2)', '16'],
    ['g(x) = x^2\nh(x) = 1/(g(x) + 1)\nf(x) = h(1 - sqrt(2)*x)', 'f(sqrt(2))', '1/2'],
    ['g(x) = 1/x on [1, 2]\nf(x) = conjugate(g)(x) + x^2', 'f(-1)', '-1'],
    ['g(x, y) = x*y on [0, 3] × [0, 2]\nf(x) = g(x, x)', 'f(3)', 'inf'],
    ['g(x, y) = y/x on polygon((0, 0), (1, 0), (1, 1))\nf(x) = g(x, x)', 'f(0)', '0'],
    ['g(x) = min(x^2, 2)\nf(x, y) = g(x) + g(y)', 'f(1, 2)', '3'],
  ])('%j has %s = %s', (text, expression, wanted) => {
    expect(value(expression, text)).toBe(wanted);
  });

  it.each([
    ['f(x) = piecewise { x on { x <= 0 }; x^2 on { x >= 0 } }', []],
    ['f(x) = piecewise { x on { x <= 0 }; 1 on [0, 0] }', ['discontinuous']],
    ['f(x) = piecewise { x on [0, 2]; -1 on [1, 1] }', []],
    ['f(x) = piecewise { x on { x^2 <= 2 }; 0 otherwise }', ['discontinuous']],
    ['f(x) = piecewise { x on { x >= 0 }; x on { x <= 1 } }', ['overlapping-pieces']],
    ['f(x) = piecewise { x on [1, 1]; 2 on [1, 1] }', ['overlapping-pieces']],
    ['f(x) = -abs(x)', ['no-affine-minorant']],
    ['f(x) = 1/x', ['zero-denominator-inside']],
    ['f(x) = 1/abs(x)', ['zero-denominator-vertex']],
    ['f(x) = 1/x on [0, 0]', ['division-by-zero']],
    ['f(x) = 1/max(x, 0)', ['division-by-zero']],
    ['f(x) = abs(x)^3', ['unsupported-formula']],
    ['f(x) = abs(x)^1000', ['limit-exceeded']],
    ['f(x) = ((max(x, 9)^999)^999)^999 on [0, 1]', ['limit-exceeded']],
    ['f(x) = x on { x^2 < 0 }', ['empty-domain']],
  ])('%s gets %j', (text, codes) => {
    expect(diagnose(text).map(({ code }) => code)).toEqual(codes);
  });
});

describe('an assertion', () => {
  const TEXT = 'f(x) = min(x^2, 2)\ng(x) = x^2 on [0, 1]\nzero(x) = 0 on [0, 1]\n';

  it.each(['0 <= moreau(f, 1) <= f <= 2', 'envelope(f) == 0', 'argmax(f) == { x^2 >= 2 }', 'concave_envelope(g) >= g'])(
    '%s holds',
    (claim) => expect(errors(`${TEXT}assert ${claim}`)).toEqual([]),
  );

  it.each(['f <= 2 - 1e-40', 'argmax(f) == { x^2 >= 2.0001 }', 'concave_envelope(zero) == 0', 'f != f'])(
    '%s fails',
    (claim) => {
      expect(diagnose(`${TEXT}assert ${claim}`)).toMatchObject([{ code: 'assertion-failed' }]);
    },
  );
});

it('reads back what it prints for a random chain of operations', () => {
  const steps = [
    'conjugate(F)(x)',
    'envelope(F)(x)',
    'moreau(F, 1/2)(x)',
    'infconv(F, g)(x)',
    'min(F(x), g(x))',
    'F(x) + g(x)',
  ];
  let compared = 0;
  for (let round = 0; round < 25; round++) {
    const random = new Random(`reading back ${round}`);
    const quadratic = () => `(${random.signed(2)})*x^2 + (${random.signed(3)})*x + (${random.signed(3)})`;
    const define = (name) => `${name}(x) = piecewise { ${quadratic()} on [-3, 0]; ${quadratic()} on [0, 3] }\n`;
    const chain = [0, 1, 2].map((k) => `f${k + 1}(x) = ${random.pick(steps).replace('F', `f${k}`)}\n`);
    const text = define('f0') + define('g') + chain.join('');
    const result = resultOf(load(text), 'f3');
    // The language has no way to write a number of degree 3 or more by its polynomial.
    if (render(result, 'json').includes('root(')) continue;
    const pieces = resultJson(result).pieces.map(({ formula, where }) =>
      where === 'true' ? formula : `${formula} if ${where}`,
    );
    expect(errors(`${text}h(x) = piecewise {\n${pieces.join('\n')}\n}\nassert h == f3`), text).toEqual([]);
    compared++;
  }
  expect(compared).toBeGreaterThan(15);
});
