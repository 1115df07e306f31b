// A result as the text of a file, in any format.
import { thrownProblem, type Document, type Result } from '../language';
import type { Requests, Target } from '../protocol';
import { codeName, formatRefusal, FORMATS, render, type Format } from '../render';
import { describeProblem } from '../render/messages';
import { worded } from './preview/listing';
import { documentAt, valuesFor } from './sliders/values';

type Exported = Requests['plq/export']['result'];

export function exportResult(document: Document, target: Omit<Target, 'uri'>, format: Format): Exported {
  const { expression, wording, values, isNumeric } = target;
  const outcome = (isNumeric ? documentAt(document, target) : document).evaluate(expression);
  if (outcome.problem) return { failure: describeProblem(outcome.problem).message };
  const result = drawnAt(outcome.result, document, values);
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

/** A figure of a result in symbols is drawn at its defaults, which give way to the sliders. */
function drawnAt(result: Result, document: Document, wishes: Target['values']): Result {
  if (result.kind !== 'cases' || !wishes?.length) return result;
  const values = [...valuesFor(document.parameters(), wishes)].filter(([name]) => result.parameters.includes(name));
  return { ...result, defaults: () => new Map(values) };
}
