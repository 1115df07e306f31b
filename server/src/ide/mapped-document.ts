// A document whose results are all printed in another way, such as rounded, so that no feature need know of it.
import { cached } from '../algebra/lazy';
import type { Document, Outcome, Result, Subject } from '../language';
import { presented } from '../render';

/** Features keep what they compute by the identity of a result, so each rounding of it is made once. */
const roundings = cached<Result, Map<number, Result>>(() => new Map());

/** With no digits, the document itself. */
export function roundedDocument(document: Document, digits: number | undefined): Document {
  if (!digits) return document;
  return mappedDocument(document, (result) => {
    const known = roundings(result).get(digits) ?? presented(result, { digits });
    roundings(result).set(digits, known);
    return known;
  });
}

/** `change` must keep the kind of a result, and give the same object for the same one. */
export function mappedDocument(document: Document, change: (result: Result) => Result): Document {
  const changed = <Holder extends { readonly result: Result }>(holder: Holder): Holder => ({
    ...holder,
    result: change(holder.result),
  });
  const outcomeOf = (outcome: Outcome): Outcome => (outcome.result ? changed(outcome) : outcome);
  const subjectOf = (subject: Subject | undefined): Subject | undefined =>
    subject && ('result' in subject ? changed(subject) : { ...subject, functions: subject.functions.map(changed) });
  return {
    source: document.source,
    problems: (scope) => document.problems(scope),
    valueOf: (statement) => outcomeOf(document.valueOf(statement)),
    evaluate: (expression) => outcomeOf(document.evaluate(expression)),
    subjectAt: (offset) => subjectOf(document.subjectAt(offset)),
    parameters: () => document.parameters(),
    withValues: (values) => mappedDocument(document.withValues(values), change),
    locate: (result, site) => document.locate(result, site),
  };
}
