// The subdifferential, Clarke's subdifferential and the gradient, at a point and as the rows of a graph.
import type { Ordered } from '../../algebra/ordered-field';
import { envelope } from './conjugate';
import { contactSet } from './contact';
import type { Curve } from './curves/curve';
import { hullOf } from './hull';
import {
  closedSet,
  contains,
  isSingleton,
  joined,
  openInterval,
  type Ends,
  type LineInterval,
  type LineSet,
} from './intervals';
import { compare, isInfinite, type Extended } from './numbers';
import { endsOf, locate, valueAt, type Univariate } from './piecewise';
import { intersection, restrict, whereSign } from './sets';

/** The image of a point is the union over the rows that hold it. */
export type GraphRow<N extends Ordered<N>> =
  /** On an interval, one number: the derivative of this curve. */
  | { readonly where: LineInterval<N>; readonly slopeOf: Curve<N> }
  /** At one point, an interval, which may be a single number. */
  | { readonly at: N; readonly set: LineInterval<N> };

/** Of a closed function: one interval or none. A caller that has the envelope already can pass it. */
export function subdifferentialAt<N extends Ordered<N>>(f: Univariate<N>, x: N, convex = envelope(f)): LineSet<N> {
  const value = valueAt(f, x);
  return isInfinite(value) || compare(value, valueAt(convex, x)) ? [] : clarkeAt(convex, x);
}

export function subdifferentialRows<N extends Ordered<N>>(f: Univariate<N>): GraphRow<N>[] {
  const hull = hullOf(f);
  if (isInfinite(hull)) return [];
  const convex = envelope(f, hull);
  return rowsOf(restrict(convex, contactSet(hull)), (x) => clarkeAt(convex, x));
}

/** The closure of the union of the subdifferentials at a point, or strictly between two. */
export function subgradientsBetween<N extends Ordered<N>>(f: Univariate<N>, ends: Ends<N>): LineSet<N> {
  if (isSingleton(ends)) return subdifferentialAt(f, ends.low);
  const inside = openInterval(ends.low, ends.high);
  const slopes = subdifferentialRows(f).flatMap((row) => {
    if ('at' in row) return contains(inside, row.at) ? [row.set] : [];
    return intersection(f.field, [row.where], [inside]).flatMap(({ low, high }) =>
      closedSet(row.slopeOf.slopeLimit(low), row.slopeOf.slopeLimit(high)),
    );
  });
  return joined(slopes);
}

/** Whether a closed function is its own envelope. */
export function isConvex<N extends Ordered<N>>(f: Univariate<N>, convex = envelope(f)): boolean {
  return !whereSign(f, convex, (sign) => sign !== 0).length;
}

/**
 * The interval between the slopes from the left and from the right. Where the function jumps up or its domain ends,
 * that slope is infinite, so for a convex function this is the subdifferential.
 */
export function clarkeAt<N extends Ordered<N>>(f: Univariate<N>, x: N): LineSet<N> {
  if (isInfinite(valueAt(f, x))) return [];
  const [left, right] = oneSidedSlopes(f, x);
  return compare(left, right) > 0 ? closedSet(right, left) : closedSet(left, right);
}

export function clarkeRows<N extends Ordered<N>>(f: Univariate<N>): GraphRow<N>[] {
  return rowsOf(f, (x) => clarkeAt(f, x));
}

/** The derivative, wherever there is one. */
export function gradientRows<N extends Ordered<N>>(f: Univariate<N>): GraphRow<N>[] {
  return singleValued(clarkeRows(f));
}

/** Leaves out the points at which a subdifferential is a whole interval. */
export function singleValued<N extends Ordered<N>>(rows: readonly GraphRow<N>[]): GraphRow<N>[] {
  return rows.filter((row) => 'where' in row || row.set.low === row.set.high);
}

/** The first point of the domain at which a closed function is not continuous on its domain. */
export function firstJump<N extends Ordered<N>>({ breakpoints, pieces }: Univariate<N>): N | undefined {
  return breakpoints.find(({ x, value }, index) =>
    ([-1, 1] as const).some((side) => {
      const piece = pieces[side < 0 ? index : index + 1];
      return !isInfinite(value) && !isInfinite(piece) && compare(piece.limit(x, side), value) !== 0;
    }),
  )?.x;
}

/** The derivatives from the left and from the right, at a point where a closed function is finite. */
export function oneSidedSlopes<N extends Ordered<N>>(f: Univariate<N>, x: N): [Extended<N>, Extended<N>] {
  const { index, isBreakpoint } = locate(f, x);
  const piece = f.pieces[index];
  if (!isBreakpoint && !isInfinite(piece)) {
    const slope = piece.slopeAt(x);
    return [slope, slope];
  }
  const { value } = f.breakpoints[index];
  const next = f.pieces[index + 1];
  return [
    isInfinite(piece) || compare(piece.limit(x, -1), value) ? '-inf' : piece.slopeLimit(x),
    isInfinite(next) || compare(next.limit(x, 1), value) ? 'inf' : next.slopeLimit(x),
  ];
}

/** A row for each piece, which holds an end where the set is a single number, and a row for each other breakpoint. */
function rowsOf<N extends Ordered<N>>(f: Univariate<N>, setAt: (x: N) => LineSet<N>): GraphRow<N>[] {
  const sets = f.breakpoints.map(({ x, value }) => (isInfinite(value) ? undefined : setAt(x).at(0)));
  const isSingle = sets.map((set) => set !== undefined && set.low === set.high);
  return f.pieces.flatMap((curve, index) => {
    const rows: GraphRow<N>[] = [];
    const where = { ...endsOf(f, index), hasLow: isSingle[index - 1] ?? false, hasHigh: isSingle[index] ?? false };
    if (!isInfinite(curve)) rows.push({ where, slopeOf: curve });
    const set = sets.at(index);
    const isHeld = isSingle[index] && !(isInfinite(curve) && isInfinite(f.pieces[index + 1]));
    if (set && !isHeld) rows.push({ at: f.breakpoints[index].x, set });
    return rows;
  });
}
