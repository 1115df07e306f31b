// The curves on which a function of two variables is constant.
import { scaleLinear } from 'd3-scale';
import { pixelKey, polylineOf, roundLines } from '../../numeric/polyline';
import { crossing, heightMeshesOf, valueRange, type HeightMesh } from './height-mesh';
import type { Pixel, Polyline, Viewport } from '../../numeric/shape';
import type { LevelLine } from './scene';
import type { HeightField } from './height-field';

const LEVELS = 12;
const GRID_SPACING = 8;

/** At round values. Each region is contoured on its own, so the lines bend exactly on the borders. */
export function levelLines(table: HeightField, viewport: Viewport): LevelLine[] {
  const [low, high] = valueRange([table], viewport);
  if (!(high - low > 1e-12 * Math.abs(high))) return [];
  const meshes = heightMeshesOf(table, viewport, GRID_SPACING);
  // Just above each value, so that rounding draws nothing on a region that is flat at it.
  const lift = 1e-7 * (high - low);
  return scaleLinear([low, high], [0, 1])
    .ticks(LEVELS)
    .filter((value) => value > low + lift)
    .map((value) => ({
      value,
      lines: roundLines(chained(meshes.flatMap((mesh) => segmentsAt(mesh, value + lift)))),
    }))
    .filter(({ lines }) => lines.length);
}

function segmentsAt(mesh: HeightMesh, level: number): Pixel[][] {
  const segments = [];
  for (const triangle of mesh.triangles) {
    const [a, b, c] = triangle;
    if (a.z < level === b.z < level && b.z < level === c.z < level) continue;
    const ends = triangle.flatMap((from, k) => {
      const to = triangle[(k + 1) % 3];
      return from.z < level === to.z < level ? [] : [crossing(mesh, from, to, level)];
    });
    if (pixelKey(ends[0]) !== pixelKey(ends[1])) segments.push(ends);
  }
  return segments;
}

/** Joins segments that share an end. */
function chained(segments: readonly Pixel[][]): Polyline[] {
  const meeting = new Map<number, Pixel[][]>();
  for (const segment of segments) {
    for (const key of segment.map(pixelKey)) meeting.set(key, [...(meeting.get(key) ?? []), segment]);
  }
  const unused = new Set(segments);
  const onwardsFrom = (start: Pixel): Pixel[] => {
    const path = [start];
    for (;;) {
      const key = pixelKey(path[path.length - 1]);
      const next = meeting.get(key)?.find((segment) => unused.delete(segment));
      if (!next) return path;
      path.push(next[pixelKey(next[0]) === key ? 1 : 0]);
    }
  };
  const lines = [];
  for (const segment of unused) {
    unused.delete(segment);
    lines.push(polylineOf([...onwardsFrom(segment[0]).reverse(), ...onwardsFrom(segment[1])]));
  }
  return lines;
}
