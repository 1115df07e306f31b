// One row of a table, said more simply: a formula reduced on a thin region, a region in |x|, a double cone.
import type { Polynomial } from '../../algebra/polynomial';
import { Rational } from '../../algebra/rational';
import { Real } from '../../algebra/real';
import { RealPolynomial } from '../../algebra/real-polynomial';
import { allOf, anyOf, EVERYWHERE, NOWHERE, type Condition } from '../../geometry/condition';
import type { RealPoint } from '../../geometry/point';
import { intervalsOf, onlyPointOf } from '../../geometry/simple-sets';
import { and, compare, or, type Constraint } from '../function/constraint';
import { evaluate } from '../function/evaluate';
import {
  abs,
  composition,
  constant,
  contains,
  polynomial,
  product,
  ZERO,
  type Expression,
} from '../function/expression';
import { polynomialOf } from './formulas';

/** At a point, the value. On a line, a polynomial loses a variable if that leaves it fewer terms. */
export function reducedOn(formula: Expression, where: Condition): Expression {
  const conjuncts = where.kind === 'all' ? where.operands : [where];
  const [line] = conjuncts.flatMap((c) => (c.kind === 'zero' && c.polynomial.degree === 1 ? [c.polynomial] : []));
  if (contains(formula, ({ kind }) => kind === 'minimise')) return formula;
  const point = (line && onlyPointOf(where)) ?? (dependsOnY(formula) ? undefined : onlyAbscissaOf(where));
  const value = point && evaluate(formula, point);
  if (value) return constant(value);
  const p = line && polynomialOf(formula);
  if (!p) return formula;
  const { X, Y } = RealPolynomial;
  const solved = (variable: RealPolynomial, slope: Real): RealPolynomial =>
    variable.sub(line.scale(Real.ONE.div(slope)));
  const [a, b] = [line.coefficient(1, 0), line.coefficient(0, 1)];
  const reductions = [
    ...(b.sign() ? [p.compose(X, solved(Y, b))] : []),
    ...(a.sign() ? [p.compose(solved(X, a), Y)] : []),
  ];
  const size = (q: RealPolynomial): number => q.terms().reduce((total, { powers: [i, j] }) => total + 1 + i + j, 0);
  const least = reductions.reduce((best, q) => (size(q) < size(best) ? q : best), p);
  return least === p ? formula : polynomial(least);
}

function dependsOnY(formula: Expression): boolean {
  return contains(
    formula,
    (part) => part.kind === 'polynomial' && part.polynomial.terms().some(({ powers }) => powers[1]),
  );
}

function onlyAbscissaOf(where: Condition): RealPoint | undefined {
  const [{ low, high } = {}] = (where.kind !== 'any' && intervalsOf([where])) || [];
  return low && high?.equals(low) ? { x: low, y: Real.ZERO } : undefined;
}

/** Without the bounds on x (axis 0) or y (axis 1) that are decided by its being at least 0. */
export function inFront(condition: Condition, axis: number): Condition {
  if ('operands' in condition)
    return (condition.kind === 'all' ? allOf : anyOf)(condition.operands.map((operand) => inFront(operand, axis)));
  const p = condition.polynomial;
  if (condition.kind === 'zero' || p.degree !== 1 || p.coefficient(axis, 1 - axis).sign()) return condition;
  const [offset, slope] = [p.coefficient(0, 0).sign(), p.coefficient(1 - axis, axis).sign()];
  return offset >= 0 && slope > 0 ? EVERYWHERE : offset < 0 && slope < 0 ? NOWHERE : condition;
}

/** The condition with these formulas for x and y. */
export function inVariables(condition: Condition, x: Expression, y: Expression): Constraint {
  if ('operands' in condition)
    return (condition.kind === 'all' ? and : or)(...condition.operands.map((operand) => inVariables(operand, x, y)));
  return compare(composition(polynomial(condition.polynomial), x, y), condition.kind === 'zero' ? '==' : '>=', ZERO);
}

/** Finding the two halves of a cone takes time quadratic in the clauses. */
const MOST_CLAUSES = 12;

/** For affine a and b, "(a ≥ 0, b ≥ 0) or (a ≤ 0, b ≤ 0)" is ab ≥ 0, and "(a ≥ 0 or b ≥ 0), (a ≤ 0 or b ≤ 0)" is ab ≤ 0. */
export function withDoubleCones(condition: Condition): Constraint {
  if (!('operands' in condition) || condition.operands.length > MOST_CLAUSES) return condition;
  if (!condition.operands.some((operand) => 'operands' in operand)) return condition;
  const isUnion = condition.kind === 'any';
  const left = [...condition.operands];
  const parts: Constraint[] = [];
  for (let part = left.shift(); part; part = left.shift()) {
    const pair = linesOf(part, isUnion ? 'all' : 'any');
    const isOpposite = (other: Condition): boolean => {
      const lines = linesOf(other, isUnion ? 'all' : 'any');
      return (
        !!lines && !!pair && [lines, lines.toReversed()].some((both) => both.every((l, k) => l.neg().equals(pair[k])))
      );
    };
    const k = pair ? left.findIndex(isOpposite) : -1;
    if (pair && k >= 0) left.splice(k, 1);
    parts.push(pair && k >= 0 ? cone(pair[0], isUnion ? pair[1] : pair[1].neg()) : withDoubleCones(part));
  }
  if (parts.every((part, k) => part === condition.operands[k])) return condition;
  return isUnion ? or(...parts) : and(...parts);
}

/** The two lines of a clause, if they cross. */
function linesOf(condition: Condition, kind: 'all' | 'any'): Polynomial[] | undefined {
  if (!('operands' in condition) || condition.kind !== kind || condition.operands.length !== 2) return undefined;
  const [a, b] = condition.operands.map((c) =>
    c.kind === 'nonnegative' && c.polynomial.degree === 1 ? c.polynomial.asRational()?.primitive() : undefined,
  );
  return a && b && a.integers[1] * (b.integers[2] ?? 0n) !== b.integers[1] * (a.integers[2] ?? 0n) ? [a, b] : undefined;
}

/** ab ≥ 0. Lines of opposite slopes are u + v and u − v, with u in x and v in y, and then it reads |v| ≤ |u|. */
function cone(a: Polynomial, b: Polynomial): Constraint {
  const [slope, other] = [a.coefficient(1, 0), b.coefficient(1, 0)];
  if (!a.mul(b).coefficient(1, 1).isZero()) {
    const [first, second] = [a, b]
      .sort((p, q) => +p.coefficient(1, 0).isZero() - +q.coefficient(1, 0).isZero())
      .map(upright);
    const isSame = first.mul(second).equals(a.mul(b));
    return compare(product(polynomial(first), polynomial(second)), isSame ? '>=' : '<=', ZERO);
  }
  const matched = b.scale(slope.div(other).abs());
  const [greater, less] = [a.add(matched), a.sub(matched)];
  const ratio = steepness(less).div(steepness(greater));
  const size = (form: Polynomial, weight: bigint): Expression =>
    abs(polynomial(upright(form).scale(Rational.of(weight).div(steepness(form)))));
  return compare(size(less, ratio.numerator), '<=', size(greater, ratio.denominator));
}

/** Of a form in one variable. */
function steepness(form: Polynomial): Rational {
  return form.coefficient(1, 0).add(form.coefficient(0, 1)).abs();
}

/** The form or its negative: the one whose first variable has a positive coefficient. */
function upright(form: Polynomial): Polynomial {
  return (form.integers[1] || form.integers[2]) > 0n ? form : form.neg();
}
