import { DiagnosticSeverity, type Diagnostic as LspDiagnostic } from 'vscode-languageserver';
import type { Severity } from '../../language';
import type { Diagnostic } from '../../render/messages';
import type { Abilities } from '../abilities';
import type { OpenFile } from '../file';

const SEVERITIES: Record<Severity, DiagnosticSeverity> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  information: DiagnosticSeverity.Information,
};

export function lspDiagnostics(
  file: OpenFile,
  diagnostics: readonly Diagnostic[],
  { relatedInformation }: Pick<Abilities, 'relatedInformation'>,
): LspDiagnostic[] {
  return diagnostics.map(({ code, severity, message, range, related }) => {
    const diagnostic = { source: 'plq', code, severity: SEVERITIES[severity], message, range: file.rangeOf(range) };
    if (!relatedInformation || !related.length) return diagnostic;
    const notes = related.map((note) => ({
      location: { uri: file.uri, range: file.rangeOf(note.range) },
      message: note.message,
    }));
    return { ...diagnostic, relatedInformation: notes };
  });
}
