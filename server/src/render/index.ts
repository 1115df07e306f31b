/** Results in every format. Files inside render/ import the parts from './notation', to avoid a cycle. */
import type { Result } from '../language/result';
import { cCode } from './code/c';
import { matlabCode } from './code/matlab';
import { pythonCode } from './code/python';
import { resultJson } from './json';
import { resultLatex } from './latex';
import { svgFigure, tikzFigure } from './plot';
import { resultText } from './text';

export { codeName } from './code/writer';
export { resultJson } from './json';
export type * from './json-types';
export * from './notation';

export const FORMATS = {
  text: { label: 'Text', extension: 'txt' },
  json: { label: 'JSON', extension: 'json' },
  latex: { label: 'LaTeX', extension: 'tex' },
  svg: { label: 'SVG figure', extension: 'svg' },
  tikz: { label: 'TikZ figure', extension: 'tex' },
  python: { label: 'Python (NumPy)', extension: 'py' },
  matlab: { label: 'MATLAB/Octave', extension: 'm' },
  c: { label: 'C', extension: 'c' },
} as const;

export type Format = keyof typeof FORMATS;

const WRITERS: Record<Format, (result: Result) => string> = {
  text: resultText,
  json: (result) => JSON.stringify(resultJson(result), undefined, 2),
  latex: resultLatex,
  svg: svgFigure,
  tikz: tikzFigure,
  python: pythonCode,
  matlab: matlabCode,
  c: cCode,
};

/** The whole result, without a final line end. It computes a function's table, so it may throw a `Refusal`. */
export function render(result: Result, format: Format): string {
  return WRITERS[format](result).trimEnd();
}
