// Maps of one variable whose numbers are real: their rows, with what a figure needs.
import type { Real } from '../../algebra/real';
import { REAL_WRITER } from '../forms/real-line';
import type { MapTable } from '../function/map';
import type { GraphRow } from '../univariate';
import { intervalCondition, nodesAt } from '../univariate/real/statements';
import { lineRows, placeOf } from './line-rows';

export function lineTable(graph: readonly GraphRow<Real>[]): MapTable {
  const table = lineRows(REAL_WRITER, graph);
  const places = graph.map(placeOf);
  return {
    ...table,
    rows: table.rows.map((row, k) => ({ ...row, closure: intervalCondition(places[k]) })),
    approximateNodes: () => nodesAt(places.flatMap(({ low, high }) => [low, high])),
  };
}
