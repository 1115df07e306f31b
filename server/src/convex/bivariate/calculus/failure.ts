import type { Polynomial } from '../../../algebra/polynomial';
import type { RationalFunction } from '../../../algebra/rational-function';
import type { Reason } from '../../function/refusal';
import type { Formula } from './formula';

/** Bounds on what the cases of one formula may grow to. */
export interface Limits {
  readonly pieces: number;
  /** Of a numerator or denominator on the way to the result. */
  readonly degree: number;
  /** Of a coefficient. */
  readonly digits: number;
}

/** For formulas that the engine itself writes. */
export const NO_LIMITS: Limits = { pieces: Infinity, degree: Infinity, digits: Infinity };

/** Why a formula on a domain is not made of pieces. */
export type Failure =
  /** Its cases meet along a curve, or along lines with irrational coefficients. */
  | { readonly kind: 'border'; readonly border: Polynomial }
  /** It calls a function that has no pieces. */
  | { readonly kind: 'callee'; readonly reason: Reason }
  | { readonly kind: 'limit'; readonly limit: keyof Limits }
  /** `formula`, in lowest terms, is not quadratic / linear. */
  | { readonly kind: 'degree'; readonly formula: RationalFunction }
  | { readonly kind: 'unbounded-quotient'; readonly formula: RationalFunction }
  /** A divisor is zero on the whole of a case or of a thin domain. */
  | { readonly kind: 'division-by-zero' }
  /** A function with borders is given an argument that is not piecewise affine. */
  | { readonly kind: 'nonaffine-argument'; readonly formula: RationalFunction }
  /** The formula is +∞ on the whole domain. */
  | { readonly kind: 'empty' };

export class FormulaError extends Error {
  /** The innermost part of the formula that was being worked out, if any was. */
  culprit?: Formula;

  constructor(readonly failure: Failure) {
    super(failure.kind);
  }
}
