// Where the point of a figure waits to be dragged.
import type { Table } from '../../convex/function/result';
import type { Bounds, Pixel, Position } from '../../protocol';
import { approximateValue, tableScene } from '../../render/plot';
import { pointOf } from '../../numeric/viewport';

// In the pixels of a notional figure.
const SIDE = 300;
const INSIDE = 12;
const CLEAR_OF_LABELS = 55;
const CANDIDATES = [235, 205, 175, 125, 90].flatMap((x) => [175, 210, 120, 90].map((y) => ({ x, y })));

/** Past this many regions, no place is clear of labels. */
const FEW_REGIONS = 30;

/** Where a point waits to be dragged: if it can be, well inside the domain and clear of the labels. */
export function startIn(table: Table, home: Bounds): Position {
  const viewport = { ...home, width: SIDE, height: SIDE };
  const valueAt = ({ x, y }: Pixel): number => approximateValue(table, x, table.dimension === 1 ? 0 : y);
  // Asking for a value reads the condition of every region, which a large conjugate has not computed yet.
  const isInside = ({ x, y }: Pixel): boolean =>
    table.isTotal ||
    [-INSIDE, INSIDE]
      .flatMap((step) => [
        { x: x + step, y },
        { x, y: y + step },
      ])
      .every((pixel) => Number.isFinite(valueAt(pointOf(pixel, viewport))));
  const regions = table.regions.length > FEW_REGIONS ? [] : tableScene(table, viewport).regions;
  const labels = regions.map(({ label }) => label);
  const clearance = ({ x, y }: Pixel): number =>
    Math.min(CLEAR_OF_LABELS, ...labels.map((at) => Math.hypot(at.x - x, at.y - y)));
  const pixel = CANDIDATES.toSorted((a, b) => clearance(b) - clearance(a)).find(isInside);
  const start = pixel ? pointOf(pixel, viewport) : (table.approximateNodes().at(0) ?? pointOf(CANDIDATES[0], viewport));
  return [start.x, table.dimension === 1 && Number.isFinite(valueAt(start)) ? valueAt(start) : start.y];
}
