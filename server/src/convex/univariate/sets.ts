// Sets on the line, worked out on their indicator functions: domains, inequalities, unions and complements.
import type { Sign } from '../../algebra/integer';
import type { Ordered } from '../../algebra/ordered-field';
import type { Curve } from './curves/curve';
import { level } from './curves/quadratic';
import { openInterval, singleton, type LineInterval, type LineSet } from './intervals';
import { between, compare, isInfinite, type Extended, type Numbers } from './numbers';
import { addBySign, overlay, rebuilt } from './overlay';
import { Builder, constant, endsOf, type LinePiece, type Univariate } from './piecewise';
import { min, sum } from './pointwise';

/** 0 on the set and +∞ off it. */
export function indicator<N extends Ordered<N>>(field: Numbers<N>, set: LineSet<N>): Univariate<N> {
  return onSet(level(field, field.ZERO), set);
}

/** A curve on a set that holds none of its poles, and +∞ off the set. */
export function onSet<N extends Ordered<N>>(curve: Curve<N>, set: LineSet<N>): Univariate<N> {
  const result = new Builder(curve.field);
  for (const [i, { low, high, hasLow, hasHigh }] of set.entries()) {
    const followsGap = i === 0 || compare(set[i - 1].high, low) < 0;
    if (!isInfinite(low) && followsGap) result.piece('inf').breakpoint(low, hasLow ? curve.at(low) : 'inf');
    if (low === high) continue;
    result.piece(curve);
    if (!isInfinite(high)) result.breakpoint(high, hasHigh ? curve.at(high) : 'inf');
  }
  return set.at(-1)?.high === 'inf' ? result : result.piece('inf');
}

/** Where the function is finite. */
export function domainOf<N extends Ordered<N>>(f: Univariate<N>): LineSet<N> {
  const set: LineInterval<N>[] = [];
  let isOpen = false;
  const add = (isHeld: boolean, next: LineInterval<N>): void => {
    if (isHeld && isOpen) set[set.length - 1] = { ...set[set.length - 1], high: next.high, hasHigh: next.hasHigh };
    else if (isHeld) set.push(next);
    isOpen = isHeld;
  };
  for (const [index, piece] of f.pieces.entries()) {
    const [{ low, high }, point] = [endsOf(f, index), f.breakpoints.at(index)];
    add(!isInfinite(piece), openInterval(low, high));
    if (point) add(!isInfinite(point.value), singleton(point.x));
  }
  return set;
}

/** +∞ off the set. */
export function restrict<N extends Ordered<N>>(f: Univariate<N>, set: LineSet<N>): Univariate<N> {
  return sum(f, indicator(f.field, set));
}

/** Where the sign of f − g is one that `accepts` takes. Two equal infinities have the sign 0. */
export function whereSign<N extends Ordered<N>>(
  f: Univariate<N>,
  g: Univariate<N>,
  accepts: (sign: Sign) => boolean,
): LineSet<N> {
  const zero = level(f.field, f.field.ZERO);
  const valueFor = (sign: Sign): Extended<N> => (accepts(sign) ? f.field.ZERO : 'inf');
  const pieceFor = (sign: Sign): LinePiece<N> => (accepts(sign) ? zero : 'inf');
  return domainOf(
    overlay(
      f,
      g,
      (result, p, q, ends) => addBySign(result, [p, q], ends, pieceFor, () => valueFor(0)),
      (u, v) => valueFor(compare(u, v)),
    ),
  );
}

/** A point at which the sign of f − g is not one that `accepts` takes, if there is any. */
export function counterexample<N extends Ordered<N>>(
  f: Univariate<N>,
  g: Univariate<N>,
  accepts: (sign: Sign) => boolean,
): N | undefined {
  const [first] = whereSign(f, g, (sign) => !accepts(sign));
  return first && pointIn(f.field, first);
}

export function pointIn<N extends Ordered<N>>(field: Numbers<N>, { low, high }: LineInterval<N>): N {
  return low === high && !isInfinite(low) ? low : between(field, low, high);
}

export function union<N extends Ordered<N>>(field: Numbers<N>, sets: readonly LineSet<N>[]): LineSet<N> {
  return domainOf(min([constant<N>(field, 'inf'), ...sets.map((set) => indicator(field, set))]));
}

export function intersection<N extends Ordered<N>>(field: Numbers<N>, a: LineSet<N>, b: LineSet<N>): LineSet<N> {
  return domainOf(restrict(indicator(field, a), b));
}

export function complement<N extends Ordered<N>>(field: Numbers<N>, set: LineSet<N>): LineSet<N> {
  const zero = level(field, field.ZERO);
  return domainOf(
    rebuilt(
      indicator(field, set),
      (result, piece) => result.piece(isInfinite(piece) ? zero : 'inf'),
      (value) => (isInfinite(value) ? field.ZERO : 'inf'),
    ),
  );
}
