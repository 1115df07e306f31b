import type { Point } from '../point';
import { Polyhedron } from '../polyhedron';
import { findCrossing } from './crossing';
import { convexParts } from './decomposition';
import { cleanRing, isConvexRing, isFlat, turnsAnticlockwise } from './ring';

export { convexHull } from './hull';

/** An edge as the indices of its two ends among the points given. */
export type EdgeIndices = readonly [number, number];

export type PolygonParts =
  /** `ring` is anticlockwise, without repeated or collinear vertices. The parts have no other vertices. */
  | { readonly kind: 'polygon'; readonly ring: readonly Point[]; readonly parts: readonly Polyhedron[] }
  /** Two edges that cross, touch or run back along each other. */
  | { readonly kind: 'self-crossing'; readonly edges: readonly [EdgeIndices, EdgeIndices] }
  /** All the points are on one line. */
  | { readonly kind: 'degenerate' };

/** The polygon with these points along its boundary, in either direction, as a few convex parts. */
export function polygonParts(points: readonly Point[]): PolygonParts {
  if (isFlat(points)) return { kind: 'degenerate' };
  const kept = cleanRing(points);
  const ring = kept.map((index) => points[index]);
  const convex = isConvexRing(ring);
  const crossing = convex ? undefined : findCrossing(ring);
  if (crossing) {
    const [first, second] = crossing.map((edge): EdgeIndices => [kept[edge], kept[(edge + 1) % kept.length]]);
    return { kind: 'self-crossing', edges: [first, second] };
  }
  if (!turnsAnticlockwise(ring)) ring.reverse();
  return { kind: 'polygon', ring, parts: (convex ? [ring] : convexParts(ring)).map(Polyhedron.polygon) };
}
