// Tells the bulk of some points from the few that lie far out.
import type { Vector } from '../geometry/point';
import { boundsOf } from './viewport';

/** Fewer points than this have no bulk. */
const FEW = 12;
/** Leaving points out must make the extent this many times smaller along one axis. */
const LEAST_GAIN = 2;

/**
 * The points within Tukey's fences on both axes, here one interquartile range beyond the quartiles. Undefined unless
 * the others would take most of a view. It sorts the points, in which a point that is listed twice counts once.
 */
export function bulkOf(listed: readonly Vector<number>[]): Vector<number>[] | undefined {
  const points = [...new Map(listed.map((point) => [`${point.x} ${point.y}`, point])).values()];
  if (points.length < FEW) return undefined;
  const [isInsideX, isInsideY] = [fence(points.map(({ x }) => x)), fence(points.map(({ y }) => y))];
  const bulk = points.filter(({ x, y }) => isInsideX(x) && isInsideY(y));
  if (bulk.length < points.length / 2) return undefined;
  const [all, kept] = [boundsOf(points), boundsOf(bulk)];
  const isNarrower = all.right - all.left > LEAST_GAIN * (kept.right - kept.left);
  return isNarrower || all.top - all.bottom > LEAST_GAIN * (kept.top - kept.bottom) ? bulk : undefined;
}

/** Where most values are equal, the others are all that there is to see. */
function fence(values: readonly number[]): (value: number) => boolean {
  const sorted = Float64Array.from(values).sort();
  const [lower, upper] = [0.25, 0.75].map((share) => sorted[Math.round(share * (sorted.length - 1))]);
  const range = upper - lower;
  return (value) => !range || (value >= lower - range && value <= upper + range);
}
