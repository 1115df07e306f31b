// The diagnostics of a whole file, and the words for its `show` lines.
import { thrownProblem, type Document, type Result, type Statement } from '../language';
import { describeProblem, type Diagnostic } from '../render/messages';
import { resultBlocks, resultLine } from './hover/result';
import type { Block } from './markup';

/** VS Code cuts an inlay hint off after this many characters, and older versions cannot be told not to. */
const SHORT_LINE = 43;

/** The statements not to evaluate, by their offsets, each with the seconds for which it ran before. */
export type Skipped = ReadonlyMap<number, number>;

export interface Summary {
  readonly line: string;
  /** Where the line is too long for some editors. */
  readonly shortLine?: string;
  readonly details: readonly Block[];
}

export interface Findings {
  readonly diagnostics: readonly Diagnostic[];
  /**
   * The summaries of the `show` lines, by the offsets at which those start. Each is JSON: all are copied between
   * threads after every edit, where a string costs far less than its objects, and only those on screen are read.
   */
  readonly shown: ReadonlyMap<number, string>;
}

export interface Report extends Findings {
  /** Whether there is nothing left to compute. */
  readonly isComplete: boolean;
}

export function summaryAt({ shown }: Findings, start: number): Summary | undefined {
  const summary = shown.get(start);
  return summary === undefined ? undefined : (JSON.parse(summary) as Summary);
}

/** A result outlives the edits that do not touch it, and so should its words. */
const summaries = new WeakMap<Result, string>();

/** Evaluates the whole file. Computing the formulas of a function that is shown counts as its statement's work. */
export function check(
  document: Document,
  skipped: Skipped = new Map(),
  onStatement: (statement: Statement | undefined) => void = () => {},
): Findings {
  const problems = [...document.problems()];
  const shown = new Map<number, string>();
  for (const statement of document.source.statements) {
    if (statement.kind !== 'show' || skipped.has(statement.range.start)) continue;
    const { result } = document.valueOf(statement);
    if (!result) continue;
    let summary = summaries.get(result);
    if (!summary) {
      onStatement(statement);
      try {
        summary = JSON.stringify(summaryOf(result));
        summaries.set(result, summary);
      } catch (error) {
        problems.push(thrownProblem(error, statement.bodyRange, result));
      }
      onStatement(undefined);
    }
    if (summary) shown.set(statement.range.start, summary);
  }
  return { diagnostics: problems.map(describeProblem), shown };
}

function summaryOf(result: Result): Summary {
  const line = resultLine(result);
  const shortLine = line.length > SHORT_LINE ? resultLine(result, SHORT_LINE) : undefined;
  return { line, shortLine, details: resultBlocks(result, false) };
}
