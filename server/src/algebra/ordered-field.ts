// The numbers that an algorithm may be written against, so that it runs on algebraic numbers and on symbols alike.
import type { Sign } from './integer';
import type { Rational } from './rational';

/**
 * An element of an ordered field in which every number that is not negative has a square root.
 * An algorithm learns about such a number through `sign` and `compare` alone.
 */
export interface Ordered<N> {
  add(other: N): N;
  sub(other: N): N;
  mul(other: N): N;
  /** By a number that is not zero. */
  div(other: N): N;
  neg(): N;
  /** Of a number that is not negative. */
  sqrt(): N;
  sign(): Sign;
  compare(other: N): Sign;
}

/** Makes the constants of a field. The class `Real` is itself a `Field<Real>`. */
export interface Field<N extends Ordered<N>> {
  readonly ZERO: N;
  readonly ONE: N;
  /** A `number` must be an integer. */
  of(value: Rational | number): N;
}
