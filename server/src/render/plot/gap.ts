// Shades the gap between a function and its convex or concave envelope: between their graphs on the line, and in bands
// of equal width in the plane.
import { approximateValue } from '../../convex/function/approximate';
import type { ExactFunction } from '../../convex/function/exact-function';
import { clipPolygon } from '../../numeric/clip';
import { pixelKey, polylineOf, roundLines } from '../../numeric/polyline';
import type { Pixel, Polyline, Viewport } from '../../numeric/shape';
import { triangulate } from '../../numeric/triangulate';
import { pixelOf, pointOf } from '../../numeric/viewport';
import { heightFieldOf } from './height-field';
import { heightMeshesOf, type Sample } from './height-mesh';

export interface GapBand {
  readonly fill: readonly Polyline[];
  /** From 0, for no gap, to 1 for the greatest. */
  readonly shade: number;
}

const BANDS = 8;
/** In pixels. */
const GRID_SPACING = 8;
/** Each sample looks at every region, so past this many the grid is coarser. */
const MANY_REGIONS = 60;

/** Without the greatest gap, the scale ends at the greatest in view. */
export function gapBands(envelope: ExactFunction, viewport: Viewport, greatest?: number): GapBand[] {
  if (greatest === 0) return [];
  if (envelope.dimension === 1) return [{ fill: roundLines(betweenGraphs(envelope, viewport)), shade: 0.4 }];
  const triangles = sampledGap(envelope, viewport);
  const top = greatest ?? triangles.reduce((most, corners) => Math.max(most, ...corners.map(({ z }) => z)), 0);
  if (!(top > 0)) return [];
  return Array.from({ length: BANDS }, (_, k): GapBand => {
    // The bands are centred on their shades, so that the places with next to no gap stay clear.
    const [low, high] = [k + 0.5, k + 1 < BANDS ? k + 1.5 : Infinity].map((level) => (level * top) / BANDS);
    const parts = triangles.map((corners) => beyond(beyond(corners, low, 1), high, -1));
    return { fill: roundLines(parts.filter(({ length }) => length > 2).map(polylineOf)), shade: (k + 1) / BANDS };
  });
}

/** The part of a polygon above a level (1) or below it (−1). */
function beyond(corners: readonly Sample[], level: number, way: number): readonly Sample[] {
  if (corners.every(({ z }) => way * (z - level) >= 0)) return corners;
  return clipPolygon(
    corners,
    ({ z }) => way * (z - level),
    (pixel) => ({ ...pixel, z: level }),
  );
}

/** On triangles that follow the borders of the function's own pieces. */
function sampledGap(envelope: ExactFunction, viewport: Viewport): Sample[][] {
  const field = heightFieldOf(envelope);
  const spacing = field.regions.length > MANY_REGIONS ? 2 * GRID_SPACING : GRID_SPACING;
  const envelopeAt = (pixel: Pixel): number => {
    const { x, y } = pointOf(pixel, viewport);
    const value = approximateValue(field, x, y);
    return Number.isNaN(value) ? (field.approximateHeight?.(x, y) ?? NaN) : value;
  };
  return heightMeshesOf(heightFieldOf(envelope.source), viewport, viewport.width).flatMap(({ shape, sample }) => {
    const known = new Map<number, number>();
    const gapAt = (pixel: Pixel): number => Math.abs(sample(pixel).z - envelopeAt(pixel));
    const corners = triangulate(shape.fill, spacing).map((triangle) => {
      const [x, y] = (['x', 'y'] as const).map((axis) => triangle.reduce((sum, corner) => sum + corner[axis] / 3, 0));
      return triangle.map((corner): Sample => {
        let z = known.get(pixelKey(corner)) ?? gapAt(corner);
        // Rounding may put a corner just outside the domain.
        if (!Number.isFinite(z)) z = gapAt({ x: corner.x + (x - corner.x) / 10, y: corner.y + (y - corner.y) / 10 });
        known.set(pixelKey(corner), z);
        return { ...corner, z };
      });
    });
    return corners.filter((triangle) => triangle.every(({ z }) => Number.isFinite(z)));
  });
}

/** A ring for each stretch of pixel columns on which both are finite. */
function betweenGraphs(envelope: ExactFunction, viewport: Viewport): Polyline[] {
  const tables = [envelope.source.table(), envelope.table()];
  const runs: Pixel[][][] = [[]];
  for (let column = 0; column <= viewport.width; column++) {
    const { x } = pointOf({ x: column, y: 0 }, viewport);
    const heights = tables.map((table) => approximateValue(table, x, 0));
    const inView = heights.map((y) => Math.max(viewport.bottom, Math.min(viewport.top, y)));
    if (heights.every(Number.isFinite)) runs[runs.length - 1].push(inView.map((y) => pixelOf({ x, y }, viewport)));
    else runs.push([]);
  }
  return runs
    .filter(({ length }) => length > 1)
    .map((run) => polylineOf([...run.map(([own]) => own), ...run.map(([, other]) => other).reverse()]));
}
