import { comparePoints, type Point } from '../point';
import { countBefore, cyclic, sweepOrder, turn, turnAt } from './ring';

interface Edge {
  /** Edge k runs from vertex k to the next. */
  readonly index: number;
  readonly left: Point;
  readonly right: Point;
}

/** Two edges of a clean ring that meet other than at the vertex between them, by the sweep of Shamos and Hoey. */
export function findCrossing(ring: readonly Point[]): [number, number] | undefined {
  const edges = ring.map((from, index): Edge => {
    const to = cyclic(ring, index + 1);
    return comparePoints(from, to) < 0 ? { index, left: from, right: to } : { index, left: to, right: from };
  });
  const pair = (a: Edge, b: Edge): [number, number] => [Math.min(a.index, b.index), Math.max(a.index, b.index)];
  const spike = ring.findIndex((_, k) => turnAt(ring, k) === 0);
  if (spike >= 0) return pair(cyclic(edges, spike - 1), edges[spike]);

  const order = sweepOrder(ring);
  const repeat = order.findIndex((k, rank) => rank > 0 && comparePoints(ring[k], ring[order[rank - 1]]) === 0);
  if (repeat >= 0) return pair(edges[order[repeat - 1]], edges[order[repeat]]);

  const active: Edge[] = [];
  for (const k of order) {
    const vertex = ring[k];
    const own = [cyclic(edges, k - 1), edges[k]];
    const start = countBefore(active, ({ left, right }) => turn(left, right, vertex) > 0);
    let end = start;
    for (; end < active.length && turn(active[end].left, active[end].right, vertex) === 0; end++) {
      if (!own.includes(active[end])) return pair(active[end], edges[k]);
    }
    const starting = own.filter((edge) => edge.left === vertex).sort((a, b) => turn(vertex, b.right, a.right));
    active.splice(start, end - start, ...starting);
    for (const above of [start, start + starting.length]) {
      const [a, b] = [active[above - 1], active[above]];
      if (a && b && separates(a, b) && separates(b, a)) return pair(a, b);
    }
  }
  return undefined;
}

/** Whether the ends of b are strictly on opposite sides of the line through a. */
function separates(a: Edge, b: Edge): boolean {
  return turn(a.left, a.right, b.left) * turn(a.left, a.right, b.right) < 0;
}
