// The table of a function of one variable: a row for each formula, with the intervals on which it holds.
import { groupBy } from '../../../algebra/group-by';
import { lazy } from '../../../algebra/lazy';
import type { Real } from '../../../algebra/real';
import { anyOf } from '../../../geometry/condition';
import type { LineSiteReference, Region, Table } from '../../function/result';
import type { Curve } from '../curves/curve';
import { isPower } from '../curves/power';
import { isQuadratic, level } from '../curves/quadratic';
import { closedInterval, joined } from '../intervals';
import { compare, isInfinite } from '../numbers';
import { endsOf, pieceLimit, takes, type Arc, type Univariate } from '../piecewise';
import { curveExpression, intervalCondition, nodesAt } from './statements';

/** A finite piece with its ends, or a breakpoint whose value is below the limits from both sides. */
export interface Cell extends Arc<Real> {
  /** Of the piece or the breakpoint. */
  readonly index: number;
}

/** What a row says about where one of its cells comes from. */
export interface Provenance {
  readonly sites: readonly LineSiteReference[];
  readonly patch?: Region['patch'];
}

/** From left to right. A closed function is the least of its cells. */
export function cellsOf(f: Univariate<Real>): Cell[] {
  const cells: Cell[] = [];
  for (const [index, curve] of f.pieces.entries()) {
    if (!isInfinite(curve)) cells.push({ curve, index, ...endsOf(f, index) });
    const { x, value } = f.breakpoints.at(index) ?? {};
    if (!x || !value || isInfinite(value)) continue;
    const isLimit = !compare(pieceLimit(curve, x, -1), value) || !compare(pieceLimit(f.pieces[index + 1], x, 1), value);
    if (!isLimit) cells.push({ curve: level(f.field, value), index, low: x, high: x });
  }
  return cells;
}

/** The cells with the same formula, in the order of their first. */
export function rowsOf(cells: readonly Cell[]): Cell[][] {
  if (cells.length < 2) return cells.map((cell) => [cell]);
  const rows: Cell[][] = [];
  for (const alike of groupBy(cells, ({ curve }) => roughKey(curve))) {
    const first = rows.length;
    for (const cell of alike) {
      const row = rows.slice(first).find(([{ curve }]) => curve.isIdentical(cell.curve));
      if (row) row.push(cell);
      else rows.push([cell]);
    }
  }
  return rows;
}

export function regionOf(row: readonly Cell[], { sites, patch }: Provenance): Region {
  const intervals = joined(row.map(({ low, high }) => closedInterval(low, high)));
  return { formula: curveExpression(row[0].curve), where: anyOf(intervals.map(intervalCondition)), sites, patch };
}

export function tableOf(f: Univariate<Real>, regions: readonly Region[]): Table {
  return {
    dimension: 1,
    regions,
    elsewhere: takes(f, '-inf') ? '-inf' : 'inf',
    isTotal: !f.pieces.some(isInfinite),
    limits: [],
    approximateNodes: lazy(() => nodesAt(f.breakpoints.map(({ x }) => x))),
  };
}

/** Different for most different curves. If rounding parts two equal ones, they only get a row each. */
function roughKey(curve: Curve<Real>): string {
  const line = isPower(curve) ? curve.line : curve;
  if (!isQuadratic(line)) return '';
  return [line.a, line.b, line.c].map((term) => Math.fround(term.toNumber())).join();
}
