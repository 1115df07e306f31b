import { maxGapOf } from '../gap';
import { genericMaxGap } from '../gap/generic';
import { F, type Operation } from './operation';

export const MAX_GAP: Operation = {
  name: 'max_gap',
  parameters: [F],
  returns: 'number',
  space: 'points',
  documentation: 'The greatest value of f − f** on the domain of f, with a point that attains it.',
  example: 'max_gap(f)',
  apply: ({ functions: [f] }) => ({ kind: 'number', ...maxGapOf(f) }),
  applyToSymbols: ({ field, functions: [f] }) => ({ kind: 'number', ...genericMaxGap(field, f) }),
};
