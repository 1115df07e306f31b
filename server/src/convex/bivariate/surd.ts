import type { Interval } from '../../algebra/interval';
import type { Polynomial } from '../../algebra/polynomial';
import { Rational } from '../../algebra/rational';
import { Real } from '../../algebra/real';
import { RealPolynomial } from '../../algebra/real-polynomial';
import { dot, minus, normalOf, times, type Point, type RealPoint } from '../../geometry/point';
import { all, any, atLeastZero, type Predicate } from '../../geometry/predicate';
import { negation, operandsOf, polynomial, sqrt, sum, ZERO, type Expression } from '../function/expression';

/** polynomial − √radicand: the shape of every formula of a conjugate. With a radicand, the polynomial is affine. */
export interface Surd {
  readonly polynomial: Polynomial;
  readonly radicand?: Polynomial;
}

export function surdKey({ polynomial: p, radicand }: Surd): string {
  return radicand ? `${p.key} ${radicand.key}` : p.key;
}

export function surdExpression({ polynomial: p, radicand }: Surd): Expression {
  return radicand ? sum(polynomial(p), negation(sqrt(polynomial(radicand)))) : polynomial(p);
}

/** The reverse of `surdExpression`, for a formula of that shape with rational coefficients. */
export function surdOf(formula: Expression): Surd | undefined {
  const rational = (part: Expression): Polynomial | undefined =>
    part.kind === 'polynomial' ? part.polynomial.asRational() : undefined;
  const [first, last] = formula.kind === 'sum' && formula.operands.length === 2 ? formula.operands : [ZERO, formula];
  const hasRoot = last.kind === 'negation' && last.operand.kind === 'sqrt';
  const [plain, radicand] = hasRoot ? [rational(first), rational(operandsOf(last.operand)[0])] : [rational(formula)];
  return plain && (radicand || !hasRoot) ? { polynomial: plain, radicand } : undefined;
}

export function composeSurd({ polynomial: p, radicand }: Surd, x: Polynomial, y: Polynomial): Surd {
  return { polynomial: p.compose(x, y), radicand: radicand?.compose(x, y) };
}

export function evaluate(p: Polynomial, { x, y }: RealPoint): Real {
  return RealPolynomial.from(p).at(x, y);
}

export function gradient(p: Polynomial, point: RealPoint): RealPoint {
  return { x: evaluate(p.derivative(0), point), y: evaluate(p.derivative(1), point) };
}

/** The Hessian of a quadratic, applied to a vector. */
export function hessianTimes(quadratic: Polynomial, vector: RealPoint): RealPoint {
  const entry = (i: number, j: number): Real => Real.of(quadratic.coefficient(i, j).mul(Rational.of(Math.max(i, j))));
  const mixed = entry(1, 1);
  return { x: dot({ x: entry(2, 0), y: mixed }, vector), y: dot({ x: mixed, y: entry(0, 2) }, vector) };
}

/** The determinant of a quadratic's Hessian. */
export function hessianDeterminant(quadratic: Polynomial): Rational {
  const cross = quadratic.coefficient(1, 1);
  return quadratic.coefficient(2, 0).mul(quadratic.coefficient(0, 2)).mul(Rational.of(4)).sub(cross.mul(cross));
}

/** Where a quadratic with a regular Hessian is stationary. */
export function centreOf(quadratic: Polynomial): Point {
  const [a, b, c] = [
    quadratic.coefficient(2, 0).mul(Rational.TWO),
    quadratic.coefficient(1, 1),
    quadratic.coefficient(0, 2).mul(Rational.TWO),
  ];
  const { x, y } = normalOf(quadratic);
  const determinant = hessianDeterminant(quadratic);
  return { x: b.mul(y).sub(c.mul(x)).div(determinant), y: b.mul(x).sub(a.mul(y)).div(determinant) };
}

export function surdAt({ polynomial: p, radicand }: Surd, { x, y }: Point): Real {
  const value = Real.of(p.at(x, y));
  return radicand ? value.sub(Real.of(radicand.at(x, y)).sqrt()) : value;
}

export function encloseSurd({ polynomial: p, radicand }: Surd, x: Interval, y: Interval): Interval {
  const value = p.enclose(x, y);
  return radicand ? value.sub(radicand.enclose(x, y).sqrt()) : value;
}

/** The gradient, given the value there: √radicand is the polynomial less the value, so no root is taken. */
export function surdGradient({ polynomial: p, radicand }: Surd, point: RealPoint, value: Real): RealPoint {
  if (!radicand) return gradient(p, point);
  const root = evaluate(p, point).sub(value);
  return minus(gradient(p, point), times(gradient(radicand, point), Real.ONE.div(root.add(root))));
}

/** The common value of formulas at a point where they tie, in the point's own field wherever that is possible. */
export function tiedValue(formulas: readonly Surd[], point: RealPoint): Real {
  const [first] = formulas;
  const plain = formulas.find((formula) => !formula.radicand);
  if (plain || !first.radicand) return evaluate((plain ?? first).polynomial, point);
  for (const { polynomial: p, radicand } of formulas.slice(1)) {
    // √a − √b is the gap between the polynomials, and √a + √b is (a − b)/gap.
    const gap = evaluate(first.polynomial.sub(p), point);
    if (!radicand || !gap.sign()) continue;
    const twiceRoot = gap.add(evaluate(first.radicand.sub(radicand), point).div(gap));
    return evaluate(first.polynomial, point).sub(twiceRoot.mul(Real.of(Rational.HALF)));
  }
  return evaluate(first.polynomial, point).sub(evaluate(first.radicand, point).sqrt());
}

/** a + factor·√radicand ≥ 0, for points where the radicand is positive. */
export function rootAtLeastZero(a: Polynomial, factor: Rational, radicand: Polynomial, auxiliary = false): Predicate {
  if (factor.isZero()) return atLeastZero(a, auxiliary);
  const excess = a.mul(a).sub(radicand.scale(factor.mul(factor)));
  return factor.sign() > 0
    ? any([atLeastZero(a, true), atLeastZero(excess.neg(), auxiliary)])
    : all([atLeastZero(a, true), atLeastZero(excess, auxiliary)]);
}

/** first ≥ second, for points where both radicands are positive. */
export function atLeast(first: Surd, second: Surd): Predicate {
  const a = first.polynomial.sub(second.polynomial);
  const [lost, gained] = [first.radicand, second.radicand];
  if (!gained) return lost ? rootAtLeastZero(a, Rational.ONE.neg(), lost) : atLeastZero(a);
  if (!lost) return rootAtLeastZero(a, Rational.ONE, gained);
  if (a.isZero()) return atLeastZero(gained.sub(lost));
  // a + √gained ≥ √lost when the left side is not negative and b + 2a·√gained ≥ 0.
  const b = a.mul(a).add(gained).sub(lost);
  const quartic = b.mul(b).sub(a.mul(a).mul(gained).scale(Rational.of(4)));
  // Where both a and gained − lost vanish along a line, it is a border, though the quartic keeps its sign.
  const [aUp, bUp] = [atLeastZero(a, !gained.sub(lost).divide(a)), atLeastZero(b, true)];
  return all([
    rootAtLeastZero(a, Rational.ONE, gained, true),
    any([all([aUp, bUp]), all([bUp, atLeastZero(quartic)]), all([aUp, atLeastZero(quartic.neg())])]),
  ]);
}
