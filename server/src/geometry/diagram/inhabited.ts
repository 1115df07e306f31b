// Whether a set has any point at all, where it is known to have no area.
import { holds, within, type Predicate } from '../predicate';
import type { Polyhedron } from '../polyhedron';
import type { Plane } from './plane';
import { compile, curvesOf, narrow, passes, verdictOver, type SignTest } from './sign-test';
import { walk } from './walk';

/** The set lies in the window. Its points are then on the arcs and nodes of its own curves. */
export function isInhabited(plane: Plane, predicate: Predicate, start: Polyhedron): boolean {
  const bounded: Predicate = { kind: 'all', operands: [within(start.constraints), predicate] };
  const { window, inside } = narrow(compile(plane, bounded, 'points'), 'points');
  if (inside === false) return false;
  if (window.dimension === 0) return holds(predicate, window.vertices[0]);
  if (inside === true) return true;
  const test: SignTest = { kind: 'all', operands: [compile(plane, within(window.constraints), 'points'), inside] };
  const { steps, nodes } = walk(plane, curvesOf(inside, true), window, {
    inspect: (sample) => passes(test, (curve) => sample.signOf(curve, 0)) || undefined,
    mayMatter: (box) => verdictOver(test, box) !== false,
    near: 0,
  });
  return steps.length > 0 || nodes.some((node) => passes(test, (curve) => curve.signAt(node)));
}
