// Between the coordinates of a result and the pixels of a view.
import type { Vector } from '../geometry/point';
import type { Bounds, Pixel, Viewport } from './shape';
import type { Window } from './bivariate';

/** In the window's variables, the bounds are the square [−1, 1]². */
export function windowOf({ left, right, bottom, top }: Bounds): Window {
  const [halfWidth, halfHeight] = [(right - left) / 2, (top - bottom) / 2];
  return { x: left + halfWidth, y: bottom + halfHeight, halfWidth, halfHeight };
}

export function pixelOf({ x, y }: Vector<number>, { left, right, bottom, top, width, height }: Viewport): Pixel {
  return { x: ((x - left) / (right - left)) * width, y: ((top - y) / (top - bottom)) * height };
}

export function pointOf({ x, y }: Pixel, { left, right, bottom, top, width, height }: Viewport): Vector<number> {
  return { x: left + (x / width) * (right - left), y: top - (y / height) * (top - bottom) };
}

export function isInView({ x, y }: Pixel, { width, height }: Viewport): boolean {
  return x >= 0 && x <= width && y >= 0 && y <= height;
}

export function boundsOf(points: readonly Vector<number>[]): Bounds {
  const bounds = { left: Infinity, right: -Infinity, bottom: Infinity, top: -Infinity };
  for (const { x, y } of points) {
    if (x < bounds.left) bounds.left = x;
    if (x > bounds.right) bounds.right = x;
    if (y < bounds.bottom) bounds.bottom = y;
    if (y > bounds.top) bounds.top = y;
  }
  return bounds;
}
