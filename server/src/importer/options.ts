// What a caller says about an import, and what it gets back. Both are plain JSON.

export interface ImportOptions {
  /** Joins the samples by segments or triangles. Otherwise the function is +∞ between them. */
  readonly interpolate?: boolean;
  /** For a table whose numbers can be read both ways. */
  readonly decimal?: 'point' | 'comma';
  /** The columns of (x, f) or (x, y, f), each by its heading or by its number from 1. */
  readonly columns?: readonly string[];
}

export type Imported =
  | {
      /** Of the .plq file. */
      readonly text: string;
      readonly kind: 'samples' | 'matrix';
      /** What was read, in a few words. */
      readonly summary: string;
    }
  | {
      readonly failure: string;
      /** Counted from 1. */
      readonly line?: number;
      /** The option that would settle it. */
      readonly option?: 'decimal' | 'columns';
    };
