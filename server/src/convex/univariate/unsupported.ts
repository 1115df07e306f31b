// What the one-variable engine cannot do. None of it can happen while all pieces are quadratic.

export type Obstacle =
  /** A piece of the result, or of a step on the way, is none of the kinds of curve that the operation takes. */
  | 'curve'
  /** An equation of degree 3 or more came up, in a field that has no `roots`. */
  | 'equation'
  /** A divisor is zero on a whole interval, or on a point of the domain that stands alone. */
  | 'division-by-zero';

export class Unsupported extends Error {
  constructor(readonly obstacle: Obstacle) {
    super(obstacle);
  }
}
