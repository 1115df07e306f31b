import type { RationalFunction } from '../../../algebra/rational-function';

/** Bounds on what the cases of one formula may grow to. */
export interface Limits {
  readonly pieces: number;
  /** Of a numerator or denominator on the way to the result. */
  readonly degree: number;
  /** Of a coefficient. */
  readonly digits: number;
}

/** Why a formula on a domain is not made of pieces. A curved or irrational border is a `Refusal` instead. */
export type Failure =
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
  constructor(readonly failure: Failure) {
    super(failure.kind);
  }
}
