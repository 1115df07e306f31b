// A plane in the 3D view: its part inside the box, and the point at which it touches the surface.
import type { Vector } from '../../geometry/point';
import { clipPolygon } from '../../numeric/clip';
import type { Box } from './scene';

export interface Plane {
  readonly slope: Vector<number>;
  readonly intercept: number;
}

/** In the coordinates of a `Mesh`, three numbers for each point. */
export interface PlanePatch {
  /** The corners of a convex polygon. */
  readonly ring: readonly number[];
  readonly point: readonly number[];
}

export function planePatch({ slope, intercept }: Plane, at: Vector<number>, box: Box): PlanePatch {
  const { left, right, bottom, top, low, high } = box;
  const height = ({ x, y }: Vector<number>): number => slope.x * x + slope.y * y + intercept;
  const scaled = (value: number, from: number, to: number): number => (2 * (value - from)) / (to - from) - 1;
  const inCube = (point: Vector<number>): number[] => [
    scaled(point.x, left, right),
    scaled(point.y, bottom, top),
    scaled(height(point), low, high),
  ];
  const floor = [
    { x: left, y: bottom },
    { x: right, y: bottom },
    { x: right, y: top },
    { x: left, y: top },
  ];
  // An envelope is often flat on the floor of the box, so the plane may hang a little below it.
  const room = (high - low) / 6;
  const above = clipPolygon(
    floor,
    (corner) => height(corner) - low + room,
    (corner) => corner,
  );
  const ring = clipPolygon(
    above,
    (corner) => high + room - height(corner),
    (corner) => corner,
  );
  return { ring: ring.flatMap(inCube), point: inCube(at) };
}
