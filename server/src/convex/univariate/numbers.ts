// The numbers of the one-variable engine, and the two infinities beside them.
import type { Sign } from '../../algebra/integer';
import type { Field, Ordered } from '../../algebra/ordered-field';

/** A field, and two things that it may offer besides. */
export interface Numbers<N extends Ordered<N>> extends Field<N> {
  /**
   * Whether two numbers are known to be equal, where a wrong "no" only leaves a result longer than it need be.
   * Symbolic numbers answer it without a case split. Without it, `compare` decides.
   */
  identical?(a: N, b: N): boolean;
  /** The distinct real roots, in order, of a polynomial of degree 3 or more. The constant term comes first. */
  roots?(coefficients: readonly N[]): N[];
}

export type Infinite = 'inf' | '-inf';
export type Extended<N> = N | Infinite;

/** −1 is the left of a point, and 1 its right. */
export type Direction = -1 | 1;

export function isInfinite(value: unknown): value is Infinite {
  return typeof value === 'string';
}

export function infinity(sign: number): Infinite {
  return sign > 0 ? 'inf' : '-inf';
}

export function compare<N extends Ordered<N>>(a: Extended<N>, b: Extended<N>): Sign {
  if (a === b) return 0;
  if (isInfinite(a)) return a === 'inf' ? 1 : -1;
  return isInfinite(b) ? (b === 'inf' ? -1 : 1) : a.compare(b);
}

export function signOf<N extends Ordered<N>>(value: Extended<N>): Sign {
  return isInfinite(value) ? (value === 'inf' ? 1 : -1) : value.sign();
}

export function negative<N extends Ordered<N>>(value: Extended<N>): Extended<N> {
  return isInfinite(value) ? infinity(-signOf<N>(value)) : value.neg();
}

export function lesser<N extends Ordered<N>>(a: Extended<N>, b: Extended<N>): Extended<N> {
  return compare(a, b) <= 0 ? a : b;
}

export function greater<N extends Ordered<N>>(a: Extended<N>, b: Extended<N>): Extended<N> {
  return compare(a, b) >= 0 ? a : b;
}

export function identical<N extends Ordered<N>>(field: Numbers<N>, a: Extended<N>, b: Extended<N>): boolean {
  if (a === b || isInfinite(a) || isInfinite(b)) return a === b;
  return field.identical ? field.identical(a, b) : a.compare(b) === 0;
}

export function twice<N extends Ordered<N>>(value: N): N {
  return value.add(value);
}

/** A number strictly between two others. */
export function between<N extends Ordered<N>>(field: Field<N>, low: Extended<N>, high: Extended<N>): N {
  if (isInfinite(low)) return isInfinite(high) ? field.ZERO : high.sub(field.ONE);
  return isInfinite(high) ? low.add(field.ONE) : low.add(high).div(field.of(2));
}

/** The first index below `count` that passes a test which, once passed, stays so; `count` if there is none. */
export function firstIndex(count: number, passes: (index: number) => boolean): number {
  let [low, high] = [0, count];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
