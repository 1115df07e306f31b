import { F, type Operation } from './operation';

export const CONCAVE_ENVELOPE: Operation = {
  name: 'concave_envelope',
  parameters: [F],
  returns: 'function',
  space: 'points',
  documentation: 'The least closed concave function above f on its domain.',
  example: 'concave_envelope(f)',
  title: ([f], isLatex) => `(${isLatex ? '\\operatorname{conc}' : 'conc'} ${f})`,
  apply: ({ functions: [f] }) => ({ kind: 'function', function: f.concaveEnvelope() }),
  applyToSymbols: ({ functions: [f] }) => ({ kind: 'function', function: f.concaveEnvelope() }),
};
