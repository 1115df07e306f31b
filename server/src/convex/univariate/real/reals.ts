// The real algebraic numbers as the field of the one-variable engine.
import { rootCandidates } from '../../../algebra/algebraic-roots';
import { Real } from '../../../algebra/real';
import { RealPolynomial } from '../../../algebra/real-polynomial';
import { rationalBetween } from '../../../algebra/roots';
import { commonFactor, derivative, divided, evaluated, type Coefficients } from '../curves/coefficients';
import type { Numbers } from '../numbers';

export const REALS: Numbers<Real> = { ZERO: Real.ZERO, ONE: Real.ONE, of: (value) => Real.of(value), roots };

export function inPowersOfX(p: Coefficients<Real>): RealPolynomial {
  return p.reduceRight((total, term) => total.mul(RealPolynomial.X).plus(term), RealPolynomial.ZERO);
}

/** Without its multiple factors, a polynomial changes its sign at each of its roots and at no other candidate. */
function roots(p: Coefficients<Real>): Real[] {
  const [simple] = divided(p, commonFactor(p, derivative(REALS, p)));
  const candidates = rootCandidates([inPowersOfX(simple)]);
  const signs = [...candidates, undefined].map((next, i) =>
    evaluated(REALS, simple, Real.of(rationalBetween(candidates[i - 1], next))).sign(),
  );
  return candidates.filter((_, i) => signs[i] !== signs[i + 1]);
}
