import { F, type Operation } from './operation';

export const MAXIMUM: Operation = {
  name: 'maximum',
  parameters: [F],
  returns: 'number',
  space: 'points',
  documentation: 'The supremum of f over its domain.',
  example: 'maximum(f)',
  apply: ({ functions: [f] }) => ({ kind: 'number', value: f.maximum() }),
  applyToSymbols: ({ functions: [f] }) => ({ kind: 'number', value: f.maximum() }),
};
