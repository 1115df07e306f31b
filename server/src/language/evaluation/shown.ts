import { pointSet } from '../../convex/function/point-set';
import { pointSetOf } from '../../convex/univariate/real/statements';
import { anyOf, polyhedronCondition } from '../../geometry/condition';
import { approximatePoint, type Point } from '../../geometry/point';
import { Polyhedron } from '../../geometry/polyhedron';
import { casesResult } from '../parametric/result';
import type { Result, SetResult } from '../result';
import { boundaryOf } from './domains';
import { extendedOf, isNumber, type Value } from './value';

/** A value that has no variables left in it. */
export type Closed = Exclude<Value, { kind: 'formula' }>;

const results = new WeakMap<Value, Result>();

/** The same object each time, so that callers may keep what they make of it. A point or a domain becomes a set. */
export function resultOf(value: Closed): Result {
  if (value.kind === 'set' || value.kind === 'function' || value.kind === 'map') return value;
  const result = results.get(value) ?? shown(value);
  results.set(value, result);
  return result;
}

function shown(value: Exclude<Closed, { kind: 'set' | 'function' | 'map' }>): Result {
  if (value.kind === 'parametric') return casesResult(value, resultOf);
  return isNumber(value)
    ? { kind: 'number', value: extendedOf(value), ...(value.witness && { witness: value.witness }) }
    : setOf(value);
}

export function setOf(value: Extract<Value, { kind: 'point' | 'domain' | 'set' }>): SetResult {
  if (value.kind === 'set') return value;
  if (value.kind === 'domain' && value.line) return { kind: 'set', set: pointSetOf(value.line), variables: ['x'] };
  const parts = value.kind === 'point' ? [Polyhedron.point(value.point)] : value.parts;
  const nodes = (): readonly Point[] => (value.kind === 'point' ? [value.point] : boundaryOf(value).vertices);
  const set = pointSet(2, anyOf(parts.map(polyhedronCondition)), () => nodes().map(approximatePoint));
  return { kind: 'set', set, variables: ['x', 'y'] };
}
