// Cuts polygons by a line, and paths by the frame of a view.
import type { Pixel, Polyline, Size } from './shape';

/**
 * The part of a polygon where an affine `height` is not negative, by Sutherland and Hodgman's method, in linear time.
 * Separate parts stay joined along the cut, by bridges of no area. A corner within `slack` of the line is on it.
 * `onCut` makes a corner where a side enters or leaves the half-plane.
 */
export function clipPolygon<Corner extends Pixel>(
  corners: readonly Corner[],
  height: (corner: Corner) => number,
  onCut: (point: Pixel, isLeaving: boolean, from: Corner) => Corner,
  slack = 0,
): Corner[] {
  const heights = corners.map(height);
  const kept: Corner[] = [];
  corners.forEach((from, k) => {
    const after = (k + 1) % corners.length;
    const to = corners[after];
    const here = heights[k];
    const next = heights[after];
    const isLeaving = next < -slack;
    if (here >= -slack) kept.push(isLeaving && here <= slack ? onCut(from, true, from) : from);
    if (here > slack ? isLeaving : here < -slack && next > slack) {
      const t = here / (here - next);
      kept.push(onCut({ x: from.x + t * (to.x - from.x), y: from.y + t * (to.y - from.y) }, isLeaving, from));
    }
  });
  return kept;
}

/** The parts of a path that are in view. */
export function clipPath(pixels: readonly Pixel[], { width, height }: Size): Polyline[] {
  const lines: number[][] = [];
  let isJoined = false;
  for (let k = 1; k < pixels.length; k++) {
    const [from, to] = [pixels[k - 1], pixels[k]];
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    const [across, down] = [within(from.x, dx, width), within(from.y, dy, height)];
    const [enter, leave] = [Math.max(0, across[0], down[0]), Math.min(1, across[1], down[1])];
    if (enter < leave) {
      if (!isJoined) lines.push([from.x + enter * dx, from.y + enter * dy]);
      lines[lines.length - 1].push(from.x + leave * dx, from.y + leave * dy);
    }
    isJoined = enter < leave && leave === 1;
  }
  return lines;
}

/** The t for which start + t·step lies in [0, length]. */
function within(start: number, step: number, length: number): [number, number] {
  if (!step) return start >= 0 && start <= length ? [0, 1] : [1, 0];
  return step > 0 ? [-start / step, (length - start) / step] : [(length - start) / step, -start / step];
}
