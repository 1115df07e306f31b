import { expect, test } from 'vitest';
import { LIMITS, load, parse } from '../../server/src/language';
import { describeProblem } from '../../server/src/render/messages';
import { Random } from '../oracle/random';

const LINES = [
  ...['a = 1', 'b = a + c', 'c = 2; d = c', 'a = 1/0', 'show b', '  show d # note', '# note', '', 'assert a == c'],
  ...['f(x) = a*x', '  on [0, 1]', 'e = 1 +', 'g(x) = piecewise {', '  x on [0, 1]', '  a = 2', '}', 'h = f', 'k := 1'],
];
const BITS = [...'\n\n\r;#%(){}[]=+ ac1', '', '', '\r\n', '//', 'on', 'show ', '𝑥'];

/** A source as plain data. Each dependency must be the very statement that the source has at that place. */
function plain({ statements, symbols, ...rest }) {
  const placeOf = (statement) => statement && statements.indexOf(statement);
  return {
    ...rest,
    symbols: [...symbols].map(([key, statement]) => [key, placeOf(statement)]),
    statements: statements.map(({ syntax, dependencies, ...statement }) => ({
      ...statement,
      text: syntax.tree.text,
      dependencies: dependencies.map(placeOf),
    })),
  };
}

test.each([1, 2, 3, 4])('after random edits a document is what a fresh one would be (seed %i)', (seed) => {
  const random = new Random(seed);
  const lines = (count) => Array.from({ length: count }, () => `${random.pick(LINES)}\n`).join('');
  const messages = (document) => document.problems().map(describeProblem);
  let document = load('');
  for (let step = 0; step < 200; step++) {
    const before = step % 20 ? document.source.text : lines(12);
    const start = random.integer(0, before.length);
    const end = start + random.pick([0, 0, 1, 1, 2, 20]);
    const text = before.slice(0, start) + random.pick([random.pick(BITS), lines(1)]) + before.slice(end);
    document = load(text, { previous: document });
    const fresh = load(text);
    expect(plain(document.source), JSON.stringify([before, text])).toEqual(plain(fresh.source));
    expect(messages(document)).toEqual(messages(fresh));
  }
});

test('an edit keeps the statements above it, and the syntax of those below', () => {
  const first = parse('a = 1\nb = 2\nc = 3\nd = 4');
  const second = parse('a = 1\nb = 2\nc = 30\nd = 4', first);
  expect(second.statements[0]).toBe(first.statements[0]);
  expect(second.statements[3].syntax).toBe(first.statements[3].syntax);
});

test('the text past the last error that was read is read once there are fewer', () => {
  const rest = `${'show +;\n'.repeat(LIMITS.errors - 1)}a = 1\n`;
  const first = parse(`show +;\n${rest}`);
  expect(first.definitions).toEqual([]);
  expect(parse(`show 1;\n${rest}`, first).definitions).toMatchObject([{ name: 'a' }]);
});
