import type { Sign } from '../algebra/integer';
import { comparePoints, type Scalar, type Vector } from './point';

/** The corners of the points' hull, anticlockwise from the least, by Andrew's monotone chain. */
export function extremePoints<T extends Scalar<T>>(
  points: readonly Vector<T>[],
  turn: (a: Vector<T>, b: Vector<T>, c: Vector<T>) => Sign,
): Vector<T>[] {
  const sorted = points.toSorted(comparePoints).filter((point, k, list) => !k || comparePoints(point, list[k - 1]));
  if (sorted.length < 3) return sorted;
  const chain = (ordered: readonly Vector<T>[]): Vector<T>[] => {
    const kept: Vector<T>[] = [];
    for (const point of ordered) {
      while (kept.length > 1 && turn(kept[kept.length - 2], kept[kept.length - 1], point) <= 0) kept.pop();
      kept.push(point);
    }
    return kept.slice(0, -1);
  };
  return [...chain(sorted), ...chain(sorted.toReversed())];
}
