import { CodeActionKind, type CodeAction } from 'vscode-languageserver';
import type { Range } from '../../language';
import type { Diagnostic } from '../../render/messages';
import type { OpenFile } from '../file';
import { NOT_COMPUTED } from '../work/set-aside';
import { lspDiagnostics } from './diagnostics';

/** The fixes of the diagnostics that meet a range. The diagnostics must be those of the file's present text. */
export function quickFixes(file: OpenFile, diagnostics: readonly Diagnostic[], range: Range): CodeAction[] {
  return diagnostics
    .filter((diagnostic) => diagnostic.range.start <= range.end && range.start <= diagnostic.range.end)
    .flatMap((diagnostic): CodeAction[] => {
      const common = {
        kind: CodeActionKind.QuickFix,
        diagnostics: lspDiagnostics(file, [diagnostic], { relatedInformation: false }),
      };
      if (diagnostic.code === NOT_COMPUTED) {
        const title = 'Compute again';
        return [{ ...common, title, command: { title, command: 'plq.recompute' } }];
      }
      return diagnostic.fixes.map(({ title, edits }) => ({
        ...common,
        title,
        isPreferred: diagnostic.fixes.length === 1,
        edit: { changes: { [file.uri]: file.editsOf(edits) } },
      }));
    });
}
