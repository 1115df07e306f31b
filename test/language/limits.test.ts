import { describe, expect, test } from 'vitest';
import { LIMITS, load, timeLimitProblem } from '../../server/src/language';
import { describeProblem } from '../../server/src/render/messages';
import { codes, diagnose, resultOf, value } from './helpers';
import { meshText, polygonText, sumText } from './texts';

const lines = (count, line) => Array.from({ length: count }, (_, k) => line(k + 1)).join('\n');
const nested = (depth, open, core, close) => open.repeat(depth) + core + close.repeat(depth);

describe('past a limit, there is one error, which names it', () => {
  test.each(
    [
      ['size', `# ${'x'.repeat(LIMITS.size)}`],
      ['statements', 'show 1\n'.repeat(LIMITS.statements + 1)],
      ['nesting', `a = ${nested(101, '(', '1', ')')}\nb = a`],
      ['nesting', `a = ${'('.repeat(100_000)}`],
      ['nesting', `f0(x) = x^2\n${lines(110, (k) => `f${k} = conjugate(f${k - 1})`)}`],
      ['digits', `a = ${'7'.repeat(1001)}`],
      ['digits', 'a = 1000^1000'],
      ['digits', `a0 = 2\n${lines(60, (k) => `a${k} = a${k - 1}*a${k - 1}`)}`],
      ['digits', `a0 = 1 + sqrt(2)\n${lines(60, (k) => `a${k} = a${k - 1}*a${k - 1}`)}`],
      ['digits', `f0(x) = 3x\n${lines(60, (k) => `f${k}(x) = f${k - 1}(f${k - 1}(x))`)}`],
      ['exponent', 'a = 9^9^9^9'],
      ['exponent', 'a = 1e999999999999'],
      ['exponent', 'f(x, y) = (x + y + 1)^100000'],
      ['degree', 'f(x, y) = (x + y + 1)^1000'],
      ['degree', `f(x, y) = ${'(x + y + 1)'.repeat(500)}`],
      ['roots', `a = ${[2, 3, 5, 7, 11, 13].map((prime) => `sqrt(${prime})`).join(' + ')}`],
      ['pieces', `f(x) = piecewise {\n${'x\n'.repeat(LIMITS.pieces + 1)}}`],
      ['pieces', `f(x, y) = ${nested(40, 'abs(2*', 'x', ' - y)')}`],
      ['entries', `a = max(${'1,'.repeat(LIMITS.entries + 1)})`],
      ['formula', `a = ${'1+'.repeat(LIMITS.length)}1\nb = a`],
      ['term', `a = ${'1*'.repeat(LIMITS.term)}1`],
    ].map(([word, text]) => ({ word, text, start: text.slice(0, 30) })),
  )('$word: $start', ({ word, text }) => {
    expect(diagnose(text)).toMatchObject([{ code: 'limit-exceeded', message: expect.stringContaining(word) }]);
  });

  test('a file of nothing but errors is read only so far', () => {
    const found = codes('?\n'.repeat(2 * LIMITS.errors));
    expect([found.length, found.at(-1)]).toEqual([LIMITS.errors + 1, 'limit-exceeded']);
  });

  test('the time limit is worded with its seconds', () => {
    expect(describeProblem(timeLimitProblem({ start: 0, end: 1 }, 5)).message).toContain('time limit of 5 s');
  });
});

describe('below the limits', () => {
  test('100 brackets, 40 nested abs, and long chains of signs, terms and definitions', () => {
    expect(value(nested(100, '(', '1', ')'))).toBe('1');
    expect(value('f(50)', `f(x) = ${nested(40, 'abs(', 'x', ' - 1)')}`)).toBe('10');
    expect(value(`${'-'.repeat(1001)}1`)).toBe('-1');
    expect(value('f(1)', sumText(20_000))).toBe('200010000');
    expect(value('a20000', `a0 = 0\n${lines(20_000, (k) => `a${k} = a${k - 1} + 1`)}`)).toBe('20000');
  });

  test('a 10,000-gon and 10,000 pieces load', () => {
    const [polygon] = resultOf(load(polygonText(10_000)), 'f').function.piecewise().pieces;
    expect(polygon.domain.vertices).toHaveLength(10_000);
    expect(resultOf(load(meshText(71)), 'f').function.piecewise().pieces).toHaveLength(10_082);
  });
});
