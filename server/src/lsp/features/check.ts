import { thrownProblem, type Document, type Result, type Statement } from '../../language';
import { describeProblem, type Diagnostic } from '../../render/messages';
import { resultBlocks, resultLine } from '../hover/result';
import type { Block } from '../markup';
import type { Skipped } from '../work/messages';

export interface Summary {
  readonly line: string;
  readonly details: readonly Block[];
}

export interface Findings {
  readonly diagnostics: readonly Diagnostic[];
  /** The results of the `show` lines, by the offsets at which those start. */
  readonly shown: readonly (Summary & { readonly start: number })[];
}

/** A result outlives the edits that do not touch it, and so should its words. */
const summaries = new WeakMap<Result, Summary>();

/** Evaluates the whole file. Computing the formulas of a function that is shown counts as its statement's work. */
export function check(
  document: Document,
  skipped: Skipped = new Map(),
  onStatement: (statement: Statement | undefined) => void = () => {},
): Findings {
  const problems = [...document.problems()];
  const shown: (Summary & { start: number })[] = [];
  for (const statement of document.source.statements) {
    if (statement.kind !== 'show' || skipped.has(statement.range.start)) continue;
    const { result } = document.valueOf(statement);
    if (!result) continue;
    let summary = summaries.get(result);
    if (!summary) {
      onStatement(statement);
      try {
        summary = { line: resultLine(result), details: resultBlocks(result, false) };
        summaries.set(result, summary);
      } catch (error) {
        problems.push(thrownProblem(error, statement.bodyRange, 'variables' in result ? result.variables : undefined));
      }
      onStatement(undefined);
    }
    if (summary) shown.push({ ...summary, start: statement.range.start });
  }
  return { diagnostics: problems.map(describeProblem), shown };
}
