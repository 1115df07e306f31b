// Random functions of two variables as source text, with small integers so that ties and shared borders are common.
import type { Random } from '../oracle/random';

const number = (random: Random, size: number) => `(${random.signed(size)})`;

export const affine = (random: Random, size = 2) =>
  `${number(random, size)}*x + ${number(random, size)}*y + ${number(random, size)}`;

export const quadratic = (random: Random) =>
  `${number(random, 2)}*x^2 + ${number(random, 2)}*x*y + ${number(random, 2)}*y^2 + ${affine(random)}`;

export const convexQuadratic = (random: Random) =>
  [...random.list(0, 2, () => `(${affine(random, 1)})^2`), affine(random)].join(' + ');

const corner = (random: Random) => `(${random.signed(2)}, ${random.signed(2)})`;

/** It may be a segment or a point. */
export const bounded = (random: Random) => `hull(${random.list(1, 5, () => corner(random)).join(', ')})`;

export function triangle(random: Random) {
  const [x, y] = [random.signed(1), random.signed(1)];
  return `polygon((${x}, ${y}), (${x + random.integer(1, 3)}, ${y - random.integer(0, 1)}), (${x + random.integer(0, 2)}, ${y + random.integer(1, 2)}))`;
}

/** It holds the origin, and may be the plane or be thin. */
export const unbounded = (random: Random) =>
  `{ ${['x + 1 >= x', ...random.list(0, 2, () => `${number(random, 1)}*x + ${number(random, 1)}*y <= ${random.integer(0, 2)}`)].join(', ')} }`;

export const convex = (random: Random) =>
  `${convexQuadratic(random)} + ${random.integer(0, 1)}*abs(${affine(random, 1)}) on ${random.pick([triangle, bounded, unbounded])(random)}`;

/** Bounded below, with jumps, thin pieces and curved borders. */
export function piecewiseQuadratic(random: Random) {
  const piece = () =>
    random.pick([
      () => `${quadratic(random)} on ${triangle(random)}`,
      () => `${quadratic(random)} on ${bounded(random)}`,
      () => `(${affine(random, 1)})^2 + (${affine(random, 1)})^2 + ${random.integer(0, 2)} on ${unbounded(random)}`,
    ])();
  return `piecewise { ${random.list(1, 2, piece).join('; ')} }`;
}

/** ±ξ1²/ξ2 + ξ0, or ±1/ξ2 + ξ0, and the inequalities of a polyhedron on which ξ2 is not negative. */
export function quotient(random: Random) {
  const [w, u] = random.pick([
    ['y', 'x'],
    ['x + y', 'x - 1'],
    ['1 - x', '2y + x'],
  ]);
  const sides = random.list(
    0,
    2,
    () => `${number(random, 1)}*(${u}) + ${number(random, 1)}*(${w} - 2) <= ${random.integer(0, 2)}`,
  );
  const floor = random.pick([0, 0, 1]);
  const tops = [`(${u})^2`, `(${u})^2`, `2(${u})^2`, '1', ...(floor ? [`-(${u})^2`, `-(${u})^2`, '-1'] : [])];
  return {
    formula: `${random.pick(tops)}/(${w}) + ${affine(random, 1)}`,
    inequalities: [`${w} >= ${floor}`, ...sides].join(', '),
  };
}

/** Affine and invertible. */
export const changeOfVariables = (random: Random) =>
  random.pick(['x, y', 'y, x', 'x + y, y - 1', '2x - 1, x - y', '-x, y/2 + 1']);
