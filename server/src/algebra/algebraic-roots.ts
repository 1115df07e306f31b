// Roots of polynomials in one variable whose coefficients are real algebraic numbers.
import { compositum } from './extension';
import { FieldElement, NumberField } from './number-field';
import { Polynomial } from './polynomial';
import { Rational } from './rational';
import { Real } from './real';
import type { RealPolynomial } from './real-polynomial';
import { realRoots } from './roots';

/** Distinct ascending numbers among which are all real roots of these polynomials in x. Constants have none. */
export function rootCandidates(polynomials: readonly RealPolynomial[]): Real[] {
  const roots = polynomials.flatMap(candidatesOf).sort((a, b) => a.compare(b));
  return roots.filter((root, k) => k === 0 || !root.equals(roots[k - 1]));
}

function candidatesOf(p: RealPolynomial): Real[] {
  const { degree } = p;
  if (degree < 1) return [];
  const rational = p.asRational();
  if (rational) return realRoots(rational.univariate);
  const monic = Array.from({ length: degree }, (_, k) => p.coefficient(k, 0).div(p.coefficient(degree, 0)));
  if (degree === 1) return [monic[0].neg()];
  if (degree > 2) return realRoots(normOf(monic).univariate);
  const middle = monic[1].mul(Real.of(Rational.HALF)).neg();
  const square = middle.mul(middle).sub(monic[0]);
  if (square.sign() <= 0) return square.sign() ? [] : [middle];
  const radius = square.sqrt();
  return [middle.sub(radius), middle.add(radius)];
}

/**
 * The product of all conjugates of the monic polynomial with these lower coefficients. It is rational, and the power
 * sums of its roots are the traces of the polynomial's own. Newton's identities lead there and back.
 */
function normOf(lower: readonly Real[]): Polynomial {
  const elements = lower.map((c) => c.exact());
  const field = elements.reduce((common, { field: own }) => compositum(common, own), NumberField.RATIONALS);
  const descending = elements.map((element) => field.embed(element)).reverse();
  const sums: FieldElement[] = [];
  const traces: Rational[] = [];
  const norm = [Rational.ONE];
  for (let k = 1; k <= lower.length * field.degree; k++) {
    let sum = descending.at(k - 1)?.times(BigInt(k)) ?? FieldElement.of(Rational.ZERO);
    for (let i = 1; i < k && i <= lower.length; i++) sum = sum.add(descending[i - 1].mul(sums[k - i - 1]));
    sums.push(sum.times(-1n));
    traces.push(Rational.of(-field.trace(sum.numerator), sum.denominator));
    norm.push(norm.reduce((total, c, i) => total.sub(c.mul(traces[k - i - 1])), Rational.ZERO).div(Rational.of(k)));
  }
  return norm.reduce((p, c) => p.mul(Polynomial.X).plus(c), Polynomial.ZERO);
}
