// The views that a figure can be set to: its first one, the whole result, and one region.
import { snap } from '../../convex/function/snap';
import type { Table } from '../../convex/function/result';
import type { FunctionResult, MapResult } from '../../language';
import type { Bounds, Figure, Size, Viewport } from '../../protocol';
import { graphView, mapGraphView, regionView, rowRegions, tableView, viewAround, type Extent } from '../../render/plot';
import { isDrawable, nodesOf } from '../../render/plot/view';

export type Frames = Pick<Figure, 'home' | 'whole' | 'hasEqualScales'>;

const SQUARE: Size = { width: 300, height: 300 };
/** How many corners of a map's regions have their images in the first view of the slopes. */
const MOST_CORNERS = 8;

export function regionsOf(result: FunctionResult | MapResult): Table {
  return result.kind === 'map' ? rowRegions(result.map) : result.function.table();
}

/** A graph's view also holds the breakpoints of the functions `beside` it, and a function's holds their values. */
export function framesOf(result: FunctionResult | MapResult, beside: Table[] = []): Frames {
  const [bulk, whole] = (['bulk', 'whole'] as const).map((extent) => frameOf(result, extent, beside));
  return { ...bulk, whole: JSON.stringify(bulk.home) === JSON.stringify(whole.home) ? undefined : whole.home };
}

export function regionBounds(result: FunctionResult | MapResult, region: number): Bounds {
  return frameOf(result, region, []).home;
}

/** For the plane in which a map's images lie: those of some corners, and of points across the map's own view. */
export function imageFrames(result: MapResult, { left, right, bottom, top }: Bounds): Frames {
  const table = regionsOf(result);
  const nodes = [...new Map(nodesOf(table).map((node) => [`${node.x} ${node.y}`, node])).values()];
  const corners = nodes.filter((_, k) => k % Math.ceil(nodes.length / MOST_CORNERS) === 0);
  const across = [0.2, 0.5, 0.8].map((share) => ({
    x: left + share * (right - left),
    y: bottom + share * (top - bottom),
  }));
  const pixel = [(right - left) / SQUARE.width, (top - bottom) / SQUARE.height] as const;
  const images = [...corners, ...across].flatMap(({ x, y }) =>
    result.map.imageAt(snap(table, { at: [x, y], pixel })).approximateNodes(),
  );
  return planeFrames((size) => viewAround(images.filter(isDrawable), size, 0.4));
}

/** A tall view is tight across and a wide one is tight up and down. The webview widens that to its own shape. */
export function planeFrames(viewOf: (size: Size) => Viewport): Frames {
  const [tall, wide] = [viewOf({ width: 100, height: 300 }), viewOf({ width: 300, height: 100 })];
  const square = viewOf(SQUARE);
  return {
    home: { left: tall.left, right: tall.right, bottom: wide.bottom, top: wide.top },
    hasEqualScales: Math.abs((square.right - square.left) / (square.top - square.bottom) - 1) < 1e-6,
  };
}

function frameOf(result: FunctionResult | MapResult, shown: Extent | number, beside: Table[]): Frames {
  const table = regionsOf(result);
  if (table.dimension === 2) {
    return planeFrames((size) =>
      typeof shown === 'number' ? regionView(table, shown, size) : tableView(table, size, shown),
    );
  }
  const { left, right, bottom, top } =
    result.kind === 'map'
      ? mapGraphView(result.map, SQUARE, shown, beside)
      : graphView([table, ...beside], SQUARE, shown);
  return { home: { left, right, bottom, top }, hasEqualScales: false };
}
