/** From inclusions to the verdict on a comparison. */
import type { Verdict } from '../../convex/comparison/probes';
import type { Relation } from '../problem';

/** For `!=`, the verdict is on `==`. */
export function decide<T>(left: T, relation: Relation, right: T, isAtMost: (a: T, b: T) => Verdict): Verdict {
  const forward = relation === 'atLeast' ? 'holds' : isAtMost(left, right);
  if (typeof forward === 'object' || relation === 'atMost') return forward;
  const backward = isAtMost(right, left);
  return backward === 'holds' ? forward : backward;
}
