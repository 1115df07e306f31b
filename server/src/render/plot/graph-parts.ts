// A function of one variable in a view, as intervals of pixels that each have one formula.
import { cached } from '../../algebra/lazy';
import type { Real } from '../../algebra/real';
import { formulaIn } from '../../convex/function/approximate';
import type { Expression } from '../../convex/function/expression';
import type { Region, Table } from '../../convex/function/result';
import { isInfinite, type Ends } from '../../convex/univariate';
import type { Condition } from '../../geometry/condition';
import { intervalsOf } from '../../geometry/simple-sets';
import { onAxis } from '../../numeric/conditions';
import type { Viewport } from '../../numeric/shape';
import { trace } from '../../numeric/trace';

/** A point, where its ends are equal. */
export type PixelInterval = readonly [number, number];

/** An interval on which one region's formula holds. */
export interface GraphPart {
  readonly region: number;
  readonly interval: PixelInterval;
  /** The value at a pixel's abscissa. */
  readonly at: (x: number) => number;
  /** The ends at which the formula is infinite. */
  readonly poles: readonly number[];
}

/** In pixels: places this close are the same. */
export const SAME = 1e-6;

/** The part in view of a set of one variable. */
export function intervalsIn(condition: Condition, viewport: Viewport): PixelInterval[] {
  const known = floatIntervalsOf(condition);
  if (known) return known.flatMap(([low, high]) => inPixels(low, high, viewport));
  const { strokes, dots } = trace(onAxis(condition), { ...viewport, bottom: -1, top: 1 });
  return [
    ...strokes.map((line): PixelInterval => [line[0], line[line.length - 2]]),
    ...dots.map(({ x }): PixelInterval => [x, x]),
  ];
}

/** The same for the closed interval between two ends. */
export function intervalIn({ low, high }: Ends<Real>, viewport: Viewport): PixelInterval[] {
  return inPixels(
    isInfinite(low) ? -Infinity : low.toNumber(),
    isInfinite(high) ? Infinity : high.toNumber(),
    viewport,
  );
}

function inPixels(low: number, high: number, { left, right, width }: Viewport): PixelInterval[] {
  const from = ((low - left) / (right - left)) * width;
  const to = ((high - left) / (right - left)) * width;
  return to < 0 || from > width ? [] : [[Math.max(0, from), Math.min(width, to)]];
}

/** A long table states its formulas anew each time. Those that are drawn are kept, and their floats with them. */
export const drawnFormula = cached((region: Region) => region.formula);

/** Null for a condition that is not linear, and so must be traced in each view. */
const floatIntervalsOf = cached((condition: Condition) => {
  const intervals = intervalsOf(condition.kind === 'any' ? condition.operands : [condition]);
  return intervals?.map(({ low, high }) => [low?.toNumber() ?? -Infinity, high?.toNumber() ?? Infinity]) ?? null;
});

/** From left to right. Where the user's pieces overlap, only the least is kept. */
export function graphPartsOf(table: Table, viewport: Viewport): GraphPart[] {
  const parts: GraphPart[] = [];
  table.regions.forEach((row, region) => {
    const { between } = row;
    for (const interval of between ? intervalIn(between, viewport) : intervalsIn(row.where, viewport)) {
      const formula = drawnFormula(row);
      if (formula) parts.push(graphPart(region, interval, formula, viewport));
    }
  });
  return parts.flatMap((part) => uncovered(part, parts)).sort((a, b) => a.interval[0] - b.interval[0]);
}

export function graphPart(region: number, interval: PixelInterval, formula: Expression, viewport: Viewport): GraphPart {
  const value = formulaIn(formula, viewport);
  if (formula.kind === 'polynomial') return { region, interval, poles: [], at: (x) => value(x, 0) };
  const [from, to] = interval;
  const usual = Math.max(...[0.1, 0.5, 0.9].map((share) => Math.abs(value(from + share * (to - from), 0))));
  const poles = interval.filter((end) => Math.abs(value(end, 0)) > 1e6 * usual);
  // At a pole, rounding may give the sign of the other side.
  const low = poles.includes(from) ? from + SAME / 100 : -Infinity;
  const high = poles.includes(to) ? to - SAME / 100 : Infinity;
  return { region, interval, poles, at: (x) => value(Math.min(high, Math.max(low, x)), 0) };
}

export function isWide({ interval: [from, to] }: GraphPart): boolean {
  return from < to;
}

/** The parts that meet an interval or a point. They are filed by column of pixels, so the cost is that of those near. */
export function partsAt<Part extends GraphPart>(parts: readonly Part[], from: number, to = from): Part[] {
  const columns = columnsOf(parts);
  const found: Part[] = [];
  const first = firstColumn(from);
  for (let column = first; column <= lastColumn(to); column++) {
    for (const k of columns.get(column) ?? []) {
      const { interval } = parts[k];
      const isNew = column === first || column === firstColumn(interval[0]);
      if (isNew && to > interval[0] - SAME && from < interval[1] + SAME) found.push(parts[k]);
    }
  }
  return found;
}

export function leastAt(parts: readonly GraphPart[], x: number): number {
  return Math.min(...partsAt(parts, x).map(({ at }) => at(x)));
}

const columnsOf = cached((parts: readonly GraphPart[]) => {
  const columns = new Map<number, number[]>();
  parts.forEach(({ interval }, k) => {
    for (let column = firstColumn(interval[0]); column <= lastColumn(interval[1]); column++)
      if (!columns.get(column)?.push(k)) columns.set(column, [k]);
  });
  return columns;
});

function firstColumn(from: number): number {
  return Math.floor(from - SAME);
}

function lastColumn(to: number): number {
  return Math.floor(to + SAME);
}

/** What is left of a part where no other lies under it: tried every half pixel, then bisected. */
function uncovered(part: GraphPart, all: readonly GraphPart[]): GraphPart[] {
  const [from, to] = part.interval;
  const others = partsAt(all, from, to).filter(
    (other) => other !== part && isWide(other) && other.interval[0] < to - SAME && other.interval[1] > from + SAME,
  );
  if (!others.length) return [part];
  const isShown = (x: number): boolean =>
    others.every(({ interval, at }) => x < interval[0] || x > interval[1] || at(x) >= part.at(x));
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
