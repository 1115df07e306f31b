import { describe, expect, test } from 'vitest';
import { Rational } from '../../server/src/algebra/rational';
import { Real } from '../../server/src/algebra/real';
import { RealPolynomial } from '../../server/src/algebra/real-polynomial';
import { allOf, anyOf, EVERYWHERE, holdsAt, nonnegative, NOWHERE, zero } from '../../server/src/geometry/condition';
import { realPoint } from '../../server/src/geometry/point';
import { innerPointOf } from '../../server/src/numeric/inner-point';
import { encloses, isBlank } from '../../server/src/numeric/polyline';
import { trace } from '../../server/src/numeric/trace';
import { pointOf } from '../../server/src/numeric/viewport';
import { area, around, disc, distance, length, poly, seeded, segments, X, Y } from '../render/plot/support';
import { all } from '../render/plot/tables';

/** 100 pixels to the unit, with the origin at (200, 200). */
const VIEW = around(0, 0, 2);
const within = (actual, expected, share = 2e-3) => expect(Math.abs(actual / expected - 1)).toBeLessThan(share);
const box = (left, right, bottom, top) => all(poly(-left, 1), poly(right, -1), poly(-bottom, 0, 1), poly(top, 0, -1));

describe('regions', () => {
  test('the plane has no border, and the empty set nothing', () => {
    expect(area(trace(EVERYWHERE, VIEW))).toBeCloseTo(160000);
    expect(trace(EVERYWHERE, VIEW).border).toEqual([]);
    expect(isBlank(trace(NOWHERE, VIEW))).toBe(true);
    expect(isBlank(trace(all(poly(-2, 1)), VIEW))).toBe(true);
  });

  test('the frame is not a border', () => {
    const quadrant = trace(all(X, Y), VIEW);
    expect(area(quadrant)).toBeCloseTo(40000);
    expect(length(quadrant.border)).toBeCloseTo(400);
    within(length(trace(all(disc(2, 2, 1)), VIEW).border), 50 * Math.PI);
  });

  test('a ring has a hole, and its label is not in it', () => {
    const ring = trace(all(disc(0, 0, 1.5), disc(0, 0, 1).neg()), VIEW);
    expect(ring.fill).toHaveLength(2);
    within(area(ring), 12500 * Math.PI);
    const { x, y, room } = innerPointOf(ring);
    expect(encloses(ring.fill, x, y)).toBe(true);
    expect(room).toBeGreaterThan(22);
    expect(distance(ring.border, x, y)).toBeCloseTo(room, 1);
  });

  test('terms leave no seam where they meet or overlap', () => {
    const halves = anyOf([all(disc(0, 0, 1), X), all(disc(0, 0, 1), X.neg())]);
    within(length(trace(halves, VIEW).border), 200 * Math.PI);
    const steps = trace(anyOf([box(0, 1, 0, 1), box(-1, 0, 0, 0.5), box(-0.5, 0.5, 0, 0.25)]), VIEW);
    expect(length(steps.border)).toBeCloseTo(600);
    expect(steps.fill).toHaveLength(1);
  });

  test("the paper's region at the 0/0 vertex is bounded by an arc and its two tangents", () => {
    const inside = poly(0, 4, 0, -1, -2, -1);
    const shape = trace(anyOf([all(Y.sub(X), inside), all(X.sub(Y), poly(1, 0, -1), X)]), VIEW);
    within(area(shape), (5.5 + 1 / 3) * 1e4);
    expect(distance(shape.border, 250, 150)).toBeGreaterThan(30);
    expect(shape.border).toHaveLength(1);
  });

  test('cusps between tangent curves reach their tips', () => {
    const shape = trace(all(disc(0, 0, 1), disc(0.5, 0, 0.5).neg(), Y), VIEW);
    within(area(shape), (3 / 8) * Math.PI * 1e4);
    expect(distance(shape.border, 300, 200)).toBeLessThan(0.01);
  });

  test.each([2, 4, 8])('an island a tenth of a pixel wide is found on a curve of degree %i', (degree) => {
    const p = disc(0.3712, -0.8123, 0.0005).mul(poly(3, 0, 0, 1, 0, 2).pow(degree / 2 - 1));
    const { fill } = trace(all(p), VIEW);
    expect(fill).toHaveLength(1);
    expect(Math.hypot(fill[0][0] - 237.12, fill[0][1] - 281.23)).toBeLessThan(0.06);
  });

  test('a lemniscate has its area', () => {
    const p = poly(0, 0, 0, 2, 0, -2).sub(poly(0, 0, 0, 1, 0, 1).pow(2));
    within(area(trace(all(p), VIEW)), 2e4);
  });

  test('a squared line is no border', () => {
    const shape = trace(all(poly(1, -3, 7).pow(2)), VIEW);
    expect(area(shape)).toBeCloseTo(160000);
    expect(shape.border).toEqual([]);
  });

  test.each([
    [0, 1e-12],
    [0, 1e12],
    [1e12, 1],
    [1, 1e-12],
    [0, 1e100],
  ])('a disc about %d of radius %d is round', (centre, radius) => {
    const view = around(centre, centre, 2 * radius);
    const expected = Math.PI * ((400 * radius) / (view.right - view.left)) ** 2;
    within(area(trace(all(disc(centre, centre, radius)), view)), expected);
    within(area(trace(all(disc(centre, centre, radius).mul(disc(centre, centre, 9 * radius))), view)), expected);
  });

  test('irrational coefficients stay accurate close up', () => {
    const root = Real.of(2).sqrt();
    const view = around(Math.SQRT2, 0, 2 ** -45);
    const { border } = trace(nonnegative(RealPolynomial.X.plus(root.neg())), view);
    const shortfall = root.sub(Real.of(Rational.ofFloat(Math.SQRT2))).toNumber();
    expect(border[0][0]).toBeCloseTo(200 + 200 * shortfall * 2 ** 45, 3);
  });

  test('a polygon of 10,000 sides, and a union of 900 squares', () => {
    const sides = Array.from({ length: 10000 }, (_, k) =>
      poly(1, Math.cos(k * 2e-4 * Math.PI), Math.sin(k * 2e-4 * Math.PI)),
    );
    within(area(trace(all(...sides), VIEW)), Math.PI * 1e4);
    const squares = Array.from({ length: 900 }, (_, k) => [(k % 30) / 16, Math.floor(k / 30) / 16]);
    const union = trace(anyOf(squares.map(([x, y]) => box(x, x + 1 / 16, y, y + 1 / 16))), VIEW);
    expect(length(union.border)).toBeCloseTo(750);
  });
});

