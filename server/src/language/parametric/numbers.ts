// Arithmetic on numbers of which some depend on parameters.
import * as e from '../../convex/function/expression';
import type { Expression } from '../../convex/function/expression';
import { Invalid } from '../../convex/function/generic';
import { compare, infinity, isInfinite, negative, signOf, type Extended } from '../../convex/univariate/numbers';
import type { Run, Symbolic } from '../../parameters';
import type { Operator } from '../evaluation/numbers';
import { extendedOf, isNumber, mismatch, type Operand, type Value } from '../evaluation/value';
import { isParametric, recipe, type ParametricNumber } from './value';

type Amount = Extended<Symbolic>;

export function parameterNamed(name: string): ParametricNumber {
  return { ...recipe('number', (run) => run.parameter(name)), expression: e.symbol(name) };
}

/** Whether all are numbers, and some depend on parameters. */
export function areNumbers(...values: Value[]): boolean {
  return values.every((value) => isNumber(value) || isParametric(value, 'number')) && !values.every(isNumber);
}

export function numberOf(operand: Operand): ParametricNumber {
  const { value } = operand;
  if (isParametric(value, 'number')) return value;
  if (!isNumber(value)) throw mismatch(operand, 'number');
  const number = extendedOf(value);
  if (isInfinite(number)) return { ...recipe('number', () => number), expression: undefined };
  return { ...recipe('number', (run) => run.real(number)), expression: e.constant(number) };
}

export function finite(value: Amount): Symbolic {
  if (isInfinite(value)) throw new Invalid();
  return value;
}

export function operate(operator: Operator, left: Operand, right: Operand): ParametricNumber {
  const write = { add: e.sum, sub: e.difference, mul: e.product, div: e.quotient }[operator];
  return applied([left, right], write, ([a, b], run) => {
    if (operator === 'div' && !signOf(b)) throw new Invalid();
    return isInfinite(a) || isInfinite(b) ? withInfinity(operator, a, b, run) : a[operator](b);
  });
}

export function negated(operand: Operand): ParametricNumber {
  return applied([operand], e.negation, ([a]) => negative(a));
}

export function absolute(operand: Operand): ParametricNumber {
  return applied([operand], e.abs, ([a]) => (signOf(a) < 0 ? negative(a) : a));
}

export function sign(operand: Operand): ParametricNumber {
  return applied([operand], e.sign, ([a], run) => run.of(signOf(a)));
}

export function squareRoot(operand: Operand): ParametricNumber {
  return applied([operand], e.sqrt, ([a]) => {
    if (signOf(a) < 0) throw new Invalid();
    return isInfinite(a) ? a : a.sqrt();
  });
}

export function integerPower(base: Operand, exponent: number): ParametricNumber {
  const raised = (a: Amount, k: number, run: Run): Amount => {
    if (k < 2) return k ? a : run.ONE;
    if (isInfinite(a)) return k % 2 ? a : 'inf';
    const half = finite(raised(a, k >> 1, run));
    return k % 2 ? half.mul(half).mul(a) : half.mul(half);
  };
  return applied(
    [base],
    (a) => e.power(a, exponent),
    ([a], run) => {
      if (exponent >= 0) return raised(a, exponent, run);
      if (!signOf(a)) throw new Invalid();
      return isInfinite(a) ? run.ZERO : raised(run.ONE.div(a), -exponent, run);
    },
  );
}

export function extreme(kind: 'max' | 'min', operands: readonly Operand[]): ParametricNumber {
  const write = (...parts: Expression[]): Expression => e.extremum(kind, ...parts);
  return applied(operands, write, (values) =>
    values.reduce((a, b) => (compare(a, b) > 0 === (kind === 'max') ? a : b)),
  );
}

function applied(
  operands: readonly Operand[],
  write: (...parts: Expression[]) => Expression,
  compute: (values: Amount[], run: Run) => Amount,
): ParametricNumber {
  const numbers = operands.map(numberOf);
  const parts = numbers.map(({ expression }) => expression);
  const at = (run: Run): Amount => {
    // A long sum nests in its first operands, so those are worked out from the inside and not by recursion.
    const pending: ParametricNumber[] = [];
    for (let inner = numbers.at(0); inner && !inner.isKnownIn(run); inner = inner.first) pending.push(inner);
    for (const inner of pending.reverse()) inner.at(run);
    return compute(
      numbers.map((number) => number.at(run)),
      run,
    );
  };
  const expression = parts.every((part) => part !== undefined) ? write(...parts) : undefined;
  return {
    ...recipe('number', at),
    first: numbers[0],
    expression: expression && sizeOf(expression) <= LONGEST ? expression : undefined,
  };
}

/** Names that stand for formulas in other names could make an expression of any size. */
const LONGEST = 200;

function sizeOf(expression: Expression): number {
  return e.operandsOf(expression).reduce((size, operand) => size + sizeOf(operand), 1);
}

function withInfinity(operator: Operator, a: Amount, b: Amount, run: Run): Amount {
  if (operator === 'div' && !isInfinite(a)) return run.ZERO;
  const pull = (value: Amount): number => (isInfinite(value) ? signOf<Symbolic>(value) : 0);
  const isSum = operator === 'add' || operator === 'sub';
  const sign = isSum ? pull(a) + (operator === 'add' ? pull(b) : -pull(b)) : signOf(a) * signOf(b);
  if (!sign || (operator === 'div' && isInfinite(b))) throw new Invalid();
  return infinity(sign);
}
