// The convex polygon that linear conditions cut out of a view.
import { clipPolygon } from '../clip';
import type { Bounds } from '../shape';
import { boundsOf } from '../viewport';
import type { Branch, Curve } from './curve';
import { FRAME_CORNERS, FRAME_SIDES } from './frame';

/** A corner, and the line of the side that starts at it. */
export interface Corner {
  readonly x: number;
  readonly y: number;
  readonly side: Curve;
}

/** A convex polygon, anticlockwise. It may have shrunk to two corners, one or none. */
export type ConvexPolygon = readonly Corner[];

const WHOLE_VIEW: ConvexPolygon = FRAME_CORNERS.map((corner, k) => ({
  x: corner.x,
  y: corner.y,
  side: FRAME_SIDES[k],
}));
const ON_LINE = 1e-12;
const MANY_SIDES = 200;
/** About a fiftieth of a pixel. */
const INVISIBLE = 4e-5;

/** The part of the view where no line is negative. */
export function polygonOf(lines: readonly Curve[]): ConvexPolygon {
  if (lines.length < MANY_SIDES) return lines.reduce((polygon, line) => clipped(polygon, line, ON_LINE), WHOLE_VIEW);
  // Taken in a scattered order, most sides of a huge polygon cut off too little to see, and the polygon stays small.
  const scattered = lines.map((line, k) => ({ line, rank: (k * 0.6180339887) % 1 })).sort((a, b) => a.rank - b.rank);
  return scattered.reduce((polygon, { line }) => clipped(polygon, line, INVISIBLE), WHOLE_VIEW);
}

/** The least value of sign × line on a polygon. */
export function leastOver(polygon: ConvexPolygon, line: Curve, sign: number): number {
  const p = line.coefficients;
  let least = Infinity;
  for (const { x, y } of polygon) least = Math.min(least, sign * (p[0] + p[1] * x + p[2] * y));
  return least;
}

/** The sides of a polygon below and above it at x. */
export function limitsAt(polygon: ConvexPolygon, x: number): [Branch, Branch] {
  let [floor, ceiling] = [FRAME_SIDES[0].branches[0], FRAME_SIDES[2].branches[0]];
  for (const { side } of polygon) {
    const [branch] = side.branches;
    if (side.coefficients[2] > 0 && branch.at(x) > floor.at(x)) floor = branch;
    if (side.coefficients[2] < 0 && branch.at(x) < ceiling.at(x)) ceiling = branch;
  }
  return [floor, ceiling];
}

export function boxOf(polygon: ConvexPolygon): Bounds {
  const { left, right, bottom, top } = boundsOf(polygon);
  return { left: left - ON_LINE, right: right + ON_LINE, bottom: bottom - ON_LINE, top: top + ON_LINE };
}

function clipped(polygon: ConvexPolygon, line: Curve, negligible: number): ConvexPolygon {
  if (leastOver(polygon, line, 1) >= -negligible) return polygon;
  const kept = clipPolygon(
    polygon,
    ({ x, y }) => line.at(x, y),
    ({ x, y }, isLeaving, from) => ({ x, y, side: isLeaving ? line : from.side }),
    ON_LINE,
  );
  // The line crosses both sides of a segment at one point.
  return polygon.length === 2 && kept.length > 2 ? kept.filter(({ side }) => side !== line) : kept;
}
