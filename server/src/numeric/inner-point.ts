// Finds where on a shape its label belongs.
import { chordsAt, distanceToSegment, encloses, pixelsOf, round } from './polyline';
import type { InnerPoint, Pixel, Polyline, Shape } from './shape';
import { boundsOf } from './viewport';

/** In pixels: enough for any label, so that a centroid with this much room is not improved on. */
const AMPLE = 24;
/** In square pixels: too little for any label. */
const TINY_AREA = 80;

/** A place well inside a shape that is not blank, or else in the middle of its longest curve or on its first point. */
export function innerPointOf({ fill, strokes, dots }: Shape): InnerPoint {
  const {
    x,
    y,
    room = 0,
  }: Pixel & { room?: number } = fill.length ? innermost(fill) : strokes.length ? middleOf(strokes) : dots[0];
  return { x: round(x), y: round(y), room: round(room) };
}

/** The best of the centroid and the middles of some chords, moved uphill. */
function innermost(rings: readonly Polyline[]): InnerPoint {
  const at = (x: number, y: number): InnerPoint => ({ x, y, room: roomAt(rings, x, y) });
  const centre = centroidOf(rings[0]);
  let best = at(centre.x, centre.y);
  const isSettled = best.room >= AMPLE || centre.area < TINY_AREA || centre.area < 6 * best.room ** 2;
  if (isSettled && best.room > 0 && rings.length === 1) return best;
  const consider = (x: number, y: number): void => {
    const label = at(x, y);
    if (label.room > best.room) best = label;
  };
  for (const ring of rings) {
    const { bottom, top } = boundsOf(pixelsOf(ring));
    const count = Math.min(15, Math.ceil((top - bottom) / 12));
    for (let k = 0.5; k < count; k++) {
      const y = bottom + ((top - bottom) * k) / count;
      for (const [from, to] of chordsAt(rings, y)) consider((from + to) / 2, y);
    }
  }
  if (best.room <= 0) return { x: rings[0][0], y: rings[0][1], room: 0 };
  for (let step = best.room, tries = 0; step > 1.5 && tries < 12; tries++) {
    const { x, y, room } = best;
    for (let k = 0; k < 6; k++)
      consider(x + step * Math.cos((k * Math.PI) / 3), y + step * Math.sin((k * Math.PI) / 3));
    if (best.room === room) step /= 2;
  }
  return best;
}

/** The distance to the nearest side; 0 outside. */
function roomAt(rings: readonly Polyline[], x: number, y: number): number {
  if (!encloses(rings, x, y)) return 0;
  let room = Infinity;
  for (const ring of rings) {
    for (let k = 0, last = ring.length - 2; k < ring.length; last = k, k += 2) {
      room = Math.min(room, distanceToSegment(x, y, ring[last], ring[last + 1], ring[k], ring[k + 1]));
    }
  }
  return room;
}

function centroidOf(ring: Polyline): Pixel & { area: number } {
  let [x, y, total] = [0, 0, 0];
  for (let k = 2; k + 2 < ring.length; k += 2) {
    const [ax, ay, bx, by] = [ring[k] - ring[0], ring[k + 1] - ring[1], ring[k + 2] - ring[0], ring[k + 3] - ring[1]];
    const area = ax * by - ay * bx;
    x += area * (ax + bx);
    y += area * (ay + by);
    total += 3 * area;
  }
  return { x: ring[0] + (x / total || 0), y: ring[1] + (y / total || 0), area: Math.abs(total) / 6 };
}

function middleOf(lines: readonly Polyline[]): Pixel {
  const measured = lines.map((line) => {
    const steps = [];
    for (let k = 2; k < line.length; k += 2) steps.push(Math.hypot(line[k] - line[k - 2], line[k + 1] - line[k - 1]));
    return { line, steps, length: steps.reduce((sum, step) => sum + step) };
  });
  const { line, steps, length } = measured.reduce((longest, other) =>
    other.length > longest.length ? other : longest,
  );
  let [k, left] = [0, length / 2];
  while (k < steps.length - 1 && left > steps[k]) left -= steps[k++];
  const t = left / steps[k] || 0;
  return {
    x: line[2 * k] + t * (line[2 * k + 2] - line[2 * k]),
    y: line[2 * k + 1] + t * (line[2 * k + 3] - line[2 * k + 1]),
  };
}
