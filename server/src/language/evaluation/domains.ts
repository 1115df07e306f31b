import { Polynomial } from '../../algebra/polynomial';
import { Real } from '../../algebra/real';
import { closedSet, isInfinite, type LineSet } from '../../convex/univariate';
import { pointKey, type Point } from '../../geometry/point';
import { convexHull, polygonParts } from '../../geometry/polygon';
import { Polyhedron } from '../../geometry/polyhedron';
import { sideThrough } from '../../geometry/side';
import * as parametric from '../parametric/domains';
import { hasParameters, type ParametricDomain } from '../parametric/value';
import { Fault, fix } from '../problem';
import { replacement, span, type Range } from '../range';
import { compareNumbers } from './numbers';
import {
  extendedOf,
  isNumber,
  mismatch,
  numberValue,
  operandAt,
  pointOf,
  rationalOf,
  sortOf,
  type DomainValue,
  type Operand,
} from './value';

export function polygon(name: Range, vertices: readonly Operand[], range: Range): DomainValue | ParametricDomain {
  if (hasParameters(vertices)) return parametric.spanned('polygon', vertices);
  const corners = cornersOf(vertices);
  const points = corners.map(({ point }) => point);
  const found = polygonParts(points);
  if (found.kind === 'degenerate') {
    const detail = { kind: 'degenerate', points: new Set(points.map(pointKey)).size } as const;
    throw new Fault(range, detail, { fixes: [fix(replacement(name, 'hull'))] });
  }
  if (found.kind === 'self-crossing') {
    const edges = found.edges.map(([from, to]) => [points[from], points[to]] as const);
    const related = found.edges.map(([from, to]) =>
      from < to ? span(vertices[from], vertices[to]) : span(vertices[from]),
    );
    throw new Fault(name, { kind: 'self-crossing', edges }, { related, fixes: [fix(replacement(name, 'hull'))] });
  }
  const { parts, ring } = found;
  return { kind: 'domain', dimension: 2, parts, ring: parts.length > 1 ? ring : undefined, corners, place: range };
}

export function hull(points: readonly Operand[], range: Range): DomainValue | ParametricDomain {
  if (hasParameters(points)) return parametric.spanned('hull', points);
  const corners = cornersOf(points);
  return { ...convexDomain(convexHull(corners.map(({ point }) => point)), range), corners };
}

export function interval(ends: readonly Operand[], range: Range): DomainValue | ParametricDomain {
  if (hasParameters(ends)) return parametric.interval(ends);
  const [low, high] = ends.map((end) => {
    if (!isNumber(end.value)) throw mismatch(end, 'number');
    return end.value;
  });
  if (compareNumbers(low, high, range) > 0 || low.value === 'inf' || high.value === '-inf') {
    throw new Fault(range, { kind: 'empty-interval', low: extendedOf(low), high: extendedOf(high) });
  }
  return lineDomain(closedSet(extendedOf(low), extendedOf(high)), range);
}

export function productOfIntervals(across: Operand, up: Operand, range: Range): DomainValue | ParametricDomain {
  if (hasParameters([across, up])) return parametric.box([across, up]);
  const forms = [across, up].flatMap((operand, axis) => {
    const { low, high } = intervalOf(operand).line?.at(0) ?? { low: Real.ONE, high: Real.ZERO };
    return [low, high].flatMap((end, k) => {
      if (isInfinite(end)) return [];
      const bound = rationalOf(operandAt(operand, numberValue(end)));
      const above = (axis ? Polynomial.Y : Polynomial.X).plus(bound.neg());
      return [k ? above.neg() : above];
    });
  });
  return convexDomain(Polyhedron.of(forms), range);
}

export function intervalOf(operand: Operand): DomainValue {
  if (operand.value.kind !== 'domain' || sortOf(operand.value) !== 'interval') throw mismatch(operand, 'interval');
  return operand.value;
}

export function lineDomain(line: LineSet<Real>, range: Range): DomainValue {
  return { kind: 'domain', dimension: 1, parts: [], line, corners: [], place: span(range) };
}

function convexDomain(set: Polyhedron, range: Range): DomainValue {
  return { kind: 'domain', dimension: 2, parts: set.isEmpty ? [] : [set], corners: [], place: span(range) };
}

export function boundaryOf(domain: DomainValue): { vertices: readonly Point[]; edges: Polyhedron[] } {
  const { ring, parts } = domain;
  const sides =
    ring?.map((from, k) => sideThrough(from, ring[(k + 1) % ring.length])) ?? parts.flatMap((part) => part.sides);
  const corners = new Map(parts.flatMap((part) => part.vertices).map((vertex) => [pointKey(vertex), vertex]));
  return { vertices: ring ?? [...corners.values()], edges: sides.map((side) => Polyhedron.along(side)) };
}

function cornersOf(operands: readonly Operand[]): DomainValue['corners'] {
  return operands.map((operand) => ({ point: pointOf(operand), place: span(operand) }));
}
