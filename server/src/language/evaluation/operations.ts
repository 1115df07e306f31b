/** A call of an operation: its arguments are read by its signature, and its answer gets variables and a title. */
import { Real } from '../../algebra/real';
import type { ExactFunction } from '../../convex/function/exact-function';
import type { Operation } from '../../convex/operations/operation';
import type { RealPoint } from '../../geometry/point';
import { LIMITS } from '../limits';
import { Fault } from '../problem';
import { span, type Range } from '../range';
import { derivedBy, outputNames, outputsOf, slopeVariables, type Argument } from '../result';
import type { Invocation } from './calls';
import { attempt } from './thrown';
import { functionOf, locationOf, numberValue, realOf, type FunctionValue, type Operand, type Value } from './value';

export function callOperation(operation: Operation, { callee, bracket, operands, notePoint }: Invocation): Value {
  const f = functionOf(operands[0]);
  const functions = [f];
  const numbers: Real[] = [];
  const points: RealPoint[] = [];
  const others: Argument[] = [];
  operands.slice(1).forEach((operand, k) => {
    const { sort } = operation.parameters[k + 1];
    if (sort === 'point') {
      const point = locationOf([operand], f.function.dimension);
      notePoint(operand, point, operands[0]);
      points.push(point);
      others.push(f.function.dimension === 1 ? point.x : { kind: 'point', coordinates: [point.x, point.y] });
    } else if (sort === 'function') {
      const other = functionLike(f, operand);
      functions.push(other);
      others.push(other.derivation);
    } else {
      const number = (sort === 'positive' ? positive : weight)(realOf(operand, f.function.dimension), operand);
      numbers.push(number);
      others.push(number);
    }
  });
  const depth = Math.max(...functions.map((each) => each.depth)) + 1;
  if (operation.returns === 'function' && depth > LIMITS.nesting) {
    throw new Fault(callee, { kind: 'limit', limit: 'nesting' });
  }
  const given = { functions: functions.map((each) => each.function), numbers, points };
  const answer = attempt(span(callee, bracket), f.variables, () => operation.apply(given));
  const variables = operation.space === 'slopes' ? slopeVariables(f) : f.variables;
  switch (answer.kind) {
    case 'number': {
      const { value, witness } = answer;
      return { ...numberValue(value), ...(witness && { witness: { ...witness, dimension: f.function.dimension } }) };
    }
    case 'set':
      return { ...answer, variables };
    case 'map': {
      const wanted = outputsOf(operation, variables);
      const outputs = outputNames(wanted.length, f.variables, wanted);
      const derivation = derivedBy(operation, f.derivation, ...others);
      const names = { variables: f.variables, outputs, imageVariables: variables };
      return { ...answer, ...rounding('map', answer.rounded), derivation, ...names, operand: f };
    }
    case 'function': {
      const derivation = derivedBy(operation, f.derivation, ...others);
      const { source } = answer.function;
      const sourceVariables =
        source === answer.function ? variables : (ancestor(f, source)?.variables ?? f.sourceVariables);
      const rounded = rounding('function', answer.rounded);
      return { ...answer, ...rounded, derivation, variables, sourceVariables, operand: f, depth };
    }
  }
}

/** The method by which a result takes the rounded function or map in the place of its own. */
function rounding(key: 'function' | 'map', rounded: ((digits: number) => unknown) | undefined): object | undefined {
  return (
    rounded && {
      roundedTo(digits: number): object | undefined {
        const valid = rounded(digits);
        return valid ? { ...this, [key]: valid } : undefined;
      },
    }
  );
}

/** A further function, which must have as many variables as the first. */
function functionLike(first: FunctionValue, operand: Operand): FunctionValue {
  const other = functionOf(operand);
  const [needed, found] = [first.function.dimension, other.function.dimension];
  if (found !== needed) throw new Fault(operand, { kind: 'other-dimension', needed, found });
  return other;
}

function positive(value: Real, range: Range): Real {
  if (value.sign() <= 0) throw new Fault(range, { kind: 'not-positive', value });
  return value;
}

function weight(value: Real, range: Range): Real {
  if (value.sign() < 0 || value.compare(Real.ONE) > 0) throw new Fault(range, { kind: 'not-a-weight', value });
  return value;
}

/** The earliest step on the way to a function that is this function of the engine. */
function ancestor(value: FunctionValue | undefined, wanted: ExactFunction): FunctionValue | undefined {
  return value && (ancestor(value.operand, wanted) ?? (value.function === wanted ? value : undefined));
}
