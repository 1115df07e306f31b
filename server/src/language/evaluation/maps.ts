/** A map applied to a point. */
import { applyParametric } from '../parametric/functions';
import { hasParameters, type ParametricMap } from '../parametric/value';
import { Fault } from '../problem';
import { span } from '../range';
import type { Invocation } from './calls';
import { attempt } from './thrown';
import { locationOf, sortOf, type MapValue, type Value } from './value';

/** The image, as a set. */
export function callMap(value: MapValue | ParametricMap, invocation: Invocation): Value {
  const { callee, name, bracket, operands } = invocation;
  const [first] = operands;
  const [found, count] = [operands.length, value.kind === 'map' ? value.map.dimension : value.dimension];
  const isPoint = found === 1 && ['point', 'set'].includes(sortOf(first.value));
  if (!isPoint && found !== count) throw new Fault(bracket, { kind: 'arity', name, least: count, most: count, found });
  if (value.kind === 'parametric' || hasParameters(operands)) return applyParametric(value, invocation);
  const point = locationOf(operands, count);
  const set = attempt(span(callee, bracket), value.variables, () => value.map.imageAt(point));
  return { kind: 'set', set, variables: value.imageVariables };
}
