import { F, type Operation } from './operation';

export const ENVELOPE: Operation = {
  name: 'envelope',
  parameters: [F],
  returns: 'function',
  space: 'points',
  documentation: 'The closed convex envelope: the greatest closed convex function below f.',
  example: 'envelope(f)',
  title: '**',
  apply: ({ functions: [f] }) => ({ kind: 'function', function: f.envelope() }),
  applyToSymbols: ({ functions: [f] }) => ({ kind: 'function', function: f.envelope() }),
};

export const BICONJUGATE: Operation = {
  ...ENVELOPE,
  name: 'biconjugate',
  documentation: 'The conjugate of the conjugate, which is the envelope of f.',
  example: 'biconjugate(f)',
  sameAs: ENVELOPE,
};
