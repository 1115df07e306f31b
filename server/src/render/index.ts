/** Results in every format. Files inside render/ import the parts from './notation', to avoid a cycle. */
import type { Result } from '../language/result';
import { cCode } from './code/c';
import { matlabCode } from './code/matlab';
import { pythonCode } from './code/python';
import { FORMATS, type Format } from './formats';
import { resultJsonText } from './json';
import { resultLatex } from './latex';
import { MODEL_WRITERS, modelRefusal } from './models';
import { svgFigure, tikzFigure } from './plot';
import { presented, type PrintOptions } from './presented';
import { resultText } from './text';

export { codeName } from './code/writer';
export { FORMATS, type Format } from './formats';
export { resultJson } from './json';
export type * from './json-types';
export * from './notation';
export { presented, roundingNote, type PrintOptions } from './presented';

const WRITERS: Record<Format, (result: Result) => string> = {
  text: resultText,
  json: resultJsonText,
  latex: resultLatex,
  svg: svgFigure,
  tikz: tikzFigure,
  python: pythonCode,
  matlab: matlabCode,
  c: cCode,
  ...MODEL_WRITERS,
};

/** The whole result, without a final line end. It computes a function's table, so it may throw a `Refusal`. */
export function render(result: Result, format: Format, options: PrintOptions = {}): string {
  if (result.kind === 'function' && !isFigure(format)) result.function.expectWholeTable?.();
  return WRITERS[format](presented(result, options)).trimEnd();
}

/** Why `render` cannot give this result in this format, if so. */
export function formatRefusal(result: Result, format: Format): string | undefined {
  if (!Object.hasOwn(FORMATS, format))
    return `No format "${format}". The formats are ${Object.keys(FORMATS).join(', ')}.`;
  if (Object.hasOwn(MODEL_WRITERS, format)) return modelRefusal(result, format);
  return isFigure(format) && (result.kind === 'cases' ? result.of : result.kind) === 'number'
    ? 'A number has no figure: only functions and sets are drawn.'
    : undefined;
}

function isFigure(format: Format): boolean {
  return format === 'svg' || format === 'tikz';
}
