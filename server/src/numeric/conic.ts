// Points by which a line or a conic can be found in a view. Those that do not exist are not finite.
import type { Vector } from '../geometry/point';
import type { Bivariate } from './bivariate';
import { quadraticRoots } from './univariate';

export function isEllipse(p: Bivariate): boolean {
  return p.length === 6 && 4 * p[3] * p[5] > (1 + 1e-6) * p[4] ** 2;
}

/** Where a conic is vertical or horizontal: its discriminant in the other variable vanishes. */
export function extremePoints(p: Bivariate): Vector<number>[] {
  if (p.length !== 6) return [];
  const [f, d, e, a, b, c] = p;
  return [
    ...quadraticRoots(b * b - 4 * a * c, 2 * b * e - 4 * c * d, e * e - 4 * c * f).map((x) => ({
      x,
      y: -(b * x + e) / (2 * c),
    })),
    ...quadraticRoots(b * b - 4 * a * c, 2 * b * d - 4 * a * e, d * d - 4 * a * f).map((y) => ({
      x: -(b * y + d) / (2 * a),
      y,
    })),
  ];
}

/** A line's point nearest to the origin; where a conic meets the axes. */
export function nearOrigin(p: Bivariate): Vector<number>[] {
  const [f, d, e, a, , c] = p;
  if (p.length === 3) return [{ x: (-f * d) / (d * d + e * e), y: (-f * e) / (d * d + e * e) }];
  if (p.length !== 6) return [];
  return [...quadraticRoots(a, d, f).map((x) => ({ x, y: 0 })), ...quadraticRoots(c, e, f).map((y) => ({ x: 0, y }))];
}
