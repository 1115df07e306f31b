import { proxMap } from '../maps/prox';
import { F, genericMapOrImage, LAMBDA, mapOrImage, POINT_OR_ALL, type Operation } from './operation';

export const PROX: Operation = {
  name: 'prox',
  parameters: [F, LAMBDA, POINT_OR_ALL],
  returns: 'set',
  space: 'points',
  documentation:
    'The proximal points: the u at which f(u) + |point − u|²/(2λ) is least, for λ > 0. Without a point, their formulas by region.',
  example: 'prox(f, 1, (3, 1/2))',
  title: ([f, lambda], isLatex) => (isLatex ? `\\operatorname{prox}_{${factor(lambda)}${f}}` : `prox(${f}, ${lambda})`),
  apply: ({ functions: [f], numbers: [lambda], points }) => mapOrImage(proxMap(f, lambda), points.at(0)),
  applyToSymbols: ({ functions: [f], numbers: [lambda], points }) => genericMapOrImage(f.prox(lambda), points.at(0)),
};

/** λ as it stands before f. */
function factor(lambda: string): string {
  if (lambda === '1') return '';
  return /[-+/]/.test(lambda) ? `(${lambda}) ` : `${lambda} `;
}
