import { gradientMap } from '../maps/slopes';
import { F, genericMapOrImage, mapOrImage, POINT_OR_ALL, type Operation } from './operation';

export const GRADIENT: Operation = {
  name: 'gradient',
  parameters: [F, POINT_OR_ALL],
  returns: 'set',
  space: 'slopes',
  documentation: 'The gradient of f, where f is differentiable. Without a point, its formulas by region.',
  example: 'gradient(f, (1, 0))',
  title: ([f], isLatex) => (isLatex ? `\\nabla ${f}` : `∇${f}`),
  apply: ({ functions: [f], points }) => mapOrImage(gradientMap(f), points.at(0)),
  applyToSymbols: ({ functions: [f], points }) => genericMapOrImage(f.gradient(), points.at(0)),
};
