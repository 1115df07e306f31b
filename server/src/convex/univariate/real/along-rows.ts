// A result of two variables along a path, taken from its table. Borders may be curved and coefficients irrational.
import { Real } from '../../../algebra/real';
import { RealPolynomial } from '../../../algebra/real-polynomial';
import { allOf, zero, type Condition } from '../../../geometry/condition';
import { fractionOf } from '../../bivariate/pieces-table';
import { constant as constantExpression } from '../../function/expression';
import { Refusal } from '../../function/refusal';
import type { Region, Table } from '../../function/result';
import { level } from '../curves/quadratic';
import type { LineSet } from '../intervals';
import { leastOf } from '../least';
import { balanced } from '../overlay';
import { constant, type Univariate } from '../piecewise';
import { product, reciprocal, sum } from '../pointwise';
import { domainOf, intersection, onSet, restrict, union, whereSign } from '../sets';
import { REALS } from './reals';

const ZERO = constant(REALS, Real.ZERO);

/** t ↦ f(x(t), y(t)), and +∞ off the rows. A row that the path meets must be a quotient of polynomials. */
export function alongRows(
  { regions, limits }: Pick<Table, 'regions' | 'limits'>,
  x: Univariate<Real>,
  y: Univariate<Real>,
): Univariate<Real> {
  const on = (p: RealPolynomial, set: LineSet<Real>): Univariate<Real> => {
    const [u, v] = [restrict(x, set), restrict(y, set)];
    const terms = p.terms().map(({ coefficient, powers: [i, j] }) => {
      const factors = Array.from({ length: i + j }, (_, k) => (k < i ? u : v));
      return factors.reduce(product, onSet(level(REALS, coefficient), set));
    });
    return balanced([restrict(ZERO, set), ...terms], sum);
  };
  const withSign = (f: Univariate<Real>, set: LineSet<Real>, admits: (sign: number) => boolean): LineSet<Real> =>
    intersection(REALS, set, whereSign(f, ZERO, admits));
  const within = (set: LineSet<Real>, condition: Condition): LineSet<Real> => {
    if (!set.length) return set;
    if (!('operands' in condition))
      return withSign(
        on(condition.polynomial, set),
        set,
        (sign) => sign === 0 || (sign > 0 && condition.kind !== 'zero'),
      );
    if (condition.kind === 'all') return condition.operands.reduce(within, set);
    return union(
      REALS,
      condition.operands.map((operand) => within(set, operand)),
    );
  };
  // Where a quotient reads 0/0 it has its least limit, which the path need not approach.
  const points = limits.map(({ point, value }): Pick<Region, 'formula' | 'where'> => ({
    formula: constantExpression(value),
    where: allOf([RealPolynomial.X.plus(point.x.neg()), RealPolynomial.Y.plus(point.y.neg())].map(zero)),
  }));
  const common = intersection(REALS, domainOf(x), domainOf(y));
  const parts = [...regions, ...points].flatMap(({ formula, where }) => {
    const set = within(common, where);
    if (!set.length) return [];
    const fraction = formula && fractionOf(formula);
    if (!fraction) throw new Refusal({ kind: 'irrational-formula', formula });
    const bottom = on(fraction.denominator, set);
    const regular = withSign(bottom, set, (sign) => sign !== 0);
    return [product(on(fraction.numerator, regular), reciprocal(restrict(bottom, regular)))];
  });
  return leastOf(REALS, parts);
}
