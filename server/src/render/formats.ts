export const FORMATS = {
  text: { extension: 'txt' },
  json: { extension: 'json' },
  latex: { extension: 'tex' },
  svg: { extension: 'svg' },
  tikz: { extension: 'tex' },
  python: { extension: 'py' },
  matlab: { extension: 'm' },
  c: { extension: 'c' },
  cvxpy: { extension: 'py' },
  cbf: { extension: 'cbf' },
  cca: { extension: 'm' },
} as const;

export type Format = keyof typeof FORMATS;
