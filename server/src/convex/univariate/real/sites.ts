// The sites of a function of one variable as results name them: by the pieces that were written, or by the rows of a
// result's table.
import type { Real } from '../../../algebra/real';
import type { LineSiteReference } from '../../function/result';
import { isSingleton } from '../intervals';
import { compare, isInfinite, type Extended } from '../numbers';
import { locate, type Univariate } from '../piecewise';
import { Lists } from './lists';
import type { LineCell } from './rows';

/** The cells of one written piece, or of one row. */
export interface Origin {
  readonly origin: number;
  readonly cells: readonly LineCell[];
  /** The function that the cells are of, if it is continuous, so that its breakpoints hold their limits. */
  readonly continuous?: Univariate<Real>;
}

export function referenceTo({ low, high }: LineCell, origin: number): LineSiteReference {
  return { kind: low === high ? 'vertex' : 'edge', ends: { low, high }, origins: [origin] };
}

/** For each breakpoint and piece of the function, the cells that give it its value. */
export class SiteIndex {
  private readonly atBreakpoint: Lists<number>;
  private readonly onPiece: Lists<LineSiteReference>;
  private place = 0;

  constructor(
    private readonly f: Univariate<Real>,
    origins: Iterable<Origin>,
  ) {
    this.atBreakpoint = new Lists(f.breakpoints.length);
    this.onPiece = new Lists(f.pieces.length);
    for (const origin of origins) for (const cell of origin.cells) this.add(cell, origin);
  }

  /** The breakpoint at x, or else the piece around x. Points mostly come in order, so two are tried before a search. */
  locate(x: Extended<Real>): { index: number; isBreakpoint: boolean } {
    const { breakpoints } = this.f;
    for (let index = this.place; index < Math.min(this.place + 2, breakpoints.length); index++) {
      if (!compare(breakpoints[index].x, x)) return { index: (this.place = index), isBreakpoint: true };
    }
    const found = locate(this.f, x);
    this.place = found.index;
    return found;
  }

  vertex(index: number): LineSiteReference[] {
    const { x } = this.f.breakpoints[index];
    return [{ kind: 'vertex', ends: { low: x, high: x }, origins: this.atBreakpoint.get(index) }];
  }

  piece(index: number): LineSiteReference[] {
    return this.onPiece.get(index);
  }

  /** Of those, the ones that reach between two points. */
  pieceBetween(index: number, low: Extended<Real>, high: Extended<Real>): LineSiteReference[] {
    const all = this.piece(index);
    if (all.length < 2) return all;
    const slack = low === high ? 1 : 0;
    return all.filter(({ ends }) => compare(ends.low, high) < slack && compare(low, ends.high) < slack);
  }

  /** Walks from the first breakpoint that is not left of the cell to the first that is not inside it. */
  private add(cell: LineCell, source: Origin): void {
    const { breakpoints, pieces } = this.f;
    const { origin } = source;
    const reference = referenceTo(cell, origin);
    const start = this.locate(cell.low);
    for (let index = start.index; ; index++) {
      const piece = pieces[index];
      const point = breakpoints.at(index);
      const isInside = !isSingleton(cell) && (index > start.index || !start.isBreakpoint);
      if (isInside && !isInfinite(piece) && (piece === cell.curve || piece.isIdentical(cell.curve))) {
        this.onPiece.add(index, reference);
      }
      const order = point ? compare(point.x, cell.high) : 1;
      const isNew = point && order <= 0 && this.atBreakpoint.last(index) !== origin;
      if (isNew && !compare(limitAt(point.x, cell, source), point.value)) this.atBreakpoint.add(index, origin);
      if (order >= 0) return;
    }
  }
}

function limitAt(x: Real, cell: LineCell, { continuous }: Origin): Extended<Real> {
  if (!continuous || isSingleton(cell)) return cell.curve.limit(x, 1);
  const end = !compare(x, cell.low) ? cell.index - 1 : !compare(x, cell.high) ? cell.index : undefined;
  const value = end === undefined ? 'inf' : continuous.breakpoints[end].value;
  return isInfinite(value) ? cell.curve.limit(x, 1) : value;
}
