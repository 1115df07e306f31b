// The sites of a function of one variable as results name them: by the pieces that were written, or by the rows of a
// result's table.
import type { Real } from '../../../algebra/real';
import type { LineSiteReference } from '../../function/result';
import { isSingleton } from '../intervals';
import { compare, isInfinite, type Extended } from '../numbers';
import { locate, type Univariate } from '../piecewise';
import type { Cell } from './rows';

/** The cells of one written piece, or of one row. */
export interface Origin {
  readonly origin: number;
  readonly cells: readonly Cell[];
}

export function referenceTo({ low, high }: Cell, origin: number): LineSiteReference {
  return { kind: low === high ? 'vertex' : 'edge', ends: { low, high }, origins: [origin] };
}

const NONE: never[] = [];

/** For each breakpoint and piece of the function, the cells that give it its value. */
export class SiteIndex {
  private readonly atBreakpoint: number[][];
  private readonly onPiece: LineSiteReference[][];

  constructor(
    private readonly f: Univariate<Real>,
    origins: Iterable<Origin>,
  ) {
    this.atBreakpoint = f.breakpoints.map(() => NONE);
    this.onPiece = f.pieces.map(() => NONE);
    // Cells mostly come in order, so the last place is tried before a search.
    let index = 0;
    for (const { origin, cells } of origins) {
      for (const cell of cells) {
        if (compare(f.breakpoints[index]?.x ?? 'inf', cell.low)) ({ index } = locate(f, cell.low));
        index = this.add(cell, origin, index);
      }
    }
  }

  vertex(index: number): LineSiteReference[] {
    const { x } = this.f.breakpoints[index];
    return [{ kind: 'vertex', ends: { low: x, high: x }, origins: this.atBreakpoint[index] }];
  }

  piece(index: number): LineSiteReference[] {
    return this.onPiece[index];
  }

  /** Of those, the ones that reach between two points. */
  pieceBetween(index: number, low: Extended<Real>, high: Extended<Real>): LineSiteReference[] {
    const all = this.onPiece[index];
    if (all.length < 2) return all;
    const slack = low === high ? 1 : 0;
    return all.filter(({ ends }) => compare(ends.low, high) < slack && compare(low, ends.high) < slack);
  }

  /** Walks from the first breakpoint that is not left of the cell, and returns the first that is not inside it. */
  private add(cell: Cell, origin: number, first: number): number {
    const { breakpoints, pieces } = this.f;
    const reference = referenceTo(cell, origin);
    for (let index = first; ; index++) {
      const [piece, point] = [pieces[index], breakpoints.at(index)];
      const isInside = !isSingleton(cell) && (index > first || compare(point?.x ?? 'inf', cell.low) > 0);
      if (isInside && !isInfinite(piece) && (piece === cell.curve || piece.isIdentical(cell.curve))) {
        this.onPiece[index] = withLast(this.onPiece[index], reference);
      }
      const order = point ? compare(point.x, cell.high) : 1;
      const holders = this.atBreakpoint[index];
      if (point && order <= 0 && holders.at(-1) !== origin && !compare(cell.curve.limit(point.x, 1), point.value)) {
        this.atBreakpoint[index] = withLast(holders, origin);
      }
      if (order >= 0) return index;
    }
  }
}

/** Nearly all lists here have one or two items, and `push` would make room for 17. */
function withLast<Item>(items: Item[], item: Item): Item[] {
  if (items.length < 2) return items.length ? [items[0], item] : [item];
  items.push(item);
  return items;
}
