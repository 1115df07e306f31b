// Calls an operation on results that are at hand, with the checks and the naming of a call in a file.
import type { Operation } from '../../convex/operations/operation';
import type { FunctionResult, MapResult, PlainResult } from '../result';
import { callOperation } from './operations';
import { resultOf, type Closed } from './shown';
import { numberValue, operandAt, type FunctionValue, type Value } from './value';

const NO_TEXT = { start: 0, end: 0 };

/** It needs as many arguments as the signature allows. What it throws is for `thrownProblem`. */
export function applyOperation(operation: Operation, given: readonly PlainResult[]): PlainResult {
  const operands = given.map((result) => operandAt(NO_TEXT, valueOf(result)));
  const call = { callee: NO_TEXT, name: operation.name, bracket: NO_TEXT, operands, notePoint: (): void => {} };
  const result = resultOf(callOperation(operation, call) as Closed) as PlainResult;
  const presentation = given.find((each) => each.presentation)?.presentation;
  return presentation ? { ...result, presentation } : result;
}

/** The first argument of the operation that gave this function or map, if one did. */
export function operandOf(result: FunctionResult | MapResult): FunctionResult | undefined {
  return (result as Partial<FunctionValue>).operand;
}

function valueOf(result: PlainResult): Value {
  if (result.kind === 'number') return numberValue(result.value);
  // A function that the language did not make, such as one piece of another, has no depth yet.
  return { depth: 0, ...result } as Value;
}
