import { pointKey } from '../point';
import { Polyhedron } from '../polyhedron';
import { bend, sideKey, undirected, type Side } from '../side';
import { cyclic } from './ring';

/** Up to this many sides in a pair, or shapes in a group, comparing all with all is cheap. */
const FEW = 64;

/** Whether b holds a part of a that has the dimension of a. */
export function overlaps(a: Polyhedron, b: Polyhedron): boolean {
  if (a.dimension < 2 || b.dimension < 2 || a.sides.length + b.sides.length > FEW) {
    return a.intersect(b).dimension === a.dimension;
  }
  // Convex polygons with disjoint interiors are separated by a side of one of them.
  return a.sides.every(({ line }) => b.reaches(line, 1)) && b.sides.every(({ line }) => a.reaches(line, 1));
}

/** Convex parts that tile the closure of what is left of a shape. */
export function subtract(shape: Polyhedron, hole: Polyhedron): Polyhedron[] {
  if (!overlaps(shape, hole)) return [shape];
  const parts: Polyhedron[] = [];
  let rest = shape;
  for (const form of shape.intersect(hole).inequalities) {
    if (!rest.reaches(form, -1)) continue;
    parts.push(rest.clip(form.neg()));
    rest = rest.clip(form);
  }
  return parts;
}

/** The same union in fewer shapes: neighbours of one dimension are joined while the result is convex. */
export function unite(shapes: readonly Polyhedron[]): Polyhedron[] {
  if (shapes.length < 2) return [...shapes];
  const waiting = new Map<string, [Polyhedron, number]>();
  const kept = new Set<Polyhedron>();
  // Unions go to the back of the queue, so that the shapes joined are of similar size.
  const queue = [...shapes];
  for (const shape of queue) {
    const facets = facetsOf(shape);
    const joined = facets.some(([, twinKey], facet) => {
      const [other, twin] = waiting.get(twinKey) ?? [Polyhedron.EMPTY, 0];
      const union = kept.has(other) && join(shape, facet, other, twin);
      if (!union) return false;
      kept.delete(other);
      queue.push(union);
      return true;
    });
    if (joined) continue;
    kept.add(shape);
    facets.forEach(([key], facet) => waiting.set(key, [shape, facet]));
  }
  const whole = kept.size > 2 && convexUnion([...kept]);
  return whole ? [whole] : [...kept];
}

/** For each side of an area, or end of a line, its key and the key that it has in the neighbour across it. */
function facetsOf({ dimension, sides }: Polyhedron): [string, string][] {
  if (dimension === 2) {
    return sides.map((side) => [sideKey(side), sideKey({ line: side.line.neg(), from: side.to, to: side.from })]);
  }
  return sides.map(undirected).flatMap(({ line, from, to }): [string, string][] => {
    const [start, end] = [from, to].map((point) => `${line.key} ${point && pointKey(point)}`);
    return [
      [`from ${start}`, from ? `to ${start}` : ''],
      [`to ${end}`, to ? `from ${end}` : ''],
    ];
  });
}

function join(a: Polyhedron, facet: number, b: Polyhedron, twin: number): Polyhedron | undefined {
  if (a.dimension === 1) {
    const [first, second] = (facet ? [a, b] : [b, a]).map(({ sides }) => undirected(sides[0]));
    return Polyhedron.along({ line: first.line, from: first.from, to: second.to });
  }
  // The union is convex if it is so at both ends of the shared side.
  const convexAtStart = (own: readonly Side[], k: number, other: readonly Side[], l: number): boolean =>
    !own[k].from || bend(cyclic(own, k - 1).line, cyclic(other, l + 1).line) >= 0;
  if (!convexAtStart(a.sides, facet, b.sides, twin) || !convexAtStart(b.sides, twin, a.sides, facet)) return undefined;
  return Polyhedron.of([...a.sides.toSpliced(facet, 1), ...b.sides.toSpliced(twin, 1)].map((side) => side.line));
}

/** Joining in pairs can get stuck on shapes that fill a convex set, as the blades of a pinwheel do. */
function convexUnion(shapes: readonly Polyhedron[]): Polyhedron | undefined {
  const lines = shapes.flatMap((shape) => shape.inequalities);
  if (shapes.length > FEW || lines.length > 8 * FEW || shapes.some((shape) => shape.dimension < 2)) return undefined;
  const hull = Polyhedron.of(lines.filter((line) => !shapes.some((shape) => shape.reaches(line, -1))));
  const gaps = shapes.reduce((rest, shape) => rest.flatMap((part) => subtract(part, shape)), [hull]);
  return gaps.length ? undefined : hull;
}
