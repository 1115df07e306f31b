import { Polynomial } from '../../algebra/polynomial';
import { Rational } from '../../algebra/rational';
import { Real } from '../../algebra/real';
import { RealPolynomial } from '../../algebra/real-polynomial';
import { constant, polynomial, product, quotient, square, sum, type Expression } from '../function/expression';
import type { Piece } from './piece';

/** Quadratic / affine, or a quadratic over 1. */
export interface Quotient {
  readonly numerator: RealPolynomial;
  readonly denominator: RealPolynomial;
}

/** (a·u² + b·u + k) / denominator + affine, where u is x or y. */
export interface Split<Scalar, Form> {
  readonly u: Form;
  readonly a: Scalar;
  readonly b: Scalar;
  readonly k: Scalar;
  readonly affine: Form;
}

export function quotientOf({ numerator, denominator }: Piece): Quotient {
  return { numerator: RealPolynomial.from(numerator), denominator: RealPolynomial.from(denominator) };
}

export function whole(numerator: RealPolynomial): Quotient {
  return { numerator, denominator: RealPolynomial.from(Polynomial.ONE) };
}

/** top / bottom + rest, with a normalised denominator. The rest is affine unless the bottom is constant. */
export function reduced(top: RealPolynomial, bottom: RealPolynomial, rest: RealPolynomial): Quotient {
  if (bottom.degree < 1) return whole(top.scale(Real.ONE.div(bottom.coefficient(0, 0))).add(rest));
  const denominator = bottom.normalised();
  const [i, j] = bottom.coefficient(1, 0).sign() ? [1, 0] : [0, 1];
  const factor = denominator.coefficient(i, j).div(bottom.coefficient(i, j));
  return { numerator: top.scale(factor).add(rest.mul(denominator)), denominator };
}

/** The rational piece's formula, with its numerator reduced to one variable. */
export function splitOf(piece: Piece): Split<Rational, Polynomial> {
  const [split] = splitsOf(quotientOf(piece));
  const exact = (value: Real): Rational => value.asRational() ?? Rational.ZERO;
  const [u, affine] = [split.u, split.affine].map((form) => form.asRational() ?? Polynomial.ZERO);
  return { u, a: exact(split.a), b: exact(split.b), k: exact(split.k), affine };
}

/** The shortest way to write it, as ξ1²/ξ2 + ξ0 wherever it has that form. */
export function quotientExpression(formula: Quotient): Expression {
  const { numerator, denominator } = formula;
  if (denominator.degree < 1) return polynomial(numerator);
  const ways = [
    { top: numerator, rest: RealPolynomial.ZERO },
    ...splitsOf(formula).map(({ u, a, b, k, affine }) => ({
      top: u.mul(u).scale(a).add(u.scale(b)).plus(k),
      rest: affine,
    })),
  ].map(({ top, rest }) => {
    const squared = asSquare(top);
    return {
      top,
      rest,
      squared,
      length: (squared?.root ?? top).terms().length + rest.terms().length + (squared || top.degree < 2 ? 0 : 2),
    };
  });
  const { top, rest, squared } = ways.reduce((best, way) => (way.length < best.length ? way : best));
  if (top.degree < 0) return polynomial(rest);
  const upper =
    squared && squared.root.terms().length > 1
      ? product(constant(squared.factor), square(polynomial(squared.root)))
      : polynomial(top);
  return sum(quotient(upper, polynomial(denominator)), polynomial(rest));
}

/** Division with remainder, by x and by y, as far as the denominator has them. */
function splitsOf({ numerator, denominator }: Quotient): Split<Real, RealPolynomial>[] {
  return [false, true].flatMap((swapped) => {
    const of = (p: RealPolynomial, i: number, j: number): Real => (swapped ? p.coefficient(j, i) : p.coefficient(i, j));
    const [w0, w1, w2] = [of(denominator, 0, 0), of(denominator, 1, 0), of(denominator, 0, 1)];
    if (!w1.sign()) return [];
    const q1 = of(numerator, 2, 0).div(w1);
    const q2 = of(numerator, 1, 1).sub(q1.mul(w2)).div(w1);
    const q0 = of(numerator, 1, 0).sub(q1.mul(w0)).div(w1);
    return {
      u: swapped ? RealPolynomial.X : RealPolynomial.Y,
      a: of(numerator, 0, 2).sub(q2.mul(w2)),
      b: of(numerator, 0, 1).sub(q2.mul(w0)).sub(q0.mul(w2)),
      k: of(numerator, 0, 0).sub(q0.mul(w0)),
      affine: swapped ? RealPolynomial.of(q0, q2, q1) : RealPolynomial.of(q0, q1, q2),
    };
  });
}

function asSquare(quadratic: RealPolynomial): { factor: Real; root: RealPolynomial } | undefined {
  const [i, j] = quadratic.coefficient(2, 0).sign() ? [1, 0] : [0, 1];
  const lead = quadratic.coefficient(2 * i, 2 * j);
  if (!lead.sign()) return undefined;
  const term = (p: number, q: number): Real => quadratic.coefficient(p + i, q + j).div(lead.add(lead));
  const monic = RealPolynomial.of(term(0, 0), i ? Real.ONE : term(1, 0), j ? Real.ONE : term(0, 1));
  if (!monic.mul(monic).scale(lead).equals(quadratic)) return undefined;
  const root = monic.asRational() ? monic.normalised() : monic;
  return { factor: lead.div(root.coefficient(i, j).mul(root.coefficient(i, j))), root };
}
