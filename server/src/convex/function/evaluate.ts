// The exact value of a formula, and the truth of a constraint, at a point and for given values of the symbols.
import { Real } from '../../algebra/real';
import { holdsAt } from '../../geometry/condition';
import type { RealPoint } from '../../geometry/point';
import { admits, type Constraint } from './constraint';
import type { Expression } from './expression';

export type SymbolValues = ReadonlyMap<string, Real>;

const NO_SYMBOLS: SymbolValues = new Map();

/** Undefined where the formula divides by zero or takes the root of a negative number. It must hold no search. */
export function evaluate(expression: Expression, point: RealPoint, symbols = NO_SYMBOLS): Real | undefined {
  const apply = (
    operands: readonly Expression[],
    operation: (values: Real[]) => Real | undefined,
  ): Real | undefined => {
    const values = operands.map((operand) => evaluate(operand, point, symbols));
    return values.every((value) => value !== undefined) ? operation(values) : undefined;
  };
  switch (expression.kind) {
    case 'polynomial':
      return expression.polynomial.at(point.x, point.y);
    case 'symbol': {
      const value = symbols.get(expression.name);
      if (!value) throw new Error(`The symbol ${expression.name} has no value`);
      return value;
    }
    case 'composition':
      return apply(expression.operands, ([x, y]) => evaluate(expression.outer, { x, y }));
    case 'sum':
      return apply(expression.operands, (values) => values.reduce((a, b) => a.add(b), Real.ZERO));
    case 'product':
      return apply(expression.operands, (values) => values.reduce((a, b) => a.mul(b), Real.ONE));
    case 'min':
      return apply(expression.operands, (values) => values.reduce((a, b) => (a.compare(b) <= 0 ? a : b)));
    case 'max':
      return apply(expression.operands, (values) => values.reduce((a, b) => (a.compare(b) >= 0 ? a : b)));
    case 'quotient':
      return apply([expression.numerator, expression.denominator], ([a, b]) => (b.sign() ? a.div(b) : undefined));
    case 'square':
      return apply([expression.operand], ([a]) => a.mul(a));
    case 'power':
      return apply([expression.operand], ([a]) => new Array<Real>(expression.exponent).fill(a).reduce((p) => p.mul(a)));
    case 'sqrt':
      return apply([expression.operand], ([a]) => (a.sign() < 0 ? undefined : a.sqrt()));
    case 'negation':
      return apply([expression.operand], ([a]) => a.neg());
    case 'abs':
      return apply([expression.operand], ([a]) => (a.sign() < 0 ? a.neg() : a));
    case 'sign':
      return apply([expression.operand], ([a]) => Real.of(a.sign()));
    case 'minimise':
    case 'bound':
      throw new Error('A search has no closed form to evaluate');
  }
}

/** A comparison with a term that has no value is false. */
export function satisfies(constraint: Constraint, point: RealPoint, symbols = NO_SYMBOLS): boolean {
  switch (constraint.kind) {
    case 'and':
      return constraint.operands.every((operand) => satisfies(operand, point, symbols));
    case 'or':
      return constraint.operands.some((operand) => satisfies(operand, point, symbols));
    case 'comparison': {
      const values = constraint.terms.map((term) => evaluate(term, point, symbols));
      if (!values.every((value) => value !== undefined)) return false;
      return constraint.comparators.every((comparator, k) => admits(comparator, values[k].compare(values[k + 1])));
    }
    default:
      return holdsAt(constraint, point);
  }
}
