import { Real } from '../../algebra/real';
import { F, type Operation } from './operation';

export const PROXIMAL_AVERAGE: Operation = {
  name: 'proximal_average',
  parameters: [
    F,
    { ...F, name: 'g' },
    { name: 'w', sort: 'weight' },
    { name: 'μ', sort: 'positive', isOptional: true },
  ],
  returns: 'function',
  space: 'points',
  documentation:
    'The proximal average ((1 − w)(f + q)* + w(g + q)*)* − q, for 0 ≤ w ≤ 1 and q = |x|²/(2μ). μ is 1 if left out.',
  example: 'proximal_average(f, g, 1/2)',
  apply: ({ functions: [f, g], numbers: [weight, mu = Real.ONE] }) => ({
    kind: 'function',
    function: f.proximalAverage(g, weight, mu),
  }),
  applyToSymbols: ({ field, functions: [f, g], numbers: [weight, mu = field.ONE] }) => ({
    kind: 'function',
    function: f.proximalAverage(g, weight, mu),
  }),
};
