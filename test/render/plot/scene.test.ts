import { describe, expect, test } from 'vitest';
import { BOUND, polynomial, quotient, sum, negation } from '../../../server/src/convex/function/expression';
import { allOf, EVERYWHERE, zero } from '../../../server/src/geometry/condition';
import { load } from '../../../server/src/language';
import {
  approximateValue,
  curveLines,
  graphView,
  levelLines,
  primalScene,
  regionColours,
  setShape,
  setView,
  mapScene,
  surface,
  surfaceBox,
  tableScene,
  tableView,
} from '../../../server/src/render/plot';
import { encloses, pixelsOf } from '../../../server/src/numeric/polyline';
import { pointOf } from '../../../server/src/numeric/viewport';
import { area, around, disc, distance, length, poly, X, Y } from './support';
import { all, graphOf, PAPER, PAPER_CONJUGATE, PARABOLA, tableOf } from './tables';

const VIEW = around(0, 0, 2);
const SIZE = { width: 400, height: 300 };
const pixel = (x, y) => ({ x: expect.closeTo(x, 1), y: expect.closeTo(y, 1) });

describe('scenes', () => {
  test.each([VIEW, around(1, 1, 1e-9), around(0, 0, 1e6), around(0.25, 0.75, 1e-3)])('tile %o', (view) => {
    const scene = tableScene(PAPER_CONJUGATE, view);
    expect(scene.regions.reduce((total, region) => total + area(region), 0) / 160000).toBeCloseTo(1, 3);
    for (const { fill, label } of scene.regions.filter(({ label }) => label.room)) {
      expect(encloses(fill, label.x, label.y)).toBe(true);
    }
    expect(JSON.parse(JSON.stringify(scene))).toEqual(scene);
  });

  test('leave out what is not in view', () => {
    expect(tableScene(PAPER_CONJUGATE, around(9, 9, 1)).regions.map(({ region }) => region)).toEqual([1]);
  });

  test('give each site the colour of its region', () => {
    const { pieces, sites } = primalScene(PAPER_CONJUGATE, PAPER, VIEW);
    expect(area(pieces[0])).toBeCloseTo(5000);
    expect(sites.map(({ kind, regions }) => `${kind} ${regions}`)).toEqual([
      'edge 2',
      'vertex 0',
      'vertex 1',
      'vertex 3',
    ]);
    expect(sites[3]).toMatchObject({ dots: [pixel(300, 200)], colour: regionColours(PAPER_CONJUGATE)[3] });
  });

  test('colour neighbours differently', () => {
    const cells = Array.from({ length: 256 }, (_, k) => [k % 16, k >> 4]);
    const squares = cells.map(([x, y]) => [X, all(poly(-x, 1), poly(x + 1, -1), poly(-y, 0, 1), poly(y + 1, 0, -1))]);
    const colours = regionColours(
      tableOf(squares, [
        [0, 0],
        [16, 16],
      ]),
    );
    expect(
      colours.filter((colour, k) => colour === colours[k + 16] || (k % 16 > 0 && colour === colours[k - 1])),
    ).toEqual([]);
  });

  test('overlay a curve', () => {
    expect(distance(curveLines(PARABOLA, VIEW), 225, 125)).toBeLessThan(0.06);
  });

  test('show the ends of an interval, and a speck, as dots', () => {
    const interval = setShape({ dimension: 1, where: all(poly(1, 1)) }, VIEW);
    expect(interval).toMatchObject({ strokes: [[100, 200, 400, 200]], dots: [pixel(100, 200)] });
    expect(setShape({ dimension: 2, where: all(disc(1, 1, 1e-4)) }, VIEW).dots).toEqual([pixel(300, 100)]);
  });
});