describe('thin sets', () => {
  test.each([
    ['line', zero(X), 400],
    ['ray', allOf([zero(X), nonnegative(Y.neg())]), 200],
    ['segment', allOf([zero(X.sub(Y)), box(0, 1, 0, 1)]), 100 * Math.SQRT2],
    ['side of a square', allOf([zero(Y), box(0, 1, 0, 1)]), 100],
    ['pair of inequalities', all(X, X.neg(), Y, poly(1, 0, -1)), 100],
    ['pair of lines', zero(X.mul(Y)), 800],
    ['double line', zero(poly(-1, 1).pow(2)), 400],
    ['arc of a parabola', allOf([zero(Y.sub(X.mul(X))), box(0, 1, -5, 5)]), 147.894],
  ])('a %s is a stroke', (_, condition, expected) => {
    const { fill, strokes, dots } = trace(condition, VIEW);
    within(length(strokes), expected);
    expect([fill, dots]).toEqual([[], []]);
  });

  test.each([
    ['two lines', allOf([zero(poly(-1, 1)), zero(Y)])],
    ['a tangent', allOf([zero(poly(-1, 1)), nonnegative(disc(0, 0, 1))])],
    ['a circle of no radius', zero(disc(1, 0, 0))],
  ])('a point given by %s is a dot', (_, condition) => {
    expect(trace(condition, VIEW).dots).toEqual([{ x: expect.closeTo(300, 3), y: expect.closeTo(200, 3) }]);
  });

  test('a union keeps the thin parts that stick out', () => {
    const point = (x, y) => allOf([zero(poly(-x, 1)), zero(poly(-y, 0, 1))]);
    const shape = trace(anyOf([box(0, 1, -1, 1), zero(Y), point(0.5, 0.5), point(-1, 1)]), VIEW);
    expect(length(shape.strokes)).toBeCloseTo(300);
    expect(shape.dots).toEqual([{ x: expect.closeTo(100), y: expect.closeTo(100) }]);
  });
});

/** Small integers, so that tangencies, common points and common factors abound. */
function randomCondition(random) {
  const integer = (most) => Math.floor(random() * (2 * most + 1)) - most;
  const dense = (count) => poly(...Array.from({ length: count }, () => integer(2)));
  const makers = [3, 3, 3, 6, 6, 6, 15].map((count) => () => dense(count));
  makers.push(
    () => dense(3).pow(2).add(dense(3)),
    () => disc(integer(1), integer(1), 1),
    () =>
      dense(6)
        .pow(2)
        .sub(dense(3).mul(dense(3).pow(2))),
    () => dense(3).mul(dense(3)),
  );
  const pool = Array.from({ length: 5 }, () => makers[Math.floor(random() * makers.length)]());
  const atom = () => nonnegative(pool[integer(2) + 2].scale(Rational.of(random() < 0.5 ? 1 : -3)));
  const [outer, inner] = random() < 0.5 ? [anyOf, allOf] : [allOf, anyOf];
  return outer(Array.from({ length: 3 }, () => inner(Array.from({ length: integer(1) + 2 }, atom))));
}

test('random conditions are filled where they hold exactly, and stroked only where that changes', () => {
  const faults = [];
  for (let seed = 0; seed < Number(process.env.PLOT_ROUNDS ?? 150); seed++) {
    const random = seeded(seed);
    const condition = randomCondition(random);
    const view = around(0, 0, [3, 3, 0.01, 40][seed % 4]);
    const { fill, border } = trace(condition, view);
    const holds = (x, y) => {
      const point = pointOf({ x, y }, view);
      return holdsAt(condition, realPoint({ x: Rational.ofFloat(point.x), y: Rational.ofFloat(point.y) }));
    };
    for (let k = 0; k < 40; k++) {
      const [x, y] = [400 * random(), 400 * random()];
      if (encloses(fill, x, y) !== holds(x, y) && distance(border, x, y) > 0.15) faults.push(`fill ${seed}`);
    }
    const long = segments(border).filter(([a, b, c, d]) => Math.hypot(c - a, d - b) > 2);
    for (const [a, b, c, d] of long.filter(() => random() < 8 / long.length)) {
      const [x, y, step] = [(a + c) / 2, (b + d) / 2, 0.15 / Math.hypot(c - a, d - b)];
      const sides = [-step, step].map((t) => [x + t * (d - b), y - t * (c - a)]);
      const isCrowded = segments(border).filter((segment) => distance([segment], x, y) < 0.4).length > 1;
      if (!isCrowded && holds(...sides[0]) === holds(...sides[1])) faults.push(`border ${seed}`);
    }
  }
  expect([...new Set(faults)]).toEqual([]);
});
