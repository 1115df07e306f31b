import type { RealPolynomial } from '../../algebra/real-polynomial';
import type { Point, RealPoint } from '../../geometry/point';
import type { Side } from '../cuts/side';
import type { Expression } from './expression';

/** The point is outside the hull of the domain, the envelope is infinitely steep there, or no plane is on that side of f. */
export type NoCut = 'outside' | 'steep' | 'unbounded';

/** Why an operation has no answer within the class of functions that the engine handles. */
export type Reason =
  /** A border `polynomial = 0` of the result is not a rational line. */
  | { readonly kind: 'curved-border' | 'irrational-border'; readonly polynomial: RealPolynomial }
  /** Overlapping pieces are equal on such a border, so −f is not made of pieces. */
  | { readonly kind: 'curved-overlap'; readonly polynomial: RealPolynomial }
  /** A formula of the result is not quadratic / linear with rational coefficients. */
  | { readonly kind: 'irrational-formula'; readonly formula: Expression | undefined }
  /** The operation needs quadratic pieces and met a quotient. */
  | { readonly kind: 'rational-piece' }
  /** A quotient on an unbounded domain has another form than ξ1²/ξ2 + ξ0, or the operation needs it to be convex. */
  | { readonly kind: 'unbounded-quotient' }
  /** The function takes the value −∞, or is +∞ everywhere, so it is not made of pieces. */
  | { readonly kind: 'improper' }
  /** The result is −∞ on a part of the plane, but not on all of it. */
  | { readonly kind: 'partly-minus-infinity' }
  | { readonly kind: 'mu-above-lambda' }
  | { readonly kind: 'no-cut'; readonly why: NoCut; readonly side: Side; readonly point?: RealPoint }
  /** The greatest gap is not worked out, for a patch that is no polygon, an unbounded domain or a zero denominator. */
  | { readonly kind: 'no-gap'; readonly why: 'curved' | 'unbounded' | 'pole' }
  /** Clarke's set is asked for where a function that is not convex reads 0/0, or has a kink with no closed form. */
  | { readonly kind: 'singular-point'; readonly point: RealPoint }
  /** A border of a map cannot be cut by the others. */
  | { readonly kind: 'map-borders' }
  /** The result falls to −∞ at this point. */
  | { readonly kind: 'unbounded-below'; readonly point: Point | RealPoint };

export class Refusal extends Error {
  constructor(readonly reason: Reason) {
    super(reason.kind);
  }
}

/** Tells a reason from an answer, which has no `kind`. */
export function isReason<Answer extends object>(found: Answer | Reason): found is Reason {
  return 'kind' in found;
}

export function required<Answer extends object>(found: Answer | Reason): Answer {
  if (isReason(found)) throw new Refusal(found);
  return found;
}
