import { describe, expect, test } from 'vitest';
import * as language from '../../server/src/language';
import { atCursor } from './helpers';

const { applyEdits, parse } = language;

function at(feature, marked, ...rest) {
  const { text, offset } = atCursor(marked);
  return feature(parse(text), offset, ...rest);
}

describe('names', () => {
  test('each is told apart, in broken statements too', () => {
    const found = language.occurrences(parse('k = 1\nf(x, y) = kk + k*xy + abs(x\nshow f'));
    expect(found.map(({ name, kind, isDeclaration }) => `${name} ${kind}${isDeclaration ? '!' : ''}`)).toEqual([
      ...['k definition!', 'f definition!', 'x variable!', 'y variable!', 'kk unknown', 'k definition'],
      ...['x variable', 'y variable', 'abs builtin', 'x variable', 'f definition'],
    ]);
  });

  test('a variable is local and hides a definition', () => {
    const starts = (marked) => at(language.references, marked).map(({ range }) => range.start);
    expect(starts('x = 1\nf(x) = |x\nshow x')).toEqual([8, 13]);
    expect(starts('|x = 1\nf(x) = x\nshow x')).toEqual([0, 20]);
  });

  test.each([
    ['f(|x, y) = 2xy^2/y + x\ng(x) = x', 'u', 'f(u, y) = 2u*y^2/y + u\ng(x) = x'],
    ['f(|x) = x^2\nassert argmin(f) == { x == 0 }', 't', 'f(t) = t^2\nassert argmin(f) == { t == 0 }'],
    ['f(x, y) = x|y + xx', 'v', 'f(x, v) = x*v + xx'],
    ['f(x₁, x₂) = |x1 + x₁x₂', 'a', 'f(a, x₂) = a + a*x₂'],
    ['k = 1 # k\nf(x) = 2|k + x\nshow k', 'e1', 'e1 = 1 # k\nf(x) = 2 e1 + x\nshow e1'],
    ['f(x, |y) = 1/xy + xy', 'w', 'f(x, w) = 1/x w + x*w'],
  ])('renaming in %j', (marked, name, renamed) => {
    expect(applyEdits(atCursor(marked).text, at(language.rename, marked, name))).toBe(renamed);
  });

  test.each([
    ['show |abs(1)', 'a', 'nothing-to-rename'],
    ['|k = 1', '2k', 'not-a-name'],
    ['|k = 1', 'a b', 'not-a-name'],
    ['|k = 1', 'Max', 'reserved'],
    ['|k = 1', 'on', 'reserved'],
    ['|k = 1\nm = 2', 'm', 'taken'],
    ['|k = 1\nf(x) = k*x', 'x', 'taken'],
    ['|k = 1\nf(x, y) = xy', 'xy', 'taken'],
    ['k = 1\nf(|x) = k*x', 'k', 'taken'],
  ])('%j cannot be renamed to %s', (marked, name, refusal) => expect(at(language.rename, marked, name)).toBe(refusal));
});

describe('around the cursor', () => {
  test('the scope has the variables and the definitions above', () => {
    const { variables, definitions } = at(language.scopeAt, 'k = 1\nf(u, v) = 2* |\nm = 2');
    expect([variables, definitions.map(({ name }) => name)]).toEqual([['u', 'v'], ['k']]);
  });

  test.each([
    ['show prox(|', 'prox 0'],
    ['show prox(f, |', 'prox 1'],
    ['show prox(f, 1, (2, |3))', 'prox 2'],
    ['show prox(conjugate(|f), 1', 'conjugate 0'],
    ['show prox(conjugate(f)|, 1)', 'prox 0'],
    ['f(x, y) = x\nshow 2f(1,|)', 'f 1'],
    ['show abs(1)|', undefined],
    ['f(x, |y) = x', undefined],
  ])('the call in %j is %s', (marked, expected) => {
    const call = at(language.callAt, marked);
    expect(call && `${call.callee.name} ${call.argument}`).toBe(expected);
  });

  test('folds and pieces', () => {
    const text = '# a\n# b\nf(x) = piecewise { # c\n  x on [0, 1]\n  1 on [1, 2]\n}\n# d';
    const source = parse(text);
    const slice = ({ start, end }) => text.slice(start, end);
    expect(language.folds(source).map(({ range }) => slice(range))).toEqual(['# a\n# b', text.slice(25, -4)]);
    expect(language.pieceRanges(source, source.statements[0]).map(slice)).toEqual(['x on [0, 1]', '1 on [1, 2]']);
  });
});

describe('the formatter', () => {
  const formatted = (text) => applyEdits(text, language.format(parse(text)));

  test.each([
    ['g(s)=f* + 1', 'g(s) = f* +1\n'],
    ['f( x,y )=-x ^2+2x y-k*x/ y on{0<=x<=1,y>= - 1}', 'f(x, y) = -x^2 + 2x y - k*x / y on { 0 <= x <= 1, y >= -1 }\n'],
    ['\n\n  # top  \n  k=1#one\n\n\n\n show abs (k);show k\n\n', '# top\nk = 1  #one\n\nshow abs(k); show k\n'],
    [
      'f(x)=piecewise{ # why\n# first\nx     on[0,1]\n\t\tx^2+\n1 on[1,2]   # second\n   }',
      'f(x) = piecewise { # why\n  # first\n  x     on [0, 1]\n  x^2 +\n    1 on [1, 2]   # second\n}\n',
    ],
    ['P=polygon(\r\n(0,0),(1,0),\r\n(1,1),\r\n)', 'P = polygon(\r\n  (0, 0), (1, 0),\r\n  (1, 1),\r\n)\r\n'],
    ['a = 1/# half\n2', 'a = 1 /  # half\n  2\n'],
    ['a=(1+\nb=2', 'a=(1+\nb = 2\n'],
    ['', ''],
  ])('%j', (text, expected) => {
    expect(formatted(text)).toBe(expected);
    expect(formatted(expected)).toBe(expected);
  });
});
