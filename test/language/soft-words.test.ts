// A file that gives a soft keyword or a soft built-in name a meaning keeps that meaning everywhere.
import { describe, expect, test } from 'vitest';
import { completionsAt } from '../../server/src/ide/completion';
import { applyEdits, BUILTINS, format, load, occurrences, parse, rename } from '../../server/src/language';
import { isReserved } from '../../server/src/language/syntax/soft-words';
import { spellingsOf } from '../../server/src/language/syntax/tokens';
import { codes, value } from './helpers';

const SOFT = [...spellingsOf('softKeyword'), ...BUILTINS.map(({ name }) => name).filter((name) => !isReserved(name))];

/** Each is good with any name in the place of W, and makes f(3) equal to 6. */
const TEXTS = [
  'W = 3\nf(x) = 2 W',
  'W = 2\nf(x) = x W',
  'W = 2\nf(x) = W(x)',
  'W = 2\nk = 1 W\nf(\nx) = k*x',
  'W = 1\nk = 1 +\n  W\nf(x) = k*x',
  'k = 2\nW = k\nf(x) = W x on { W - 9 <= x\n x <= 9 W\n W x <= 50 }',
  'W = 6\nf(x) = piecewise {\n  7 W on [0, 1]\n  2 + 5 W\n  W\n}',
  'k = 2\nW(t) = k*t\nf(x) = W(x)',
  'W = [0, 5]\nf(x) = 2x on W',
  'f(W) = 2 W on [0, 5]\nassert argmin(f) == { W == 0 }',
];

const formatted = (text) => applyEdits(text, format(parse(text)));

describe.each(SOFT.flatMap((word) => [word, word.toUpperCase()]))('%s', (word) => {
  test('is a name like any other', () => {
    for (const template of TEXTS) {
      const [text, plain] = [word, 'w'].map((name) => template.replaceAll('W', name));
      expect([text, codes(text), value('f(3)', text)]).toEqual([text, codes(plain), '6']);
      expect(formatted(text)).toBe(formatted(template).replaceAll('W', word));
      const source = parse(text);
      const found = occurrences(source).filter(({ name }) => name === word);
      expect(found.map(({ kind }) => kind === 'definition' || kind === 'variable')).toEqual(
        template.match(/W/g).map(() => true),
      );
      expect(applyEdits(text, rename(source, found[0].range.start, 'w'))).toBe(plain);
    }
  });

  test('is completed once, as that name', () => {
    const text = `${word} = 1\nshow `;
    const offered = completionsAt(parse(text), text.length).flat();
    expect(offered.filter(({ label }) => label === word).map(({ kind }) => kind)).toEqual(['value']);
  });
});

test('a product of variables hides a word too', () => {
  expect(value('f(2, 3)', 'f(o, r) = 2 or')).toBe('12');
  expect(value('f(2, 3)', 'f(i, n) = in + 1')).toBe('7');
  expect(rename(parse('f(x, r) = 0 if x == 0 or r == 0'), 2, 'o')).toBe('taken');
});

test('a word is hidden only below its definition, in its own letter case, and in expressions', () => {
  const text = 'f(x) = 1 if x >= 0\nif = 2\ng(x) = if IF x >= if\n';
  expect([codes(text), value('f(0) + g(2) + if', text), value('g(1)', text)]).toEqual([[], '5', 'inf']);
});

test('an edit above changes how an untouched line reads', () => {
  const line = '\nf(x) = 2 otherwise';
  let document = load(`k = 3${line}`);
  const values = ['otherwise = 3', 'k = 3', 'otherwise = 4'].map((above) => {
    document = load(above + line, { previous: document });
    return document.evaluate('f(0)').result.value.toNumber();
  });
  expect(values).toEqual([6, 2, 8]);
});

describe('every spelling of an operator works wherever another does', () => {
  test.each(spellingsOf('minus'))('%s', (minus) => {
    const text = `f(x) = ${minus}1/2 x + 1e${minus}1/2 x on (${minus}inf, 2]\ng(x) = ${`2 ${minus} x + `.repeat(4000)}0`;
    expect([value('f(2)', text), value('g(1)', text)]).toEqual(['-9/10', '4000']);
  });

  test.each(spellingsOf('plus', 'times', 'over', 'caret'))('%s on either side of a line end', (sign) => {
    for (const formula of [`x\n ${sign} 2`, `x ${sign}\n 2`]) {
      expect(value('f(6)', `f(x) = piecewise {\n${formula} on [0, 9]\n}`)).toBe(value(`6 ${sign} 2`));
    }
  });

  test.each(spellingsOf('relation'))('%s on either side of a line end', (sign) => {
    const at = (condition) => [1, 2, 3].map((x) => value(`f(${x})`, `f(x) = 0 on { ${condition} }`));
    expect([at(`x\n ${sign} 2`), at(`x ${sign}\n 2`)]).toEqual([at(`x ${sign} 2`), at(`x ${sign} 2`)]);
  });
});
