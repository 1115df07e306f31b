/** Calls of the built-in operations and of functions. */
import { substitute } from '../../convex/bivariate/calculus';
import type { RealPoint } from '../../geometry/point';
import type { Builtin, ElementaryName } from '../builtins';
import { callParametric, operateParametric } from '../parametric/functions';
import { hasParameters, isParametric } from '../parametric/value';
import { Fault } from '../problem';
import { span, type Range } from '../range';
import { absolute, extreme, root } from './arithmetic';
import { hull, intervalOf, polygon, productOfIntervals } from './domains';
import { callOperation } from './operations';
import { sign } from './sign';
import { attempt } from './thrown';
import { formulaOf, functionOf, locationOf, numberValue, sortOf, type Operand, type Value } from './value';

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
  const { operation } = builtin;
  if (operation) return (hasParameters(operands) ? operateParametric : callOperation)(operation, invocation);
  return ELEMENTARY[builtin.name as ElementaryName](operands, range, callee);
}

const ELEMENTARY: Record<ElementaryName, (operands: readonly Operand[], range: Range, callee: Range) => Value> = {
  polygon: (operands, range, callee) => polygon(callee, operands, range),
  hull,
  box: ([first, second], range) => {
    if (second) return productOfIntervals(first, second, range);
    return sortOf(first.value) === 'interval' ? first.value : intervalOf(first);
  },
  abs: ([first]) => absolute(first),
  sign: ([first]) => sign(first),
  max: (operands, range) => extreme('max', operands, range),
  min: (operands, range) => extreme('min', operands, range),
  sqrt: ([first], range) => root(first, range),
  inf: () => ({ kind: 'infinity', value: 'inf' }),
};

/** At numbers, the value. At formulas, a formula that calls it. */
export function callFunction(callee: Operand, invocation: Invocation): Value {
  const { operands, bracket, notePoint } = invocation;
  const [first, second] = operands;
  const dimension = isParametric(callee.value, 'function')
    ? callee.value.dimension
    : functionOf(callee).function.dimension;
  const isPoint = operands.length === 1 && ['point', 'set'].includes(sortOf(first.value)) && dimension === 2;
  if (!isPoint) requireArity(invocation, dimension, dimension);
  if (hasParameters([callee, ...operands])) return callParametric(callee, operands);
  const { function: f, variables } = functionOf(callee);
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
