// The function that a formula in one variable stands for, and the set on which a condition holds.
import type { Ordered } from '../../algebra/ordered-field';
import type { Polynomial } from '../../algebra/polynomial';
import type { RationalFunction } from '../../algebra/rational-function';
import { isPartial, isPlain, type Cases, type Formula } from '../bivariate/calculus/formula';
import { SIGNS, type Proposition } from '../domain/proposition';
import type { Leaf } from '../function/generic';
import { curveOf } from './curves/fraction';
import { level, Quadratic } from './curves/quadratic';
import { closedInterval, type LineSet } from './intervals';
import type { Numbers } from './numbers';
import { balanced } from './overlay';
import { isFiniteSomewhere, type Univariate } from './piecewise';
import { abs, max, min, product, reciprocal, sum } from './pointwise';
import { complement, domainOf, intersection, onSet, restrict, union, whereSign } from './sets';
import { Unsupported } from './unsupported';

export interface Scope<N extends Ordered<N>> {
  readonly field: Numbers<N>;
  /** A leaf as a number, or as a function. `evaluate` gives the arguments of a call. */
  leaf(leaf: Leaf, evaluate: (operand: Formula) => Univariate<N>): N | Univariate<N>;
  /** Sees each product and each result, and may throw where one is too large. */
  check?(f: Univariate<N>): void;
}

export function wholeLine<N>(): LineSet<N> {
  return [closedInterval<N>('-inf', 'inf')];
}

/** The formula point by point on a set, and +∞ off it. The result is not closed, and may have pieces of any degree. */
export function evaluateFormula<N extends Ordered<N>>(
  formula: Formula,
  domain: LineSet<N>,
  scope: Scope<N>,
): Univariate<N> {
  try {
    const f = isPlain(formula) ? rational(formula, domain, scope.field) : byCases(formula, domain, scope);
    scope.check?.(f);
    return f;
  } catch (error) {
    if (error instanceof Unsupported) error.culprit ??= formula;
    throw error;
  }
}

/** Exactly where the condition holds: the ends of a strict inequality are left out. */
export function solve<N extends Ordered<N>>(condition: Proposition<Formula>, scope: Scope<N>): LineSet<N> {
  const { field } = scope;
  if (condition.kind === 'not') return complement(field, solve(condition.operand, scope));
  if (condition.kind === 'comparison') {
    const [left, right] = [condition.left, condition.right].map((side) => evaluateFormula(side, wholeLine<N>(), scope));
    const holds = whereSign(left, right, (sign) => SIGNS[condition.comparator].includes(sign));
    // As in a formula, there is no value where either side has none.
    return [left, right].reduce((set, side) => intersection(field, set, domainOf(side)), holds);
  }
  const sets = condition.operands.map((operand) => solve(operand, scope));
  if (condition.kind === 'or') return union(field, sets);
  return sets.length ? sets.reduce((a, b) => intersection(field, a, b)) : wholeLine();
}

function byCases<N extends Ordered<N>>(formula: Cases, domain: LineSet<N>, scope: Scope<N>): Univariate<N> {
  const evaluate = (operand: Formula): Univariate<N> => evaluateFormula(operand, domain, scope);
  switch (formula.kind) {
    case 'sum':
      return balanced(onCommonDomain(formula.operands, domain, scope), sum);
    case 'product':
      return balanced(onCommonDomain(formula.operands, domain, scope), (f, g) => checkedProduct(f, g, scope));
    case 'max':
      return max(onCommonDomain(formula.operands, domain, scope));
    case 'min':
      return min(formula.operands.map(evaluate));
    case 'abs':
      return abs(evaluate(formula.operand));
    case 'power':
      return power(evaluate(formula.operand), formula.exponent, scope);
    default: {
      const value = scope.leaf(formula, evaluate);
      return 'pieces' in value ? value : onSet(level(scope.field, value), domain);
    }
  }
}

/** The operands that call functions come first, so that each is asked only where those before it are finite. */
function onCommonDomain<N extends Ordered<N>>(
  operands: readonly Formula[],
  domain: LineSet<N>,
  scope: Scope<N>,
): Univariate<N>[] {
  let common = domain;
  const partial = operands.filter(isPartial).map((operand) => {
    const f = evaluateFormula(operand, common, scope);
    common = domainOf(f);
    return f;
  });
  const total = operands.filter((operand) => !isPartial(operand));
  return [
    ...partial.map((f, i) => (i < partial.length - 1 ? restrict(f, common) : f)),
    ...total.map((operand) => evaluateFormula(operand, common, scope)),
  ];
}

function rational<N extends Ordered<N>>(
  formula: RationalFunction,
  domain: LineSet<N>,
  field: Numbers<N>,
): Univariate<N> {
  const on = (p: Polynomial): Univariate<N> => {
    const top = Array.from({ length: Math.max(3, p.degree + 1) }, (_, i) => field.of(p.coefficient(i, 0)));
    if (top.length === 3) return onSet(new Quadratic(field, top[2], top[1], top[0]), domain);
    return onSet(curveOf(field, { top, bottom: [field.ONE] }, { low: '-inf', high: 'inf' }), domain);
  };
  const top = on(formula.numerator);
  return formula.isPolynomial ? top : product(top, inverse(on(formula.denominator)));
}

/** By repeated squaring. */
function power<N extends Ordered<N>>(f: Univariate<N>, exponent: number, scope: Scope<N>): Univariate<N> {
  if (exponent < 0) return inverse(power(f, -exponent, scope));
  if (exponent < 2) return exponent ? f : onSet(level(f.field, f.field.ONE), domainOf(f));
  const half = power(f, exponent >> 1, scope);
  const square = checkedProduct(half, half, scope);
  return exponent % 2 ? checkedProduct(square, f, scope) : square;
}

function inverse<N extends Ordered<N>>(f: Univariate<N>): Univariate<N> {
  const result = reciprocal(f);
  if (isFiniteSomewhere(f) && !isFiniteSomewhere(result)) throw new Unsupported('division-by-zero');
  return result;
}

function checkedProduct<N extends Ordered<N>>(f: Univariate<N>, g: Univariate<N>, scope: Scope<N>): Univariate<N> {
  const result = product(f, g);
  scope.check?.(result);
  return result;
}
