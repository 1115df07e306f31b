// The two operations that give cuts. They differ only in their side.
import { cutAt, cutFunction } from '../cuts/at-point';
import { cutMap, roundedCutMap } from '../cuts/cut-map';
import { genericCut, genericCutMap } from '../cuts/generic';
import { roundedCut } from '../cuts/rounded';
import type { Side } from '../cuts/side';
import { F, POINT_OR_ALL, type Operation } from './operation';

export const UNDERESTIMATOR = estimator('underestimator', 'below', 'highest');
export const OVERESTIMATOR = estimator('overestimator', 'above', 'lowest');

function estimator(name: string, side: Side, best: string): Operation {
  return {
    name,
    parameters: [F, POINT_OR_ALL],
    returns: 'function',
    space: 'points',
    cutSide: side,
    documentation: `A cut: the affine function ${side} f that is ${best} at the point. Without a point, its coefficients by region.`,
    example: `${name}(f, (1/2, 1/2))`,
    apply: ({ functions: [f], points }) => {
      if (!points.length) {
        const map = cutMap(f, side);
        return { kind: 'map', map, rounded: (digits) => roundedCutMap(map, f, side, digits) };
      }
      const cut = cutAt(f, side, points[0]);
      return {
        kind: 'function',
        function: cutFunction(f.dimension, cut),
        rounded: (digits) => {
          const valid = roundedCut(f, side, cut, digits);
          return valid && cutFunction(f.dimension, valid);
        },
      };
    },
    applyToSymbols: ({ field, functions: [f], points }) =>
      points.length
        ? { kind: 'function', function: genericCut(field, f, side, points[0]) }
        : { kind: 'map', map: genericCutMap(field, f, side) },
  };
}
