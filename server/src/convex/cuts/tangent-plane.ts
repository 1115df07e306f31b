// The tangent plane of a formula, as formulas for its three coefficients.
//
// Written with a third variable z so that it is homogeneous of degree 1, a formula has its tangent plane as its
// gradient, by Euler's theorem. So the intercept is one more derivative, and comes out as short as the slopes.
import { Rational } from '../../algebra/rational';
import { Real } from '../../algebra/real';
import { RealPolynomial } from '../../algebra/real-polynomial';
import { fractionOf } from '../bivariate/pieces-table';
import * as e from '../function/expression';
import type { Expression } from '../function/expression';
import { expanded } from '../function/substitute';

/** The coefficients of x, y and 1. The formula has no minima, maxima or absolute values. */
export function tangentPlaneOf(formula: Expression): Expression[] {
  return [0, 1, 2].map((variable) => derivative(formula, variable, 1));
}

/** The polynomials under its bars and roots. Where they are positive, the formula is smooth. */
export function guardsOf(formula: Expression): RealPolynomial[] {
  const under = formula.kind === 'quotient' ? formula.denominator : formula.kind === 'sqrt' && formula.operand;
  const own = under && fractionOf(under)?.numerator;
  return [...(own && own.degree > 0 ? [own] : []), ...e.operandsOf(formula).flatMap(guardsOf)];
}

/** Of the formula taken as homogeneous of this degree, at z = 1. */
function derivative(formula: Expression, variable: number, degree: number): Expression {
  const of = (part: Expression, own = degree): Expression => derivative(part, variable, own);
  const over = (top: Expression, bottom: Expression): Expression => (e.isZero(top) ? top : e.quotient(top, bottom));
  const ratio = squareOverAffine(formula);
  if (ratio && degree === 1) {
    // k·r²/w is k·w·t² for t = r/w, which stays bounded where the rulings meet.
    const [factor, t] = [e.constant(ratio.factor), e.quotient(ratio.root, ratio.bottom)];
    const [linear, quadratic] = [
      e.product(TWO, factor, of(ratio.root)),
      e.negation(e.product(factor, of(ratio.bottom))),
    ];
    return e.sum(e.product(expanded(linear), t), e.product(expanded(quadratic), e.square(t)));
  }
  switch (formula.kind) {
    case 'polynomial':
      return e.polynomial(polynomialDerivative(formula.polynomial, variable, degree));
    case 'sum': {
      const parts = formula.operands.map((operand) => of(operand));
      const plain = parts.filter(({ kind }) => kind === 'polynomial');
      return e.sum(...parts.filter((part) => !plain.includes(part)), expanded(e.sum(...plain)));
    }
    case 'negation':
      return e.negation(of(formula.operand));
    case 'product': {
      const { operands } = formula;
      const carrier = operands.findIndex((operand) => !e.asConstant(operand));
      const terms = operands.map((factor, k) => e.product(...operands.with(k, of(factor, k === carrier ? degree : 0))));
      return carrier < 0 ? of(expanded(formula)) : expanded(e.sum(...terms));
    }
    case 'square':
      return expanded(e.product(TWO, formula.operand, of(formula.operand, degree / 2)));
    case 'sqrt':
      return over(expanded(e.product(HALF, of(formula.operand, 2 * degree))), formula);
    case 'quotient': {
      const { numerator: top, denominator: bottom } = formula;
      const falling = over(expanded(e.product(top, of(bottom, 1))), e.square(bottom));
      return e.difference(over(of(top, degree + 1), bottom), falling);
    }
    default:
      throw new Error(`A formula to differentiate holds a ${formula.kind}`);
  }
}

const TWO = e.number(Rational.TWO);
const HALF = e.number(Rational.HALF);

function polynomialDerivative(p: RealPolynomial, variable: number, degree: number): RealPolynomial {
  if (variable === 0 || variable === 1) return p.derivative(variable);
  const radial = RealPolynomial.X.mul(p.derivative(0)).add(RealPolynomial.Y.mul(p.derivative(1)));
  return p.scale(Real.of(Rational.ofFloat(degree))).sub(radial);
}

/** Reads k·r²/w, for affine r and w. */
function squareOverAffine(formula: Expression): { factor: Real; root: Expression; bottom: Expression } | undefined {
  const isAffine = (part: Expression): boolean => part.kind === 'polynomial' && part.polynomial.degree === 1;
  if (formula.kind !== 'quotient' || !isAffine(formula.denominator)) return undefined;
  const { numerator: top, denominator: bottom } = formula;
  if (top.kind === 'polynomial') {
    const [term, other] = top.polynomial.terms();
    const root = other ? undefined : [e.X, e.Y][term?.powers.indexOf(2) ?? -1];
    return root && top.polynomial.degree === 2 ? { factor: term.coefficient, root, bottom } : undefined;
  }
  const [first, second, third] = top.kind === 'product' ? top.operands : [e.ONE, top];
  const factor = e.asConstant(first);
  return factor && !third && second?.kind === 'square' && isAffine(second.operand)
    ? { factor, root: second.operand, bottom }
    : undefined;
}
