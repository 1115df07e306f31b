// The parabolas on which the gradients of a function's rational pieces lie.
import { cached } from '../../algebra/lazy';
import type { Polynomial } from '../../algebra/polynomial';
import { gradientParabola } from '../../convex';
import type { ExactFunction } from '../../convex/function/exact-function';
import { isReason } from '../../convex/function/refusal';
import type { FunctionResult } from '../../language';

const parabolasOfPieces = cached((f: ExactFunction) => {
  const given = f.pieces();
  const all = (isReason(given) ? [] : given.pieces).flatMap((piece) => gradientParabola(piece) ?? []);
  return [...new Map(all.map((parabola) => [parabola.key, parabola])).values()];
});

/** In a conjugate's plane, the parabola of gradients of each piece that has one. */
export function parabolasOf({ function: { kind, source } }: FunctionResult): Polynomial[] {
  return kind === 'conjugate' && source.kind === 'given' && source.dimension === 2 ? parabolasOfPieces(source) : [];
}
