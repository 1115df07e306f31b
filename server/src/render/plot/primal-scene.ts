import type { SiteReference, Table } from '../../convex/function/result';
import { polyhedronCondition, type Condition } from '../../geometry/condition';
import { approximatePoint, pointKey, type Vector } from '../../geometry/point';
import type { Polyhedron } from '../../geometry/polyhedron';
import { graphLines, graphPixel, leastAt, sectionsOf, stretchesOf, type Section } from './graph';
import { labelOf } from './label';
import { regionColours } from './palette';
import { clipPath, isBlank, roundShape } from './polyline';
import type { PrimalScene, Shape, SiteShape, Viewport } from './scene';
import { regionShapes } from './table-scene';
import { trace } from './trace';
import { isInView, pixelOf } from './viewport';

/** A site, with the regions that name it. */
export interface LinkedSite extends SiteReference {
  readonly regions: number[];
}

const DRAWING_ORDER = ['face', 'edge', 'vertex'];
const BLANK: Shape = { fill: [], border: [], strokes: [], dots: [] };

const knownSites = new WeakMap<Table, readonly LinkedSite[]>();
const knownConditions = new WeakMap<Polyhedron, Condition>();

/** The pieces of `source`, and on them the sites that the regions of `table` name. For one variable, on its graph. */
export function primalScene(table: Table, source: Table, viewport: Viewport): PrimalScene {
  const colours = regionColours(table);
  const pieces = regionShapes(source, viewport).flatMap((shape, region) =>
    isBlank(shape) ? [] : Object.assign(roundShape(shape), { region }),
  );
  const sections = source.dimension === 1 ? sectionsOf(source, viewport) : undefined;
  const sites = sitesOf(table).flatMap(({ kind, shape: set, regions, origins }, site): SiteShape[] => {
    const shape = sections ? onGraph(set, sections, viewport) : inPlane(set, viewport);
    if (isBlank(shape)) return [];
    const colour = colours[regions[0]];
    return [Object.assign(roundShape(shape), { site, kind, regions, origins, colour, label: labelOf(shape) })];
  });
  return { viewport, pieces, sites };
}

/** Each site once: faces, then edges, then vertices. */
export function sitesOf(table: Table): readonly LinkedSite[] {
  let sites = knownSites.get(table);
  if (!sites) {
    const byShape = new Map<string, LinkedSite>();
    table.regions.forEach((region, index) => {
      for (const site of region.sites) {
        const key = keyOf(site.shape);
        const { regions = [], origins = [] } = byShape.get(key) ?? {};
        if (regions.at(-1) !== index) regions.push(index);
        byShape.set(key, { ...site, regions, origins: [...new Set([...origins, ...site.origins])] });
      }
    });
    sites = [...byShape.values()].sort((a, b) => DRAWING_ORDER.indexOf(a.kind) - DRAWING_ORDER.indexOf(b.kind));
    knownSites.set(table, sites);
  }
  return sites;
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

function onGraph(set: Polyhedron, sections: readonly Section[], viewport: Viewport): Shape {
  const stretch = stretchesOf(conditionOf(set), viewport).at(0);
  if (!stretch) return BLANK;
  const [from, to] = stretch;
  const dot = graphPixel(from, leastAt(sections, from), viewport);
  if (!set.dimension) return { ...BLANK, dots: isInView(dot, viewport) ? [dot] : [] };
  const strokes = sections.flatMap(({ stretch: [start, end], at }) => {
    const [low, high] = [Math.max(from, start), Math.min(to, end)];
    return high - low > 0.01 ? graphLines([low, high], at, viewport) : [];
  });
  return { ...BLANK, strokes };
}

function conditionOf(set: Polyhedron): Condition {
  const condition = knownConditions.get(set) ?? polyhedronCondition(set);
  knownConditions.set(set, condition);
  return condition;
}
