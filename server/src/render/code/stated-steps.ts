// The steps of exported code for a function with parameters, in one case of them.
import { Rational } from '../../algebra/rational';
import { and, compare } from '../../convex/function/constraint';
import * as e from '../../convex/function/expression';
import type { Expression } from '../../convex/function/expression';
import type { StatedFunction } from '../../convex/function/stated';
import type { CodeStep } from './program';

/** How far from a 0/0 point its denominator may round to zero, relative to the point's size. */
const REACH = e.number(Rational.of(1n, 10n ** 9n));

export function statedSteps({ rows, limits }: StatedFunction): CodeStep[] {
  return rows.flatMap(({ formula, where }): CodeStep[] => {
    const poles = denominatorsOf(formula).map((denominator) => compare(denominator, '==', e.ZERO));
    const atLimits = poles.flatMap((pole) =>
      limits.map(({ point, value }): CodeStep => {
        const radius = e.product(REACH, e.sum(...point.map(e.abs)));
        const near = point.map((coordinate, k) =>
          compare(e.abs(e.difference(k ? e.Y : e.X, coordinate)), '<=', radius),
        );
        return { where: and(pole, ...near, where), exceptions: [], formula: value };
      }),
    );
    return [{ where, exceptions: poles, formula }, ...atLimits];
  });
}

/** The factors below a bar that have a variable in them. The others are not zero anywhere in the case. */
function denominatorsOf(formula: Expression): Expression[] {
  const factors = (part: Expression): Expression[] =>
    ['product', 'square', 'power', 'sqrt'].includes(part.kind) ? e.operandsOf(part).flatMap(factors) : [part];
  const varies = (part: Expression): boolean =>
    e.contains(part, (p) => p.kind === 'polynomial' && p.polynomial.degree > 0);
  const own = formula.kind === 'quotient' ? factors(formula.denominator).filter(varies) : [];
  return [...own, ...e.operandsOf(formula).flatMap(denominatorsOf)];
}
