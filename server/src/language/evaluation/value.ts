import { Rational } from '../../algebra/rational';
import { RationalFunction } from '../../algebra/rational-function';
import { Real } from '../../algebra/real';
import { constantOf, type Formula } from '../../convex/bivariate/calculus';
import type { Dimension, Piecewise } from '../../convex/bivariate/piece';
import type { Proposition } from '../../convex/domain/proposition';
import { onlyPointOf } from '../../convex/function/point-set';
import type { Extended } from '../../convex/function/result';
import type { Point } from '../../geometry/point';
import type { Polyhedron } from '../../geometry/polyhedron';
import { Fault, type Place, type Sort } from '../problem';
import type { Range } from '../range';
import type { FunctionResult, MapResult, SetResult } from '../result';

/** A number that is not known to be rational, with bounds on what it may cost to decide things about it. */
export interface Algebraic {
  readonly kind: 'algebraic';
  readonly value: Real;
  /** The irrational numbers that went into it. */
  readonly roots: ReadonlySet<Real | string>;
  /** The digits of all the numbers that went into it, counted as often as they did. */
  readonly weight: number;
}

export type NumberValue =
  | { readonly kind: 'rational'; readonly value: Rational }
  | { readonly kind: 'infinity'; readonly value: 'inf' | '-inf' }
  | Algebraic;

export interface DomainValue {
  readonly kind: 'domain';
  /** An interval is held as the strip above and below it. */
  readonly dimension: Dimension;
  readonly parts: readonly Polyhedron[];
  /** The boundary of a polygon that is not convex. */
  readonly ring?: readonly Point[];
  /** The condition that it is the closure of, if it was written as one. */
  readonly condition?: Proposition<Operand>;
  /** The points that it was written with. */
  readonly corners: readonly { readonly point: Point; readonly place: Place }[];
  readonly place: Place;
}

export interface WrittenPiece {
  readonly place: Range;
  readonly formulaRange: Range;
  readonly domainRange: Range | undefined;
  readonly domain: DomainValue | undefined;
}

export interface FunctionValue extends FunctionResult {
  /** What it was computed from, and by how many operations. */
  readonly operand?: FunctionValue;
  readonly depth: number;
  /** For a function that is given by a formula. */
  readonly given?: { readonly piecewise: Piecewise; readonly written: readonly WrittenPiece[] };
}

export interface MapValue extends MapResult {
  /** The function that it is a map of. */
  readonly operand: FunctionValue;
  /** The variables of its images. */
  readonly imageVariables: readonly string[];
}

export type Value =
  | NumberValue
  | { readonly kind: 'formula'; readonly formula: Formula }
  | { readonly kind: 'point'; readonly point: Point }
  | DomainValue
  | SetResult
  | FunctionValue
  | MapValue;

/** A value, and the text that it came from. */
export interface Operand extends Range {
  readonly value: Value;
}

export function operandAt(first: Range, value: Value, last: Range = first): Operand {
  return { start: first.start, end: last.end, value };
}

export function isNumber(value: Value): value is NumberValue {
  return value.kind === 'rational' || value.kind === 'algebraic' || value.kind === 'infinity';
}

export function rationalValue(value: Rational): NumberValue {
  return { kind: 'rational', value };
}

/** What an irrational result of the engine is taken to weigh. */
const RESULT_WEIGHT = 10;

export function numberValue(value: Extended): NumberValue {
  if (typeof value === 'string') return { kind: 'infinity', value };
  const rational = value.asRational();
  return rational
    ? rationalValue(rational)
    : { kind: 'algebraic', value, roots: new Set([value]), weight: RESULT_WEIGHT };
}

export function extendedOf(number: NumberValue): Extended {
  return number.kind === 'rational' ? Real.of(number.value) : number.value;
}

/** A formula in which the variables cancel is a number. */
export function formulaValue(formula: Formula): Value {
  const constant = constantOf(formula);
  return constant ? rationalValue(constant) : { kind: 'formula', formula };
}

export function sortOf(value: Value): Sort {
  if (value.kind === 'rational' || value.kind === 'algebraic') return 'number';
  if (value.kind === 'map') return 'function';
  return value.kind === 'domain' && value.dimension === 1 ? 'interval' : value.kind;
}

export function mismatch(operand: Operand, needed: Sort): Fault {
  const { value } = operand;
  const variables = value.kind === 'function' ? value.variables : undefined;
  return new Fault(operand, { kind: 'mismatch', needed, found: sortOf(value), variables });
}

export function rationalOf(operand: Operand, needed: Sort = 'number'): Rational {
  const { value } = operand;
  if (value.kind === 'rational') return value.value;
  if (value.kind !== 'algebraic') throw mismatch(operand, needed);
  const rational = value.value.asRational();
  if (!rational) throw new Fault(operand, { kind: 'irrational', value: value.value });
  return rational;
}

export function formulaOf(operand: Operand): Formula {
  const { value } = operand;
  return value.kind === 'formula' ? value.formula : RationalFunction.constant(rationalOf(operand, 'formula'));
}

/** The points of a function of one variable are plain numbers. A computed set of one point stands for that point. */
export function pointOf(operand: Operand, dimension: Dimension = 2): Point {
  const { value } = operand;
  const only = value.kind === 'set' && value.set.dimension === dimension && onlyPointOf(value.set);
  if (only) return only;
  if (dimension === 1) return { x: rationalOf(operand), y: Rational.ZERO };
  if (value.kind !== 'point') throw mismatch(operand, 'point');
  return value.point;
}

export function functionOf(operand: Operand): FunctionValue {
  if (operand.value.kind !== 'function') throw mismatch(operand, 'function');
  return operand.value;
}
