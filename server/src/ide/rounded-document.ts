// A document whose results are all to be printed with rounded numbers, so that no feature need know of the setting.
import { cached } from '../algebra/lazy';
import type { Document, Outcome, Result, Subject } from '../language';
import { presented } from '../render';

/** Features keep what they compute by the identity of a result, so each rounding of it is made once. */
const roundings = cached<Result, Map<number, Result>>(() => new Map());

/** With no digits, the document itself. */
export function roundedDocument(document: Document, digits: number | undefined): Document {
  if (!digits) return document;
  const rounded = (result: Result): Result => {
    const known = roundings(result).get(digits) ?? presented(result, { digits });
    roundings(result).set(digits, known);
    return known;
  };
  const outcomeOf = (outcome: Outcome): Outcome => (outcome.result ? { result: rounded(outcome.result) } : outcome);
  const subjectOf = (subject: Subject | undefined): Subject | undefined =>
    subject?.kind === 'value' ? { ...subject, result: rounded(subject.result) } : subject;
  return {
    source: document.source,
    problems: (scope) => document.problems(scope),
    valueOf: (statement) => outcomeOf(document.valueOf(statement)),
    evaluate: (expression) => outcomeOf(document.evaluate(expression)),
    subjectAt: (offset) => subjectOf(document.subjectAt(offset)),
    parameters: () => document.parameters(),
    withValues: (values) => roundedDocument(document.withValues(values), digits),
    locate: (result, site) => document.locate(result, site),
  };
}
