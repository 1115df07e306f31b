import { thrownProblem, type Document } from '../../language';
import type { Failure, PreviewAnswer, PreviewQuery } from '../../protocol';
import { describeProblem } from '../../render/messages';
import { drawing } from './drawing';
import { reading } from './probe';
import { rowPage, spanOf } from './rows';
import { sheet } from './overview';
import { studyOf, type Study } from './subject';
import { surfaces } from './surfaces';

/** Computes just what the query needs. */
export function answerPreview(document: Document, query: PreviewQuery): PreviewAnswer | Failure {
  const study = studyOf(document, query.subject);
  if ('failure' in study) return study;
  try {
    return answer(document, study, query);
  } catch (error) {
    return { failure: describeProblem(thrownProblem(error, { start: 0, end: 0 }, study.result)).message };
  }
}

function answer(document: Document, study: Study, query: PreviewQuery): PreviewAnswer | Failure {
  switch (query.kind) {
    case 'sheet':
      return sheet(study);
    case 'rows':
      return rowPage(study, query.from, query.count);
    case 'drawing':
      return drawing(study.result, query.figure, query.viewport, query.layers);
    case 'probe':
      return reading(study, query.probe, query.viewports);
    case 'surfaces':
      return surfaces(study, query.bounds);
    case 'source':
      return { span: spanOf(document, study, query.site) };
  }
}
