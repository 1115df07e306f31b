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
