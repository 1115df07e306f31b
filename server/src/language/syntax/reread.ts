/** Reads the statements of a text. After an edit, only the stretch around it is cut and matched again. */
import { LIMITS } from '../limits';
import { shifted, type Range } from '../range';
import type { Source, Statement } from '../types';
import { cutStatements, lineEnd, lineStartAt } from './layout';
import { readStatement, type StatementSyntax } from './statement';

export interface CutText {
  /** More than `LIMITS.statements` of them if the text has too many. */
  readonly ranges: readonly Range[];
  readonly comments: readonly Range[];
  /** How many statements at the top are as they were, in text and place. */
  readonly unmoved: number;
  /** Of the statement at `ranges[index]`. */
  syntaxAt(index: number): StatementSyntax;
}

/** `before` must have all the statements of its text. */
export function reread(text: string, before: Pick<Source, 'text' | 'statements' | 'comments'>): CutText {
  const old = before.statements;
  const shift = text.length - before.text.length;
  const change = changedRange(before.text, text);
  // Whether a statement starts at some place depends on the text up to the end of that line, and on nothing later.
  const above = countBefore(old, lineStartAt(text, change.start));
  const unmoved = Math.max(0, above - 1);
  const from = above ? old[unmoved].range.start : 0;
  // Below the edit's last line, once a statement starts where one did before, so do all the rest.
  const lastLineEnd = lineEnd(text, change.end);
  const rejoins = (at: number): boolean =>
    at > lastLineEnd && old[countBefore(old, at - shift)]?.range.start === at - shift;
  const cut = cutStatements(text, LIMITS.statements, from, rejoins);
  const rest = countBefore(old, cut.end - shift);

  const ranges = old
    .slice(0, unmoved)
    .map(({ range }) => range)
    .concat(cut.statements);
  const cutEnd = ranges.length;
  for (let k = rest; k < old.length; k++) ranges.push(shifted(old[k].range, shift));
  const comments = [
    ...before.comments.filter(({ start }) => start < from),
    ...cut.comments,
    ...before.comments.filter(({ start }) => start + shift >= cut.end).map((comment) => shifted(comment, shift)),
  ];
  const read = readerKnowing(old.slice(unmoved, rest));
  const syntaxAt = (index: number): StatementSyntax => {
    if (index < unmoved) return old[index].syntax;
    if (index >= cutEnd) return old[index - cutEnd + rest].syntax;
    return read(text.slice(ranges[index].start, ranges[index].end));
  };
  return { ranges, comments, unmoved, syntaxAt };
}

/** What is left of the new text without the beginning and the ending that it shares with the old. */
function changedRange(old: string, text: string): Range {
  const shorter = Math.min(old.length, text.length);
  const start = passing(shorter, (from, to) => old.slice(from, to) === text.slice(from, to));
  const fromEnd = (whole: string, from: number, to: number): string =>
    whole.slice(whole.length - to, whole.length - from);
  const ending = passing(shorter - start, (from, to) => fromEnd(old, from, to) === fromEnd(text, from, to));
  return { start, end: text.length - ending };
}

function countBefore(statements: readonly Statement[], offset: number): number {
  return passing(statements.length, (_, to) => statements[to - 1].range.start < offset);
}

/** By bisection, how many of `count` items pass before the first that fails, given a test of a run of them. */
function passing(count: number, allPass: (from: number, to: number) => boolean): number {
  let [low, high] = [0, count];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (allPass(low, middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Matches no text twice. */
function readerKnowing(statements: readonly Statement[]): (written: string) => StatementSyntax {
  const known = new Map(statements.map(({ syntax }) => [syntax.tree.text, syntax]));
  return (written) => {
    const syntax = known.get(written) ?? readStatement(detached(written));
    known.set(syntax.tree.text, syntax);
    return syntax;
  };
}

/** A copy. In V8 a slice keeps the whole text alive, and a statement outlives many versions of its file. */
function detached(slice: string): string {
  return ` ${slice}`.slice(1);
}
