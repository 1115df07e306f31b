import { extremePoints } from '../extreme-points';
import type { Point } from '../point';
import { Polyhedron } from '../polyhedron';
import { sideThrough } from '../side';
import { turn } from './ring';

/** A polygon, or else a segment, a point or nothing. */
export function convexHull(points: readonly Point[]): Polyhedron {
  const ring = extremePoints(points, turn);
  if (ring.length > 2) return Polyhedron.polygon(ring);
  if (ring.length === 2) return Polyhedron.along(sideThrough(ring[0], ring[1]));
  return ring.length ? Polyhedron.point(ring[0]) : Polyhedron.EMPTY;
}
