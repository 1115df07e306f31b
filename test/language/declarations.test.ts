// The syntax of param, and the names that it declares. Nothing here is evaluated.
import { expect, test } from 'vitest';
import { completionsAt } from '../../server/src/ide/completion';
import { outlineOf } from '../../server/src/ide/outline';
import { applyEdits, format, occurrences, parse, rename } from '../../server/src/language';
import { defaultsOf } from '../../server/src/language/parameters';
import { describeProblem } from '../../server/src/render/messages';

test.each([
  ['param c', ['c']],
  ['PARAM 0 < a < b', ['a', 'b']],
  ['param a > 0, b in [0, a], c', ['a', 'b', 'c']],
  ['k = 2\nparam abs(a) <= k default k', ['a']],
  ['param a\nparam a < b\nparam b != 1', ['a', 'b']],
  ['param maximum > 0\nshow maximum + 1', ['maximum']],
  ['param x₁ > 0 and x1 < 1\n  default 1/2', ['x₁']],
])('%j declares %j', (text, names) => {
  const { definitions, problems } = parse(text);
  expect([definitions.filter(({ isParameter }) => isParameter).map(({ name }) => name), problems]).toEqual([names, []]);
});

test.each([
  ['param a > 0 default 1, b default 2 + 3', { a: '1', b: '2 + 3' }],
  ['param 0 < a < b default (1, 2)', { a: '1', b: '2' }],
  ['param a\nparam b > a default (2)', { b: '2' }],
  ['param 0 < a < b\nparam a default 1', { a: '1' }],
])('%j has the defaults %j', (text, defaults) => {
  const { syntax, parameters } = parse(text).statements.at(-1);
  const isNew = (key) => parameters.some((parameter) => parameter.key === key);
  const clauses = defaultsOf(syntax, isNew, () => true);
  const written = clauses.flatMap(({ keys, nodes }) => nodes.map((node, k) => [keys[k], syntax.tree.textOf(node)]));
  expect(Object.fromEntries(written)).toEqual(defaults);
});

test.each([
  ['k = 1\nparam k > 0', 'duplicate-name', 'k is already defined'],
  ['param a\na = 1', 'duplicate-name', 'a is already defined'],
  ['param 1 > 0', 'duplicate-name', 'names no parameter'],
  ['param 0 < a < b default 1', 'type', 'a and b need a value each'],
  ['param a default b', 'unknown-name', 'b is not defined'],
  ['param a, b > 0', 'syntax', 'one for each'],
  ['f(x) = a*x\nparam a', 'unknown-name', 'further down'],
  ['param a >\nf(x) = a*x', 'syntax', 'Expected a number'],
])('%j has one error', (text, code, cause) => {
  expect(parse(text).problems.map(describeProblem)).toMatchObject([{ code, message: expect.stringContaining(cause) }]);
});

test('what rests on a parameter depends on the latest assumptions, and nothing else does', () => {
  const { statements } = parse('param a\nf(x) = a*x\nk = 1\nparam a > 0\nshow conjugate(f)\nshow k');
  const needs = statements.map(({ dependencies }) => [...new Set(dependencies.flatMap((one) => one?.index ?? []))]);
  expect(needs).toEqual([[], [0], [], [0], [1, 3], [2]]);
});

test('the editor knows parameters', () => {
  const text = 'param 0<a<b ,c default 1\nparam a<3\nf(x) = a*x on [a, b]\n';
  const source = parse(text);
  expect(applyEdits(text, format(source))).toBe('param 0 < a < b, c default 1\nparam a < 3\nf(x) = a*x on [a, b]\n');
  expect(applyEdits(text, rename(source, text.lastIndexOf('[a') + 1, 'lo'))).toBe(text.replace(/\ba\b/g, 'lo'));
  expect(rename(source, text.indexOf('a<b'), 'b')).toBe('taken');
  expect(occurrences(source).flatMap(({ name, isDeclaration }) => (isDeclaration ? name : []))).toEqual([...'abcfx']);
  expect(outlineOf(source).map(({ name }) => name)).toEqual([...'abcf']);
  const labels = (start) =>
    completionsAt(parse(start), start.length).flatMap((group) => group.map(({ label }) => label));
  expect(labels('')).toContain('param');
  expect(labels('param a > 0 ')).toContain('default');
  expect(labels('param a\nshow ').filter((label) => ['a', 'default'].includes(label))).toEqual(['a']);
});
