// Where to look for a point that refutes a comparison. Each point is only a guess until it is checked exactly.
import { Rational } from '../../algebra/rational';
import { plus, times, type Point, type RealPoint } from '../../geometry/point';
import { subtract } from '../../geometry/polygon/boolean';
import type { Polyhedron } from '../../geometry/polyhedron';

/** A point at which the claim fails, that it holds, or undefined where neither could be shown. */
export type Verdict = { readonly counterexample: Point | RealPoint } | 'holds' | undefined;

const FAR = [0, 1, 3, 12, 48].map((power) => Rational.of(10).pow(power));

/** Points of a polyhedron, the simplest first. */
export function probes(shape: Polyhedron): Point[] {
  const { innerPoint, rays } = shape;
  const anchors = shape.anchors.slice(0, 20);
  const between = anchors.map((anchor) => times(plus(anchor, innerPoint), Rational.HALF));
  const directions = [...rays, ...rays.flatMap((ray, k) => rays.slice(0, k).map((other) => plus(ray, other)))];
  return [...anchors, innerPoint, ...between, ...directions.flatMap((direction) => along(innerPoint, direction, FAR))];
}

function along(from: Point, direction: Point, distances: readonly Rational[]): Point[] {
  return distances.map((distance) => plus(from, times(direction, distance)));
}

export function uncovered(shapes: readonly Polyhedron[], holes: readonly Polyhedron[]): readonly Polyhedron[] {
  return holes.reduce((rest, hole) => rest.flatMap((shape) => subtract(shape, hole)), shapes);
}
