export { isBelow } from '../../convex/comparison/functions';
export type { Verdict } from '../../convex/comparison/probes';
export { isSubset } from '../../convex/comparison/sets';
