// What there is to say about a definition in one variable: its poles, how its pieces meet, and whether any line lies
// below it.
import type { Ordered } from '../../algebra/ordered-field';
import { isSingleton, type Ends } from './intervals';
import { between, compare, greater, isInfinite, lesser, type Direction, type Extended } from './numbers';
import type { Arc, Univariate } from './piecewise';

export interface LinePole<N> {
  readonly x: N;
  /** `both` where the function goes to +∞ on one side and to −∞ on the other. */
  readonly limit: 'plus-infinity' | 'minus-infinity' | 'both';
}

/** Two written pieces, counted from 0, and a point at which they overlap or at which they meet with these values. */
export interface Meeting<N> {
  readonly earlier: number;
  readonly later: number;
  readonly x: N;
  readonly values?: readonly [Extended<N>, Extended<N>];
}

export interface WrittenArc<N extends Ordered<N>> extends Arc<N> {
  readonly origin: number;
}

export function polesOf<N extends Ordered<N>>({ breakpoints, pieces }: Univariate<N>): LinePole<N>[] {
  return breakpoints.flatMap(({ x }, index): LinePole<N>[] => {
    const [left, right] = [pieces[index], pieces[index + 1]];
    const limits = [
      isInfinite(left) ? undefined : left.limit(x, -1),
      isInfinite(right) ? undefined : right.limit(x, 1),
    ];
    const [rises, falls] = [limits.includes('inf'), limits.includes('-inf')];
    return rises || falls ? [{ x, limit: rises && falls ? 'both' : rises ? 'plus-infinity' : 'minus-infinity' }] : [];
  });
}

/**
 * The overlaps, which have no `values`, and the jumps between arcs of different pieces: of each kind, one at most for
 * each later piece and `most` in all. A sweep from the left keeps the arcs that are still open. A single point
 * overlaps only itself, and meets an arc only at an end.
 */
export function meetingsOf<N extends Ordered<N>>(arcs: readonly WrittenArc<N>[], most = 100): Meeting<N>[] {
  const [overlaps, jumps] = [new Map<number, Meeting<N>>(), new Map<number, Meeting<N>>()];
  let open: WrittenArc<N>[] = [];
  for (const arc of arcs.toSorted((a, b) => compare(a.low, b.low))) {
    open = open.filter(({ high }) => compare(high, arc.low) >= 0);
    for (const other of open.filter(({ origin }) => origin !== arc.origin)) {
      const [first, second] = other.origin < arc.origin ? [other, arc] : [arc, other];
      const isAtEnd =
        !compare(other.high, arc.low) || ((isSingleton(arc) || isSingleton(other)) && !compare(other.low, arc.low));
      if (!isAtEnd && isSingleton(arc)) continue;
      const found = isAtEnd && !(isSingleton(arc) && isSingleton(other)) ? jumps : overlaps;
      if (found.size >= most || found.has(second.origin)) continue;
      const meeting = found === overlaps ? overlap(first, second) : jump(first, second, arc.low);
      if (meeting) found.set(second.origin, { earlier: first.origin, later: second.origin, ...meeting });
    }
    open.push(arc);
    if (open.length > 2 * most) open.shift();
  }
  return [overlaps, jumps].flatMap((found) => [...found.values()].sort((a, b) => a.later - b.later));
}

/** The directions in which a function without poles falls below every line: one that is enough, or else both. */
export function escapesOf<N extends Ordered<N>>({ pieces }: Univariate<N>): Direction[] {
  const [first, last] = [pieces[0], pieces[pieces.length - 1]];
  const least = isInfinite(first) ? '-inf' : first.slopeLimit('-inf');
  const greatest = isInfinite(last) ? 'inf' : last.slopeLimit('inf');
  if (greatest === '-inf' || least === 'inf') return [greatest === '-inf' ? 1 : -1];
  return compare(least, greatest) > 0 ? [-1, 1] : [];
}

function overlap<N extends Ordered<N>>(a: Arc<N>, b: Ends<N>): Pick<Meeting<N>, 'x'> {
  return { x: between(a.curve.field, greater(a.low, b.low), lesser(a.high, b.high)) };
}

function jump<N extends Ordered<N>>(
  a: Arc<N>,
  b: Arc<N>,
  x: Extended<N>,
): Pick<Meeting<N>, 'x' | 'values'> | undefined {
  const values = [a.curve.limit(x, 1), b.curve.limit(x, 1)] as const;
  return isInfinite(x) || !compare(...values) ? undefined : { x, values };
}
