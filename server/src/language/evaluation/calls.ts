/** Calls of the built-in operations and of functions. */
import { substitute } from '../../convex/bivariate/calculus';
import type { RealPoint } from '../../geometry/point';
import type { Builtin, ElementaryName } from '../builtins';
import { Fault } from '../problem';
import { span, type Range } from '../range';
import { absolute, extreme, root } from './arithmetic';
import { hull, intervalOf, polygon, productOfIntervals } from './domains';
import { callOperation } from './operations';
import { attempt } from './thrown';
import { formulaOf, functionOf, locationOf, numberValue, type Operand, type Value } from './value';

export interface Invocation {
  /** The name or the expression that is called, and its text. */
  readonly callee: Range;
  readonly name: string;
  readonly bracket: Range;
  readonly operands: readonly Operand[];
  /** Tells that a stretch of text is a point at which a function is looked at. */
  readonly notePoint: (range: Range, point: RealPoint, of: Operand) => void;
}

export function callBuiltin(builtin: Builtin, invocation: Invocation): Value {
  const { callee, bracket, operands } = invocation;
  const range = span(callee, bracket);
  requireArity(invocation, ...builtin.arity, exampleFor(builtin, operands));
  if (builtin.operation) return callOperation(builtin.operation, invocation);
  return ELEMENTARY[builtin.name as ElementaryName](operands, range, callee);
}

const ELEMENTARY: Record<ElementaryName, (operands: readonly Operand[], range: Range, callee: Range) => Value> = {
  polygon: (operands, range, callee) => polygon(callee, operands, range),
  hull,
  box: ([first, second], range) => (second ? productOfIntervals(first, second, range) : intervalOf(first)),
  abs: ([first]) => absolute(first),
  max: (operands, range) => extreme('max', operands, range),
  min: (operands, range) => extreme('min', operands, range),
  sqrt: ([first], range) => root(first, range),
  inf: () => ({ kind: 'infinity', value: 'inf' }),
};

/** At numbers, the value. At formulas, a formula that calls it. */
export function callFunction(callee: Operand, invocation: Invocation): Value {
  const { function: f, variables } = functionOf(callee);
  const { operands, bracket, notePoint } = invocation;
  const [first, second] = operands;
  const isPoint = operands.length === 1 && ['point', 'set'].includes(first.value.kind) && f.dimension === 2;
  if (!isPoint) requireArity(invocation, f.dimension, f.dimension);
  if (operands.some(({ value }) => value.kind === 'formula')) {
    return { kind: 'formula', formula: substitute(f, formulaOf(first), second && formulaOf(second)) };
  }
  const point = locationOf(operands, f.dimension);
  notePoint(isPoint ? first : bracket, point, callee);
  return attempt(span(callee, bracket), variables, () => numberValue(f.valueAt(point)));
}

/** The built-in's example, for the function that it was given: with its name, and with a point of its dimension. */
function exampleFor({ example, operation }: Builtin, operands: readonly Operand[]): string {
  const f = operands.at(0)?.value;
  if (!operation || f?.kind !== 'function') return example;
  const fitted = f.function.dimension === 1 ? example.replace(/, \(([^(),]+), [^()]+\)/, ', $1') : example;
  const { derivation } = f;
  return derivation.kind === 'name' ? fitted.replace(/(?<=\()f\b/, () => derivation.name) : fitted;
}

function requireArity({ name, bracket, operands }: Invocation, least: number, most: number, example?: string): void {
  const found = operands.length;
  if (found < least || found > most) throw new Fault(bracket, { kind: 'arity', name, least, most, found, example });
}
