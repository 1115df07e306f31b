import { Polynomial } from '../../algebra/polynomial';
import type { Dimension } from '../../convex/bivariate/piece';
import { anyOf, polyhedronCondition, zero, type Condition } from '../../geometry/condition';
import { approximatePoint, type Point } from '../../geometry/point';
import { Polyhedron } from '../../geometry/polyhedron';
import type { Result, SetResult } from '../result';
import { boundaryOf } from './domains';
import { extendedOf, isNumber, type Value } from './value';

/** A value that has no variables left in it. */
export type Closed = Exclude<Value, { kind: 'formula' }>;

const results = new WeakMap<Value, Result>();

/** The same object each time, so that callers may keep what they make of it. A point or a domain becomes a set. */
export function resultOf(value: Closed): Result {
  if (value.kind === 'set' || value.kind === 'function' || value.kind === 'map') return value;
  const result = results.get(value) ?? (isNumber(value) ? { kind: 'number', value: extendedOf(value) } : setOf(value));
  results.set(value, result);
  return result;
}

export function setOf(value: Extract<Value, { kind: 'point' | 'domain' | 'set' }>): SetResult {
  if (value.kind === 'set') return value;
  if (value.kind === 'point') return singleton(value.point, 2);
  return set(anyOf(value.parts.map(polyhedronCondition)), value.dimension, () => boundaryOf(value).vertices);
}

export function singleton(point: Point, dimension: Dimension): SetResult {
  const where =
    dimension === 1 ? zero(Polynomial.X.plus(point.x.neg()).primitive()) : polyhedronCondition(Polyhedron.point(point));
  return set(where, dimension, () => [point]);
}

function set(where: Condition, dimension: Dimension, nodes: () => readonly Point[]): SetResult {
  const approximateNodes: SetResult['set']['approximateNodes'] = () => nodes().map(approximatePoint);
  return { kind: 'set', set: { dimension, where, approximateNodes }, variables: ['x', 'y'].slice(0, dimension) };
}
