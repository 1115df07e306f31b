import { expect, test } from 'vitest';
import { load } from '../../server/src/language';
import { render } from '../../server/src/render';
import { resultOf } from '../language/helpers';
import { Random } from '../oracle/random';
import { compareWithNumbers } from './specialised';
import { TEXTBOOK } from './textbook';

const text = (name, expression) =>
  render(resultOf(load(TEXTBOOK.find((one) => one.name === name).text), expression), 'text');

test.each(TEXTBOOK)(
  '$name comes in the cases of the textbook, and equals the numeric results',
  ({ name, text, results }) => {
    const document = load(text);
    const counts = Object.keys(results).map((expression) => {
      const result = resultOf(document, expression);
      expect(compareWithNumbers(result, new Random(name), 2).fault).toBeUndefined();
      return [expression, result.cases().length];
    });
    expect(Object.fromEntries(counts)).toEqual(results);
  },
);

test('the soft threshold and the projection read as in a textbook', () => {
  expect(text('soft threshold', 'prox(f, lam)')).toBe('prox(f, lam)(x) = sign(x)·max(|x| − lam, 0)');
  expect(text('box', 'prox(f, lam)')).toBe('prox(f, lam)(x) = min(max(x, l), h)');
});

test('the prox of MCP is firm, hard, or has whole intervals', () => {
  const lines = text('minimax concave penalty', 'prox(f, tau)').split('\n');
  expect(lines.filter((line) => line.startsWith('when'))).toEqual(['when gam > τ:', 'when gam < τ:', 'when gam = τ:']);
  expect(lines).toContainEqual(expect.stringMatching(/\[0, lam·gam\] +if x = lam·gam/));
});
