// Whether polynomial inequalities with algebraic coefficients leave any area.
import { rootCandidates } from '../../algebra/algebraic-roots';
import type { Rational } from '../../algebra/rational';
import { Real } from '../../algebra/real';
import { RealPolynomial } from '../../algebra/real-polynomial';
import { rationalBetween } from '../../algebra/roots';
import type { Point, Vector } from '../point';

/** The points of a line as polynomials in x. That parameter is the point's own x, or its y on a vertical line. */
export function parametrised(line: RealPolynomial): Vector<RealPolynomial> {
  const [c, a, b] = [line.coefficient(0, 0), line.coefficient(1, 0), line.coefficient(0, 1)];
  return b.sign()
    ? { x: RealPolynomial.X, y: RealPolynomial.of(c.div(b).neg(), a.div(b).neg()) }
    : { x: RealPolynomial.of(c.div(a).neg()), y: RealPolynomial.X };
}

/** One rational in each of the open intervals into which ascending numbers cut the line. */
export function samplesBetween(cuts: readonly Real[]): Rational[] {
  return [undefined, ...cuts].map((cut, k) => rationalBetween(cut, cuts.at(k)));
}

/** Whether a line carries a side of the polygon that it makes with other half-planes, none of them on the same line. */
export function carriesSide(line: RealPolynomial, others: readonly RealPolynomial[]): boolean {
  const { x, y } = parametrised(line);
  let low: Real | undefined;
  let high: Real | undefined;
  for (const other of others) {
    const along = other.compose(x, y);
    const [offset, slope] = [along.coefficient(0, 0), along.coefficient(1, 0)];
    if (!slope.sign()) {
      if (offset.sign() < 0) return false;
      continue;
    }
    const end = offset.div(slope).neg();
    if (slope.sign() > 0) low = low && low.compare(end) >= 0 ? low : end;
    else high = high && high.compare(end) <= 0 ? high : end;
    if (low && high && low.compare(high) >= 0) return false;
  }
  return true;
}

/**
 * A point at which all the polynomials are positive, by an open cylindrical decomposition. Between the values of x
 * at which curves cross, turn or run off to infinity, their roots in y keep their order. So one vertical line in each
 * such band, and one point between any two roots on it, meet every cell. For n curves that is n³ points.
 */
export function positivePoint(polynomials: readonly RealPolynomial[]): Point | undefined {
  const events = polynomials.flatMap((p, k) => [
    leadInY(p).lead,
    ...[p.derivative(1), ...polynomials.slice(0, k)].flatMap((q) => remainderLeads(p, q)),
  ]);
  for (const x of samplesBetween(rootCandidates(events))) {
    const sections = polynomials.map((p) => p.compose(RealPolynomial.of(Real.of(x)), RealPolynomial.X));
    const y = samplesBetween(rootCandidates(sections)).find((sample) =>
      sections.every((section) => section.at(Real.of(sample), Real.ZERO).sign() > 0),
    );
    if (y) return { x, y };
  }
  return undefined;
}

/** The leading coefficients in Euclid's algorithm in y. Where none is zero, the common factor keeps its degree. */
function remainderLeads(first: RealPolynomial, second: RealPolynomial): RealPolynomial[] {
  const leads: RealPolynomial[] = [];
  let [p, q] = leadInY(first).degree < leadInY(second).degree ? [second, first] : [first, second];
  for (let divisor = leadInY(q); divisor.degree > 0; divisor = leadInY(q)) {
    for (let top = leadInY(p); top.degree >= divisor.degree; top = leadInY(p)) {
      let multiple = q.mul(top.lead);
      for (let k = divisor.degree; k < top.degree; k++) multiple = multiple.mul(RealPolynomial.Y);
      p = p.mul(divisor.lead).sub(multiple);
    }
    [p, q] = [q, p];
    leads.push(leadInY(q).lead);
  }
  return leads;
}

/** The degree in y, and its coefficient, which is a polynomial in x. */
function leadInY(p: RealPolynomial): { degree: number; lead: RealPolynomial } {
  const degree = Math.max(-1, ...p.terms().map(({ powers }) => powers[1]));
  let lead = RealPolynomial.ZERO;
  for (let i = degree < 0 ? -1 : p.degree - degree; i >= 0; i--) {
    lead = lead.mul(RealPolynomial.X).plus(p.coefficient(i, degree));
  }
  return { degree, lead };
}
