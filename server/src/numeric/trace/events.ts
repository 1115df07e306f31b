// The abscissae at which a sweep must stop.
import type { Bounds } from '../shape';
import { windowOf } from '../viewport';
import { along, derivativeInY, inWindow, largestCoefficient, mayVanish, type Bivariate } from '../bivariate';
import { TOUCH, type Curve } from './curve';
import { determinant, rootsBetween } from '../univariate';

/** The search for common zeros stops at boxes this small, or this many. */
const SMALLEST_BOX = 1e-6;
const MOST_BOXES = 256;
/** Bounds the search on curves so degenerate that rounding decides how many branches they have. */
const MOST_PROBES = 4000;

/** The abscissae in a box at which two curves may cross. Between events, the branches keep their order. */
export function crossings(first: Curve, second: Curve, box: Bounds): number[] {
  if (first === second) return [];
  if (first.degree > second.degree) return crossings(second, first, box);
  if (first.degree === 1) return lineCrossings(first, second, box);
  const resultant = second.degree === 2 && conicResultant(first, second);
  if (resultant) return rootsBetween(resultant, box.left, box.right);
  const sides = (x: number): string =>
    first
      .rootsAt(x, box.bottom, box.top)
      .map((y) => second.at(x, y))
      .map((value) => (Math.abs(value) < 1e-13 ? 0 : Math.sign(value)))
      .join();
  return changes(sides, nearCommonZeros(first.coefficients, second.coefficients, box));
}

/** The abscissae in a box at which branches of a curve may begin or end. */
export function turningPoints(curve: Curve, box: Bounds): number[] {
  if (curve.degree === 1) return [];
  if (curve.degree > 2) {
    const probes = nearCommonZeros(curve.coefficients, derivativeInY(curve.coefficients), box);
    return changes((x) => curve.rootsAt(x, box.bottom, box.top).length, probes);
  }
  const [c, b, a] = curve.rows;
  return rootsBetween(determinant(b, b, [4 * a[0]], c), box.left, box.right);
}

/** In increasing order, with those that touch taken as one. */
export function distinct(events: readonly number[]): number[] {
  const kept: number[] = [];
  for (const x of Float64Array.from(events).sort()) if (!kept.length || x - kept[kept.length - 1] > TOUCH) kept.push(x);
  return kept;
}

function lineCrossings(line: Curve, curve: Curve, box: Bounds): number[] {
  const [c, a, b] = line.coefficients;
  if (curve.degree === 1) {
    const [r, p, q] = curve.coefficients;
    const x = (b * r - c * q) / (a * q - b * p);
    const y = (c * p - a * r) / (a * q - b * p);
    return x > box.left && x < box.right && y > box.bottom - TOUCH && y < box.top + TOUCH ? [x] : [];
  }
  const [centreX, centreY] = [(box.left + box.right) / 2, (box.bottom + box.top) / 2];
  const offset = line.at(centreX, centreY);
  const [x, y] = [centreX - offset * a, centreY - offset * b];
  const reach = (Math.abs(b) * (box.right - box.left) + Math.abs(a) * (box.top - box.bottom)) / 2 + TOUCH;
  return rootsBetween(along(curve.coefficients, x, y, b, -a), -reach, reach)
    .map((t) => x + t * b)
    .filter((abscissa) => abscissa > box.left && abscissa < box.right);
}

/** Bézout's form, which stays accurate when a conic is nearly straight. Undefined for conics that share a line. */
function conicResultant(first: Curve, second: Curve): number[] | undefined {
  const minor = (i: number, j: number): number[] =>
    determinant(first.rows[i], second.rows[j], first.rows[j], second.rows[i]);
  const outer = minor(2, 0);
  const resultant = determinant(outer, outer, minor(2, 1), minor(1, 0));
  return largestCoefficient(resultant) > 1e-11 * largestCoefficient(outer) ** 2 ? resultant : undefined;
}

/** Where a property of vertical lines changes between probes, by bisection. */
function changes<T>(property: (x: number) => T, probes: readonly number[]): number[] {
  const values = probes.map(property);
  const found: number[] = [];
  let budget = MOST_PROBES;
  const search = (from: number, before: T, to: number, after: T): void => {
    if (before === after) return;
    const middle = (from + to) / 2;
    if (to - from < TOUCH / 8 || budget-- < 0) return void found.push(middle);
    const value = property(middle);
    search(from, before, middle, value);
    search(middle, value, to, after);
  };
  for (let k = 1; k < probes.length; k++) search(probes[k - 1], values[k - 1], probes[k], values[k]);
  return found;
}

/** The abscissae of the sides of small boxes, outside which two polynomials cannot both vanish. */
function nearCommonZeros(p: Bivariate, q: Bivariate, box: Bounds): number[] {
  let { halfWidth, halfHeight } = windowOf(box);
  let centres = [{ x: box.left + halfWidth, y: box.bottom + halfHeight }];
  while (centres.length && centres.length < MOST_BOXES && Math.max(halfWidth, halfHeight) > SMALLEST_BOX) {
    halfWidth /= 2;
    halfHeight /= 2;
    const quarters = [];
    for (const centre of centres) {
      for (let k = 0; k < 4; k++) {
        const x = centre.x + (k < 2 ? halfWidth : -halfWidth);
        const y = centre.y + (k % 2 ? halfHeight : -halfHeight);
        const window = { x, y, halfWidth, halfHeight };
        if (mayVanish(inWindow(p, window)) && mayVanish(inWindow(q, window))) quarters.push(window);
      }
    }
    centres = quarters;
  }
  return distinct(centres.flatMap(({ x }) => [x - halfWidth, x + halfWidth]));
}
