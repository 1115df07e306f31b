import { F, type Operation } from './operation';

export const INFCONV: Operation = {
  name: 'infconv',
  parameters: [F, { ...F, name: 'g' }],
  returns: 'function',
  space: 'points',
  documentation: 'The infimal convolution: at x, the infimum over u of f(u) + g(x − u). Neither need be convex.',
  example: 'infconv(f, g)',
  title: ([f, g], isLatex) => (isLatex ? `(${f} \\mathbin{\\square} ${g})` : `(${f} □ ${g})`),
  apply: ({ functions: [f, g] }) => ({ kind: 'function', function: f.infconv(g) }),
  applyToSymbols: ({ functions: [f, g] }) => ({ kind: 'function', function: f.infconv(g) }),
};
