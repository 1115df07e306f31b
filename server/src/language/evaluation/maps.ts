/** A map applied to a point. */
import { point as parametricPair } from '../parametric/domains';
import { applyParametric, operateParametric } from '../parametric/functions';
import { hasParameters, type ParametricMap } from '../parametric/value';
import { Fault } from '../problem';
import { span } from '../range';
import type { Invocation } from './calls';
import { callOperation } from './operations';
import { attempt } from './thrown';
import { locationOf, operandAt, rationalOf, sortOf, type MapValue, type Operand, type Value } from './value';

/** The image, as a set. A map to cuts gives the cut, as a function. */
export function callMap(value: MapValue | ParametricMap, invocation: Invocation): Value {
  const { callee, name, bracket, operands } = invocation;
  const [first] = operands;
  const [found, count] = [operands.length, value.kind === 'map' ? value.map.dimension : value.dimension];
  const isPoint = found === 1 && ['point', 'set'].includes(sortOf(first.value));
  if (!isPoint && found !== count) throw new Fault(bracket, { kind: 'arity', name, least: count, most: count, found });
  const { derivation } = value;
  if (derivation.kind === 'operation' && derivation.operation.cutSide) {
    const given = [operandAt(callee, value.operand), asOnePoint(operands)];
    const operate = hasParameters(given) ? operateParametric : callOperation;
    return operate(derivation.operation, { ...invocation, operands: given });
  }
  if (value.kind === 'parametric' || hasParameters(operands)) return applyParametric(value, invocation);
  const point = locationOf(operands, count);
  const set = attempt(span(callee, bracket), value.variables, () => value.map.imageAt(point));
  return { kind: 'set', set, variables: value.imageVariables };
}

function asOnePoint(operands: readonly Operand[]): Operand {
  const [x, y] = operands;
  if (!y) return x;
  if (hasParameters(operands)) return operandAt(x, parametricPair(operands), y);
  return operandAt(x, { kind: 'point', point: { x: rationalOf(x), y: rationalOf(y) } }, y);
}
