// The table of a function of one variable: a row for each formula, with the intervals on which it holds.
import { lazy } from '../../../algebra/lazy';
import type { Real } from '../../../algebra/real';
import { anyOf, type Condition } from '../../../geometry/condition';
import type { Expression } from '../../function/expression';
import type { LineSiteReference, Region, Table } from '../../function/result';
import type { Curve } from '../curves/curve';
import { isPower } from '../curves/power';
import { isQuadratic, level } from '../curves/quadratic';
import { closedInterval, joined } from '../intervals';
import { compare, isInfinite, type Direction } from '../numbers';
import { infinityAt, takes, type Arc, type Breakpoint, type LinePiece, type Univariate } from '../piecewise';
import { curveExpression, intervalCondition, nodesAt } from './statements';

/** A finite piece with its ends, or a breakpoint whose value is below the limits from both sides. */
export interface LineCell extends Arc<Real> {
  /** Of the piece or the breakpoint. */
  readonly index: number;
}

/** Says where each cell of a table comes from. */
export interface Provenance {
  sites(cell: LineCell): readonly LineSiteReference[];
  patch?(cell: LineCell): Region['patch'];
}

const FLOAT = new Float64Array(1);
const WORDS = new Int32Array(FLOAT.buffer);

/** From left to right. A closed function is the least of its cells. `isContinuous` spares the look at its limits. */
export function cellsOf(f: Univariate<Real>, isContinuous = false): LineCell[] {
  const { pieces, breakpoints } = f;
  const cells: LineCell[] = [];
  for (let index = 0; index < pieces.length; index++) {
    const curve = pieces[index];
    const point = breakpoints.at(index);
    const low = index ? breakpoints[index - 1].x : '-inf';
    if (!isInfinite(curve)) cells.push({ curve, index, low, high: point?.x ?? 'inf' });
    if (!point || infinityAt(point)) continue;
    if (reaches(curve, point, -1, isContinuous) || reaches(pieces[index + 1], point, 1, isContinuous)) continue;
    const { x, value } = point;
    if (!isInfinite(value)) cells.push({ curve: level(f.field, value), index, low: x, high: x });
  }
  return cells;
}

function reaches(piece: LinePiece<Real>, point: Breakpoint<Real>, side: Direction, isContinuous: boolean): boolean {
  return !isInfinite(piece) && (isContinuous || !compare(piece.limit(point.x, side), point.value));
}

/** The cells with the same formula, in the order of their first. */
export function rowsOf(cells: readonly LineCell[]): LineCell[][] {
  if (cells.length < 2) return cells.map((cell) => [cell]);
  const rows: LineCell[][] = [];
  // An open hash table, at most a quarter full, of row numbers counted from 1.
  const unused = Math.clz32(4 * cells.length);
  const slots = new Int32Array(2 ** (32 - unused));
  const hashes = new Int32Array(cells.length);
  for (const cell of cells) {
    const hash = hashOf(cell.curve);
    let slot = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) >>> unused;
    let index = slots[slot] - 1;
    while (index >= 0 && !(hashes[index] === hash && rows[index][0].curve.isIdentical(cell.curve))) {
      slot = (slot + 1) % slots.length;
      index = slots[slot] - 1;
    }
    if (index >= 0) rows[index].push(cell);
    else {
      hashes[rows.length] = hash;
      slots[slot] = rows.push([cell]);
    }
  }
  return rows;
}

/** A row that states its formula, its condition and its sites anew each time that they are read. */
export class LineRegion implements Region {
  constructor(
    private readonly row: readonly LineCell[],
    private readonly source: Provenance,
  ) {}

  get formula(): Expression {
    return curveExpression(this.row[0].curve);
  }

  get where(): Condition {
    const { row } = this;
    if (row.length === 1) return intervalCondition(row[0]);
    return anyOf(joined(row.map(({ low, high }) => closedInterval(low, high))).map(intervalCondition));
  }

  get between(): Region['between'] {
    const cell = this.row[0];
    return this.row.length === 1 && cell.low !== cell.high && isBounded(cell) ? cell : undefined;
  }

  get sites(): readonly LineSiteReference[] {
    const { row, source } = this;
    return row.length === 1 ? source.sites(row[0]) : [...new Set(row.flatMap((cell) => source.sites(cell)))];
  }

  get patch(): Region['patch'] {
    return this.source.patch?.(this.row[0]);
  }

  /** The same with everything stated once and kept. */
  kept(): Region {
    return { formula: this.formula, where: this.where, sites: this.sites, patch: this.patch };
  }
}

function isBounded(cell: LineCell): cell is LineCell & { low: Real; high: Real } {
  return !isInfinite(cell.low) && !isInfinite(cell.high);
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
  return (
    (Math.imul(bits(line.a), 0x2c1b3c6d) ^ Math.imul(bits(line.b), 0x297a2d39) ^ Math.imul(bits(line.c), 0x45d9f3b)) >>
    1
  );
}

function bits(term: Real): number {
  FLOAT[0] = term.asRational()?.toNumber() ?? Math.fround(term.toNumber());
  return WORDS[0] ^ WORDS[1];
}
