/** Assertions on whole maps. `<=` says that every image of the left side lies in that of the right. */
import { Real } from '../../algebra/real';
import { graphOfFunction, graphOfMap, isSubgraph, isSubmap, type LineGraph } from '../../convex/comparison/maps';
import type { Verdict } from '../../convex/comparison/probes';
import { Fault, type Relation } from '../problem';
import { span } from '../range';
import type { SetResult } from '../result';
import { attempt } from './thrown';
import { sortOf, type FunctionValue, type MapValue, type Operand, type Value } from './value';
import { decide } from './verdict';

type Side = MapValue | FunctionValue;

/** At least one side is a map. In one variable the other may be a function, which stands for the map with its values. */
export function compareMaps(left: Operand, relation: Relation, right: Operand): void {
  const range = span(left, right);
  const [a, b] = [left.value, right.value];
  const refuse = (why: 'sorts' | 'dimensions' | 'strict'): Fault =>
    new Fault(range, { kind: 'incomparable', sorts: [sortOf(a), sortOf(b)], why });
  if (!isSide(a) || !isSide(b)) throw refuse('sorts');
  if (a.variables.length !== b.variables.length) throw refuse('dimensions');
  if (relation === 'below' || relation === 'above') throw refuse('strict');
  const isWithin = (inner: Side, outer: Side): Verdict =>
    inner.kind === 'map' && outer.kind === 'map' && inner.map.dimension === 2
      ? isSubmap(inner.map, outer.map)
      : isSubgraph(graphOf(inner), graphOf(outer));
  const verdict = attempt(range, a.variables, () => decide(a, relation, b, isWithin));
  if (!verdict) throw new Fault(range, { kind: 'undecided-assertion', sort: 'map' });
  if ((verdict === 'holds') !== (relation === 'unequal')) return;
  const dimension = a.variables.length === 1 ? 1 : 2;
  if (verdict === 'holds')
    throw new Fault(range, { kind: 'false-assertion', relation, sides: { kind: 'equal-maps' }, dimension });
  const [x, y] = [verdict.counterexample.x, verdict.counterexample.y].map((c) => (c instanceof Real ? c : Real.of(c)));
  const at = { x, y };
  const imageOf = (side: Side): SetResult =>
    side.kind === 'map'
      ? { kind: 'set', set: side.map.imageAt(at), variables: side.imageVariables }
      : { kind: 'set', set: graphOf(side).imageAt(at), variables: side.variables };
  throw new Fault(range, {
    kind: 'false-assertion',
    relation,
    sides: { kind: 'sets', values: [imageOf(a), imageOf(b)], at },
    dimension,
  });
}

function isSide(value: Value): value is Side {
  return value.kind === 'map' || (value.kind === 'function' && value.function.dimension === 1);
}

function graphOf(side: Side): LineGraph {
  return side.kind === 'map' ? graphOfMap(side.map) : graphOfFunction(side.function);
}
