import { F, type Operation } from './operation';

export const ARGMIN: Operation = {
  name: 'argmin',
  parameters: [F],
  returns: 'set',
  space: 'points',
  documentation: 'The points at which f is least.',
  example: 'argmin(f)',
  apply: ({ functions: [f] }) => ({ kind: 'set', set: f.argmin() }),
  applyToSymbols: ({ functions: [f] }) => ({ kind: 'set', set: f.argmin() }),
};
