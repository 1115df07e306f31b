import type { Problem } from '../language';
import { describeProblem } from './messages';
import type { LineAndColumn, PlacedDiagnostic } from './placed-types';

/** Problems in words, with lines and columns for offsets. */
export function placedDiagnostics(problems: readonly Problem[], text: string): PlacedDiagnostic[] {
  if (!problems.length) return [];
  const place = placer(text);
  return problems.map((problem) => {
    const { code, severity, message, related, fixes } = describeProblem(problem);
    return {
      code,
      severity,
      message,
      ...place(problem.range.start),
      end: place(problem.range.end),
      related: related.map(({ message, range }) => ({ message, ...place(range.start) })),
      fixes: fixes.map(({ title }) => title),
    };
  });
}

function placer(text: string): (offset: number) => LineAndColumn {
  const after = (pattern: RegExp): number[] => Array.from(text.matchAll(pattern), (m) => m.index + m[0].length);
  const lineStarts = [0, ...after(/\r\n?|\n/g)];
  // These take two UTF-16 units and one column.
  const astral = after(/[^\0-\uffff]/gu);
  return (offset) => {
    const line = countUpTo(lineStarts, offset);
    const start = lineStarts[line - 1];
    return { line, column: offset - start - countUpTo(astral, offset) + countUpTo(astral, start) + 1 };
  };
}

function countUpTo(sorted: readonly number[], limit: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
