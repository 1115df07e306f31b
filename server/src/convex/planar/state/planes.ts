// The tangent planes of a patch scale·root²/bottom + affine as expressions: polynomials in the ratio t = root/bottom,
// which tells the rulings apart. Multiplied out, they would lose twice as many digits near an apex or on a thin box.
import type { Ordered } from '../../../algebra/ordered-field';
import { isZero, ONE, product, quotient, square, sum, type Expression } from '../../function/expression';
import { anywhere } from '../piece';
import type { Quadratic } from '../quadratic';
import type { RowFormula } from '../rows';
import { dot, minus, over, plus, times } from '../vector';
import { shortest, shortestBy } from './formulas';

/** The coefficients of x, y and 1. The root may be changed by any multiple of the bottom, and the shortest is kept. */
export function stateConePlanes<N extends Ordered<N>>(
  affine: Quadratic<N>,
  { scale, root, bottom }: NonNullable<RowFormula<N>['quotient']>,
): Expression[] {
  const { field } = affine;
  const leadOf = (form: readonly N[]): N => form.find((value) => field.knownSign(value)) ?? field.ONE;
  const multiple = (factor: N, formula: Expression): Expression =>
    isZero(formula)
      ? formula
      : shortest([
          product(field.number(factor), formula),
          ...(field.knownSign(factor) ? [quotient(formula, field.number(field.ONE.div(factor)))] : []),
        ]);
  const shifts = [field.ZERO, ...bottom.flatMap((value, k) => (field.knownSign(value) ? [root[k].div(value)] : []))];
  const ways = shifts.map((shift) => {
    const reduced = minus(root, times(bottom, shift));
    const rest = plus(affine.linear, times(plus(root, reduced), scale.mul(shift)));
    const [top, under] = [over(reduced, leadOf(reduced)), over(bottom, leadOf(bottom))];
    const size = scale.mul(leadOf(reduced)).mul(leadOf(reduced)).div(leadOf(bottom));
    const t = field.number(dot(top, anywhere(field)).div(dot(under, anywhere(field))));
    return rest.map((constant, k) =>
      sum(
        multiple(size.neg(), product(field.number(under[k]), square(t))),
        multiple(size.add(size), product(field.number(top[k]), t)),
        multiple(constant, ONE),
      ),
    );
  });
  return shortestBy(ways, (way) => sum(...way));
}
