import type { Point } from '../point';
import { turn, turnAt } from './ring';
import { triangulate } from './triangulation';

/**
 * Strictly convex rings that tile a simple anticlockwise ring. Of a triangulation's diagonals it keeps those that
 * a reflex vertex needs, two each at most, so there are at most four times the fewest possible parts.
 */
export function convexParts(ring: readonly Point[]): Point[][] {
  // Half-edge 3t + k leaves corner k of triangle t.
  const starts = triangulate(ring).flat();
  const next = starts.map((_, edge) => (edge % 3 === 2 ? edge - 2 : edge + 1));
  const previous = starts.map((_, edge) => (edge % 3 === 0 ? edge + 2 : edge - 1));
  const start = (edge: number): Point => ring[starts[edge]];
  const staysConvex = (edge: number, twin: number): boolean =>
    turn(start(previous[edge]), start(edge), start(next[next[twin]])) >= 0;
  const bypass = (edge: number, twin: number): void => {
    next[previous[edge]] = next[twin];
    previous[next[twin]] = previous[edge];
  };

  const byEnds = new Map<number, number>();
  const done = new Set<number>();
  starts.forEach((from, edge) => {
    const to = starts[next[edge]];
    byEnds.set(from * ring.length + to, edge);
    const twin = byEnds.get(to * ring.length + from);
    if (twin === undefined || !staysConvex(edge, twin) || !staysConvex(twin, edge)) return;
    bypass(edge, twin);
    bypass(twin, edge);
    done.add(edge).add(twin);
  });

  const parts: Point[][] = [];
  for (const first of starts.keys()) {
    const part: Point[] = [];
    for (let edge = first; !done.has(edge); edge = next[edge]) {
      done.add(edge);
      part.push(start(edge));
    }
    if (part.length) parts.push(part.filter((_, k) => turnAt(part, k) !== 0));
  }
  return parts;
}
