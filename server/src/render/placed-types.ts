/** Counted from 1. A column is one Unicode character. */
export interface Place {
  readonly line: number;
  readonly column: number;
}

export interface PlacedDiagnostic extends Place {
  /** One of those in docs/diagnostics.md. */
  readonly code: string;
  readonly severity: 'error' | 'warning' | 'information';
  readonly message: string;
  /** Just after the text that it is about. */
  readonly end: Place;
  readonly related: readonly (Place & { readonly message: string })[];
  /** The titles of the editor's quick fixes. */
  readonly fixes: readonly string[];
}