describe('first views', () => {
  test.each([1e-12, 1, 1e12])('fit nodes of size %d, at equal scales', (size) => {
    const { left, right, bottom, top } = tableView(
      tableOf(
        [],
        [
          [0, 0],
          [size, size],
        ],
      ),
      SIZE,
    );
    expect([left < 0, right > size, bottom < 0, top > size, top < 2 * size]).not.toContain(false);
    expect((right - left) / (top - bottom)).toBeCloseTo(4 / 3);
  });

  test('stretch a needle', () => {
    expect(
      tableView(
        tableOf(
          [],
          [
            [0, 0],
            [1e6, 1],
          ],
        ),
        SIZE,
      ).top,
    ).toBeLessThan(2);
  });

  test('find borders that have no corner', () => {
    const circle = setView({ dimension: 2, where: all(disc(12, 0, 12)), approximateNodes: () => [] }, SIZE);
    expect([circle.left < 0, circle.right > 24, circle.top > 12]).not.toContain(false);
    const line = setView({ dimension: 2, where: zero(poly(-100, 1)), approximateNodes: () => [] }, SIZE);
    expect((line.left + line.right) / 2).toBeCloseTo(100);
  });
});

describe('values', () => {
  test('inside, at 0/0, and outside', () => {
    expect(approximateValue(PAPER, 0.5, 0.25)).toBeCloseTo(1 / 12, 14);
    expect([approximateValue(PAPER, 1, 0), approximateValue(PAPER, 2, 0)]).toEqual([0, Infinity]);
  });

  test('on a thin domain that floats miss, at a pole, and without a formula', () => {
    expect(approximateValue(tableOf([[X, zero(poly(-3, 10, 10))]], []), 0.1, 0.2)).toBeCloseTo(0.1, 14);
    expect(approximateValue(tableOf([[quotient(polynomial(poly(1)), polynomial(X)), all(X)]], []), 0, 1)).toBe(
      Infinity,
    );
    expect(approximateValue(tableOf([[undefined, EVERYWHERE]], []), 0, 1)).toBeNaN();
  });

  test('far from the origin', () => {
    expect(approximateValue(tableOf([[poly(-1e9, 1).pow(2), EVERYWHERE]], []), 1e9 + 3, 0)).toBeCloseTo(9, 12);
  });

  test('of a minimum over a parameter', () => {
    const [zeroth, one] = [polynomial(poly(0)), polynomial(poly(1))];
    const body = sum(quotient(polynomial(X.mul(X)), BOUND), quotient(polynomial(Y.mul(Y)), sum(one, negation(BOUND))));
    const table = tableOf([[{ kind: 'minimise', low: zeroth, high: one, body }, EVERYWHERE]], []);
    expect(approximateValue(table, 1, -2)).toBeCloseTo(9, 10);
    expect(approximateValue(table, 0, 2)).toBeCloseTo(4, 8);
  });

  test('along level lines', () => {
    const levels = levelLines(PAPER_CONJUGATE, VIEW);
    expect(levels.length).toBeGreaterThan(5);
    for (const { value, lines } of levels) {
      for (const line of lines) {
        const onwards = [[0, 0, 400, 0, 400, 400, 0, 400, 0, 0], ...lines.filter((other) => other !== line)];
        expect(Math.max(distance(onwards, ...line), distance(onwards, ...line.slice(-2)))).toBeLessThan(0.2);
      }
      for (const { x, y } of lines.flatMap(pixelsOf).map((at) => pointOf(at, VIEW))) {
        expect(approximateValue(PAPER_CONJUGATE, x, y)).toBeCloseTo(value, 2);
      }
    }
  });
});

