// From a condition on slopes to one on the points of a piece at which those slopes are the gradient.
import { Polynomial } from '../../algebra/polynomial';
import { RealPolynomial } from '../../algebra/real-polynomial';
import { mapCondition, type Condition } from '../../geometry/condition';
import type { Piece } from './piece';

export function whereGradientIn(slopes: Condition, piece: Piece): Condition {
  return mapCondition(slopes, (p) => atGradient(p, piece));
}

/** A polynomial that has the sign of p(∇f) where the denominator is positive. */
export function atGradient(p: RealPolynomial, { numerator, denominator }: Piece): RealPolynomial {
  const rational = denominator.equals(Polynomial.ONE) ? p.asRational() : undefined;
  if (rational) return RealPolynomial.from(rational.compose(numerator.derivative(0), numerator.derivative(1)));
  const [x, y] = ([0, 1] as const).map((k) =>
    numerator
      .derivative(k)
      .mul(denominator)
      .sub(numerator.mul(denominator.derivative(k))),
  );
  return p.terms().reduce((total, { coefficient, powers: [i, j] }) => {
    const monomial = x
      .pow(i)
      .mul(y.pow(j))
      .mul(denominator.pow(2 * (p.degree - i - j)));
    return total.add(RealPolynomial.from(monomial).scale(coefficient));
  }, RealPolynomial.ZERO);
}
