// A result in symbols for the preview: its cases, and which of them the sliders are in.
import { thrownProblem, type CasesResult, type Document } from '../../language';
import { holdsFor, rangesOf, type Values } from '../../parameters';
import type { CaseList, CasePlace, ListedCase, Failure, PreviewQuery, Stop, Wording } from '../../protocol';
import { caseViews, formatTitle, roundingNote, type CaseView } from '../../render';
import { describeProblem } from '../../render/messages';
import { footOf, isShort, worded } from '../preview/listing';
import { plainRow, UNLINKED } from '../preview/rows';
import { stopAt, valuesFor } from './values';

/** The subject is an expression as it is. */
export function answerInSymbols(
  document: Document,
  query: PreviewQuery<'cases' | 'place'>,
): CaseList | CasePlace | Failure {
  const { result, problem } = document.evaluate(query.subject.expression);
  if (problem) return { failure: describeProblem(problem).message };
  if (result.kind !== 'cases') return { failure: 'The result does not depend on the parameters.' };
  try {
    if (query.kind === 'cases') return caseList(result, query.wording);
    return placeAmong(result, valuesFor(document.parameters(), query.values));
  } catch (error) {
    return { failure: describeProblem(thrownProblem(error, { start: 0, end: 0 }, result)).message };
  }
}

function caseList(result: CasesResult, wording: Wording): CaseList {
  const shown = worded(result, wording);
  const views = caseViews(shown, 'latex');
  const shortest = wording.isByRegion ? caseViews(worded(result, { ...wording, isByRegion: false }), 'latex') : views;
  const { derivation, variables } = result;
  const hasTitle = derivation && (result.of === 'function' || result.of === 'map');
  return {
    title: hasTitle
      ? `${formatTitle(derivation, 'latex', variables)} ${roundingNote(shown) ? '\\approx' : '='}`
      : undefined,
    cases: views.map(listedCase),
    hasShortForm: shortest.some((one) => 'view' in one && isShort(one.view)),
    hasExactForm: !roundingNote(result),
  };
}

function listedCase(one: CaseView): ListedCase {
  const when = one.clauses;
  const only = (formula: string): ListedCase['rows'] => [{ formula, where: [], ...UNLINKED }];
  if (one.kind === 'unsettled') return { when, rows: [], equations: [], remark: one.text };
  if (one.kind === 'value') return { when, rows: only(one.text), equations: [], remark: one.notes.join(' ') };
  const { view } = one;
  if (!view.length) return { when, rows: only(view.elsewhere ?? ''), equations: [] };
  const { equations, remarks } = footOf(view);
  const rows = Array.from({ length: view.length }, (_, k) => plainRow(view, k));
  return { when, rows, equations, remark: remarks.join(' ') };
}

function placeAmong(result: CasesResult, values: Values): CasePlace {
  const cases = result.cases();
  const { names, constraints } = result.assumptions;
  const bordersOf = (name: string): Stop[] => {
    const endsUnder = (more: typeof constraints): Stop[] =>
      rangesOf({ names, constraints: [...constraints, ...more] }, values, name).flatMap(({ low, high }) =>
        [low, high].flatMap((end) => (end ? stopAt(end) : [])),
      );
    const outer = endsUnder([]).map(({ at }) => at);
    const inner = cases.flatMap(({ when }) => endsUnder([when])).filter(({ at }) => !outer.includes(at));
    return [...new Map(inner.map((stop) => [stop.at, stop])).values()];
  };
  return {
    current: cases.findIndex(({ when }) => holdsFor(when, values)),
    borders: cases.length > 1 ? names.map((name) => [name, bordersOf(name)]) : [],
  };
}
