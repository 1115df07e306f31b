// Code lenses and inlay hints.
import type { CodeLens, InlayHint } from 'vscode-languageserver';
import type { Report } from '../../ide/check';
import { inlineResultsIn } from '../../ide/inline-results';
import { actionsOf } from '../../ide/lenses';
import { markup } from '../../ide/markup';
import type { Range } from '../../language';
import type { Target } from '../../protocol';
import type { Abilities } from '../abilities';
import type { OpenFile } from '../file';

export function codeLenses(file: OpenFile): CodeLens[] {
  return file.source.statements.flatMap((statement) => {
    const range = file.rangeOf({ start: statement.range.start, end: statement.range.start });
    return actionsOf(file.source, statement).map(([title, command, expression]) => {
      const target: Target = { uri: file.uri, expression };
      return { range, command: { title, command, arguments: [target] } };
    });
  });
}

export function inlineResults(file: OpenFile, report: Report, range: Range, abilities: Abilities): InlayHint[] {
  return inlineResultsIn(file.source, report, range, abilities.longestHint).map(({ offset, result }) => {
    const place = { position: file.positionAt(offset), paddingLeft: true };
    if (!result) return { ...place, label: '…', tooltip: 'Computing' };
    const target: Target = { uri: file.uri, expression: result.expression };
    const tooltip = markup(result.details, abilities.hoverMarkup, abilities.isExtension);
    const command = { title: 'Open in the preview', command: 'plq.showPreview', arguments: [target] };
    return { ...place, label: [{ value: result.line, tooltip, command }] };
  });
}
