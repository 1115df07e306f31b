// A function on the line: sorted breakpoints with a value at each, and a curve or an infinity between them.
import type { Ordered } from '../../algebra/ordered-field';
import type { Curve } from './curves/curve';
import { isFraction } from './curves/fraction';
import { level } from './curves/quadratic';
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
    const [last, point] = [this.pieces.at(-1), this.breakpoints.at(-1)];
    const isSame = last === piece || (last && !isInfinite(last) && !isInfinite(piece) && last.isIdentical(piece));
    const isPole = !isInfinite(piece) && isInfinite(point?.value);
    if (point && isSame && !isPole && identical(this.field, point.value, pieceValue(piece, point.x)))
      this.breakpoints.pop();
    else this.pieces.push(piece);
    return this;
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
  const [{ low, curve: first }] = arcs;
  if (!isInfinite(low)) result.piece('inf').breakpoint(low, first.limit(low, 1));
  for (const { curve, high } of arcs) {
    result.piece(curve);
    if (!isInfinite(high)) result.breakpoint(high, curve.limit(high, -1));
  }
  return arcs.at(-1)?.high === 'inf' ? result : result.piece('inf');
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
  return f.pieces.includes(value) || f.breakpoints.some((point) => point.value === value);
}

export function isFiniteSomewhere<N extends Ordered<N>>(f: Univariate<N>): boolean {
  return !f.pieces.every(isInfinite) || !f.breakpoints.every(({ value }) => isInfinite(value));
}

/** Whether every piece is a curve that the operations take. A formula can also give others, which only have values. */
export function hasSlopes<N extends Ordered<N>>(f: Univariate<N>): boolean {
  return f.pieces.every((piece) => isInfinite(piece) || !isFraction(piece));
}
