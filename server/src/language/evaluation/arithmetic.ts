/** The operators, on numbers and on formulas in a function's variables. */
import { Rational } from '../../algebra/rational';
import type { RationalFunction } from '../../algebra/rational-function';
import * as calculus from '../../convex/bivariate/calculus';
import { LIMITS } from '../limits';
import * as parametric from '../parametric/numbers';
import { isParametric } from '../parametric/value';
import { Fault, fix } from '../problem';
import { replacement, span, type Range } from '../range';
import { productOfIntervals } from './domains';
import * as numbers from './numbers';
import {
  extendedOf,
  formulaOf,
  formulaValue,
  isNumber,
  mismatch,
  operandAt,
  sortOf,
  type Operand,
  type Value,
} from './value';

export function combine(operator: numbers.Operator, left: Operand, right: Operand): Operand {
  const range = span(left, right);
  const [a, b] = [left.value, right.value];
  if (operator === 'mul' && sortOf(a) === 'interval') return operandAt(range, productOfIntervals(left, right, range));
  if (operator === 'mul' && a.kind === 'point' && b.kind === 'point') {
    const fixes = [fix(replacement({ start: left.end, end: right.start }, ', '))];
    throw new Fault(right, { kind: 'near-miss', miss: 'missing-comma', found: '' }, { fixes });
  }
  [left, right].forEach(requireScalar);
  if (operator === 'div' && isZero(b)) throw new Fault(right, { kind: 'division-by-zero' });
  if (isNumber(a) && isNumber(b)) return operandAt(range, numbers.operate(operator, a, b, range));
  if (parametric.areNumbers(a, b)) return operandAt(range, parametric.operate(operator, left, right));
  return operandAt(range, checked(calculus[operator](formulaOf(left), formulaOf(right)), range));
}

export function negate(operand: Operand): Value {
  const { value } = requireScalar(operand);
  if (isParametric(value)) return parametric.negated(operand);
  return isNumber(value) ? numbers.negated(value) : formulaValue(calculus.neg(formulaOf(operand)));
}

export function power(base: Operand, exponent: Operand): Operand {
  const range = span(base, exponent);
  const { value } = requireScalar(exponent);
  const fraction =
    value.kind === 'rational' ? value.value : value.kind === 'algebraic' ? value.value.asRational() : undefined;
  if (sortOf(base.value) === 'interval' && fraction?.equals(Rational.TWO)) {
    return operandAt(range, productOfIntervals(base, base, range));
  }
  requireScalar(base);
  const ofNumber = base.value.kind !== 'formula';
  if (!fraction || fraction.denominator > (ofNumber ? 2n : 1n)) {
    throw new Fault(exponent, {
      kind: 'unsupported-power',
      exponent: isNumber(value) ? extendedOf(value) : undefined,
      ofNumber,
    });
  }
  const times = Number(fraction.numerator);
  numbers.requireSmallExponent(times, exponent);
  if (times < 0 && isZero(base.value)) throw new Fault(range, { kind: 'division-by-zero' });
  if (isNumber(base.value)) {
    const root = fraction.isInteger() ? base.value : numbers.squareRoot(base.value, base);
    return operandAt(range, numbers.integerPower(root, times, range));
  }
  if (ofNumber) {
    const root = fraction.isInteger() ? base : operandAt(base, parametric.squareRoot(base));
    return operandAt(range, parametric.integerPower(root, times));
  }
  const formula = formulaOf(base);
  if (calculus.isPlain(formula)) {
    requireLowDegree(formula.degree * Math.abs(times), range);
    if (Math.abs(times) > 2) numbers.requireShortPower(integersOf(formula), times, range);
  }
  return operandAt(range, checked(calculus.pow(formula, times), range));
}

export function absolute(operand: Operand): Value {
  const { value } = requireScalar(operand);
  if (isParametric(value)) return parametric.absolute(operand);
  if (!isNumber(value)) return formulaValue(calculus.abs(formulaOf(operand)));
  return numbers.signOfNumber(value) < 0 ? numbers.negated(value) : value;
}

export function extreme(kind: 'max' | 'min', operands: readonly Operand[], range: Range): Value {
  const values = operands.map((operand) => requireScalar(operand).value);
  if (parametric.areNumbers(...values)) return parametric.extreme(kind, operands);
  if (!values.every(isNumber)) return formulaValue(calculus[kind](operands.map(formulaOf)));
  return values.reduce((a, b) => (numbers.compareNumbers(a, b, range) > 0 === (kind === 'max') ? a : b));
}

export function root(operand: Operand, range: Range): Value {
  const { value } = requireScalar(operand);
  if (isParametric(value)) return parametric.squareRoot(operand);
  if (!isNumber(value)) throw new Fault(range, { kind: 'root-of-formula' });
  return numbers.squareRoot(value, operand);
}

function requireScalar(operand: Operand): Operand {
  const { value } = operand;
  if (!isNumber(value) && value.kind !== 'formula' && !isParametric(value, 'number')) throw mismatch(operand, 'number');
  return operand;
}

function isZero(value: Value): boolean {
  return isNumber(value) && numbers.signOfNumber(value) === 0;
}

function checked(formula: calculus.Formula, range: Range): Value {
  if (calculus.isPlain(formula)) {
    requireLowDegree(formula.degree, range);
    if (integersOf(formula).some(numbers.isTooLong)) throw numbers.tooManyDigits(range);
  }
  return formulaValue(formula);
}

function requireLowDegree(degree: number, range: Range): void {
  if (degree > LIMITS.degree) throw new Fault(range, { kind: 'limit', limit: 'degree', found: degree });
}

function integersOf({ numerator, denominator }: RationalFunction): bigint[] {
  return [numerator.denominator, ...numerator.integers, ...denominator.integers];
}
