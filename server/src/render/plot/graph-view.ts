// First views of graphs over one variable.
import { approximatelyContains } from '../../convex/function/approximate';
import type { ExactMap } from '../../convex/function/map';
import type { Region, Table } from '../../convex/function/result';
import type { Vector } from '../../geometry/point';
import { bulkOf } from '../../numeric/bulk';
import { approximatePolynomial } from '../../numeric/localise';
import type { Size, Viewport } from '../../numeric/shape';
import { boundsOf } from '../../numeric/viewport';
import { drawnFormula, graphPartsOf, SAME, type GraphPart } from './graph-parts';
import { mapPartsOf } from './map-graph';
import { rowRegions } from './map-scene';
import { isDrawable, nodesOf, rangeAround, regionView, type Extent } from './view';

/** What a view is to show across: the bulk of the breakpoints, all of them, or the region with this index. */
type Across = Extent | number;

/** A view of the graphs of functions, with their breakpoints and turning points. A region is one of the first. */
export function graphView(tables: readonly Table[], size: Size, across: Across = 'bulk'): Viewport {
  const view = viewAcross(tables, size, across);
  const parts = tables.flatMap((table) => graphPartsOf(table, view));
  return fitted(view, parts.flatMap(samples), 0.12);
}

/** `beside` is the function whose graph stands next to this one, with the same horizontal axis. */
export function mapGraphView(map: ExactMap, size: Size, across: Across = 'bulk', beside: Table[] = []): Viewport {
  const view = viewAcross([...beside, rowRegions(map)], size, across);
  const values = mapPartsOf(map.table(), view).flatMap((part) => [part, { ...part, at: part.upTo }].flatMap(samples));
  return fitted(view, values, 0.2);
}

function viewAcross(tables: readonly Table[], { width, height }: Size, across: Across): Viewport {
  const view = { bottom: -1, top: 1, width, height };
  if (typeof across === 'number') return { ...regionView(tables[0], across, { width, height: width }), ...view };
  const all = tables.flatMap((table) => [...nodesOf(table), ...table.regions.flatMap(apexOf)]).filter(isDrawable);
  const nodes = boundsOf((across === 'bulk' && tables[0].isTotal && bulkOf(all)) || all);
  const [left, right] = rangeAround(nodes.left, nodes.right, 0.35);
  return { left, right, ...view };
}

/** The top or bottom of a parabola, if it lies in its region. */
function apexOf(region: Region): Vector<number>[] {
  const formula = drawnFormula(region);
  if (formula?.kind !== 'polynomial' || formula.polynomial.degree !== 2) return [];
  const [, linear, , square] = approximatePolynomial(formula.polynomial).coefficients;
  const x = -linear / (2 * square);
  return Number.isFinite(x) && approximatelyContains(region, x, 0) ? [{ x, y: 0 }] : [];
}

function fitted(view: Viewport, values: readonly number[], margin: number): Viewport {
  const reached = boundsOf(values.map((y) => ({ x: 0, y })).filter(isDrawable));
  const [bottom, top] = rangeAround(reached.bottom, reached.top, margin);
  return { ...view, bottom, top };
}

/** The values every few pixels, but for the last third before a pole, where they would dwarf all others. */
function samples({ interval: [start, end], poles, at }: GraphPart): number[] {
  const keptOff = (x: number): number => (poles.some((pole) => Math.abs(pole - x) < SAME) ? (end - start) / 3 : 0);
  const [from, to] = [start + keptOff(start), end - keptOff(end)];
  const steps = Math.ceil((to - from) / 8) || 1;
  return Array.from({ length: steps + 1 }, (_, k) => at(from + ((to - from) * k) / steps));
}
