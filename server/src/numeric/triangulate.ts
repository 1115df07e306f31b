// Cuts filled shapes into triangles, for surfaces and level lines.
import earcut from 'earcut';
import { clipPolygon } from './clip';
import { encloses, pixelsOf, polylineOf } from './polyline';
import type { Pixel, Polyline } from './shape';

export type Triangle = readonly [Pixel, Pixel, Pixel];

/** An outer ring, then its holes. */
type Polygon = readonly Polyline[];

/** Triangles that fill rings, none of which crosses a line of the grid with this spacing. */
export function triangulate(rings: readonly Polyline[], spacing: number): Triangle[] {
  const triangles: Triangle[] = [];
  const divide = (polygon: Polygon): void => {
    for (const axis of [0, 1]) {
      const cut = middleGridLine(polygon[0], axis, spacing);
      if (cut === undefined) continue;
      for (const side of [-1, 1]) {
        const [outer, ...holes] = polygon.map((ring) => halfOf(ring, axis, cut, side));
        if (outer.length > 4) divide([outer, ...holes.filter((hole) => hole.length > 4)]);
      }
      return;
    }
    triangles.push(...earsOf(polygon));
  };
  for (const polygon of nested(rings)) divide(polygon);
  return triangles;
}

function nested(rings: readonly Polyline[]): Polygon[] {
  // Rings may touch, so most of a ring's corners decide whether it is inside another.
  const isInside = (inner: Polyline, outer: Polyline): boolean => {
    let votes = 0;
    for (let k = 0; k < inner.length; k += 2) votes += encloses([outer], inner[k], inner[k + 1]) ? 1 : -1;
    return votes > 0;
  };
  const around = rings.map((ring) => rings.filter((other) => other !== ring && isInside(ring, other)));
  return rings.flatMap((ring, k) => {
    const depth = around[k].length;
    return depth % 2
      ? []
      : [[ring, ...rings.filter((_, m) => around[m].length === depth + 1 && around[m].includes(ring))]];
  });
}

function middleGridLine(ring: Polyline, axis: number, spacing: number): number | undefined {
  let [low, high] = [Infinity, -Infinity];
  for (let k = axis; k < ring.length; k += 2) [low, high] = [Math.min(low, ring[k]), Math.max(high, ring[k])];
  const [first, last] = [Math.floor(low / spacing + 1e-9) + 1, Math.ceil(high / spacing - 1e-9) - 1];
  return first <= last ? Math.floor((first + last) / 2) * spacing : undefined;
}

/** The new corners lie exactly on the grid line, so that the triangles on its two sides share them. */
function halfOf(ring: Polyline, axis: number, cut: number, side: number): Polyline {
  const height = ({ x, y }: Pixel): number => side * ((axis ? y : x) - cut);
  return polylineOf(clipPolygon(pixelsOf(ring), height, ({ x, y }) => (axis ? { x, y: cut } : { x: cut, y })));
}

function earsOf(polygon: Polygon): Triangle[] {
  const flat = polygon.flat();
  let count = 0;
  const holeStarts = polygon.slice(0, -1).map((ring) => (count += ring.length / 2));
  const corners = earcut(flat, holeStarts).map((k) => ({ x: flat[2 * k], y: flat[2 * k + 1] }));
  return Array.from({ length: corners.length / 3 }, (_, k) => [corners[3 * k], corners[3 * k + 1], corners[3 * k + 2]]);
}
