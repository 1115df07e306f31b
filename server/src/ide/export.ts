// A result as the text of a file, in any format.
import { thrownProblem, type Document } from '../language';
import type { Requests, Wording } from '../protocol';
import { codeName, formatRefusal, FORMATS, render, type Format } from '../render';
import { describeProblem } from '../render/messages';
import { worded } from './preview/listing';

type Exported = Requests['plq/export']['result'];

export function exportResult(document: Document, expression: string, format: Format, wording?: Wording): Exported {
  const { result, problem } = document.evaluate(expression);
  if (problem) return { failure: describeProblem(problem).message };
  const refusal = formatRefusal(result, format);
  if (refusal) return { failure: refusal };
  try {
    const { extension } = FORMATS[format];
    return {
      text: render(wording ? worded(result, wording) : result, format),
      extension,
      fileName: `${codeName(result)}.${extension}`,
    };
  } catch (error) {
    return { failure: describeProblem(thrownProblem(error, { start: 0, end: expression.length }, result)).message };
  }
}
