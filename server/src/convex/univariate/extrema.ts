// The least and the greatest value of a function on its domain, and where it has them, in one pass.
import type { Ordered } from '../../algebra/ordered-field';
import { envelope } from './conjugate';
import { joined, openInterval, singleton, type LineInterval, type LineSet } from './intervals';
import { compare, isInfinite, negative, signOf, type Extended } from './numbers';
import { endsOf, isFiniteSomewhere, type Univariate } from './piecewise';
import { negated, sum } from './pointwise';
import { pointIn } from './sets';

export interface Extremum<N> {
  readonly value: Extended<N>;
  /** The points with this value, if it is finite. There are none where it is only a limit. */
  readonly where: LineSet<N>;
  /** A point with this value if there is one, and otherwise one at which it is a limit. None for an empty domain. */
  readonly point: Extended<N> | undefined;
}

/** The function need not be closed. */
export function infimum<N extends Ordered<N>>(f: Univariate<N>): Extremum<N> {
  const { field } = f;
  let [value, where]: [Extended<N>, LineInterval<N>[]] = ['inf', []];
  let point: Extended<N> | undefined;
  const offer = (height: Extended<N>, near: Extended<N>, attained?: LineInterval<N>): void => {
    const order = compare(height, value);
    if (order < 0) [value, where, point] = [height, [], near];
    if (order <= 0 && attained && !isInfinite(height)) where.push(attained);
  };
  for (const [index, piece] of f.pieces.entries()) {
    const { low, high } = endsOf(f, index);
    if (isInfinite(piece)) offer(piece, low);
    else {
      const bend = piece.curvature();
      const [first, last] = [low, high].map((end) => (bend < 0 ? 0 : signOf(piece.slopeLimit(end))));
      if (bend > 0 && first < 0 && last > 0) {
        const x = piece.dual().slopeAt(field.ZERO);
        offer(piece.at(x), x, singleton(x));
      } else if (!bend && !first) offer(piece.at(field.ZERO), low, openInterval(low, high));
      else {
        if (bend < 0 || first >= 0) offer(piece.limit(low, 1), low);
        if (bend < 0 || last <= 0) offer(piece.limit(high, -1), high);
      }
    }
    const next = f.breakpoints.at(index);
    if (next) offer(next.value, next.x, singleton(next.x));
  }
  const set = joined(where);
  return { value, where: set, point: set.length ? pointIn(field, set[0]) : point };
}

/** Over the points at which the function is finite. */
export function supremum<N extends Ordered<N>>(f: Univariate<N>): Extremum<N> {
  const least = infimum(negated(finitePart(f)));
  return { ...least, value: negative(least.value) };
}

/** The greatest value of f − f** on the domain of a closed function. */
export function maxGap<N extends Ordered<N>>(f: Univariate<N>, convex = envelope(f)): Extremum<N> {
  if (isFiniteSomewhere(f) && !isFiniteSomewhere(convex)) return { value: 'inf', where: [], point: undefined };
  return supremum(sum(f, negated(convex)));
}

/** +∞ wherever the function is not finite. */
export function finitePart<N extends Ordered<N>>({ field, breakpoints, pieces }: Univariate<N>): Univariate<N> {
  return {
    field,
    breakpoints: breakpoints.map((point) => (point.value === '-inf' ? { x: point.x, value: 'inf' } : point)),
    pieces: pieces.map((piece) => (piece === '-inf' ? 'inf' : piece)),
  };
}
