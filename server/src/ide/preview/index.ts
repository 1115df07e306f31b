// Answers the preview's queries, computing just what each needs.
import { thrownProblem, type Document, type PlainResult } from '../../language';
import type { Failure, PreviewAnswer, PreviewQuery } from '../../protocol';
import { describeProblem } from '../../render/messages';
import { slidersOf } from '../sliders';
import { answerInSymbols } from '../sliders/cases';
import { documentAt } from '../sliders/values';
import { drawing } from './drawing';
import { ownFigure } from './figures';
import { regionBounds } from './frames';
import { listing } from './listing';
import { overview } from './overview';
import { readout } from './probe';
import { rowPage, siteOffsets } from './rows';
import { evaluateSubject, type Previewed } from './subject';
import { surfaces } from './surfaces';

/** The figures and the rows are computed with numbers for the parameters, so they never need the cases. */
export function answerPreview(symbolic: Document, query: PreviewQuery): PreviewAnswer | Failure {
  let result: PlainResult | undefined;
  try {
    if (query.kind === 'sliders') return slidersOf(symbolic, query.subject, query.wish);
    if (query.kind === 'cases' || query.kind === 'place') return answerInSymbols(symbolic, query);
    const document = documentAt(symbolic, query.subject);
    const previewed = evaluateSubject(document, query.subject);
    if ('failure' in previewed) return previewed;
    ({ result } = previewed);
    return answer(document, previewed, query);
  } catch (error) {
    return { failure: describeProblem(thrownProblem(error, { start: 0, end: 0 }, result)).message };
  }
}

type NumericQuery = Exclude<PreviewQuery, { kind: 'sliders' | 'cases' | 'place' }>;

function answer(document: Document, previewed: Previewed, query: NumericQuery): PreviewAnswer | Failure {
  const { result } = previewed;
  switch (query.kind) {
    case 'overview':
      return overview(previewed);
    case 'listing':
      return listing(result, query.wording);
    case 'rows':
      return rowPage(result, query.wording, query.from, query.count);
    case 'drawing':
      return drawing(result, query.figure, query.viewport, query.layers);
    case 'probe':
      return readout(result, query.probe, query.viewports, query.wording);
    case 'surfaces':
      return surfaces(result, query);
    case 'region':
      if (result.kind !== 'function' && result.kind !== 'map')
        return { failure: 'Only a function or a map has regions.' };
      return { figure: ownFigure(result), bounds: regionBounds(result, query.row) };
    case 'source':
      return { offsets: siteOffsets(document, previewed, query.site) };
  }
}