describe('one variable', () => {
  const hinge = graphOf([poly(1, -1), -Infinity, 1], [poly(0), 1, Infinity]);

  test('a graph has dots only where it stops', () => {
    expect(tableScene(hinge, VIEW).regions.flatMap(({ dots }) => dots)).toEqual([]);
    const step = tableScene(graphOf([poly(0), -1, 0], [poly(1), 0, Infinity]), VIEW).regions;
    expect(step.map(({ dots }) => dots)).toEqual([[pixel(100, 200), pixel(200, 200)], []]);
    expect(tableScene(graphOf([poly(1), 0, 0]), VIEW).regions[0].dots).toEqual([pixel(200, 100)]);
  });

  test('the least of overlapping pieces is drawn', () => {
    const { regions } = tableScene(graphOf([X, -1, 1], [X.neg(), -1, 1]), VIEW);
    expect(length(regions[0].strokes)).toBeCloseTo(100 * Math.SQRT2, 1);
    expect(distance(regions[0].strokes, 100, 300)).toBeLessThan(0.01);
  });

  test('the first view holds the graph', () => {
    const view = graphView([graphOf([poly(1000, 0, 0, 1), -1, 3])], SIZE);
    expect([view.left < -1, view.right > 3, view.bottom < 1000, view.bottom > 990, view.top > 1009]).not.toContain(
      false,
    );
  });

  function slopesOf(formula) {
    const { regions } = mapScene(load(`f(x) = ${formula}`).evaluate('subdifferential(f)').result.map, VIEW);
    return regions.flatMap(({ strokes }) => strokes);
  }

  test('∂f rises vertically at a kink, and without end where the domain stops', () => {
    const strokes = slopesOf('max(0, 1 - x)');
    expect(length(strokes)).toBeCloseTo(500);
    expect(strokes).toContainEqual([300, 200, 300, 300]);
    expect(length(slopesOf('0 on [-1, 1]'))).toBeCloseTo(600);
  });

  test('∂f is empty where f is above its envelope', () => {
    const strokes = slopesOf('min((x + 1)^2, (x - 1)^2)');
    expect(length(strokes)).toBeCloseTo(200 * Math.sqrt(5), 1);
    expect(distance(strokes, 200, 200)).toBeCloseTo(100);
  });
});

describe('surfaces', () => {
  const corners = ({ positions, triangles }) =>
    Array.from({ length: triangles.length / 3 }, (_, k) =>
      triangles.slice(3 * k, 3 * k + 3).map((at) => positions.slice(3 * at, 3 * at + 3)),
    );
  const signedArea = ([a, b, c]) => ((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2;
  const covered = ({ meshes }) => meshes.flatMap(corners).reduce((total, triangle) => total + signedArea(triangle), 0);

  test('cover the box once, facing up, at the right heights', () => {
    const box = surfaceBox([PAPER_CONJUGATE], VIEW);
    const found = surface(PAPER_CONJUGATE, box);
    expect(covered(found)).toBeCloseTo(4, 2);
    for (const [[x, y, z]] of found.meshes.flatMap(corners)) {
      expect(box.low + ((z + 1) / 2) * (box.high - box.low)).toBeCloseTo(
        approximateValue(PAPER_CONJUGATE, 2 * x, 2 * y),
        3,
      );
    }
  });

  test.each([X, X.mul(Y)])('keep holes open', (formula) => {
    const table = tableOf([[formula, all(disc(0, 0, 1).neg(), disc(1.5, 1.52, 0.03).neg())]], []);
    expect(covered(surface(table, surfaceBox([table], VIEW)))).toBeCloseTo(4 - (Math.PI * (1 + 0.03 ** 2)) / 4, 2);
  });

  test('are cut off cleanly below a pole', () => {
    const table = tableOf([[quotient(polynomial(poly(1)), polynomial(X)), all(X)]], []);
    const box = surfaceBox([table], VIEW);
    expect(box.high).toBeLessThan(20);
    expect(covered(surface(table, box))).toBeCloseTo(2 - 1 / box.high, 2);
  });

  test('show a thin domain as a curve', () => {
    const table = tableOf([[X.mul(X), allOf([zero(Y), all(X)])]], []);
    const [{ triangles, strokes }] = surface(table, surfaceBox([table], VIEW)).meshes;
    expect([triangles.length, strokes.length, strokes[0].length > 30]).toEqual([0, 1, true]);
  });
});
