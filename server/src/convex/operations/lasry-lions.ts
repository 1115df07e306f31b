import { Invalid } from '../function/generic';
import { Refusal } from '../function/refusal';
import { F, LAMBDA, type Operation } from './operation';

export const LASRY_LIONS: Operation = {
  name: 'lasry_lions',
  parameters: [F, LAMBDA, { name: 'μ', sort: 'positive' }],
  returns: 'function',
  space: 'points',
  documentation: 'The Lasry–Lions double envelope −e_μ(−e_λ f), for 0 < μ ≤ λ. With μ = λ it is the proximal hull.',
  example: 'lasry_lions(f, 1, 1/2)',
  apply: ({ functions: [f], numbers: [lambda, mu] }) => {
    if (mu.compare(lambda) > 0) throw new Refusal({ kind: 'mu-above-lambda' });
    return { kind: 'function', function: f.lasryLions(lambda, mu) };
  },
  applyToSymbols: ({ functions: [f], numbers: [lambda, mu] }) => {
    if (mu.compare(lambda) > 0) throw new Invalid();
    return { kind: 'function', function: f.lasryLions(lambda, mu) };
  },
};
