// The marks that show the answer for a dragged point.
import type { Dimension } from '../../convex/bivariate/piece';
import type { PointSet, Support } from '../../convex/function/result';
import { isNowhere } from '../../geometry/condition';
import { approximatePoint, type RealPoint } from '../../geometry/point';
import type { Mark, Pixel, Viewport } from '../../protocol';
import { arrow, setShape } from '../../render/plot';
import { clipPath } from '../../numeric/clip';
import { pixelsOf } from '../../numeric/polyline';
import { isInView, pixelOf, pointOf } from '../../numeric/viewport';

export function setMarks(set: PointSet, viewport: Viewport): Mark[] {
  return isNowhere(set.where) ? [] : [{ role: 'answer', ...setShape(set, viewport) }];
}

/** The line y = slope·x + intercept. */
export function lineMark(slope: number, intercept: number, viewport: Viewport): Mark {
  const ends = [viewport.left, viewport.right].map((x) => pixelOf({ x, y: slope * x + intercept }, viewport));
  return { role: 'guide', strokes: clipPath(ends, viewport) };
}

/** A point's image under a map: above it on a graph, and at the ends of arrows in the plane. */
export function imageMarks(point: RealPoint, image: PointSet, viewport: Viewport): Mark[] {
  const from = pixelOf(approximatePoint(point), viewport);
  if (image.dimension === 2) {
    const arrows = image.approximateNodes().flatMap((node) => arrow(from, pixelOf(node, viewport)));
    const strokes = arrows.flatMap((path) => clipPath(path, viewport));
    return [{ role: 'arrow', strokes, dots: isInView(from, viewport) ? [from] : [] }, ...setMarks(image, viewport)];
  }
  const { bottom, top, width, height } = viewport;
  const turned = ({ x }: Pixel): Pixel => ({ x: from.x, y: height - x });
  const marks = setMarks(image, { left: bottom, right: top, bottom: -1, top: 1, width: height, height: width });
  const upright = clipPath(
    [0, height].map((y) => ({ x: from.x, y })),
    viewport,
  );
  return [{ role: 'guide', strokes: upright }, ...marks.map((mark) => moved(mark, turned, viewport))];
}

/** A line under a graph, bold over the set of numbers at which it touches. */
export function touchingMarks(set: PointSet, slope: number, intercept: number, viewport: Viewport): Mark[] {
  const lifted = (pixel: Pixel): Pixel => {
    const { x } = pointOf(pixel, viewport);
    return pixelOf({ x, y: slope * x + intercept }, viewport);
  };
  const touching = setMarks(set, { ...viewport, bottom: -1, top: 1 });
  return [lineMark(slope, intercept, viewport), ...touching.map((mark) => moved(mark, lifted, viewport))];
}

function moved({ role, strokes = [], dots = [] }: Mark, move: (pixel: Pixel) => Pixel, viewport: Viewport): Mark {
  return {
    role,
    strokes: strokes.flatMap((line) => clipPath(pixelsOf(line).map(move), viewport)),
    dots: dots.map(move).filter((dot) => isInView(dot, viewport)),
  };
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

/** Whether there is an answer to draw, but none of it is in view. */
export function isOutOfView(marks: readonly Mark[]): boolean {
  const answers = marks.filter(({ role }) => role === 'answer');
  return answers.length > 0 && !answers.some(({ fill, strokes, dots }) => fill?.[0] ?? strokes?.[0] ?? dots?.[0]);
}
