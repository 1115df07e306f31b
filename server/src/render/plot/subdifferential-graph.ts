import type { Table } from '../../convex/result';
import { graphLines, graphPixel, leastAt, SAME, sectionsAt, sectionsOf, type Section, type Stretch } from './graph';
import { clipPath, roundShape } from './polyline';
import type { Pixel, Polyline, Shape, Viewport } from './scene';
import { isInView } from './viewport';

/** Where a function of one variable equals its envelope, with the envelope's slopes. */
export interface Slopes {
  /** On which the subdifferential is one number. */
  readonly smooth: readonly { readonly stretch: Stretch; readonly slopeAt: (x: number) => number }[];
  /** The subdifferential at the ends of sections. It is unbounded at an end of the domain. */
  readonly corners: readonly { readonly x: number; readonly low: number; readonly high: number }[];
}

/** The graph of ∂f, with a vertical segment at each kink. A convex function is its own envelope. */
export function subdifferentialGraph(table: Table, envelope: Table, viewport: Viewport): Shape {
  const { smooth, corners } = slopesOf(table, envelope, viewport);
  const strokes: Polyline[] = smooth.flatMap(({ stretch, slopeAt }) => graphLines(stretch, slopeAt, viewport));
  const dots: Pixel[] = [];
  const within = (slope: number): number => Math.min(viewport.top, Math.max(viewport.bottom, slope));
  for (const { x, low, high } of corners) {
    const ends = [low, high].map((slope) => graphPixel(x, within(slope), viewport));
    const dot = graphPixel(x, low, viewport);
    const isAlone = smooth.every(({ stretch: [from, to] }) => x < from - SAME || x > to + SAME);
    if (ends[0].y - ends[1].y > 0.01) strokes.push(...clipPath(ends, viewport));
    else if (isAlone && isInView(dot, viewport)) dots.push(dot);
  }
  return roundShape({ fill: [], border: [], strokes, dots });
}

/** ∂f is the envelope's subdifferential where the two are equal, and empty elsewhere. */
export function slopesOf(table: Table, envelope: Table, viewport: Viewport): Slopes {
  const [own, hull] = [sectionsOf(table, viewport), sectionsOf(envelope, viewport)];
  const cuts = [...own, ...hull]
    .flatMap(({ stretch }) => stretch)
    .sort((a, b) => a - b)
    .filter((x, k, sorted) => !k || x - sorted[k - 1] > SAME);
  const sizes = own.flatMap(({ stretch, at }) => stretch.map((x) => Math.abs(at(x))));
  const noise = 1e-12 * sizes.reduce((most, size) => Math.max(most, size), 0);
  const touches = (x: number): boolean => Math.abs(leastAt(own, x) - leastAt(hull, x)) <= noise;
  const smooth = cuts.slice(1).flatMap((to, k) => {
    // Two quadratics that agree at three points are the same.
    const samples = [0.25, 0.5, 0.75].map((share) => cuts[k] + share * (to - cuts[k]));
    if (!samples.every(touches)) return [];
    return [{ stretch: [cuts[k], to] as const, slopeAt: derivative(sectionsAt(hull, samples[1])[0], viewport) }];
  });
  const corners = cuts
    .filter((x) => x > SAME && x < viewport.width - SAME && touches(x))
    .map((x) => {
      const slope = (side: number): number => {
        const section = sectionsAt(hull, x + 2 * SAME * side).at(0);
        return section ? derivative(section, viewport)(x) : side * Infinity;
      };
      return { x, low: slope(-1), high: slope(1) };
    });
  return { smooth, corners };
}

/** In one variable every formula is quadratic, so a central difference has no error but rounding. */
function derivative({ at }: Section, { left, right, width }: Viewport): (x: number) => number {
  return (x) => (at(x + width / 2) - at(x - width / 2)) / (right - left);
}
