import { clarkeMap } from '../maps/slopes';
import { F, genericMapOrImage, mapOrImage, POINT_OR_ALL, type Operation } from './operation';

export const CLARKE: Operation = {
  name: 'clarke',
  parameters: [F, POINT_OR_ALL],
  returns: 'set',
  space: 'slopes',
  documentation:
    "Clarke's local subdifferential: the hull of the gradients near the point, and the normals of the domain. " +
    'Without a point, the set at every point.',
  example: 'clarke(f, (1, 0))',
  title: ([f], isLatex) => (isLatex ? `\\partial_C ${f}` : `clarke(${f})`),
  apply: ({ functions: [f], points }) => mapOrImage(clarkeMap(f), points.at(0)),
  applyToSymbols: ({ functions: [f], points }) => genericMapOrImage(f.clarke(), points.at(0)),
};
