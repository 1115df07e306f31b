// The graph of a function of one variable.
import { clipPath } from '../../numeric/clip';
import { flatten } from '../../numeric/polyline';
import { BLANK, type Pixel, type Polyline, type Shape, type Viewport } from '../../numeric/shape';
import { isInView, pixelOf } from '../../numeric/viewport';
import { isWide, partsAt, SAME, type GraphPart, type PixelInterval } from './graph-parts';

/** In pixels: heights this close are the same. */
export const LEVEL = 0.01;

/**
 * The graph of some parts. It has a dot at each end that the function does not run on through, and an open dot
 * wherever a lower value takes its place.
 */
export function graphShape(own: readonly GraphPart[], all: readonly GraphPart[], viewport: Viewport): Shape {
  const [dots, openDots]: Pixel[][] = [[], []];
  for (const part of own) {
    const points = partsAt(all, ...part.interval).filter((other) => !isWide(other));
    for (const x of new Set([...part.interval, ...points.map(({ interval }) => interval[0])])) {
      const dot = graphPixel(x, part.at(x), viewport);
      if (!isClearlyInView(dot, viewport)) continue;
      const others = partsAt(all, x).filter((other) => other !== part);
      const depthOf = ({ at }: GraphPart): number => graphPixel(x, at(x), viewport).y - dot.y;
      if (others.some((other) => depthOf(other) > LEVEL)) openDots.push(...(isWide(part) ? [dot] : []));
      else if (part.interval.includes(x) && others.filter(isWide).every((other) => depthOf(other) < -LEVEL))
        dots.push(dot);
    }
  }
  return { ...BLANK, strokes: own.flatMap(({ interval, at }) => graphLines(interval, at, viewport)), dots, openDots };
}

/** Where the frame cuts a graph off, that is no end of it. */
export function isClearlyInView(pixel: Pixel, viewport: Viewport): boolean {
  return pixel.x > SAME && pixel.x < viewport.width - SAME && isInView(pixel, viewport);
}

export function graphLines([from, to]: PixelInterval, value: (x: number) => number, viewport: Viewport): Polyline[] {
  if (from === to) return [];
  // Far from the view, the curve is taken as flat and costs nothing.
  const at = (x: number): Pixel => {
    const { y } = graphPixel(x, value(x), viewport);
    return { x, y: Math.min(2 * viewport.height, Math.max(-viewport.height, y)) };
  };
  return clipPath(flatten(at, from, to, Math.log2((to - from) / 16)), viewport);
}

export function graphPixel(x: number, value: number, viewport: Viewport): Pixel {
  return { x, y: pixelOf({ x: viewport.left, y: value }, viewport).y };
}
