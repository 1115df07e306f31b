import { fix, problemAt, type Problem } from '../problem';
import { insertion, replacement, type Range } from '../range';
import { CLOSERS, likelyClosing, skipTrivia } from './layout';
import { missAt, nearMiss } from './near-misses';
import type { Node } from './node';
import { END_OF_INPUT } from './parser';
import type { Tree, ErrorNode } from './tree';

/** What is wrong with a statement before any of it is matched. */
export function layoutError(tree: Tree): Problem | undefined {
  const { text, brackets } = tree;
  const { tooDeep, slip, foreignComments } = brackets;
  if (tooDeep !== undefined) return problemAt(character(tooDeep), { kind: 'limit', limit: 'nesting' });
  if (foreignComments.length) return foreignMark(tree, foreignComments);
  if (!slip) return undefined;
  const { opener, closer } = slip;
  const found = closer === undefined ? undefined : character(closer);
  if (opener === undefined) {
    const range = found ?? character(0);
    return problemAt(range, { kind: 'stray', closer: tree.textOf(range) }, { fixes: [fix(replacement(range, ''))] });
  }
  const wanted = CLOSERS[text[opener]];
  const isMismatch = found && !brackets.unclosed.has(opener);
  const edit = isMismatch
    ? replacement(found, wanted)
    : insertion(likelyClosing(text, brackets, opener, tree.isName), wanted);
  return problemAt(
    character(opener),
    { kind: 'unclosed', opener: text[opener], closer: wanted, found: found && tree.textOf(found) },
    { related: found ? [found] : [], fixes: [fix(edit)] },
  );
}

const OPERAND_BEFORE = /[\p{L}\p{N})][ \t]*$/u;
const OPERAND_AFTER = /^[ \t]*(?:[-−]?[\d(]|\p{L}[ \t]*(?:$|[-−+*/^),\r\n]))/u;

/** `%` and `//` start comments elsewhere. Between operands they are arithmetic, which a # would discard. */
function foreignMark(tree: Tree, starts: readonly number[]): Problem {
  const { text } = tree;
  const marks = starts.slice(0, 1_000).map((start) => ({ start, end: start + (text[start] === '%' ? 1 : 2) }));
  const operator = marks.find(
    ({ start, end }) =>
      OPERAND_BEFORE.test(text.slice(Math.max(0, start - 40), start)) && OPERAND_AFTER.test(text.slice(end, end + 40)),
  );
  if (!operator) return missAt(tree, marks[0], 'foreign-comment', ...marks.map((mark) => replacement(mark, '#')));
  return missAt(
    tree,
    operator,
    'foreign-operator',
    ...(text[operator.start] === '/' ? [replacement(operator, '/')] : []),
  );
}

/** What the grammar allows in many places, but nobody is likely to have meant. */
const RARE = ['","', '"if"', '"otherwise"', '"everywhere"', '"|"'];

export function syntaxError(tree: Tree, errorNode: ErrorNode, bracket: Node | undefined): Problem {
  if (errorNode.limit) return problemAt(tokenAt(tree, errorNode.start), { kind: 'limit', limit: errorNode.limit });
  const { offset, expected } = tree.failure(errorNode);
  const miss = nearMiss({ tree, errorNode, bracket, at: offset });
  if (miss) return miss;
  const last = lastToken(tree, offset);
  const next = skipTrivia(tree.text, offset);
  const found = next < tree.text.length ? tokenAt(tree, next) : undefined;
  // A separator or a closer would also do after an entry, which the entry's own rule does not know.
  const endings = bracket ? ['","', `"${CLOSERS[tree.text[bracket.start]]}"`] : ['the end of the line'];
  const likely = expected.filter(
    (item) => !RARE.includes(item) && (item !== '"="' || !expected.includes('a comparison')),
  );
  const wanted = likely.toReversed().flatMap((item) => (item === END_OF_INPUT ? endings : [item]));
  return problemAt(found ?? last ?? errorNode, {
    kind: 'unexpected',
    found: found && tree.textOf(found),
    after: last && tree.textOf(last),
    expected: [...new Set(wanted)],
  });
}

const TOKEN = String.raw`[\p{L}\p{N}_]+|[<>=!]=|\*\*|\S`;

function character(start: number): Range {
  return { start, end: start + 1 };
}

function tokenAt({ text }: Tree, start: number): Range {
  const token = new RegExp(`^(?:${TOKEN})`, 'u').exec(text.slice(start, start + 40));
  return { start, end: start + (token?.[0].length ?? 1) };
}

function lastToken({ text }: Tree, before: number): Range | undefined {
  const from = Math.max(0, before - 40);
  const token = new RegExp(`(${TOKEN})[ \\t]*$`, 'u').exec(text.slice(from, before));
  return token ? { start: from + token.index, end: from + token.index + token[1].length } : undefined;
}
