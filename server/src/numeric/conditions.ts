// Exact conditions at float points, for drawing.
import { RealPolynomial } from '../algebra/real-polynomial';
import { allOf, zero, type Condition } from '../geometry/condition';
import { mayVanish, type Window } from './bivariate';
import { localise } from './localise';

/** A float stands for the numbers this near to it, relatively: 0.1 + 0.2 is on the line x = 3/10. */
export const ROUNDING = 2 ** -50;

export function polynomialsOf(condition: Condition): RealPolynomial[] {
  return 'operands' in condition ? condition.operands.flatMap(polynomialsOf) : [condition.polynomial];
}

/** A set of one variable as a part of the horizontal axis. */
export function onAxis(condition: Condition): Condition {
  return allOf([condition, zero(RealPolynomial.Y)]);
}

/** Whether a condition holds at a point, or within a relative distance of it. */
export function approximatelyHolds(condition: Condition, x: number, y: number, slack = ROUNDING): boolean {
  if ('operands' in condition) {
    const holds = (operand: Condition): boolean => approximatelyHolds(operand, x, y, slack);
    return condition.kind === 'all' ? condition.operands.every(holds) : condition.operands.some(holds);
  }
  const { value } = valueNear(condition.polynomial, x, y, slack);
  return condition.kind === 'zero' ? value === 0 : value >= 0;
}

/** The value is 0 if the polynomial vanishes within the slack. */
export function valueNear(
  polynomial: RealPolynomial,
  x: number,
  y: number,
  slack: number,
): { value: number; scale: number } {
  const window: Window = { x, y, halfWidth: slack * Math.abs(x), halfHeight: slack * Math.abs(y) };
  const { coefficients, scale } = localise(polynomial, window);
  return { value: mayVanish(coefficients) ? 0 : coefficients[0], scale };
}
