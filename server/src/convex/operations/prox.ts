import { F, LAMBDA, POINT, type Operation } from './operation';

export const PROX: Operation = {
  name: 'prox',
  parameters: [F, LAMBDA, POINT],
  returns: 'set',
  space: 'points',
  documentation: 'The proximal points: the u at which f(u) + |point − u|²/(2λ) is least, for λ > 0.',
  example: 'prox(f, 1, (3, 1/2))',
  apply: ({ functions: [f], numbers: [lambda], points: [point] }) => ({ kind: 'set', set: f.proxAt(lambda, point) }),
};
