// How far a function lies above its envelope at most, and where.
import { cached } from '../../algebra/lazy';
import type { ExactFunction } from '../function/exact-function';
import type { Extended } from '../function/result';
import type { Witness } from '../function/witness';
import { isInfinite, maxGap } from '../univariate';
import { lineOf } from '../univariate/real/plane-pieces';
import { onLine } from '../univariate/real/statements';
import { planeGap } from './plane';

export interface Gap {
  readonly value: Extended;
  /** There is none where the gap is infinite, or greatest only at infinity. */
  readonly witness?: Witness;
}

export const maxGapOf = cached((f: ExactFunction): Gap => {
  if (f.dimension === 2) return planeGap(f);
  const { value, where, point } = maxGap(lineOf(f), lineOf(f.envelope()));
  if (isInfinite(value) || !point || isInfinite(point)) return { value };
  return { value, witness: { point: onLine(point), isLimit: !where.length } };
});
