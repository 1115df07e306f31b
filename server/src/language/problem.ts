import type { Edit, Range } from './range';

export type Severity = 'error' | 'warning' | 'information';

/** Data only: `describeProblem` in render/messages.ts gives the words, related locations and quick fixes. */
export interface Problem {
  readonly code: string;
  readonly severity: Severity;
  readonly range: Range;
  readonly fixes: readonly Edit[][];
}
