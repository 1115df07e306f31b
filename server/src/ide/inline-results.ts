import type { InlayHint, InlayHintLabelPart } from 'vscode-languageserver';
import type { Range } from '../language';
import type { Target } from '../protocol';
import type { Abilities } from '../lsp/abilities';
import type { OpenFile } from '../lsp/file';
import { markup } from './markup';
import type { Report } from '../lsp/work/checker';
import { summaryAt } from './check';
import { expressionOf } from './functions';

/** The result of each `show` line in a range, after the line. The report must be that of the present text. */
export function inlineResults(file: OpenFile, report: Report, range: Range, abilities: Abilities): InlayHint[] {
  return file.source.statements.flatMap((statement): InlayHint[] => {
    const { start, end } = statement.range;
    if (statement.kind !== 'show' || end < range.start || end > range.end) return [];
    const place = { position: file.positionAt(end), paddingLeft: true };
    const summary = summaryAt(report, start);
    if (!summary) {
      const hasError = report.diagnostics.some(({ range }) => start <= range.start && range.start <= end);
      return report.isComplete || hasError ? [] : [{ ...place, label: '…', tooltip: 'Computing' }];
    }
    const target: Target = { uri: file.uri, expression: expressionOf(file, statement) ?? '' };
    const part: InlayHintLabelPart = {
      value: summary.line,
      tooltip: markup(summary.details, abilities.hoverMarkup),
      command: { title: 'Open in the preview', command: 'plq.showPreview', arguments: [target] },
    };
    return [{ ...place, label: [part] }];
  });
}
