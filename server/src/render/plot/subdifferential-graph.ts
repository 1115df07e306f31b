import type { Table } from '../../convex/function/result';
import {
  awayFromPoles,
  graphLines,
  graphPixel,
  isAtPole,
  leastAt,
  SAME,
  partsAt,
  graphPartsOf,
  type GraphPart,
} from './graph';
import { clipPath } from '../../numeric/clip';
import { roundShape } from '../../numeric/polyline';
import type { Pixel, Polyline, Shape, Viewport } from '../../numeric/shape';
import { isInView } from '../../numeric/viewport';

/** Where a function of one variable equals its envelope, with the envelope's slopes. */
export interface Slopes {
  /** On which the subdifferential is one number. */
  readonly smooth: readonly GraphPart[];
  /** The subdifferential at the ends of parts. It is unbounded at an end of the domain. */
  readonly corners: readonly { readonly x: number; readonly low: number; readonly high: number }[];
}

/** The graph of ∂f, with a vertical segment at each kink. A convex function is its own envelope. */
export function subdifferentialGraph(table: Table, envelope: Table, viewport: Viewport): Shape {
  const { smooth, corners } = slopesOf(table, envelope, viewport);
  const strokes: Polyline[] = smooth.flatMap(({ interval, slopeAt }) => graphLines(interval, slopeAt, viewport));
  const dots: Pixel[] = [];
  const within = (slope: number): number => Math.min(viewport.top, Math.max(viewport.bottom, slope));
  for (const { x, low, high } of corners) {
    const ends = [low, high].map((slope) => graphPixel(x, within(slope), viewport));
    const dot = graphPixel(x, low, viewport);
    const isAlone = smooth.every(({ interval: [from, to] }) => x < from - SAME || x > to + SAME);
    if (ends[0].y - ends[1].y > 0.01) strokes.push(...clipPath(ends, viewport));
    else if (isAlone && isInView(dot, viewport)) dots.push(dot);
  }
  return roundShape({ fill: [], border: [], strokes, dots });
}

/** ∂f is the envelope's subdifferential where the two are equal, and empty elsewhere. */
export function slopesOf(table: Table, envelope: Table, viewport: Viewport): Slopes {
  const [own, hull] = [graphPartsOf(table, viewport), graphPartsOf(envelope, viewport)];
  const cuts = [...own, ...hull]
    .flatMap(({ interval }) => interval)
    .sort((a, b) => a - b)
    .filter((x, k, sorted) => !k || x - sorted[k - 1] > SAME);
  const sizes = own.flatMap((part) => awayFromPoles(part).map((x) => Math.abs(part.at(x))));
  const noise = 1e-12 * sizes.reduce((most, size) => Math.max(most, size), 0);
  const touches = (x: number): boolean => Math.abs(leastAt(own, x) - leastAt(hull, x)) <= noise;
  const smooth = cuts.slice(1).flatMap((to, k) => {
    // Two quotients quadratic / linear that agree at four points are the same.
    const samples = [0.2, 0.4, 0.6, 0.8].map((share) => cuts[k] + share * (to - cuts[k]));
    if (!samples.every(touches)) return [];
    return [{ ...partsAt(hull, samples[1])[0], interval: [cuts[k], to] as const }];
  });
  const corners = cuts
    .filter((x) => x > SAME && x < viewport.width - SAME && touches(x) && !hull.some((part) => isAtPole(part, x)))
    .map((x) => {
      const slope = (side: number): number => {
        const part = partsAt(hull, x + 2 * SAME * side).at(0);
        return part ? part.slopeAt(x) : side * Infinity;
      };
      return { x, low: slope(-1), high: slope(1) };
    });
  return { smooth, corners };
}
