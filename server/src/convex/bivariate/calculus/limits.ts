import type { RationalFunction } from '../../../algebra/rational-function';
import { heightBits } from '../../../algebra/univariate';
import { FormulaError, type Limits } from './failure';

export function checkCount(count: number, limits: Limits): void {
  if (count > limits.pieces) throw new FormulaError({ kind: 'limit', limit: 'pieces' });
}

/** Checks the size that a power of the value will have at least, and returns the value. */
export function checkSize(value: RationalFunction, limits: Limits, exponent = 1): RationalFunction {
  if (value.degree * exponent > limits.degree) throw new FormulaError({ kind: 'limit', limit: 'degree' });
  const { numerator, denominator } = value;
  const bits = heightBits([...numerator.integers, numerator.denominator, ...denominator.integers]);
  if ((bits - 1) * exponent * Math.log10(2) > limits.digits) throw new FormulaError({ kind: 'limit', limit: 'digits' });
  return value;
}

/** `flatMap` that stops at the limit on pieces. */
export function gather<Item, Result>(
  items: Iterable<Item>,
  limits: Limits,
  expand: (item: Item) => readonly Result[],
): Result[] {
  const results: Result[] = [];
  for (const item of items) {
    for (const result of expand(item)) results.push(result);
    checkCount(results.length, limits);
  }
  return results;
}
