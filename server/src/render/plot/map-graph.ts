// The graph of a map of one variable: curves, vertical segments where the image is an interval, and open ends.
import { cached } from '../../algebra/lazy';
import { Real } from '../../algebra/real';
import { satisfies } from '../../convex/function/evaluate';
import type { Expression } from '../../convex/function/expression';
import type { MapRow, MapTable } from '../../convex/function/map';
import { intervalsOf } from '../../geometry/simple-sets';
import { clipPath } from '../../numeric/clip';
import { BLANK, type Pixel, type Polyline, type Shape, type Viewport } from '../../numeric/shape';
import { graphLines, graphPixel, isClearlyInView, LEVEL } from './graph';
import { graphPart, intervalsIn, isWide, partsAt, SAME, type GraphPart, type PixelInterval } from './graph-parts';

/** A part whose image at x runs from `at(x)` up to `upTo(x)`. Either may be infinite. */
export interface MapPart extends GraphPart {
  readonly upTo: (x: number) => number;
  /** The ends of its interval that the row leaves out. */
  readonly openEnds: readonly number[];
}

/** A row with several outputs has a part for each. */
export function mapPartsOf({ rows }: MapTable, viewport: Viewport): MapPart[] {
  return rows.flatMap((row, region) =>
    (row.closure ? intervalsIn(row.closure, viewport) : []).flatMap((interval): MapPart[] => {
      const openEnds = interval.filter((_, side) => isOpenAtEnds(row)[side]);
      const partOf = (formula: Expression): GraphPart => graphPart(region, interval, formula, viewport);
      if (row.value) return row.value.map(partOf).map((part) => ({ ...part, upTo: part.at, openEnds }));
      if (!row.ends) return [];
      const [low, high] = row.ends.map((end, side) => (end ? partOf(end).at : () => (side ? Infinity : -Infinity)));
      return [{ region, interval, poles: [], at: low, upTo: high, openEnds }];
    }),
  );
}

/** One for each row, blank where it is out of view. */
export function mapGraphShapes(table: MapTable, viewport: Viewport): Shape[] {
  const parts = mapPartsOf(table, viewport);
  const shapes = table.rows.map(() => BLANK);
  for (const part of parts) {
    const { strokes, dots, openDots = [] } = shapes[part.region];
    const added = isWide(part) ? curveShape(part, parts, viewport) : uprightShape(part, viewport);
    shapes[part.region] = {
      ...BLANK,
      strokes: [...strokes, ...added.strokes],
      dots: [...dots, ...added.dots],
      openDots: [...openDots, ...(added.openDots ?? [])],
    };
  }
  return shapes;
}

const isOpenAtEnds = cached(({ where, closure }: MapRow): boolean[] => {
  const { low, high } = (closure && intervalsOf([closure])?.at(0)) ?? {};
  return [low, high].map((x) => !!x && !satisfies(where, { x, y: Real.ZERO }));
});

/** A closed end has a dot unless the graph runs on from it. An open one has an open dot unless a row fills it in. */
function curveShape(part: MapPart, all: readonly MapPart[], viewport: Viewport): Shape {
  const [dots, openDots]: Pixel[][] = [[], []];
  const curves = [...new Set([part.at, part.upTo])];
  for (const x of part.interval) {
    for (const dot of curves.map((at) => graphPixel(x, at(x), viewport))) {
      if (!isClearlyInView(dot, viewport)) continue;
      const touching = partsAt(all, x).filter((other) => {
        const [bottom, top] = [other.at, other.upTo].map((at) => graphPixel(x, at(x), viewport).y);
        return other !== part && dot.y < bottom + LEVEL && dot.y > top - LEVEL;
      });
      if (!isOpenAt(part, x)) dots.push(...(touching.length ? [] : [dot]));
      else if (touching.every((other) => isOpenAt(other, x))) openDots.push(dot);
    }
  }
  return { ...BLANK, strokes: curves.flatMap((at) => graphLines(part.interval, at, viewport)), dots, openDots };
}

function isOpenAt({ openEnds }: MapPart, x: number): boolean {
  return openEnds.some((end) => Math.abs(end - x) < SAME);
}

function uprightShape({ interval: [x], at, upTo }: MapPart, viewport: Viewport): Shape {
  const [bottom, top] = [at(x), upTo(x)].map((value) => graphPixel(x, value, viewport));
  if (bottom.y - top.y > LEVEL) return { ...BLANK, strokes: uprightLines(x, [top.y, bottom.y], viewport) };
  return { ...BLANK, dots: isClearlyInView(top, viewport) ? [top] : [] };
}

function uprightLines(x: number, heights: PixelInterval, viewport: Viewport): Polyline[] {
  const ends = heights.map((y) => ({ x, y: Math.min(viewport.height, Math.max(0, y)) }));
  return ends[0].y < ends[1].y ? clipPath(ends, viewport) : [];
}
