import { shifted, type Range } from '../range';
import { bracketEnd } from '../syntax/layout';
import type { Source, Statement } from '../types';

export interface Fold {
  readonly kind: 'brackets' | 'comment';
  readonly range: Range;
}

/** The pairs of brackets that span lines, and the runs of comment lines. */
export function folds(source: Source): Fold[] {
  const all = [...source.statements.flatMap(bracketFolds), ...commentFolds(source)];
  return all.sort((a, b) => a.range.start - b.range.start);
}

function bracketFolds({ syntax: { tree }, range }: Statement): Fold[] {
  const { text, brackets } = tree;
  const found: Fold[] = [];
  let lineEnd = Infinity;
  for (let start = text.length - 1; start >= 0; start--) {
    if (text[start] === '\n' || text[start] === '\r') lineEnd = start;
    if (brackets.innerEnds[start] <= lineEnd) continue;
    found.push({ kind: 'brackets', range: shifted({ start, end: bracketEnd(brackets, start) }, range.start) });
  }
  return found;
}

function commentFolds({ text, comments }: Source): Fold[] {
  const runs: Range[][] = [];
  for (const comment of comments) {
    let lineStart = comment.start;
    while (text[lineStart - 1] === ' ' || text[lineStart - 1] === '\t') lineStart--;
    if (lineStart > 0 && !/[\r\n\ufeff]/.test(text[lineStart - 1])) continue;
    const run = runs.at(-1);
    if (run && /^(?:\r\n|\r|\n)$/.test(text.slice(run[run.length - 1].end, lineStart))) run.push(comment);
    else runs.push([comment]);
  }
  return runs
    .filter((run) => run.length > 1)
    .map((run) => ({ kind: 'comment', range: { start: run[0].start, end: run[run.length - 1].end } }));
}
