import { applyEdits, load } from '../../server/src/language';
import { describeProblem } from '../../server/src/render/messages';
import { formatNumber } from '../../server/src/render/notation';

/** The diagnostics of a text, with the text that each range marks and the text that each fix leaves. */
export function diagnose(text) {
  const marked = ({ start, end }) => text.slice(start, end);
  return load(text)
    .problems()
    .map(describeProblem)
    .map(({ code, severity, message, range, related, fixes }) => ({
      code,
      severity,
      message,
      line: text.slice(0, range.start).split(/\r\n|\r|\n/).length,
      marks: marked(range),
      related: related.map((place) => marked(place.range)),
      fixed: fixes.map(({ edits }) => applyEdits(text, edits)),
    }));
}

export function codes(text) {
  return diagnose(text).map(({ code }) => code);
}

export function resultOf(document, expression) {
  const { result, problem } = document.evaluate(expression);
  if (problem) throw new Error(describeProblem(problem).message);
  return result;
}

/** A number in the scope of a text, in the result notation. */
export function value(expression, text = '') {
  return formatNumber(resultOf(load(text), expression).value, 'ascii');
}

/** Takes the cursor mark | out of a text. */
export function atCursor(marked) {
  return { text: marked.replace('|', ''), offset: marked.indexOf('|') };
}
