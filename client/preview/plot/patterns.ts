import { svg } from '../dom';

/** Dots for where an envelope equals its function, and hatching for the answer to a dragged point. */
export function patterns(): SVGElement {
  const tile = { width: 7, height: 7, patternUnits: 'userSpaceOnUse', patternTransform: 'rotate(45)' };
  return svg(
    'defs',
    {},
    svg('pattern', { id: 'stipple', ...tile }, svg('circle', { cx: 3.5, cy: 3.5, r: 0.9 })),
    svg('pattern', { id: 'hatch', ...tile, patternTransform: 'rotate(65)' }, svg('path', { d: 'M3.5 0V7' })),
  );
}
