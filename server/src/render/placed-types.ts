/** Counted from 1. A column is one Unicode character. */
export interface LineAndColumn {
  readonly line: number;
  readonly column: number;
}

export interface PlacedDiagnostic extends LineAndColumn {
  /** One of those in docs/diagnostics.md. */
  readonly code: string;
  readonly severity: 'error' | 'warning' | 'information';
  readonly message: string;
  /** Just after the text that it is about. */
  readonly end: LineAndColumn;
  readonly related: readonly (LineAndColumn & { readonly message: string })[];
  /** The titles of the editor's quick fixes. */
  readonly fixes: readonly string[];
}
