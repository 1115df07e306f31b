// Cuts come from below and from above. One above f is the opposite of one below −f, so only the former is worked out.
import type { Real } from '../../algebra/real';
import type { RealPoint } from '../../geometry/point';
import type { ExactFunction } from '../function/exact-function';
import { Refusal } from '../function/refusal';

export type Side = 'below' | 'above';

/** The affine function slope·x + intercept. In dimension 1, the slope's y is 0. */
export interface Cut {
  readonly slope: RealPoint;
  readonly intercept: Real;
}

/** The function whose cuts from below give those of f on this side. */
export function seenFrom(side: Side, f: ExactFunction): ExactFunction {
  try {
    return side === 'below' ? f : f.negated();
  } catch (error) {
    const hasPole = error instanceof Refusal && error.reason.kind === 'unbounded-below';
    throw hasPole ? new Refusal({ kind: 'no-cut', why: 'unbounded', side }) : error;
  }
}

/** Turns a cut below that function into the one of f, and back. */
export function turned(side: Side, cut: Cut): Cut {
  const { slope, intercept } = cut;
  return side === 'below' ? cut : { slope: { x: slope.x.neg(), y: slope.y.neg() }, intercept: intercept.neg() };
}
