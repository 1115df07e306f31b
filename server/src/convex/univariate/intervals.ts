// Intervals, and sets on the line as sorted lists of intervals that do not meet.
import type { Ordered } from '../../algebra/ordered-field';
import { compare, isInfinite, type Extended } from './numbers';

export interface Ends<N> {
  readonly low: Extended<N>;
  readonly high: Extended<N>;
}

/** Not empty. An infinite end is never held, and a single point has the same object at both ends. */
export interface LineInterval<N> extends Ends<N> {
  readonly hasLow: boolean;
  readonly hasHigh: boolean;
}

export type LineSet<N> = readonly LineInterval<N>[];

/** For low < high, or the same object twice. */
export function closedInterval<N>(low: Extended<N>, high: Extended<N>): LineInterval<N> {
  return { low, high, hasLow: !isInfinite(low), hasHigh: !isInfinite(high) };
}

export function openInterval<N>(low: Extended<N>, high: Extended<N>): LineInterval<N> {
  return { low, high, hasLow: false, hasHigh: false };
}

export function singleton<N>(x: N): LineInterval<N> {
  return closedInterval(x, x);
}

export function isSingleton<N>(interval: Ends<N>): interval is Ends<N> & { readonly low: N; readonly high: N } {
  return interval.low === interval.high;
}

/** The closed interval between any two ends, as a set that may be empty. */
export function closedSet<N extends Ordered<N>>(low: Extended<N>, high: Extended<N>): LineSet<N> {
  const order = compare(low, high);
  return order > 0 || (order === 0 && isInfinite(low)) ? [] : [closedInterval(low, order ? high : low)];
}

export function contains<N extends Ordered<N>>({ low, high, hasLow, hasHigh }: LineInterval<N>, x: N): boolean {
  return compare(low, x) < (hasLow ? 1 : 0) && compare(x, high) < (hasHigh ? 1 : 0);
}

/** Joins the neighbours that meet, in a list in which no interval starts before the one before it ends. */
export function joined<N extends Ordered<N>>(intervals: Iterable<LineInterval<N>>): LineSet<N> {
  const set: LineInterval<N>[] = [];
  for (const next of intervals) {
    const last = set.at(-1);
    if (!last || !(last.hasHigh || next.hasLow) || compare(last.high, next.low) < 0) set.push(next);
    else if (isSingleton(next)) set[set.length - 1] = { ...last, hasHigh: true };
    else set[set.length - 1] = { ...last, high: next.high, hasHigh: next.hasHigh };
  }
  return set;
}

export function closureOfSet<N extends Ordered<N>>(set: LineSet<N>): LineSet<N> {
  return joined(set.map(({ low, high }) => closedInterval(low, high)));
}
