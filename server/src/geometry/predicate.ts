import type { Sign } from '../algebra/integer';
import type { Interval } from '../algebra/interval';
import type { Polynomial } from '../algebra/polynomial';
import { allOf, anyOf, nonnegative, type Condition } from './condition';
import type { Point } from './point';

/**
 * A set as it is defined, by signs of rational polynomials, before anything redundant is taken out.
 * The curve of an `auxiliary` sign only tells cases apart: the set's boundary never runs along it.
 */
export type Predicate =
  | { readonly kind: 'sign'; readonly polynomial: Polynomial; readonly auxiliary: boolean }
  | { readonly kind: 'all' | 'any'; readonly operands: readonly Predicate[] }
  | { readonly kind: 'not'; readonly operand: Predicate };

export function atLeastZero(polynomial: Polynomial, auxiliary = false): Predicate {
  return { kind: 'sign', polynomial, auxiliary };
}

export function all(operands: readonly Predicate[]): Predicate {
  return operands.length === 1 ? operands[0] : { kind: 'all', operands };
}

export function any(operands: readonly Predicate[]): Predicate {
  return operands.length === 1 ? operands[0] : { kind: 'any', operands };
}

export function not(operand: Predicate): Predicate {
  return { kind: 'not', operand };
}

export function within(constraints: readonly Polynomial[]): Predicate {
  return all(constraints.map((form) => atLeastZero(form)));
}

/** Three-valued: undefined where the signs that `signOf` does not know leave it open. */
function decide(predicate: Predicate, signOf: (polynomial: Polynomial) => Sign | undefined): boolean | undefined {
  if (predicate.kind === 'sign') {
    const sign = signOf(predicate.polynomial);
    return sign === undefined ? undefined : sign >= 0;
  }
  if (predicate.kind === 'not') {
    const verdict = decide(predicate.operand, signOf);
    return verdict === undefined ? undefined : !verdict;
  }
  const decisive = predicate.kind === 'any';
  let result: boolean | undefined = !decisive;
  for (const operand of predicate.operands) {
    const verdict = decide(operand, signOf);
    if (verdict === decisive) return decisive;
    if (verdict === undefined) result = undefined;
  }
  return result;
}

export function holds(predicate: Predicate, { x, y }: Point): boolean {
  return decide(predicate, (polynomial) => polynomial.signAt(x, y)) === true;
}

/** False only if the predicate certainly fails all over the box. */
export function mayHold(predicate: Predicate, x: Interval, y: Interval): boolean {
  return decide(predicate, (polynomial) => polynomial.signOver(x, y)) !== false;
}

export function polynomialsOf(predicate: Predicate): Polynomial[] {
  if (predicate.kind === 'sign') return [predicate.polynomial];
  return predicate.kind === 'not' ? polynomialsOf(predicate.operand) : predicate.operands.flatMap(polynomialsOf);
}

/** Word for word, with the closure of each negated sign. */
export function conditionOf(predicate: Predicate, negated = false): Condition {
  if (predicate.kind === 'not') return conditionOf(predicate.operand, !negated);
  if (predicate.kind === 'sign') {
    const polynomial = negated ? predicate.polynomial.neg() : predicate.polynomial;
    if (polynomial.degree > 0) return nonnegative(polynomial.primitive());
    return polynomial.leadingSign() >= (negated ? 1 : 0) ? allOf([]) : anyOf([]);
  }
  const operands = predicate.operands.map((operand) => conditionOf(operand, negated));
  return (predicate.kind === 'all') !== negated ? allOf(operands) : anyOf(operands);
}

/** The reverse, for a condition made of inequalities with rational coefficients. */
export function predicateOf(condition: Condition): Predicate {
  if ('operands' in condition) return (condition.kind === 'all' ? all : any)(condition.operands.map(predicateOf));
  const polynomial = condition.polynomial.asRational();
  if (!polynomial || condition.kind === 'zero') throw new TypeError('Not an inequality with rational coefficients');
  return atLeastZero(polynomial);
}
