import { thrownProblem, type Document } from '../language';
import type { Requests } from '../protocol';
import { codeName, FORMATS, render, type Format } from '../render';
import { describeProblem } from '../render/messages';
import { NoFigure } from '../render/plot';

type Exported = Requests['plq/export']['result'];

export function exportResult(document: Document, expression: string, format: Format): Exported {
  if (!Object.hasOwn(FORMATS, format)) {
    return { failure: `There is no format "${format}". The formats are ${Object.keys(FORMATS).join(', ')}.` };
  }
  const { result, problem } = document.evaluate(expression);
  if (problem) return { failure: describeProblem(problem).message };
  try {
    const { extension } = FORMATS[format];
    return { text: render(result, format), extension, fileName: `${codeName(result)}.${extension}` };
  } catch (error) {
    if (error instanceof NoFigure) return { failure: error.message };
    return { failure: describeProblem(thrownProblem(error, { start: 0, end: expression.length }, result)).message };
  }
}
