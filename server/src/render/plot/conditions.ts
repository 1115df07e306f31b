import { RealPolynomial } from '../../algebra/real-polynomial';
import { allOf, zero, type Condition } from '../../geometry/condition';

export function polynomialsOf(condition: Condition): RealPolynomial[] {
  return 'operands' in condition ? condition.operands.flatMap(polynomialsOf) : [condition.polynomial];
}

/** A set of one variable as a part of the horizontal axis. */
export function onAxis(condition: Condition): Condition {
  return allOf([condition, zero(RealPolynomial.Y)]);
}
