import type { Polynomial } from '../../algebra/polynomial';
import { gradientParabola } from '../../convex';
import type { ExactFunction } from '../../convex/function/exact-function';
import type { FunctionResult } from '../../language';

const known = new WeakMap<ExactFunction, Polynomial[]>();

/** In a conjugate's plane, the parabola of gradients of each piece that has one. */
export function parabolasOf({ function: { kind, source } }: FunctionResult): Polynomial[] {
  if (kind !== 'conjugate' || source.kind !== 'given') return [];
  let parabolas = known.get(source);
  if (!parabolas) {
    const all = source.piecewise().pieces.flatMap((piece) => gradientParabola(piece) ?? []);
    known.set(source, (parabolas = [...new Map(all.map((parabola) => [parabola.key, parabola])).values()]));
  }
  return parabolas;
}
