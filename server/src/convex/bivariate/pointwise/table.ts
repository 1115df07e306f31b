// The parts of a pointwise function as the rows of a table.
import { groupBy } from '../../../algebra/group-by';
import { lazy } from '../../../algebra/lazy';
import { Real } from '../../../algebra/real';
import {
  approximatePoint,
  cross,
  normalOf,
  pointKey,
  realPoint,
  type Point,
  type Vector,
} from '../../../geometry/point';
import { setContains } from '../../../geometry/semialgebraic/basic-set';
import { unionOfSets } from '../../../geometry/semialgebraic/union';
import { inDimension } from '../../function/point-set';
import type { Extended, Table } from '../../function/result';
import { isInvertible } from '../affine-change';
import type { Dimension } from '../piece';
import { tableOfCallee, type PulledBack } from './call';
import { finder, leastOfParts, lowerThan, type Part } from './parts';

/** The least of all the lists. A thin part is kept only where no thicker one is as low. */
export function leastOfLists(lists: readonly Part[][]): Part[] {
  let kept: Part[] = [];
  for (const thickness of [2, 1, 0]) {
    const near = finder(kept);
    const exposed = lists
      .filter(([{ set }]) => set.dimension === thickness)
      .map((parts) => parts.flatMap((part) => lowerThan(part, near(part.set))));
    if (exposed.length) kept = [...kept, ...exposed.reduce(leastOfParts)];
  }
  return kept;
}

/** Parts are closed, and where they meet the least value counts. */
export function valueOfParts(parts: readonly Part[], point: Point): Extended {
  const values = parts.flatMap(({ set, formula }) => (setContains(set, point) && formula.at(point)) || []);
  return values.length ? values.reduce((a, b) => (a.compare(b) <= 0 ? a : b)) : 'inf';
}

/** `points` are those at which a called function or a quotient reads 0/0, and perhaps others. */
export function tableOfParts(
  dimension: Dimension,
  parts: readonly Part[],
  { points, calls, isTotal }: { points: readonly Point[]; calls: readonly PulledBack[]; isTotal: boolean },
): Table {
  const isSingular = (point: Point): boolean =>
    parts.some(({ set, formula }) => setContains(set, point) && !formula.at(point));
  const isLimit = ({ set: { polyhedron } }: Part): boolean =>
    !polyhedron.dimension && isSingular(polyhedron.vertices[0]);
  const limits = groupBy(points.filter(isSingular), pointKey).flatMap(([point]) => {
    const value = valueOfParts(parts, point);
    return value instanceof Real ? [{ point: realPoint(point), value }] : [];
  });
  const rows = groupBy(
    parts.filter((part) => !isLimit(part)),
    ({ set, formula }) => formula.expression && `${set.dimension} ${formula.key}`,
  );
  const regions = rows.map((same) => ({
    formula: same[0].formula.expression,
    where: inDimension(dimension, unionOfSets(same.map(({ set }) => set))),
    sites: [],
  }));
  const approximateNodes = lazy(() => {
    const corners = parts.flatMap(({ set }) => set.polyhedron.vertices.map(approximatePoint));
    const isBounded = parts.every(({ set }) => set.polyhedron.isBounded);
    return isBounded ? corners : [...corners, ...calls.flatMap(nodesOf)];
  });
  const gaps = lazy(() =>
    calls.flatMap((call) => call.gaps()).filter((gap) => valueOfParts(parts, gap.innerPoint) === 'inf'),
  );
  return { dimension, regions, elsewhere: 'inf', isTotal, limits, gaps, approximateNodes };
}

/** The points that the arguments of a call take to the corners of the called function. */
function nodesOf({ callee, at }: PulledBack): Vector<number>[] {
  if (!isInvertible(at)) return [];
  const [first, second] = [at.x, at.y].map((form) => approximatePoint(normalOf(form)));
  const [p, q] = [at.x, at.y].map((form) => form.coefficient(0, 0).toNumber());
  const turn = cross(normalOf(at.x), normalOf(at.y)).toNumber();
  return tableOfCallee(callee)
    .approximateNodes()
    .map(({ x, y }) => ({
      x: ((x - p) * second.y - (y - q) * first.y) / turn,
      y: ((y - q) * first.x - (x - p) * second.x) / turn,
    }));
}
