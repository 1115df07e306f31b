import type { Polynomial } from '../../../algebra/polynomial';
import { Rational } from '../../../algebra/rational';
import { RationalFunction } from '../../../algebra/rational-function';
import type { Real } from '../../../algebra/real';
import type { ExactFunction } from '../../function/exact-function';
import { FormulaError } from './failure';

/**
 * The value of an expression in x and y. Rational functions are worked out at once. Anything by cases waits
 * for `buildPieces`, because only the domain tells whether a curved border matters.
 *
 * A formula is +∞ wherever one of its operands is, so −g and 0·g have the domain of g. Only `min` is
 * finite as soon as one operand is.
 */
export type Formula = RationalFunction | Cases;

export type Cases = (
  | { readonly kind: ListKind; readonly operands: readonly Formula[] }
  | { readonly kind: 'abs'; readonly operand: Formula }
  | { readonly kind: 'power'; readonly operand: Formula; readonly exponent: number }
  | { readonly kind: 'call'; readonly callee: ExactFunction; readonly x: Formula; readonly y: Formula }
  | Irrational
  /** A number that depends on parameters, or such a function at these operands. Only a run on symbols can read it. */
  | { readonly kind: 'parametric'; readonly subject: object; readonly operands: readonly Formula[] }
) & {
  /** Whether it calls a function, and so may have jumps or be +∞. */
  readonly partial: boolean;
};

/** Only a formula in one variable may have one. `written` is its place in the text, for the error in two. */
export interface Irrational {
  readonly kind: 'constant';
  readonly value: Real;
  readonly written: { readonly start: number; readonly end: number };
}

type ListKind = 'sum' | 'product' | 'max' | 'min';

export function isPlain(formula: Formula): formula is RationalFunction {
  return formula instanceof RationalFunction;
}

export function isPartial(formula: Formula): boolean {
  return !isPlain(formula) && formula.partial;
}

export function add(a: Formula, b: Formula): Formula {
  return isPlain(a) && isPlain(b) ? a.add(b) : list('sum', [a, b]);
}

export function sub(a: Formula, b: Formula): Formula {
  return add(a, neg(b));
}

export function neg(a: Formula): Formula {
  return isPlain(a) ? a.neg() : mul(RationalFunction.ONE.neg(), a);
}

export function mul(a: Formula, b: Formula): Formula {
  return isPlain(a) && isPlain(b) ? a.mul(b) : list('product', [a, b]);
}

/** Throws a `FormulaError` where b is plainly zero. */
export function div(a: Formula, b: Formula): Formula {
  return mul(a, pow(b, -1));
}

/** To an integer power. The caller bounds the size of a power of a plain formula. */
export function pow(operand: Formula, exponent: number): Formula {
  if (!isPlain(operand)) return { kind: 'power', operand, exponent, partial: operand.partial };
  if (exponent < 0 && operand.isZero()) throw new FormulaError({ kind: 'division-by-zero' });
  return operand.pow(exponent);
}

export function abs(operand: Formula): Formula {
  const constant = constantOf(operand);
  return constant ? RationalFunction.constant(constant.abs()) : { kind: 'abs', operand, partial: isPartial(operand) };
}

/** Of one operand or more. */
export function max(operands: readonly Formula[]): Formula {
  return extreme('max', operands);
}

/** Of one operand or more. */
export function min(operands: readonly Formula[]): Formula {
  return extreme('min', operands);
}

/** callee(x, y). Leave y out for a function of one variable. */
export function substitute(callee: ExactFunction, x: Formula, y: Formula = RationalFunction.ZERO): Formula {
  return { kind: 'call', callee, x, y, partial: true };
}

/** The value of a formula that is plainly a number. */
export function constantOf(formula: Formula): Rational | undefined {
  return isPlain(formula) ? formula.asConstant() : undefined;
}

export function firstIrrational(formula: Formula): Irrational | undefined {
  if (isPlain(formula)) return undefined;
  if (formula.kind === 'constant') return formula;
  const operands = 'operands' in formula ? formula.operands : 'operand' in formula ? [formula.operand] : [];
  for (const operand of 'x' in formula ? [formula.x, formula.y] : operands) {
    const found = firstIrrational(operand);
    if (found) return found;
  }
  return undefined;
}

/** A formula that is plainly affine. */
export function asAffine(formula: Formula): Polynomial | undefined {
  return isPlain(formula) && formula.isPolynomial && formula.degree <= 1 ? formula.numerator : undefined;
}

function extreme(kind: 'max' | 'min', operands: readonly Formula[]): Formula {
  const constants = operands.map(constantOf);
  if (!constants.every((constant) => constant instanceof Rational)) return list(kind, operands);
  return RationalFunction.constant(constants.reduce((a, b) => (a.compare(b) > 0 === (kind === 'max') ? a : b)));
}

/** Flat, so that a long sum is not a deep tree. */
function list(kind: ListKind, operands: readonly Formula[]): Cases {
  const lists = operands.map((operand) => (!isPlain(operand) && operand.kind === kind ? operand.operands : [operand]));
  return { kind, operands: lists.reduce((all, next) => all.concat(next)), partial: operands.some(isPartial) };
}
