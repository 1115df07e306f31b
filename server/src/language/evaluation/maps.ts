/** A map applied to a point. */
import { Fault } from '../problem';
import { span } from '../range';
import type { Invocation } from './calls';
import { attempt } from './thrown';
import { locationOf, type MapValue, type Value } from './value';

/** The image, as a set. */
export function callMap(
  { map, variables, imageVariables }: MapValue,
  { callee, name, bracket, operands }: Invocation,
): Value {
  const [first] = operands;
  const [found, count] = [operands.length, map.dimension];
  const isPoint = found === 1 && ['point', 'set'].includes(first.value.kind);
  if (!isPoint && found !== count) throw new Fault(bracket, { kind: 'arity', name, least: count, most: count, found });
  const point = locationOf(operands, count);
  const set = attempt(span(callee, bracket), variables, () => map.imageAt(point));
  return { kind: 'set', set, variables: imageVariables };
}
