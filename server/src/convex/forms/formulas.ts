// Recognises formulas: which are polynomials, and which are the same.
import type { RealPolynomial } from '../../algebra/real-polynomial';
import { operandsOf, type Expression } from '../function/expression';
import { expanded } from '../function/substitute';

export function polynomialOf(formula: Expression): RealPolynomial | undefined {
  const plain = expanded(formula);
  return plain.kind === 'polynomial' ? plain.polynomial : undefined;
}

/** True only for equal formulas: those that are written alike, but for the order of terms and how polynomials are split. */
export function areAlike(first: Expression, second: Expression): boolean {
  return matches(expanded(first), expanded(second));
}

function matches(a: Expression, b: Expression): boolean {
  if (a.kind === 'polynomial') return b.kind === 'polynomial' && a.polynomial.equals(b.polynomial);
  if (a.kind !== b.kind || a.kind === 'symbol' || a.kind === 'composition') return a === b;
  if (a.kind === 'power' && b.kind === 'power' && a.exponent !== b.exponent) return false;
  const [mine, theirs] = [operandsOf(a), [...operandsOf(b)]];
  if (!('operands' in a)) return mine.every((operand, k) => matches(operand, theirs[k]));
  for (const operand of mine) {
    const k = theirs.findIndex((other) => matches(operand, other));
    if (k < 0) return false;
    theirs.splice(k, 1);
  }
  return !theirs.length;
}
