import { subdifferentialMap } from '../maps/slopes';
import { F, genericMapOrImage, mapOrImage, POINT_OR_ALL, type Operation } from './operation';

export const SUBDIFFERENTIAL: Operation = {
  name: 'subdifferential',
  parameters: [F, POINT_OR_ALL],
  returns: 'set',
  space: 'slopes',
  documentation:
    'The slopes of the planes that touch f at the point and stay below it everywhere. Without a point, the set at every point.',
  example: 'subdifferential(f, (1, 0))',
  title: ([f], isLatex) => (isLatex ? `\\partial ${f}` : `∂${f}`),
  apply: ({ functions: [f], points }) => mapOrImage(subdifferentialMap(f), points.at(0)),
  applyToSymbols: ({ functions: [f], points }) => genericMapOrImage(f.subdifferential(), points.at(0)),
};
