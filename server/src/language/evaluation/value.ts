import type { Rational } from '../../algebra/rational';
import { RationalFunction } from '../../algebra/rational-function';
import { Real } from '../../algebra/real';
import { constantOf, type Formula } from '../../convex/bivariate/calculus';
import { firstIrrational } from '../../convex/bivariate/calculus/formula';
import type { Dimension, Piecewise } from '../../convex/bivariate/piece';
import type { Proposition } from '../../convex/domain/proposition';
import { onlyPointOf } from '../../convex/function/point-set';
import type { Extended } from '../../convex/function/result';
import { isSingleton, type LineSet } from '../../convex/univariate';
import type { WrittenLine } from '../../convex/univariate/real/line-function';
import { lineSetOf, onLine } from '../../convex/univariate/real/statements';
import { realPoint, type Point, type RealPoint } from '../../geometry/point';
import type { Polyhedron } from '../../geometry/polyhedron';
import { isParametric, leafOf, type Parametric } from '../parametric/value';
import { Fault, type Place, type Sort } from '../problem';
import type { Range } from '../range';
import type { FunctionResult, MapResult, NumberResult, SetResult } from '../result';

/** A number that is not known to be rational, with bounds on what it may cost to decide things about it. */
export interface Algebraic {
  readonly kind: 'algebraic';
  readonly value: Real;
  /** The irrational numbers that went into it. */
  readonly roots: ReadonlySet<Real | string>;
  /** The digits of all the numbers that went into it, counted as often as they did. */
  readonly weight: number;
}

/** The point that comes with a number is lost in any arithmetic. */
export type NumberValue = Pick<NumberResult, 'witness'> &
  (
    | { readonly kind: 'rational'; readonly value: Rational }
    | { readonly kind: 'infinity'; readonly value: 'inf' | '-inf' }
    | Algebraic
  );

export interface DomainValue {
  readonly kind: 'domain';
  readonly dimension: Dimension;
  /** In dimension 2, its convex parts. */
  readonly parts: readonly Polyhedron[];
  /** In dimension 1, its closed intervals. */
  readonly line?: LineSet<Real>;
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
  /** Undefined for `inf`. */
  readonly formula: Formula | undefined;
  readonly domain: DomainValue | undefined;
}

export interface FunctionValue extends FunctionResult {
  /** What it was computed from, and by how many operations. */
  readonly operand?: FunctionValue;
  readonly depth: number;
  /** For a function that is given by a formula. */
  readonly given?: {
    readonly written: readonly WrittenPiece[];
    /** In two variables. */
    readonly piecewise?: Piecewise;
    /** In one variable. */
    readonly lines?: readonly WrittenLine[];
  };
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
  | MapValue
  | Parametric;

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
  if (value.kind === 'parametric') return value.sort === 'condition' ? 'set' : value.sort;
  if (value.kind === 'rational' || value.kind === 'algebraic') return 'number';
  return value.kind === 'domain' && value.dimension === 1 ? 'interval' : value.kind;
}

export function mismatch(operand: Operand, needed: Sort): Fault {
  const { value } = operand;
  const variables = value.kind === 'function' || isParametric(value, 'function') ? value.variables : undefined;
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

/** A finite number for a function of this dimension. In two variables it must be rational. */
export function realOf(operand: Operand, dimension: Dimension): Real {
  const { value } = operand;
  return dimension === 1 && value.kind === 'algebraic' ? value.value : Real.of(rationalOf(operand));
}

export function formulaOf(operand: Operand): Formula {
  const { value, start, end } = operand;
  if (isParametric(value, 'number')) return leafOf(value);
  if (value.kind === 'algebraic' && !value.value.asRational()) {
    return { kind: 'constant', value: value.value, written: { start, end }, partial: false };
  }
  return value.kind === 'formula' ? value.formula : RationalFunction.constant(rationalOf(operand, 'formula'));
}

/** A formula in two variables, whose constants must be rational. */
export function planeFormulaOf(operand: Operand): Formula {
  const formula = formulaOf(operand);
  const irrational = firstIrrational(formula);
  if (irrational) throw new Fault(irrational.written, { kind: 'irrational', value: irrational.value });
  return formula;
}

/** A point of the plane. A computed set of one point stands for that point. */
export function pointOf(operand: Operand): Point {
  const { value } = operand;
  const only = value.kind === 'set' && value.set.dimension === 2 && onlyPointOf(value.set);
  if (only) return only;
  if (value.kind !== 'point') throw mismatch(operand, 'point');
  return value.point;
}

/** Where one operand or two look at a function. The points of a function of one variable are plain numbers. */
export function locationOf([first, second]: readonly Operand[], dimension: Dimension): RealPoint {
  if (second) return realPoint({ x: rationalOf(first), y: rationalOf(second) });
  if (dimension === 2) return realPoint(pointOf(first));
  const { value } = first;
  const [only, other] = (value.kind === 'set' && value.set.dimension === 1 && lineSetOf(value.set.where)) || [];
  return onLine(only && !other && isSingleton(only) ? only.low : realOf(first, 1));
}

export function functionOf(operand: Operand): FunctionValue {
  if (operand.value.kind !== 'function') throw mismatch(operand, 'function');
  return operand.value;
}
