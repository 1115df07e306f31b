// What the preview needs before it can draw. No formula is written for it, so the figures never wait for one.
import type { Overview } from '../../protocol';
import { figuresOf } from './figures';
import { hasGap } from './gap';
import { parabolasOf } from './parabolas';
import type { Previewed } from './subject';

export function overview({ result, expression, hasViews, pieceCount }: Previewed): Overview {
  const f = result.kind === 'function' ? result.function : undefined;
  return {
    kind: result.kind,
    expression,
    hasViews,
    pieceCount,
    figures: figuresOf(result),
    hasParabola: result.kind === 'function' && parabolasOf(result).length > 0,
    hasGap: hasGap(result),
    hasSurface: f?.dimension === 2 && f.table().regions.length > 0,
  };
}
