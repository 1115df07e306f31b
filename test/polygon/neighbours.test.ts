import fc from 'fast-check';
import { expect, it } from 'vitest';
import { plus } from '../../server/src/geometry/point';
import { convexHull } from '../../server/src/geometry/polygon';
import { subtract, unite } from '../../server/src/geometry/polygon/boolean';
import { boxAround, BoxTree } from '../../server/src/geometry/polygon/boxes';
import { overlappingPairs, sharedEdges } from '../../server/src/geometry/polygon/neighbours';
import { Polyhedron } from '../../server/src/geometry/polyhedron';
import {
  anyForm,
  anyPoint,
  anyPolyhedron,
  box,
  cornerKeys,
  genericPoint,
  lattice,
  point,
  seeded,
} from '../geometry/shapes';

const scattered = fc
  .tuple(anyPoint(6), fc.array(anyPoint(1), { minLength: 1, maxLength: 6, size: 'max' }))
  .map(([centre, offsets]) => convexHull(offsets.map((offset) => plus(centre, offset))));
const anyShape = fc.oneof({ arbitrary: scattered, weight: 20 }, anyPolyhedron);
const manyShapes = fc.array(anyShape, { maxLength: 120, size: 'max' });
const named = (pairs) => [...pairs].map(([a, b]) => `${Math.min(a, b)} ${Math.max(a, b)}`).sort();

it('finds the pairs that comparing all with all finds', () => {
  const property = fc.property(manyShapes, (shapes) => {
    const meetings = shapes
      .flatMap((a, i) => shapes.slice(0, i).map((b, j) => [i, j, a.intersect(b), a, b]))
      .filter(([, , shared]) => !shared.isEmpty);
    const overlapping = meetings.filter(
      ([, , shared, a, b]) => shared.dimension === Math.max(a.dimension, b.dimension),
    );
    expect(named(overlappingPairs(shapes))).toEqual(named(overlapping));

    const onBoundary = (shared, shape) =>
      shape.dimension === 2 && shape.sides.some(({ line }) => !shared.reaches(line, 1));
    const touching = meetings.filter(
      ([, , shared, a, b]) => shared.dimension === 1 && (onBoundary(shared, a) || onBoundary(shared, b)),
    );
    expect(named(sharedEdges(shapes))).toEqual(named(touching));
    for (const [i, j, edge] of sharedEdges(shapes)) {
      expect(cornerKeys(edge)).toEqual(cornerKeys(shapes[i].intersect(shapes[j])));
    }

    const tree = new BoxTree(shapes);
    expect(meetings.every(([i, j]) => tree.near(boxAround(shapes[i])).includes(j))).toBe(true);
  });
  fc.assert(property, seeded(60));
});

it('never drops a shape from a box for being beyond the range of floats', () => {
  const far = Polyhedron.point(point(10n ** 400n, -(10n ** 400n)));
  expect(new BoxTree([box(0, 1, 0, 1), far]).near(boxAround(far))).toContain(1);
});

it('subtracts one shape from another', () => {
  const property = fc.property(anyPolyhedron, anyPolyhedron, (shape, hole) => {
    const parts = subtract(shape, hole);
    expect(parts.map(genericPoint).every((at) => shape.contains(at) && !hole.contains(at))).toBe(true);
    const rest = lattice(3, 2).filter((at) => shape.contains(at) && !hole.contains(at));
    expect(rest.every((at) => parts.some((part) => part.contains(at)))).toBe(true);
  });
  fc.assert(property, seeded(300));
});

it('puts a shape that was cut up together again, and keeps the union of some of its parts', () => {
  const property = fc.property(anyPolyhedron, fc.array(anyForm, { maxLength: 4 }), (shape, cuts) => {
    const halves = (part, form) =>
      part.reaches(form, 1) && part.reaches(form, -1) ? [part.clip(form), part.clip(form.neg())] : [part];
    const parts = cuts.reduce((all, form) => all.flatMap((part) => halves(part, form)), [shape]);
    expect(unite(parts).map(cornerKeys)).toEqual([cornerKeys(shape)]);
    const covered = (shapes) =>
      parts.map((part) => shapes.filter((other) => other.contains(genericPoint(part))).length);
    const some = parts.filter((_, k) => k % 3);
    expect(covered(unite(some))).toEqual(covered(some));
  });
  fc.assert(property, seeded(500));
});
