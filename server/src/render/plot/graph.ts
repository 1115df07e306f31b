import type { Expression } from '../../convex/function/expression';
import type { Table } from '../../convex/function/result';
import type { Condition } from '../../geometry/condition';
import { onAxis } from './conditions';
import { derivativeOf } from './derivative';
import { formulaIn } from './evaluate';
import { clipPath, flatten } from './polyline';
import type { Pixel, Polyline, Shape, Viewport } from './scene';
import { trace } from './trace';
import { isInView, pixelOf } from './viewport';

/** An interval in pixels; a point, where its ends are equal. */
export type Stretch = readonly [number, number];

/** A stretch on which a function of one variable is given by one region's formula. */
export interface Section {
  readonly region: number;
  readonly stretch: Stretch;
  /** The value at a pixel's abscissa. */
  readonly at: (x: number) => number;
  readonly slopeAt: (x: number) => number;
  /** The ends at which the formula is infinite. */
  readonly poles: readonly number[];
}

/** In pixels: places this close are the same. */
export const SAME = 1e-6;

/** The part in view of a set of one variable. */
export function stretchesOf(condition: Condition, viewport: Viewport): Stretch[] {
  const { strokes, dots } = trace(onAxis(condition), { ...viewport, bottom: -1, top: 1 });
  return [...strokes.map((line): Stretch => [line[0], line[line.length - 2]]), ...dots.map(({ x }): Stretch => [x, x])];
}

/** From left to right. Where the user's pieces overlap, only the least is kept. */
export function sectionsOf(table: Table, viewport: Viewport): Section[] {
  const sections = table.regions.flatMap(({ where, formula }, region) => {
    const stretches = stretchesOf(where, viewport);
    if (!formula || !stretches.length) return [];
    return stretches.map((stretch) => ({ region, stretch, ...valuesOn(stretch, formula, viewport) }));
  });
  return sections.flatMap((section) => uncovered(section, sections)).sort((a, b) => a.stretch[0] - b.stretch[0]);
}

function valuesOn(stretch: Stretch, formula: Expression, viewport: Viewport): Omit<Section, 'region' | 'stretch'> {
  const [value, slope] = [formula, derivativeOf(formula)].map((each) => formulaIn(each, viewport));
  const [from, to] = stretch;
  const usual = Math.max(...[0.1, 0.5, 0.9].map((share) => Math.abs(value(from + share * (to - from), 0))));
  const poles = formula.kind === 'polynomial' ? [] : stretch.filter((end) => Math.abs(value(end, 0)) > 1e6 * usual);
  // At a pole, rounding may give the sign of the other side.
  const [low, high] = [
    poles.includes(from) ? from + SAME / 100 : -Infinity,
    poles.includes(to) ? to - SAME / 100 : Infinity,
  ];
  const inside = (x: number): number => Math.min(high, Math.max(low, x));
  return { poles, at: (x) => value(inside(x), 0), slopeAt: (x) => slope(inside(x), 0) };
}

export function isAtPole({ poles }: Section, x: number): boolean {
  return poles.some((pole) => Math.abs(pole - x) < SAME);
}

/** Without the last third before a pole, whose values would dwarf all others. */
export function awayFromPoles(section: Section): Stretch {
  const [from, to] = section.stretch;
  const third = (to - from) / 3;
  return [isAtPole(section, from) ? from + third : from, isAtPole(section, to) ? to - third : to];
}

export function sectionsAt(sections: readonly Section[], x: number): Section[] {
  return sections.filter(({ stretch: [from, to] }) => x > from - SAME && x < to + SAME);
}

export function leastAt(sections: readonly Section[], x: number): number {
  return Math.min(...sectionsAt(sections, x).map(({ at }) => at(x)));
}

/** The graph of some sections, with a dot at each end that the function does not run on through. */
export function graphShape(own: readonly Section[], all: readonly Section[], viewport: Viewport): Shape {
  const dots = own.flatMap((section) =>
    [...new Set(section.stretch)].flatMap((x) => {
      const dot = graphPixel(x, section.at(x), viewport);
      const others = sectionsAt(all, x).filter((other) => other !== section && other.stretch[0] < other.stretch[1]);
      const isLeast = others.every(({ at }) => graphPixel(x, at(x), viewport).y < dot.y - 0.01);
      return isLeast && x > SAME && x < viewport.width - SAME && isInView(dot, viewport) ? [dot] : [];
    }),
  );
  return { fill: [], border: [], strokes: own.flatMap(({ stretch, at }) => graphLines(stretch, at, viewport)), dots };
}

export function graphLines([from, to]: Stretch, value: (x: number) => number, viewport: Viewport): Polyline[] {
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

/** The parts of a section that no other lies under: tried every half pixel, then bisected. */
function uncovered(section: Section, all: readonly Section[]): Section[] {
  const [from, to] = section.stretch;
  const rivals = all.filter(
    (other) => other !== section && other.stretch[0] < to - SAME && other.stretch[1] > from + SAME,
  );
  const wide = rivals.filter(({ stretch }) => stretch[0] < stretch[1]);
  if (!wide.length) return [section];
  const isShown = (x: number): boolean =>
    wide.every(({ stretch, at }) => x < stretch[0] || x > stretch[1] || at(x) >= section.at(x));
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
  return ends.flatMap((start, k) => (k % 2 ? [] : [{ ...section, stretch: [start, ends[k + 1] ?? to] as const }]));
}
