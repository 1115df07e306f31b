// The one pass over the breakpoints of one or two functions that every pointwise operation makes, in linear time.
import type { Sign } from '../../algebra/integer';
import type { Ordered } from '../../algebra/ordered-field';
import { signChart } from './curves/crossings';
import type { Ends } from './intervals';
import { compare, isInfinite, type Extended } from './numbers';
import { Builder, endsOf, pieceValue, type LinePiece, type Univariate } from './piecewise';

/** Makes a function from one, piece by piece. `onPiece` adds a piece, or several with breakpoints between them. */
export function rebuilt<N extends Ordered<N>>(
  f: Univariate<N>,
  onPiece: (result: Builder<N>, piece: LinePiece<N>, ends: Ends<N>) => void,
  onValue: (value: Extended<N>, x: N, index: number) => Extended<N>,
): Univariate<N> {
  const result = new Builder(f.field);
  for (const [index, piece] of f.pieces.entries()) {
    onPiece(result, piece, endsOf(f, index));
    const point = f.breakpoints.at(index);
    if (point) result.breakpoint(point.x, onValue(point.value, point.x, index));
  }
  return result;
}

/** The same for two functions, on the intervals between the breakpoints of both. */
export function overlay<N extends Ordered<N>>(
  f: Univariate<N>,
  g: Univariate<N>,
  onPieces: (result: Builder<N>, p: LinePiece<N>, q: LinePiece<N>, ends: Ends<N>) => void,
  onValues: (u: Extended<N>, v: Extended<N>) => Extended<N>,
): Univariate<N> {
  const result = new Builder(f.field);
  let low: Extended<N> = '-inf';
  for (let i = 0, j = 0; ;) {
    const [p, q, first, second] = [f.pieces[i], g.pieces[j], f.breakpoints.at(i), g.breakpoints.at(j)];
    const order = compare<N>(first?.x ?? 'inf', second?.x ?? 'inf');
    const next = order <= 0 ? first : second;
    onPieces(result, p, q, { low, high: next?.x ?? 'inf' });
    if (!next) return result;
    const u = order <= 0 ? f.breakpoints[i++].value : pieceValue(p, next.x);
    const v = order >= 0 ? g.breakpoints[j++].value : pieceValue(q, next.x);
    result.breakpoint(next.x, onValues(u, v));
    low = next.x;
  }
}

/** Splits an interval where p − q changes its sign, and adds the piece that `choose` gives for each sign. */
export function addBySign<N extends Ordered<N>>(
  result: Builder<N>,
  [p, q]: readonly [LinePiece<N>, LinePiece<N>],
  ends: Ends<N>,
  choose: (sign: Sign, ends: Ends<N>) => LinePiece<N>,
  onZero: (x: N) => Extended<N>,
): void {
  if (isInfinite(p) || isInfinite(q)) {
    const { ZERO } = result.field;
    result.piece(choose(compare(isInfinite(p) ? p : ZERO, isInfinite(q) ? q : ZERO), ends));
    return;
  }
  const { zeros, signs } = signChart(p, q, ends);
  for (const [i, sign] of signs.entries()) {
    result.piece(choose(sign, { low: zeros[i - 1] ?? ends.low, high: zeros[i] ?? ends.high }));
    if (i < zeros.length) result.breakpoint(zeros[i], onZero(zeros[i]));
  }
}

/** Combines one function or more in a balanced tree, so that each breakpoint is passed log n times. */
export function balanced<T>(items: readonly T[], combine: (a: T, b: T) => T): T {
  if (items.length === 1) return items[0];
  const middle = items.length >> 1;
  return combine(balanced(items.slice(0, middle), combine), balanced(items.slice(middle), combine));
}
