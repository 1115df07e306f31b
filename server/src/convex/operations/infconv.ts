import { F, type Operation } from './operation';

/** \square would need amssymb. */
const BOX = '\\mathbin{\\sqcap\\mkern-12mu\\sqcup}';

export const INFCONV: Operation = {
  name: 'infconv',
  parameters: [F, { ...F, name: 'g' }],
  returns: 'function',
  space: 'points',
  documentation: 'The infimal convolution: at x, the infimum over u of f(u) + g(x − u). Neither need be convex.',
  example: 'infconv(f, g)',
  title: ([f, g], isLatex) => (isLatex ? `(${f} ${BOX} ${g})` : `(${f} □ ${g})`),
  apply: ({ functions: [f, g] }) => ({ kind: 'function', function: f.infconv(g) }),
  applyToSymbols: ({ functions: [f, g] }) => ({ kind: 'function', function: f.infconv(g) }),
};
