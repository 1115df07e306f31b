import { expect, test } from 'vitest';
import { load } from '../../server/src/library';
import * as language from '../../server/src/language';
import { resultOf } from '../language/helpers';
import { Random } from '../oracle/random';
import { PLANE_TEXTBOOK } from './plane-textbook';
import { compareWithNumbers } from './specialised';

const written = (name, expression) =>
  load(PLANE_TEXTBOOK.find((one) => one.name === name).text)
    .evaluate(expression)
    .format();

test.each(PLANE_TEXTBOOK)(
  '$name comes in the cases of the literature, and equals the numeric results',
  ({ name, text, results }) => {
    const document = language.load(text);
    const counts = Object.keys(results).map((expression) => {
      const result = resultOf(document, expression);
      expect(compareWithNumbers(result, new Random(name), 2, true).fault).toBeUndefined();
      return [expression, result.cases().length];
    });
    expect(Object.fromEntries(counts)).toEqual(results);
  },
);

test('the known envelopes read as in the papers', () => {
  expect(written('McCormick', 'envelope(f)')).toContain('max(cx + ay − ac, dx + by − bd)');
  expect(written('x/y', 'envelope(f)')).toContain('(x + √(ab))²/((√a + √b)²y)');
  expect(written('on-off cost', 'envelope(f)')).toContain('x²/y');
});

test.each([
  ['k*x*y on { x >= 0, y >= 0 }', 'has an unbounded domain'],
  ['max(k*x^2, y) on box([0, 1], [0, 1])', 'not straight'],
  ['piecewise { x^2 + k*y^2 on box([0, 1], [0, 1]); x*y on box([2, 3], [0, 1]) }', 'has a convex piece among others'],
])('what is out of reach says why: %s', (body, reason) => {
  expect(() => load(`param k > 0\nf(x, y) = ${body}`).evaluate('envelope(f)').format()).toThrow(reason);
});
