// Marks where an envelope equals its function.
import { cached } from '../../algebra/lazy';
import type { ExactFunction } from '../../convex/function/exact-function';
import type { Shape, Viewport } from '../../numeric/shape';
import { setShape } from './table-scene';

const contactOf = cached((f: ExactFunction) => f.contactSet());

/** Whether a figure marks where this result equals its function. The graphs of one variable show that unaided. */
export function hasContact(f: ExactFunction): boolean {
  return f.kind.endsWith('envelope') && f.dimension === 2 && f.table().regions.length > 0;
}

/** The areas, segments and points on which an envelope equals its function. */
export function contactShape(f: ExactFunction, viewport: Viewport): Shape | undefined {
  return hasContact(f) ? setShape({ where: contactOf(f), dimension: 2 }, viewport) : undefined;
}
