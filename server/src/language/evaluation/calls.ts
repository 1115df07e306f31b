/** Calls of the built-in operations and of functions. */
import { argmin, concaveEnvelope, conjugate, envelope, minimum, moreau, prox } from '../../convex';
import { substitute } from '../../convex/bivariate/calculus';
import type { ExactFunction } from '../../convex/function/exact-function';
import type { Point } from '../../geometry/point';
import type { Builtin } from '../builtins';
import { LIMITS } from '../limits';
import { Fault } from '../problem';
import { span, type Range } from '../range';
import { slopeVariables, type Derivation } from '../result';
import { absolute, extreme, positive, root } from './arithmetic';
import { hull, intervalOf, polygon, productOfIntervals } from './domains';
import { attempt } from './thrown';
import {
  formulaOf,
  functionOf,
  numberValue,
  pointOf,
  rationalOf,
  type FunctionValue,
  type Operand,
  type Value,
} from './value';

export interface Invocation {
  /** The name or the expression that is called, and its text. */
  readonly callee: Range;
  readonly name: string;
  readonly bracket: Range;
  readonly operands: readonly Operand[];
  /** Tells that a stretch of text is a point at which a function is looked at. */
  readonly notePoint: (range: Range, point: Point, of: Operand) => void;
}

export function callBuiltin(builtin: Builtin, invocation: Invocation): Value {
  const { callee, bracket, operands } = invocation;
  const [first, second, third] = operands;
  const range = span(callee, bracket);
  requireArity(invocation, ...builtin.arity, builtin.example);
  switch (builtin.name) {
    case 'polygon':
      return polygon(callee, operands, range);
    case 'hull':
      return hull(operands, range);
    case 'box':
      return second ? productOfIntervals(first, second, range) : intervalOf(first);
    case 'abs':
      return absolute(first);
    case 'max':
    case 'min':
      return extreme(builtin.name, operands, range);
    case 'sqrt':
      return root(first, range);
    default:
      return attempt(range, functionOf(first).variables, () => operate(builtin, invocation, second, third));
  }
}

function operate(
  builtin: Builtin,
  { callee, operands, notePoint }: Invocation,
  second: Operand,
  third: Operand,
): Value {
  const f = functionOf(operands[0]);
  const pointAt = (operand: Operand): Point => {
    const point = pointOf(operand, f.function.dimension);
    notePoint(operand, point, operands[0]);
    return point;
  };
  if (builtin.returns === 'function' && f.depth >= LIMITS.nesting) {
    throw new Fault(callee, { kind: 'limit', limit: 'nesting' });
  }
  const of = f.derivation;
  switch (builtin.name) {
    case 'conjugate':
      return derived(f, conjugate(f.function), { kind: 'conjugate', of });
    case 'concave_envelope':
      return derived(f, concaveEnvelope(f.function), { kind: 'concave-envelope', of });
    case 'moreau': {
      const lambda = positive(second);
      return derived(f, moreau(f.function, lambda), { kind: 'moreau', of, lambda });
    }
    case 'subdifferential':
      return { kind: 'set', set: f.function.subdifferentialAt(pointAt(second)), variables: slopeVariables(f) };
    case 'prox':
      return { kind: 'set', set: prox(f.function, positive(second), pointAt(third)), variables: f.variables };
    case 'argmin':
      return { kind: 'set', set: argmin(f.function), variables: f.variables };
    case 'minimum':
      return numberValue(minimum(f.function));
    default:
      return derived(f, envelope(f.function), { kind: 'envelope', of });
  }
}

/** At numbers, the value. At formulas, the function's pieces, to be used in a further formula. */
export function callFunction(callee: Operand, invocation: Invocation): Value {
  const { function: f, variables } = functionOf(callee);
  const { operands, bracket, notePoint } = invocation;
  const [first, second] = operands;
  const isPoint = operands.length === 1 && ['point', 'set'].includes(first.value.kind) && f.dimension === 2;
  if (!isPoint) requireArity(invocation, f.dimension, f.dimension);
  if (operands.some(({ value }) => value.kind === 'formula')) {
    const pieces = attempt(callee, variables, () => f.piecewise());
    return { kind: 'formula', formula: substitute(pieces, formulaOf(first), second && formulaOf(second)) };
  }
  const point = second ? { x: rationalOf(first), y: rationalOf(second) } : pointOf(first, f.dimension);
  notePoint(isPoint ? first : bracket, point, callee);
  return attempt(span(callee, bracket), variables, () => numberValue(f.valueAt(point)));
}

function requireArity({ name, bracket, operands }: Invocation, least: number, most: number, example?: string): void {
  const found = operands.length;
  if (found < least || found > most) throw new Fault(bracket, { kind: 'arity', name, least, most, found, example });
}

function derived(operand: FunctionValue, result: ExactFunction, derivation: Derivation): FunctionValue {
  const variables = derivation.kind === 'conjugate' ? slopeVariables(operand) : operand.variables;
  const sourceVariables = ancestor(operand, result.source)?.variables ?? operand.sourceVariables;
  const depth = operand.depth + 1;
  return { kind: 'function', function: result, derivation, variables, sourceVariables, operand, depth };
}

/** The earliest step on the way to a function that is this function of the engine. */
function ancestor(value: FunctionValue | undefined, wanted: ExactFunction): FunctionValue | undefined {
  return value && (ancestor(value.operand, wanted) ?? (value.function === wanted ? value : undefined));
}
