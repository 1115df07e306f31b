// The graph of a function of one variable.
import type { Expression } from '../../convex/function/expression';
import type { Table } from '../../convex/function/result';
import type { Condition } from '../../geometry/condition';
import { onAxis } from '../../numeric/conditions';
import { derivativeOf } from '../../convex/function/derivative';
import { formulaIn } from '../../convex/function/approximate';
import { clipPath } from '../../numeric/clip';
import { flatten } from '../../numeric/polyline';
import type { Pixel, Polyline, Shape, Viewport } from '../../numeric/shape';
import { trace } from '../../numeric/trace';
import { isInView, pixelOf } from '../../numeric/viewport';

/** An interval in pixels; a point, where its ends are equal. */
export type PixelInterval = readonly [number, number];

/** An interval on which a function of one variable is given by one region's formula. */
export interface GraphPart {
  readonly region: number;
  readonly interval: PixelInterval;
  /** The value at a pixel's abscissa. */
  readonly at: (x: number) => number;
  readonly slopeAt: (x: number) => number;
  /** The ends at which the formula is infinite. */
  readonly poles: readonly number[];
}

/** In pixels: places this close are the same. */
export const SAME = 1e-6;

/** The part in view of a set of one variable. */
export function intervalsOf(condition: Condition, viewport: Viewport): PixelInterval[] {
  const { strokes, dots } = trace(onAxis(condition), { ...viewport, bottom: -1, top: 1 });
  return [
    ...strokes.map((line): PixelInterval => [line[0], line[line.length - 2]]),
    ...dots.map(({ x }): PixelInterval => [x, x]),
  ];
}

/** From left to right. Where the user's pieces overlap, only the least is kept. */
export function graphPartsOf(table: Table, viewport: Viewport): GraphPart[] {
  const parts = table.regions.flatMap(({ where, formula }, region) => {
    const intervals = intervalsOf(where, viewport);
    if (!formula || !intervals.length) return [];
    return intervals.map((interval) => ({ region, interval, ...valuesOn(interval, formula, viewport) }));
  });
  return parts.flatMap((part) => uncovered(part, parts)).sort((a, b) => a.interval[0] - b.interval[0]);
}

function valuesOn(
  interval: PixelInterval,
  formula: Expression,
  viewport: Viewport,
): Omit<GraphPart, 'region' | 'interval'> {
  const [value, slope] = [formula, derivativeOf(formula)].map((each) => formulaIn(each, viewport));
  const [from, to] = interval;
  const usual = Math.max(...[0.1, 0.5, 0.9].map((share) => Math.abs(value(from + share * (to - from), 0))));
  const poles = formula.kind === 'polynomial' ? [] : interval.filter((end) => Math.abs(value(end, 0)) > 1e6 * usual);
  // At a pole, rounding may give the sign of the other side.
  const [low, high] = [
    poles.includes(from) ? from + SAME / 100 : -Infinity,
    poles.includes(to) ? to - SAME / 100 : Infinity,
  ];
  const inside = (x: number): number => Math.min(high, Math.max(low, x));
  return { poles, at: (x) => value(inside(x), 0), slopeAt: (x) => slope(inside(x), 0) };
}

export function isAtPole({ poles }: GraphPart, x: number): boolean {
  return poles.some((pole) => Math.abs(pole - x) < SAME);
}

/** Without the last third before a pole, whose values would dwarf all others. */
export function awayFromPoles(part: GraphPart): PixelInterval {
  const [from, to] = part.interval;
  const third = (to - from) / 3;
  return [isAtPole(part, from) ? from + third : from, isAtPole(part, to) ? to - third : to];
}

export function partsAt(parts: readonly GraphPart[], x: number): GraphPart[] {
  return parts.filter(({ interval: [from, to] }) => x > from - SAME && x < to + SAME);
}

export function leastAt(parts: readonly GraphPart[], x: number): number {
  return Math.min(...partsAt(parts, x).map(({ at }) => at(x)));
}

/** The graph of some parts, with a dot at each end that the function does not run on through. */
export function graphShape(own: readonly GraphPart[], all: readonly GraphPart[], viewport: Viewport): Shape {
  const dots = own.flatMap((part) =>
    [...new Set(part.interval)].flatMap((x) => {
      const dot = graphPixel(x, part.at(x), viewport);
      const others = partsAt(all, x).filter((other) => other !== part && other.interval[0] < other.interval[1]);
      const isLeast = others.every(({ at }) => graphPixel(x, at(x), viewport).y < dot.y - 0.01);
      return isLeast && x > SAME && x < viewport.width - SAME && isInView(dot, viewport) ? [dot] : [];
    }),
  );
  return { fill: [], border: [], strokes: own.flatMap(({ interval, at }) => graphLines(interval, at, viewport)), dots };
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

/** What is left of a part that no other lies under: tried every half pixel, then bisected. */
function uncovered(part: GraphPart, all: readonly GraphPart[]): GraphPart[] {
  const [from, to] = part.interval;
  const rivals = all.filter(
    (other) => other !== part && other.interval[0] < to - SAME && other.interval[1] > from + SAME,
  );
  const wide = rivals.filter(({ interval }) => interval[0] < interval[1]);
  if (!wide.length) return [part];
  const isShown = (x: number): boolean =>
    wide.every(({ interval, at }) => x < interval[0] || x > interval[1] || at(x) >= part.at(x));
  const steps = Math.ceil(2 * (to - from));
  const ends = isShown(from) ? [from] : [];
  for (let k = 0; k < steps; k++) {
    let [low, high] = [from + ((to - from) * k) / steps, from + ((to - from) * (k + 1)) / steps];
    const before = isShown(low);
    if (before === isShown(high)) continue;
    while (high - low > SAME / 1000) {
      const middle = (low + high) / 2;
      if (isShown(middle) === before) low = middle;
      else high = middle;
    }
    ends.push(low);
  }
  return ends.flatMap((start, k) => (k % 2 ? [] : [{ ...part, interval: [start, ends[k + 1] ?? to] as const }]));
}
