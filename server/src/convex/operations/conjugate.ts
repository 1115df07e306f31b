import { F, type Operation } from './operation';

export const CONJUGATE: Operation = {
  name: 'conjugate',
  parameters: [F],
  returns: 'function',
  space: 'slopes',
  documentation: 'The conjugate of f: at a slope s, the supremum of s·x − f(x).',
  example: 'conjugate(f)',
  title: '*',
  apply: ({ functions: [f] }) => ({ kind: 'function', function: f.conjugate() }),
  applyToSymbols: ({ functions: [f] }) => ({ kind: 'function', function: f.conjugate() }),
};
