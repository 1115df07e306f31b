import { FoldingRangeKind, type FoldingRange } from 'vscode-languageserver';
import { folds } from '../../language';
import type { OpenFile } from '../file';

/** Whole lines, which every client can fold. A closing bracket that starts its line stays in sight. */
export function foldingRanges(file: OpenFile): FoldingRange[] {
  return folds(file.source).flatMap(({ kind, range }): FoldingRange[] => {
    const { start, end } = file.rangeOf(range);
    const lastLine = file.slice({ start: range.end - end.character, end: range.end });
    const endLine = /^\s*[)\]}]+$/.test(lastLine) ? end.line - 1 : end.line;
    if (endLine <= start.line) return [];
    return [{ startLine: start.line, endLine, ...(kind === 'comment' && { kind: FoldingRangeKind.Comment }) }];
  });
}
