// The table of a function of one variable: a row for each formula, with the intervals on which it holds.
import { lazy } from '../../../algebra/lazy';
import type { Real } from '../../../algebra/real';
import { anyOf, type Condition } from '../../../geometry/condition';
import type { LineSiteReference, Region, Table } from '../../function/result';
import type { Curve } from '../curves/curve';
import { isPower } from '../curves/power';
import { isQuadratic, level } from '../curves/quadratic';
import { closedInterval, joined } from '../intervals';
import { compare, isInfinite, type Direction } from '../numbers';
import { takes, type Arc, type LinePiece, type Univariate } from '../piecewise';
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

const FLOAT = new Float64Array(1);
const WORDS = new Int32Array(FLOAT.buffer);

/** From left to right. A closed function is the least of its cells. `isContinuous` spares the look at its limits. */
export function cellsOf(f: Univariate<Real>, isContinuous = false): Cell[] {
  const { pieces, breakpoints } = f;
  const cells: Cell[] = [];
  for (let index = 0; index < pieces.length; index++) {
    const [curve, point] = [pieces[index], breakpoints.at(index)];
    const low = index ? breakpoints[index - 1].x : '-inf';
    if (!isInfinite(curve)) cells.push({ curve, index, low, high: point?.x ?? 'inf' });
    if (!point || isInfinite(point.value)) continue;
    const { x, value } = point;
    const reaches = (piece: LinePiece<Real>, side: Direction): boolean =>
      !isInfinite(piece) && (isContinuous || !compare(piece.limit(x, side), value));
    if (!reaches(curve, -1) && !reaches(pieces[index + 1], 1))
      cells.push({ curve: level(f.field, value), index, low: x, high: x });
  }
  return cells;
}

/** The cells with the same formula, in the order of their first. */
export function rowsOf(cells: readonly Cell[]): Cell[][] {
  const rows: Cell[][] = [];
  const firstWith = new Map<number, number>();
  for (const cell of cells) {
    // A row whose hash is taken by another formula takes the next free one.
    let key = cells.length > 1 ? hashOf(cell.curve) : 0;
    let index = firstWith.get(key);
    while (index !== undefined && !rows[index][0].curve.isIdentical(cell.curve)) index = firstWith.get(++key);
    if (index === undefined) firstWith.set(key, rows.push([cell]) - 1);
    else rows[index].push(cell);
  }
  return rows;
}

/** `isKept` unless the table is long: its formulas and conditions are then stated anew each time that they are read. */
export function regionOf(row: readonly Cell[], { sites, patch }: Provenance, isKept: boolean): Region {
  if (isKept) return { formula: curveExpression(row[0].curve), where: conditionOf(row), sites, patch };
  return Object.defineProperties({ row, sites, patch }, STATED_ANEW) as unknown as Region;
}

/** Own properties, so that a copy of the region has them too. */
const STATED_ANEW: PropertyDescriptorMap = {
  formula: {
    enumerable: true,
    get(this: { row: readonly Cell[] }) {
      return curveExpression(this.row[0].curve);
    },
  },
  where: {
    enumerable: true,
    get(this: { row: readonly Cell[] }) {
      return conditionOf(this.row);
    },
  },
};

function conditionOf(row: readonly Cell[]): Condition {
  if (row.length === 1) return intervalCondition(row[0]);
  return anyOf(joined(row.map(({ low, high }) => closedInterval(low, high))).map(intervalCondition));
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
function hashOf(curve: Curve<Real>): number {
  const line = isPower(curve) ? curve.line : curve;
  if (!isQuadratic(line)) return 0;
  const bits = (term: Real): number => {
    FLOAT[0] = term.asRational()?.toNumber() ?? Math.fround(term.toNumber());
    return WORDS[0] ^ WORDS[1];
  };
  return (
    (Math.imul(bits(line.a), 0x2c1b3c6d) ^ Math.imul(bits(line.b), 0x297a2d39) ^ Math.imul(bits(line.c), 0x45d9f3b)) >>
    1
  );
}
