import type { RealPolynomial } from '../../algebra/real-polynomial';
import type { Point } from '../../geometry/point';
import type { Expression } from './expression';

/** Why an operation has no answer within the class of functions that the engine handles. */
export type Reason =
  /** A border `polynomial = 0` of the result is not a rational line. */
  | { readonly kind: 'curved-border' | 'irrational-border'; readonly polynomial: RealPolynomial }
  /** A formula of the result is not quadratic / linear with rational coefficients. */
  | { readonly kind: 'irrational-formula'; readonly formula: Expression | undefined }
  /** The operation needs quadratic pieces and met a quotient. */
  | { readonly kind: 'rational-piece' }
  /** The function takes the value −∞, or is +∞ everywhere, so it is not made of pieces. */
  | { readonly kind: 'improper' }
  /** The result falls to −∞ at this point. */
  | { readonly kind: 'unbounded-below'; readonly point: Point };

export class Refusal extends Error {
  constructor(readonly reason: Reason) {
    super(reason.kind);
  }
}
