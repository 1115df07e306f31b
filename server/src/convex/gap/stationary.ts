// The stationary points of a difference of two quotients, each quadratic over affine. Points too many do no harm,
// since the caller takes the greatest of exact values. An unbounded curve of stationary points is left out: the
// difference is constant along it, and it reaches the boundary of any polygon that it meets.
import { rootCandidates } from '../../algebra/algebraic-roots';
import { Real } from '../../algebra/real';
import { RealPolynomial } from '../../algebra/real-polynomial';
import { inGeneralPosition } from '../../geometry/diagram/plane';
import { minus, plus, times, type RealPoint } from '../../geometry/point';
import type { Quotient } from '../bivariate/quotient';

const { X, Y } = RealPolynomial;

/** Strictly between two points. */
export function stationaryOnSide(first: Quotient, second: Quotient, from: RealPoint, to: RealPoint): RealPoint[] {
  const step = minus(to, from);
  const [x, y] = [RealPolynomial.of(from.x, step.x), RealPolynomial.of(from.y, step.y)];
  const along = (quotient: Quotient): Quotient => cancelled(composed(quotient, x, y));
  return rootCandidates([slopeNumerator(differenceOf(along(first), along(second)), 0)])
    .filter((t) => t.sign() > 0 && t.compare(Real.ONE) < 0)
    .map((t) => plus(from, times(step, t)));
}

/**
 * In the whole plane. With two different denominators it is undefined if a coefficient is irrational, or if the points
 * fill a curve that is no line, which might be closed.
 */
export function stationaryInside(first: Quotient, second: Quotient): RealPoint[] | undefined {
  const gap = differenceOf(first, second);
  if (gap.denominator.degree < 2) return overOneDenominator(gap);
  const [p, q] = [slopeNumerator(gap, 0).asRational(), slopeNumerator(gap, 1).asRational()];
  if (!p || !q) return undefined;
  if (p.degree < 1 || q.degree < 1) return [];
  return inGeneralPosition((plane) => {
    const [across, up] = [p, q].map((each) => plane.factorise(each).factors.map(({ curve }) => curve));
    if (across.some((curve) => up.includes(curve) && curve.degree > 1)) return undefined;
    const own = (curves: typeof up, others: typeof up): typeof up => curves.filter((curve) => !others.includes(curve));
    return own(across, up).flatMap((a) => own(up, across).flatMap((b) => a.crossingsWith(b).map(({ point }) => point)));
  });
}

/**
 * With the denominator as the coordinate x, the numerator is A(x)·y² + B(x)·y + C(x). It is stationary in y at
 * −B/(2A), where it is (4AC − B²)/(4A). That leaves an equation in x alone.
 */
function overOneDenominator(gap: Quotient): RealPoint[] {
  const w = gap.denominator;
  const [a, b, c] = [w.coefficient(1, 0), w.coefficient(0, 1), w.coefficient(0, 0)];
  const [x, y] = a.sign()
    ? [X.sub(Y.scale(b)).plus(c.neg()).scale(Real.ONE.div(a)), Y]
    : b.sign()
      ? [Y, X.plus(c.neg()).scale(Real.ONE.div(b))]
      : [X, Y];
  const top = gap.numerator.compose(x, y);
  const onAxis = (p: RealPolynomial): RealPolynomial => p.compose(X, RealPolynomial.ZERO);
  const [constant, linear, twice] = [top, top.derivative(1), top.derivative(1).derivative(1)].map(onAxis);
  if (twice.degree < 0) return [];
  const ridge = {
    numerator: twice.mul(constant).scale(Real.of(2)).sub(linear.mul(linear)),
    denominator: w.degree > 0 ? twice.mul(X) : twice,
  };
  return rootCandidates([slopeNumerator(ridge, 0)]).flatMap((u) => {
    const bend = twice.at(u, Real.ZERO);
    if (bend.sign() * (w.degree > 0 ? u.sign() : c.sign()) >= 0) return [];
    const v = linear.at(u, Real.ZERO).div(bend).neg();
    return [{ x: x.at(u, v), y: y.at(u, v) }];
  });
}

/** Of a polynomial in x, by x − root. */
function quotientByRoot(p: RealPolynomial, root: Real): RealPolynomial {
  let [result, carry] = [RealPolynomial.ZERO, Real.ZERO];
  for (let power = p.degree; power > 0; power--) {
    carry = carry.mul(root).add(p.coefficient(power, 0));
    result = result.mul(X).plus(carry);
  }
  return result;
}

/** Along a ruling, the denominator of a cone divides its numerator. */
function cancelled(quotient: Quotient): Quotient {
  const { numerator, denominator } = quotient;
  if (denominator.degree < 1) return quotient;
  const lead = denominator.coefficient(1, 0);
  const root = denominator.coefficient(0, 0).div(lead).neg();
  if (numerator.at(root, Real.ZERO).sign()) return quotient;
  return { numerator: quotientByRoot(numerator, root), denominator: RealPolynomial.of(lead) };
}

function composed({ numerator, denominator }: Quotient, x: RealPolynomial, y: RealPolynomial): Quotient {
  return { numerator: numerator.compose(x, y), denominator: denominator.compose(x, y) };
}

/** Denominators that are multiples of each other count once. */
function differenceOf(first: Quotient, second: Quotient): Quotient {
  const [v, w] = [first.denominator, second.denominator];
  const factor =
    v.degree === w.degree
      ? v
          .terms()
          .at(-1)
          ?.coefficient.div(w.terms().at(-1)?.coefficient ?? Real.ONE)
      : undefined;
  if (factor && w.scale(factor).equals(v)) {
    return { numerator: first.numerator.sub(second.numerator.scale(factor)), denominator: v };
  }
  return { numerator: first.numerator.mul(w).sub(second.numerator.mul(v)), denominator: v.mul(w) };
}

function slopeNumerator({ numerator, denominator }: Quotient, variable: 0 | 1): RealPolynomial {
  return numerator
    .derivative(variable)
    .mul(denominator)
    .sub(numerator.mul(denominator.derivative(variable)));
}
