import type { Edit, Problem, Range, RenameRefusal, Severity } from '../language';

/** A problem in words. The words are plain text. */
export interface Diagnostic {
  readonly code: string;
  readonly severity: Severity;
  readonly message: string;
  readonly range: Range;
  readonly related: readonly { readonly range: Range; readonly message: string }[];
  readonly fixes: readonly { readonly title: string; readonly edits: readonly Edit[] }[];
}

export declare function describeProblem(problem: Problem): Diagnostic;
export declare function describeRenameRefusal(refusal: RenameRefusal, name: string): string;
