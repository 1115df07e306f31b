import type { ExactFunction } from '../../convex/function/exact-function';
import type { Condition } from '../../geometry/condition';
import type { Shape, Viewport } from './scene';
import { setShape } from './table-scene';

const known = new WeakMap<ExactFunction, Condition>();

/** Whether a figure marks where this result equals its function. The graphs of one variable show that unaided. */
export function hasContact(f: ExactFunction): boolean {
  return f.kind.endsWith('envelope') && f.dimension === 2 && f.table().regions.length > 0;
}

/** The areas, segments and points on which an envelope equals its function. */
export function contactShape(f: ExactFunction, viewport: Viewport): Shape | undefined {
  if (!hasContact(f)) return undefined;
  const where = known.get(f) ?? f.contactSet();
  known.set(f, where);
  return setShape({ where, dimension: 2 }, viewport);
}
