import { comparePoints, type Point } from '../point';
import { Polyhedron } from '../polyhedron';
import { sideThrough } from '../side';
import { cyclic, turn } from './ring';

/** A polygon, or else a segment, a point or nothing. */
export function convexHull(points: readonly Point[]): Polyhedron {
  if (!points.length) return Polyhedron.EMPTY;
  const sorted = points.toSorted(comparePoints);
  const [first, last] = [sorted[0], sorted[sorted.length - 1]];
  if (comparePoints(first, last) === 0) return Polyhedron.point(first);
  const ring = [...chain(sorted), ...chain(sorted.toReversed())];
  return ring.length > 2 ? Polyhedron.polygon(ring) : Polyhedron.along(sideThrough(first, last));
}

/** Andrew's monotone chain, without its last point. */
function chain(sorted: readonly Point[]): Point[] {
  const corners: Point[] = [];
  for (const point of sorted) {
    while (corners.length > 1 && turn(cyclic(corners, -2), cyclic(corners, -1), point) <= 0) corners.pop();
    corners.push(point);
  }
  return corners.slice(0, -1);
}
