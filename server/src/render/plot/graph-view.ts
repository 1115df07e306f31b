// First views of graphs over one variable.
import type { Region, Table } from '../../convex/function/result';
import type { Vector } from '../../geometry/point';
import { approximatelyHolds } from '../../numeric/conditions';
import { awayFromPoles, graphPartsOf, type PixelInterval } from './graph';
import type { Size, Viewport } from '../../numeric/shape';
import { slopesOf } from './subdifferential-graph';
import { approximatePolynomial } from '../../numeric/localise';
import { isDrawable, rangeAround } from './view';
import { boundsOf } from '../../numeric/viewport';

/** A view of the graphs of functions of one variable, with all their breakpoints and turning points. */
export function graphView(tables: readonly Table[], size: Size): Viewport {
  const view = viewAcross(tables, size);
  const values = tables.flatMap((table) =>
    graphPartsOf(table, view).flatMap((part) => samples(awayFromPoles(part)).map(part.at)),
  );
  return fitted(view, values, 0.12);
}

export function subdifferentialView(table: Table, envelope: Table, size: Size): Viewport {
  const view = viewAcross([table, envelope], size);
  const { smooth, corners } = slopesOf(table, envelope, view);
  const slopes = [
    ...smooth.flatMap((part) => awayFromPoles(part).map(part.slopeAt)),
    ...corners.flatMap(({ low, high }) => [low, high]),
  ];
  return fitted(view, slopes, 0.3);
}

function viewAcross(tables: readonly Table[], { width, height }: Size): Viewport {
  const nodes = boundsOf(
    tables.flatMap((table) => [...table.approximateNodes(), ...table.regions.flatMap(apexOf)]).filter(isDrawable),
  );
  const [left, right] = rangeAround(nodes.left, nodes.right, 0.35);
  return { left, right, bottom: -1, top: 1, width, height };
}

/** The top or bottom of a parabola, if it lies in its region. */
function apexOf({ formula, where }: Region): Vector<number>[] {
  if (formula?.kind !== 'polynomial' || formula.polynomial.degree !== 2) return [];
  const [, linear, , square] = approximatePolynomial(formula.polynomial).coefficients;
  const x = -linear / (2 * square);
  return Number.isFinite(x) && approximatelyHolds(where, x, 0) ? [{ x, y: 0 }] : [];
}

function fitted(view: Viewport, values: readonly number[], margin: number): Viewport {
  const reached = boundsOf(values.map((y) => ({ x: 0, y })).filter(isDrawable));
  const [bottom, top] = rangeAround(reached.bottom, reached.top, margin);
  return { ...view, bottom, top };
}

function samples([from, to]: PixelInterval): number[] {
  const steps = Math.ceil((to - from) / 8) || 1;
  return Array.from({ length: steps + 1 }, (_, k) => from + ((to - from) * k) / steps);
}
