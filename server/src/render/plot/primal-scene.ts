// The function that a result was computed from, with the sites that the result names.
import { cached } from '../../algebra/lazy';
import type { Real } from '../../algebra/real';
import type { RegionSite, Table } from '../../convex/function/result';
import { isInfinite, type Ends } from '../../convex/univariate';
import { polyhedronCondition } from '../../geometry/condition';
import { approximatePoint, pointKey, type Vector } from '../../geometry/point';
import type { Polyhedron } from '../../geometry/polyhedron';
import { graphLines, graphPixel } from './graph';
import { graphPartsOf, intervalIn, leastAt, partsAt, type GraphPart } from './graph-parts';
import { innerPointOf } from '../../numeric/inner-point';
import { regionColours } from './palette';
import { clipPath } from '../../numeric/clip';
import { isBlank, roundShape } from '../../numeric/polyline';
import { BLANK, type Shape, type Viewport } from '../../numeric/shape';
import type { PrimalScene, SiteShape } from './scene';
import { graphShapes, regionShapes } from './table-scene';
import { trace } from '../../numeric/trace';
import { isInView, pixelOf } from '../../numeric/viewport';

/** A site, with the regions that name it. */
export type LinkedSite = RegionSite & { readonly regions: number[] };

const DRAWING_ORDER = ['face', 'edge', 'vertex'];

const conditionOf = cached(polyhedronCondition);

/** The pieces of `source`, and on them the sites that the regions of `table` name. For one variable, on its graph. */
export function primalScene(table: Table, source: Table, viewport: Viewport): PrimalScene {
  const colours = regionColours(table);
  const parts = source.dimension === 1 ? graphPartsOf(source, viewport) : [];
  const shapes = source.dimension === 1 ? graphShapes(source, parts, viewport) : regionShapes(source, viewport);
  const pieces = shapes.flatMap((shape, region) =>
    isBlank(shape) ? [] : Object.assign(roundShape(shape), { region }),
  );
  const sites = sitesOf(table).flatMap((linked, site): SiteShape[] => {
    const { kind, regions, origins } = linked;
    const shape = 'ends' in linked ? onGraph(linked.ends, parts, viewport) : inPlane(linked.shape, viewport);
    if (isBlank(shape)) return [];
    const colour = colours[regions[0]];
    return [Object.assign(roundShape(shape), { site, kind, regions, origins, colour, label: innerPointOf(shape) })];
  });
  return { viewport, pieces, sites };
}

/** Each site once: faces, then edges, then vertices. */
export const sitesOf = cached((table: Table): readonly LinkedSite[] => {
  const byShape = new Map<string, LinkedSite>();
  table.regions.forEach((region, index) => {
    for (const site of region.sites) {
      const key = 'ends' in site ? nodesKey(site.ends) : keyOf(site.shape);
      const { regions = [], origins = [] } = byShape.get(key) ?? {};
      if (regions.at(-1) !== index) regions.push(index);
      byShape.set(key, { ...site, regions, origins: [...new Set([...origins, ...site.origins])] });
    }
  });
  return [...byShape.values()].sort((a, b) => DRAWING_ORDER.indexOf(a.kind) - DRAWING_ORDER.indexOf(b.kind));
});

function nodesKey({ low, high }: Ends<Real>): string {
  return [low, high].map((end) => (isInfinite(end) ? end : end.toNumber())).join(' ');
}

function keyOf(shape: Polyhedron): string {
  const corners = shape.vertices.map(pointKey);
  return (shape.isBounded ? corners : [...corners, ...shape.constraints.map(({ key }) => key)]).sort().join(' ');
}

function inPlane(set: Polyhedron, viewport: Viewport): Shape {
  if (set.dimension === 2 || !set.isBounded) return trace(conditionOf(set), viewport);
  const ends = set.vertices.map((vertex): Vector<number> => pixelOf(approximatePoint(vertex), viewport));
  if (ends.length === 2) return { ...BLANK, strokes: clipPath(ends, viewport) };
  return { ...BLANK, dots: ends.filter((end) => isInView(end, viewport)) };
}

function onGraph(ends: Ends<Real>, parts: readonly GraphPart[], viewport: Viewport): Shape {
  const interval = intervalIn(ends, viewport).at(0);
  if (!interval) return BLANK;
  const [from, to] = interval;
  const dot = graphPixel(from, leastAt(parts, from), viewport);
  if (ends.low === ends.high) return { ...BLANK, dots: isInView(dot, viewport) ? [dot] : [] };
  const strokes = partsAt(parts, from, to).flatMap(({ interval: [start, end], at }) => {
    const [low, high] = [Math.max(from, start), Math.min(to, end)];
    return high - low > 0.01 ? graphLines([low, high], at, viewport) : [];
  });
  return { ...BLANK, strokes };
}
