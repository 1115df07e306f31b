// The shape of one region of a table. A large table is drawn from its borders, so no condition is shortened for it.
import { cached } from '../../algebra/lazy';
import type { Region, Table } from '../../convex/function/result';
import type { ApproximateBorder } from '../../geometry/diagram/approximate-border';
import { flatten, polylineOf } from '../../numeric/polyline';
import { BLANK, type Bounds, type Shape, type Viewport } from '../../numeric/shape';
import { trace } from '../../numeric/trace';
import { boundsOf, pixelOf } from '../../numeric/viewport';

/** Up to this many regions, all the conditions together take a few hundredths of a second. */
const FEW_REGIONS = 64;
const STOPS = [0, 0.2, 0.35, 0.5, 0.65, 0.8];

/** Undefined for a region that is to be traced from its condition. */
export function borderOf({ regions }: Table, region: Region): ApproximateBorder | undefined {
  return regions.length > FEW_REGIONS ? region.approximateBorder?.() : undefined;
}

/** Some points of the border, and a margin for what lies between them. */
const extentOf = cached(({ rings }: ApproximateBorder): Bounds => {
  const { left, right, bottom, top } = boundsOf(rings.flat().flatMap((path) => STOPS.map(path)));
  const margin = (right - left + top - bottom) / 10;
  return { left: left - margin, right: right + margin, bottom: bottom - margin, top: top + margin };
});

/** Only a region that the view's frame may cut needs its condition. */
export function regionShape(table: Table, region: Region, viewport: Viewport): Shape {
  const border = borderOf(table, region);
  if (!border) return trace(region.where, viewport);
  const { left, right, bottom, top } = extentOf(border);
  if (right < viewport.left || left > viewport.right || top < viewport.bottom || bottom > viewport.top) return BLANK;
  const isInside = left > viewport.left && right < viewport.right && bottom > viewport.bottom && top < viewport.top;
  if (!isInside) return trace(region.where, viewport);
  const closed = border.rings.map((ring) =>
    polylineOf(ring.flatMap((path, k) => flatten((t) => pixelOf(path(t), viewport), 0, 1, 0).slice(k ? 1 : 0))),
  );
  return { fill: closed.map((line) => line.slice(0, -2)), border: closed, strokes: [], dots: [] };
}
