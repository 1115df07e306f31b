// The result of each `show` line, to stand at the end of that line.
import type { Range, Source } from '../language';
import { summaryAt, type Report } from './check';
import { expressionOf } from './functions';
import type { Block } from './markup';

export interface InlineResult {
  readonly offset: number;
  /** Undefined while it is being computed. */
  readonly result?: { readonly line: string; readonly details: readonly Block[]; readonly expression: string };
}

/** The report must be that of the present text. `longest` is the length at which the editor cuts a line off. */
export function inlineResultsIn(source: Source, report: Report, range: Range, longest: number): InlineResult[] {
  return source.statements.flatMap((statement): InlineResult[] => {
    const { start, end } = statement.range;
    if (statement.kind !== 'show' || end < range.start || end > range.end) return [];
    const summary = summaryAt(report, start);
    if (!summary) {
      const hasError = report.diagnostics.some(({ range }) => start <= range.start && range.start <= end);
      return report.isComplete || hasError ? [] : [{ offset: end }];
    }
    const { line, shortLine = line, details } = summary;
    const expression = expressionOf(source, statement) ?? '';
    return [{ offset: end, result: { line: line.length <= longest ? line : shortLine, details, expression } }];
  });
}
