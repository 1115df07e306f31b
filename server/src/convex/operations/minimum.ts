import { F, type Operation } from './operation';

export const MINIMUM: Operation = {
  name: 'minimum',
  parameters: [F],
  returns: 'number',
  space: 'points',
  documentation: 'The infimum of f over its domain.',
  example: 'minimum(f)',
  apply: ({ functions: [f] }) => ({ kind: 'number', value: f.minimum() }),
  applyToSymbols: ({ functions: [f] }) => ({ kind: 'number', value: f.minimum() }),
};
