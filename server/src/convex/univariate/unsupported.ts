// What the one-variable engine cannot do. While all pieces are quadratic, only a formula can run into it.
import type { Formula } from '../bivariate/calculus/formula';
import { Refusal } from '../function/refusal';

export type Obstacle =
  /** A piece of the result, or of a step on the way, is none of the kinds of curve that the operation takes. */
  | 'curve'
  /** A piece is a quotient of polynomials that is not quadratic / linear, which no operation takes. */
  | 'degree'
  /** An equation of degree 3 or more came up, in a field that has no `roots`. */
  | 'equation'
  /** A divisor is zero on a whole interval, or on all of its domain. */
  | 'division-by-zero';

export class Unsupported extends Refusal {
  /** The innermost formula that was being worked out, if any was. */
  culprit: Formula | undefined;

  constructor(readonly obstacle: Obstacle) {
    super(obstacle === 'degree' ? { kind: 'irrational-formula', formula: undefined } : { kind: 'rational-piece' });
  }
}
