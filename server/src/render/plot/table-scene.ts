// The shapes of regions, sets and curves in a view.
import { cached } from '../../algebra/lazy';
import type { Polynomial } from '../../algebra/polynomial';
import type { RealPolynomial } from '../../algebra/real-polynomial';
import type { PointSet, Region, Table } from '../../convex/function/result';
import { zero } from '../../geometry/condition';
import { onAxis } from '../../numeric/conditions';
import { graphShape } from './graph';
import { graphPartsOf, type GraphPart } from './graph-parts';
import { innerPointOf } from '../../numeric/inner-point';
import { regionColours } from './palette';
import { regionShape } from './region-shape';
import { clipPath } from '../../numeric/clip';
import { distanceToLines, distanceToSegment, isBlank, pixelsOf, roundLines, roundShape } from '../../numeric/polyline';
import type { Pixel, Polyline, Shape, Viewport } from '../../numeric/shape';
import type { RegionShape, Scene } from './scene';
import { trace } from '../../numeric/trace';
import { boundsOf, pixelOf } from '../../numeric/viewport';

/** In pixels: rulings closer than this would only darken their patch. */
const RULING_GAP = 5;

const rulingEndsOf = cached((region: Region) => region.approximateRulings?.() ?? []);

/** The regions of a function of two variables, or the graph of a function of one. */
export function tableScene(table: Table, viewport: Viewport): Scene {
  return sceneOf(table, regionShapes(table, viewport), viewport);
}

/** From a shape for each region. */
export function sceneOf(table: Table, shapes: readonly Shape[], viewport: Viewport): Scene {
  const colours = regionColours(table);
  const regions: RegionShape[] = [];
  shapes.forEach((shape, region) => {
    if (isBlank(shape)) return;
    const { patch } = table.regions[region];
    const label = innerPointOf(shape);
    const drawn = Object.assign(roundShape(shape), { region, colour: colours[region], label });
    const rulings = patch && label.room >= RULING_GAP / 2 ? rulingsOf(table.regions[region], viewport) : [];
    regions.push(patch ? Object.assign(drawn, { patch, rulings }) : drawn);
  });
  return { viewport, regions };
}

/** One for each region, blank where it is out of view. */
export function regionShapes(table: Table, viewport: Viewport): Shape[] {
  if (table.dimension === 2) return table.regions.map((region) => regionShape(table, region, viewport));
  return graphShapes(table, graphPartsOf(table, viewport), viewport);
}

/** The same for a function of one variable whose parts in this view are known. */
export function graphShapes(table: Table, parts: readonly GraphPart[], viewport: Viewport): Shape[] {
  const own = table.regions.map((): GraphPart[] => []);
  for (const part of parts) own[part.region].push(part);
  return own.map((group) => graphShape(group, parts, viewport));
}

/** Parts too small to see become dots, and so do the loose ends of curves. */
export function setShape({ where, dimension }: Omit<PointSet, 'approximateNodes'>, viewport: Viewport): Shape {
  const shape = trace(dimension === 1 ? onAxis(where) : where, viewport);
  const specks = [...shape.fill, ...shape.strokes].map(pixelsOf).filter((pixels) => {
    const { left, right, bottom, top } = boundsOf(pixels);
    return Math.hypot(right - left, top - bottom) < 1.5;
  });
  const ends = shape.strokes.map(pixelsOf).flatMap((pixels) => [pixels[0], pixels[pixels.length - 1]]);
  const loose = ends.filter(({ x, y }) => {
    const meeting = ends.filter((end) => Math.hypot(end.x - x, end.y - y) < 0.05);
    const isOnBorder = distanceToLines({ x, y }, shape.border) < 0.05;
    return meeting.length < 2 && !isOnBorder && Math.min(x, viewport.width - x, y, viewport.height - y) > 0.01;
  });
  return roundShape({ ...shape, dots: [...shape.dots, ...specks.map(([first]) => first), ...loose] });
}

/** The curve on which a polynomial vanishes, such as the parabola of gradients. */
export function curveLines(polynomial: Polynomial | RealPolynomial, viewport: Viewport): Polyline[] {
  return roundLines(trace(zero(polynomial), viewport).strokes);
}

function rulingsOf(region: Region, viewport: Viewport): Polyline[] {
  const kept: Pixel[][] = [];
  for (const ruling of rulingEndsOf(region)) {
    const ends = ruling.map((end) => pixelOf(end, viewport));
    const isApart = ([from, to]: Pixel[]): boolean =>
      ends.some(({ x, y }) => distanceToSegment(x, y, from.x, from.y, to.x, to.y) > RULING_GAP);
    if (kept.every(isApart)) kept.push(ends);
  }
  return roundLines(kept.flatMap((ends) => clipPath(ends, viewport)));
}
