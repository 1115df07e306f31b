// Functions of any size, and well-known ones, for the tests and the benchmark.
import type { Random } from './random';
import { added, form, onPolygon, planar, product, rectangle, scaled, substituted } from './sample';
import type { Corner, Form, Sample } from './sample';

const XY = form(0, 0, 0, 0, 1);
const range = (n: number) => Array.from({ length: n }, (_, k) => k);
const ring = (...coordinates: number[]) =>
  range(coordinates.length / 2).map((k): Corner => [coordinates[2 * k], coordinates[2 * k + 1]]);
/** f(2x, 2y)/4, which brings corners to halves of integers and leaves xy as it is. */
const halved = (rings: Corner[][]) =>
  substituted(planar(...rings.map((each) => onPolygon(each, XY, form(4)))), form(0, 2), form(0, 0, 2));

/** Continuous and not convex: quadratic interpolation on 2n² triangles of random heights, laid on a paraboloid. */
export function mesh(random: Random, n: number, size = 9, bend = 0): Sample {
  const heights = range(2 * n + 1).map((i) =>
    range(2 * n + 1).map((j) => random.signed(size) + bend * (i * i + j * j)),
  );
  const triangle = (x: number, y: number, turn: number) => {
    const [u, v] = [form(-turn * x, turn), form(-turn * y, 0, turn)];
    const w = added(form(1), scaled(added(u, v), -1));
    const corner = (a: Form) => product(a, added(scaled(a, 2), form(-1)));
    const middle = (a: Form, b: Form) => scaled(product(a, b), 4);
    const basis = [corner(w), corner(u), corner(v), middle(w, u), middle(w, v), middle(u, v)];
    const nodes = ring(0, 0, 2, 0, 0, 2, 1, 0, 0, 1, 1, 1);
    const terms = nodes.map(([i, j], k) => scaled(basis[k], heights[2 * x + turn * i][2 * y + turn * j]));
    return onPolygon(ring(x, y, x + turn, y, x, y + turn), added(...terms));
  };
  return planar(...range(n).flatMap((i) => range(n).flatMap((j) => [triangle(i, j, 1), triangle(i + 1, j + 1, -1)])));
}

/** Noisy samples of a convex function. Few sites are beaten, so the conjugate has more regions than f has pieces. */
export const roughBowl = (random: Random, n: number) => mesh(random, n, 9, 4);

/** Convex on n² squares, with a kink along every grid line. */
export function convexGrid(random: Random, n: number): Sample {
  const axis = (variable: Form) => {
    let [slope, height] = [0, 0];
    return range(n).map((k) => {
      const [bend, offset] = [random.integer(1, 3), added(variable, form(-k))];
      const formula = added(scaled(product(offset, offset), bend), scaled(offset, slope), form(height));
      [height, slope] = [height + bend + slope, slope + 2 * bend + random.integer(1, 2)];
      return formula;
    });
  };
  const [across, up] = [axis(form(0, 1)), axis(form(0, 0, 1))];
  const square = (i: number, j: number) => onPolygon(rectangle(i, j), added(across[i], up[j], XY));
  return planar(...range(n).flatMap((i) => range(n).map((j) => square(i, j))));
}

const onParabola = (n: number) => range(n).map((k): Corner => [k - (n >> 1), (k - (n >> 1)) ** 2]);

/** xy on an n-gon inscribed in a parabola. One region of its conjugate borders on all the others. */
export const saddlePolygon = (n: number) => planar(onPolygon(onParabola(n), XY));

/** (x + 2y)²/(x + y + n) on an n-gon inscribed in a parabola. */
export function manyVertices(n: number): Sample {
  return planar(onPolygon(onParabola(n), product(form(0, 1, 2), form(0, 1, 2)), form(n, 1, 1)));
}

/** The two examples of Kumar and Lucet (2019). */
export const PAPER = {
  'paper example 1': planar(onPolygon(ring(-1, 1, -4, -3, -3, -3), form(-252, -81, 24, 36, 21, 36), form(75, -12, 9))),
  'paper example 2': planar(onPolygon(ring(0, 0, 1, 0, 1, 1), form(0, 0, 0, 0, 0, 1), form(1, -1, 1))),
};

/** Inputs from the repositories ylucet/CCA2 (the first and the last) and tanmaya11/convex. */
export const PUBLISHED = {
  'xy on a quadrilateral': halved([ring(0, 0, 4, 0, 5, 3, 1, 2)]),
  'xy cut into 16 squares': halved(range(16).map((k) => rectangle((k >> 2) - 2, (k % 4) - 2))),
  'three bowls in a fan': planar(
    onPolygon(ring(0, 0, 60, 10, 15, 10), form(0, 0, 2, 3, -2, 5), form(2)),
    onPolygon(ring(0, 0, 15, 10, 5, 10), form(0, 12, -16, 3, -10, 17), form(2)),
    onPolygon(ring(0, 0, 5, 10, -5, 10), form(0, 4, -12, 15, -4, 11), form(2)),
  ),
};

/** x² + y² and 2((x − 3)² + y²), whose conjugates meet along a circle. */
export const TWO_BOWLS = planar(
  onPolygon(rectangle(-2, -2, 3, 4), form(0, 0, 0, 1, 0, 1)),
  onPolygon(rectangle(2, -1, 2, 2), form(18, -12, 0, 2, 0, 2)),
);
