import { F, type Operation } from './operation';

export const ARGMAX: Operation = {
  name: 'argmax',
  parameters: [F],
  returns: 'set',
  space: 'points',
  documentation: 'The points of its domain at which f is greatest. At a jump, the higher limit counts.',
  example: 'argmax(f)',
  apply: ({ functions: [f] }) => ({ kind: 'set', set: f.argmax() }),
  applyToSymbols: ({ functions: [f] }) => ({ kind: 'set', set: f.argmax() }),
};
