// What is drawn of a map: its graph over one variable, or its regions in the plane.
import { cached } from '../../algebra/lazy';
import { ZERO } from '../../convex/function/expression';
import type { ExactMap } from '../../convex/function/map';
import type { Table } from '../../convex/function/result';
import { NOWHERE } from '../../geometry/condition';
import type { MapResult } from '../../language/result';
import { clipPath } from '../../numeric/clip';
import type { Polyline, Viewport } from '../../numeric/shape';
import { pixelOf } from '../../numeric/viewport';
import { mapGraphShapes } from './map-graph';
import type { Scene } from './scene';
import { sceneOf, tableScene } from './table-scene';

/** A function that is 0 on the closure of each row. Through it a map has views and colours, and a point snaps to it. */
export const rowRegions = cached((map: ExactMap): Table => {
  const { rows, isTotal, approximateNodes } = map.table();
  const regions = rows.map(({ closure = NOWHERE }) => ({ where: closure, formula: ZERO, sites: [] }));
  return { dimension: map.dimension, regions, elsewhere: 'inf', isTotal, limits: [], approximateNodes };
});

/** Areas come first, then curves, then points, so that none hides a thinner one. */
export function mapScene(map: ExactMap, viewport: Viewport): Scene {
  const table = rowRegions(map);
  const { regions } =
    map.dimension === 1 ? sceneOf(table, mapGraphShapes(map.table(), viewport), viewport) : tableScene(table, viewport);
  const thinness = ({ fill, strokes }: Scene['regions'][number]): number => (fill.length ? 0 : strokes.length ? 1 : 2);
  return { viewport, regions: regions.toSorted((a, b) => thinness(a) - thinness(b)) };
}

/** Whether the images are points like the argument, as those of a prox are, and not slopes. */
export function mapsToPoints({ derivation }: MapResult): boolean {
  return derivation.kind === 'operation' && derivation.operation.space === 'points' && !derivation.operation.cutSide;
}

/** The graph of the identity, against which that of a prox is read. */
export function identityLines(viewport: Viewport): Polyline[] {
  return clipPath(
    [viewport.left, viewport.right].map((x) => pixelOf({ x, y: x }, viewport)),
    viewport,
  );
}
