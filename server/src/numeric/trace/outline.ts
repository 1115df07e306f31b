// Joins the borders of strips into rings.
import { flatten, polylineOf } from '../polyline';
import type { Pixel, Polyline, Shape } from '../shape';
import type { ConvexPolygon } from './polygon';
import type { Branch } from './curve';
import { FRAME_SIDES, type Frame } from './frame';
import { NEAR, type Dissection, type Strip } from './strips';

/** A stretch of a branch, in either direction. */
interface Arc {
  readonly branch: Branch;
  readonly from: number;
  to: number;
}

/** An end of a strip's lower or upper border. */
interface End {
  readonly branch: Branch;
  readonly x: number;
  readonly y: number;
  opposite: End;
  joined: End;
}

/** A stretch of a ring. */
interface Run {
  readonly pixels: readonly Pixel[];
  readonly isFrame: boolean;
}

export function polygonOutline(polygon: ConvexPolygon, frame: Frame): Shape {
  const corners = polygon.map(({ x, y }) => frame.pixel(x, y));
  const runs = polygon.map(({ side }, k) => ({
    pixels: [corners[k], corners[(k + 1) % polygon.length]],
    isFrame: FRAME_SIDES.includes(side),
  }));
  if (polygon.length > 2) return shapeOf([runs], [], []);
  // What merely touches the frame from outside is not in view.
  const seen = runs.some(({ isFrame }) => isFrame) ? [] : corners;
  return shapeOf([], seen.length === 2 ? [polylineOf(seen)] : [], seen.length === 1 ? seen : []);
}

export function outline({ strips, points }: Dissection, frame: Frame): Shape {
  const drawn = (arc: Arc): Run => ({ pixels: flattened(arc, frame), isFrame: FRAME_SIDES.includes(arc.branch.curve) });
  const thin = strips.filter(({ lower, upper }) => lower === upper);
  return shapeOf(
    rings(strips.filter(({ lower, upper }) => lower !== upper)).map((ring) => ring.map(drawn)),
    thin.map(({ lower, from, to }) => polylineOf(flattened({ branch: lower, from, to }, frame))),
    points.map(({ x, y }) => frame.pixel(x, y)),
  );
}

function rings(strips: readonly Strip[]): Arc[][] {
  const unvisited = new Set(joinedEnds(strips));
  const found: Arc[][] = [];
  for (const start of unvisited) {
    const ring: Arc[] = [];
    for (let end = start; unvisited.delete(end); end = end.opposite.joined) {
      unvisited.delete(end.opposite);
      const last = ring.at(-1);
      if (last?.branch === end.branch && last.from < last.to === end.x < end.opposite.x) last.to = end.opposite.x;
      else ring.push({ branch: end.branch, from: end.x, to: end.opposite.x });
    }
    found.push(ring);
  }
  return found;
}

/** A strip's tip closes on itself. The other ends at one abscissa are even in number, and pair off from below. */
function joinedEnds(strips: readonly Strip[]): End[] {
  const ends: End[] = [];
  const loose: End[] = [];
  for (const { from, to, lower, upper } of strips) {
    const [below, above] = [endsOf(lower, from, to), endsOf(upper, from, to)];
    for (const side of [0, 1]) {
      if (above[side].y - below[side].y < NEAR) join(below[side], above[side]);
      else loose.push(below[side], above[side]);
    }
    ends.push(...below, ...above);
  }
  loose.sort((a, b) => a.x - b.x || a.y - b.y);
  for (let k = 0; k < loose.length; k += 2) join(loose[k], loose[k + 1]);
  return ends;
}

function endsOf(branch: Branch, from: number, to: number): End[] {
  const [first, second] = [from, to].map((x) => ({ branch, x, y: branch.at(x) }) as End);
  first.opposite = second;
  second.opposite = first;
  return [first, second];
}

function join(first: End, second: End): void {
  first.joined = second;
  second.joined = first;
}

function flattened({ branch, from, to }: Arc, frame: Frame): Pixel[] {
  const at = (x: number): Pixel => frame.pixel(x, Math.min(1, Math.max(-1, branch.at(x))));
  return branch.curve.degree === 1 ? [at(from), at(to)] : flatten(at, from, to, branch.curve.degree > 2 ? 1 : 0);
}

function shapeOf(rings: readonly (readonly Run[])[], strokes: Polyline[], dots: Pixel[]): Shape {
  const fill: Polyline[] = [];
  const border: Polyline[] = [];
  for (const runs of rings) {
    const ring: number[] = [];
    const start = runs.findIndex(({ isFrame }) => isFrame) + 1;
    let line: number[] | undefined;
    for (let k = 0; k < runs.length; k++) {
      const { pixels, isFrame } = runs[(start + k) % runs.length];
      if (isFrame) line = undefined;
      else if (!line) border.push((line = [pixels[0].x, pixels[0].y]));
      for (let m = 1; m < pixels.length; m++) {
        ring.push(pixels[m].x, pixels[m].y);
        line?.push(pixels[m].x, pixels[m].y);
      }
    }
    fill.push(ring);
  }
  return { fill, border, strokes, dots };
}
