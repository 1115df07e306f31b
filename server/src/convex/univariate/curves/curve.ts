// What the list algorithms know about the formula of a piece. Each kind of formula is a class beside this file.
import type { Sign } from '../../../algebra/integer';
import type { Ordered } from '../../../algebra/ordered-field';
import type { Direction, Extended, Numbers } from '../numbers';

/** A smooth function on an open interval, on which it is affine, strictly convex or strictly concave. */
export interface Curve<N extends Ordered<N>> {
  readonly field: Numbers<N>;
  at(x: N): N;
  slopeAt(x: N): N;
  /** The limit at an end of the interval, which lies on the given side of that end. */
  limit(end: Extended<N>, side: Direction): Extended<N>;
  slopeLimit(end: Extended<N>): Extended<N>;
  /** The sign of the second derivative. */
  curvature(): Sign;
  /** Of a strictly convex curve: its conjugate, on the slopes that it takes. */
  dual(): Curve<N>;
  /** Plus slope·x + intercept. */
  plusAffine(slope: N, intercept: N): Curve<N>;
  scale(factor: N): Curve<N>;
  /** At factor·x + shift, for a factor that is not zero. */
  substitute(factor: N, shift: N): Curve<N>;
  /** Whether the two are known to be the same formula. */
  isIdentical(other: Curve<N>): boolean;
}
