/** The built-in `sign`, which is −1, 0 or 1. */
import { lazy } from '../../algebra/lazy';
import { Polynomial } from '../../algebra/polynomial';
import { Rational } from '../../algebra/rational';
import { given } from '../../convex';
import { neg, sub, substitute } from '../../convex/bivariate/calculus';
import type { Piece } from '../../convex/bivariate/piece';
import { X_AXIS } from '../../geometry/polyhedron';
import * as parametric from '../parametric/numbers';
import { isParametric } from '../parametric/value';
import { signOfNumber } from './numbers';
import { formulaOf, isNumber, rationalValue, type Operand, type Value } from './value';

/** 1 where x > 0, and 0 elsewhere. Unlike the sign it is closed, so it is a function like any other. */
const step = lazy(() => {
  const { ZERO, ONE, X } = Polynomial;
  const piece = (numerator: Polynomial, side: Polynomial, origin: number): Piece => ({
    numerator,
    denominator: ONE,
    domain: X_AXIS.clip(side),
    origin,
  });
  return given({ dimension: 1, pieces: [piece(ZERO, X.neg(), 0), piece(ONE, X, 1)] });
});

export function sign(operand: Operand): Value {
  if (isNumber(operand.value)) return rationalValue(Rational.of(signOfNumber(operand.value)));
  if (isParametric(operand.value)) return parametric.sign(operand);
  const formula = formulaOf(operand);
  return { kind: 'formula', formula: sub(substitute(step(), formula), substitute(step(), neg(formula))) };
}
