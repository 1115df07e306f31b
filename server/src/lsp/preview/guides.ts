import type { Dimension } from '../../convex/piece';
import type { Support } from '../../convex/result';
import { approximatePoint } from '../../geometry/point';
import type { Mark, Viewport } from '../../protocol';
import { clipPath } from '../../render/plot/polyline';
import { pixelOf } from '../../render/plot/viewport';

/** The line y = slope·x + intercept. */
export function lineMark(slope: number, intercept: number, viewport: Viewport): Mark {
  const ends = [viewport.left, viewport.right].map((x) => pixelOf({ x, y: slope * x + intercept }, viewport));
  return { role: 'guide', strokes: clipPath(ends, viewport) };
}

export function uprightMark(x: number, viewport: Viewport): Mark {
  return { role: 'guide', strokes: clipPath([viewport.bottom, viewport.top].map((y) => pixelOf({ x, y }, viewport)), viewport) };
}

/** The points of f's graph whose combination gives the envelope's value, joined up. */
export function supportMarks({ points }: Support, dimension: Dimension, viewport: Viewport): Mark[] {
  if (points.length < 2) return [];
  const dots = points.map(({ point, value }) =>
    pixelOf(approximatePoint(dimension === 1 ? { x: point.x, y: value } : point), viewport),
  );
  return [
    { role: 'guide', strokes: clipPath(dots.length > 2 ? [...dots, dots[0]] : dots, viewport) },
    { role: 'answer', dots },
  ];
}
