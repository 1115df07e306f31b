import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { comparePoints, minus, plus, pointKey } from '../../server/src/geometry/point';
import { Polyhedron } from '../../server/src/geometry/polyhedron';
import {
  affineSign,
  bend,
  clipSide,
  directionOf,
  sideKey,
  sideThrough,
  undirected,
} from '../../server/src/geometry/side';
import { anyForm, anyPoint, anyPolyhedron, box, cornerKeys, lattice, point, polynomial, seeded, small } from './shapes';

const GRID = lattice(3, 2);
const holds = (forms, { x, y }) => forms.every((form) => form.signAt(x, y) >= 0);
const outline = (shape) => ({
  dimension: shape.dimension,
  corners: cornerKeys(shape),
  sides: shape.sides.map((side) => sideKey(shape.dimension === 1 ? undirected(side) : side)).sort(),
});

/** Most contain the origin, so that long lists are not always empty. */
const manyForms = fc.array(
  fc.tuple(fc.constantFrom(-1, 0, 0, 1, 2, 3, 4, 5, 6), small(3), small(3)).map((form) => polynomial(...form)),
  { maxLength: 16, size: 'max' },
);

describe('Polyhedron', () => {
  it.each([
    ['the plane', [], 2, 0],
    ['a half-plane', [[0, 1, 1]], 2, 0],
    [
      'a strip',
      [
        [0, 0, 1],
        [1, 0, -1],
      ],
      2,
      0,
    ],
    [
      'a cone',
      [
        [0, 1],
        [0, 0, 1],
        [0, 1, 1],
      ],
      2,
      1,
    ],
    [
      'a line',
      [
        [1, 2, 2],
        [-1, -2, -2],
      ],
      1,
      0,
    ],
    [
      'a ray',
      [
        [0, 1],
        [0, -1],
        [0, 0, 1],
      ],
      1,
      1,
    ],
    [
      'a point',
      [
        [0, 1],
        [0, 0, 1],
        [0, -1, -1],
      ],
      0,
      1,
    ],
    [
      'nothing',
      [
        [-1, 1],
        [0, -1],
      ],
      -1,
      0,
    ],
    ['nothing, from a constant', [[-1]], -1, 0],
  ])('makes %s', (_, forms, dimension, corners) => {
    const shape = Polyhedron.of(forms.map((form) => polynomial(...form)));
    expect([shape.dimension, shape.vertices.length, shape.isBounded]).toEqual([dimension, corners, dimension < 1]);
  });

  it('holds exactly the points that meet its constraints', () => {
    const property = fc.property(manyForms, (forms) => {
      const shape = Polyhedron.of(forms);
      expect(GRID.map((at) => shape.contains(at))).toEqual(GRID.map((at) => holds(forms, at)));
      if (shape.isEmpty) return;
      const far = shape.rays.map((ray) => plus(shape.anchors[0], ray));
      expect([...shape.anchors, ...far].every((at) => holds(forms, at))).toBe(true);
      expect(shape.inequalities.every((form) => affineSign(form, shape.innerPoint) > 0)).toBe(true);
    });
    fc.assert(property, seeded(600));
  });

  it('is the same whether the constraints come at once, one by one or in two groups', () => {
    const property = fc.property(manyForms, fc.nat(16), (forms, cut) => {
      const expected = outline(forms.reduce((shape, form) => shape.clip(form), Polyhedron.PLANE));
      expect(outline(Polyhedron.of(forms))).toEqual(expected);
      expect(outline(Polyhedron.of(forms.slice(0, cut)).intersect(Polyhedron.of(forms.slice(cut))))).toEqual(expected);
    });
    fc.assert(property, seeded(3000));
  });

  it('chains its sides anticlockwise, none of them redundant', () => {
    const property = fc.property(manyForms, (forms) => {
      const { sides, dimension } = Polyhedron.of(forms);
      for (const [k, side] of dimension === 2 ? sides.entries() : []) {
        const next = sides[(k + 1) % sides.length];
        expect(side.to && pointKey(side.to)).toBe(next.from && pointKey(next.from));
        if (side.to) expect(bend(side.line, next.line)).toBe(1);
        if (side.to && side.from) expect(comparePoints(side.from, side.to)).not.toBe(0);
      }
    });
    fc.assert(property, seeded(1000));
  });

  it('reaches a sign exactly where cutting the rest away leaves less', () => {
    const property = fc.property(anyPolyhedron, anyForm, (shape, form) => {
      const below = shape.clip(form.neg());
      expect(shape.reaches(form, -1)).toBe(!below.isEmpty && affineSign(form, below.innerPoint) < 0);
    });
    fc.assert(property, seeded(1000));
  });

  it('meets a neighbour in an edge or a corner', () => {
    expect(cornerKeys(box(0, 2, 0, 2).intersect(box(2, 3, 1, 5)))).toEqual(['2,1', '2,2']);
    expect(cornerKeys(box(0, 2, 0, 2).intersect(box(2, 3, 2, 3)))).toEqual(['2,2']);
  });

  it('intersects two polygons of thousands of sides', () => {
    const bowl = (lift) =>
      Polyhedron.polygon(Array.from({ length: 3001 }, (_, k) => point(k - 1500, (k - 1500) ** 2 + lift)));
    expect(bowl(0).intersect(bowl(2999)).vertices).toHaveLength(2999);
  });
});

describe('sides', () => {
  const anySide = fc
    .tuple(anyPoint(3), anyPoint(3))
    .filter(([a, b]) => comparePoints(a, b) !== 0)
    .map(([a, b]) => sideThrough(a, b));

  it('run from their start to their end, with the positive side on the left', () => {
    const property = fc.property(anySide, (side) => {
      const { x, y } = minus(side.to, side.from);
      expect([directionOf(side.line).x.sign(), directionOf(side.line).y.sign()]).toEqual([x.sign(), y.sign()]);
      expect(affineSign(side.line, plus(side.from, { x: y.neg(), y: x }))).toBe(1);
      expect(comparePoints(undirected(side).from, undirected(side).to)).toBe(-1);
    });
    fc.assert(property, seeded(200));
  });

  it('are clipped to a part, a point or nothing', () => {
    const side = sideThrough(point(0, 0), point(2, 2));
    expect(clipSide(side, polynomial(1, -2))).toMatchObject({ from: point(0, 0), to: point(1, 1, 2) });
    expect(clipSide(side, polynomial(-2, 0, 1))).toMatchObject({ from: point(2, 2), to: point(2, 2) });
    expect(clipSide(side, polynomial(-1, 1, -1))).toBeUndefined();
    expect(clipSide(side, polynomial(0, 1, -1))).toBe(side);
  });
});
