// A function on the line: sorted breakpoints with a value at each, and a curve or an infinity between them.
import type { Ordered } from '../../algebra/ordered-field';
import type { Curve } from './curves/curve';
import { isFraction } from './curves/fraction';
import { isQuadratic, level, type Quadratic } from './curves/quadratic';
import type { Ends } from './intervals';
import {
  compare,
  firstIndex,
  identical,
  isInfinite,
  type Direction,
  type Extended,
  type Infinite,
  type Numbers,
} from './numbers';

export interface Breakpoint<N> {
  readonly x: N;
  /** It need not be the limit from either side. */
  readonly value: Extended<N>;
}

/** A breakpoint on the graph of a quadratic. Its value waits until it is read, which a table never does. */
export class PointOn<N extends Ordered<N>> implements Breakpoint<N> {
  private known: N | undefined;

  constructor(
    readonly x: N,
    private readonly curve: Quadratic<N>,
  ) {}

  get value(): N {
    return (this.known ??= this.curve.at(this.x));
  }
}

/** The value at a breakpoint if it is infinite. A finite one is not computed. */
export function infinityAt<N extends Ordered<N>>(point: Breakpoint<N>): Infinite | undefined {
  return point instanceof PointOn || !isInfinite(point.value) ? undefined : point.value;
}

export type LinePiece<N extends Ordered<N>> = Curve<N> | Infinite;

export interface Univariate<N extends Ordered<N>> {
  readonly field: Numbers<N>;
  readonly breakpoints: readonly Breakpoint<N>[];
  /** One more than the breakpoints. Piece i holds on the open interval that ends at breakpoint i. */
  readonly pieces: readonly LinePiece<N>[];
}

/** A curve on an interval. */
export interface Arc<N extends Ordered<N>> extends Ends<N> {
  readonly curve: Curve<N>;
}

/** Takes pieces and breakpoints in turn from left to right, and drops each breakpoint that changes nothing. */
export class Builder<N extends Ordered<N>> implements Univariate<N> {
  readonly breakpoints: Breakpoint<N>[] = [];
  readonly pieces: LinePiece<N>[] = [];

  constructor(readonly field: Numbers<N>) {}

  breakpoint(x: N, value: Extended<N>): this {
    this.breakpoints.push({ x, value });
    return this;
  }

  piece(piece: LinePiece<N>): this {
    const last = this.pieces.at(-1);
    const isSame = last === piece || (last && !isInfinite(last) && !isInfinite(piece) && last.isIdentical(piece));
    const point = isSame && this.breakpoints.at(-1);
    const isPole = point && !isInfinite(piece) && infinityAt(point);
    if (point && !isPole && identical(this.field, point.value, pieceValue(piece, point.x))) this.breakpoints.pop();
    else this.pieces.push(piece);
    return this;
  }

  /** Adds a curve with its ends, which starts where the last one ended. Before the first, the function is +∞. */
  arc(curve: Curve<N>, low: Extended<N>, high: Extended<N>): void {
    if (!this.pieces.length && !isInfinite(low)) this.piece('inf').breakpoint(low, curve.limit(low, 1));
    this.piece(curve);
    if (isInfinite(high)) return;
    this.breakpoints.push(isQuadratic(curve) ? new PointOn(high, curve) : { x: high, value: curve.limit(high, -1) });
  }

  /** After the last arc, the function is +∞. */
  endArcs(): this {
    return this.pieces.length > this.breakpoints.length ? this : this.piece('inf');
  }
}

export function everywhere<N extends Ordered<N>>(field: Numbers<N>, piece: LinePiece<N>): Univariate<N> {
  return { field, breakpoints: [], pieces: [piece] };
}

export function constant<N extends Ordered<N>>(field: Numbers<N>, value: Extended<N>): Univariate<N> {
  return everywhere(field, isInfinite(value) ? value : level(field, value));
}

/** +∞ off the point. */
export function atPoint<N extends Ordered<N>>(field: Numbers<N>, x: N, value: Extended<N>): Univariate<N> {
  return new Builder(field).piece('inf').breakpoint(x, value).piece('inf');
}

/** The continuous function on arcs that follow one another without a gap, and +∞ off them. */
export function alongArcs<N extends Ordered<N>>(field: Numbers<N>, arcs: readonly Arc<N>[]): Univariate<N> {
  const result = new Builder(field);
  for (const { curve, low, high } of arcs) result.arc(curve, low, high);
  return result.endArcs();
}

/** The ends of piece i. */
export function endsOf<N extends Ordered<N>>({ breakpoints }: Univariate<N>, index: number): Ends<N> {
  return { low: breakpoints[index - 1]?.x ?? '-inf', high: breakpoints[index]?.x ?? 'inf' };
}

/** The finite pieces, from left to right. */
export function arcsOf<N extends Ordered<N>>(f: Univariate<N>): Arc<N>[] {
  return f.pieces.flatMap((curve, index) => (isInfinite(curve) ? [] : { curve, ...endsOf(f, index) }));
}

export function pieceValue<N extends Ordered<N>>(piece: LinePiece<N>, x: N): Extended<N> {
  return isInfinite(piece) ? piece : piece.at(x);
}

export function pieceLimit<N extends Ordered<N>>(piece: LinePiece<N>, end: Extended<N>, side: Direction): Extended<N> {
  return isInfinite(piece) ? piece : piece.limit(end, side);
}

/** The breakpoint at x, or else the piece around x, by bisection. */
export function locate<N extends Ordered<N>>(
  { breakpoints }: Univariate<N>,
  x: Extended<N>,
): { index: number; isBreakpoint: boolean } {
  const index = firstIndex(breakpoints.length, (i) => compare(breakpoints[i].x, x) >= 0);
  return { index, isBreakpoint: index < breakpoints.length && compare(breakpoints[index].x, x) === 0 };
}

export function valueAt<N extends Ordered<N>>(f: Univariate<N>, x: N): Extended<N> {
  const { index, isBreakpoint } = locate(f, x);
  return isBreakpoint ? f.breakpoints[index].value : pieceValue(f.pieces[index], x);
}

/** Whether the function has this infinite value anywhere. */
export function takes<N extends Ordered<N>>(f: Univariate<N>, value: Infinite): boolean {
  return f.pieces.includes(value) || f.breakpoints.some((point) => infinityAt(point) === value);
}

export function isFiniteSomewhere<N extends Ordered<N>>(f: Univariate<N>): boolean {
  return !f.pieces.every(isInfinite) || !f.breakpoints.every(({ value }) => isInfinite(value));
}

/** Whether every piece is a curve that the operations take. A formula can also give others, which only have values. */
export function hasSlopes<N extends Ordered<N>>(f: Univariate<N>): boolean {
  return f.pieces.every((piece) => isInfinite(piece) || !isFraction(piece));
}
