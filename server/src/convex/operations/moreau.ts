import { F, LAMBDA, type Operation } from './operation';

export const MOREAU: Operation = {
  name: 'moreau',
  parameters: [F, LAMBDA],
  returns: 'function',
  space: 'points',
  documentation: 'The Moreau envelope: at x, the infimum over u of f(u) + |x − u|²/(2λ), for λ > 0.',
  example: 'moreau(f, 1)',
  title: ([f, lambda], isLatex) => (isLatex ? `(e_{${lambda}} ${f})` : `moreau(${f}, ${lambda})`),
  apply: ({ functions: [f], numbers: [lambda] }) => ({ kind: 'function', function: f.moreau(lambda) }),
  applyToSymbols: ({ functions: [f], numbers: [lambda] }) => ({ kind: 'function', function: f.moreau(lambda) }),
};
