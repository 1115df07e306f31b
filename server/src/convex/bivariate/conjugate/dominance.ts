// Dominance pruning: proves in floats that a candidate is beaten all over its window.
import { Interval } from '../../../algebra/interval';
import type { Vector } from '../../../geometry/point';
import { mayHold, not } from '../../../geometry/predicate';
import { quadraticAt } from './approximate-formulas';
import type { FloatFilter } from './float-filter';
import type { WindowTree } from './window-tree';

/** Far above the relative error of a coefficient, a monomial and a sum of six products together. */
const SLACK = 2 ** -46;
/** Covers coefficients and products that underflow. */
const FLOOR = 1e-290;

/** How often a box is halved, and how many boxes are tried, before a candidate is left to the exact algorithm. */
const DEPTH = 24;
const MOST_BOXES = 600;

/**
 * Whether planes below f* beat a candidate all over its window; or a slope at which it seems to beat the winners.
 *
 * Within reach, a formula's tangent plane is s·x − f(x) for a point x, so it is nowhere above f*. The candidate's
 * formula less a plane is convex, so it is negative on a box if it is at the four corners. Boxes are halved until the
 * plane of the winner at the middle does that. The winner is a guess, but all the bounds are proven.
 */
export function isDominated(filter: FloatFilter, winners: WindowTree, index: number): boolean | Vector<number> {
  const { formulas, candidates } = filter;
  const { window } = candidates[index];
  if (formulas.hasRoot[index] || !window.isBounded) return false;
  let boxesLeft = MOST_BOXES;
  let lead: Vector<number> | undefined;

  const isBeaten = (left: number, right: number, bottom: number, top: number, depth: number): boolean => {
    const x = left / 2 + right / 2;
    const y = bottom / 2 + top / 2;
    const far = { x: Math.max(-left, right), y: Math.max(-bottom, top) };
    const { sides, sideStarts } = formulas;
    for (let at = sideStarts[index]; at < sideStarts[index + 1]; at += 3) {
      const [a, b] = [sides[at + 1], sides[at + 2]];
      if (sides[at] + a * (a > 0 ? right : left) + b * (b > 0 ? top : bottom) < -linearError(sides, at, far))
        return true;
    }
    const winner = filter.approximateWinner(winners, x, y);
    if (winner >= 0 && isSurelyInReach(filter, winner, x, y, far)) {
      const { polynomials } = formulas;
      const level = formulas.value(winner, x, y);
      const [perX, perY] = [formulas.slope(winner, x, y, 1, 0), formulas.slope(winner, x, y, 0, 1)];
      const error = quadraticError(polynomials, 6 * index, far) + 5 * quadraticError(polynomials, 6 * winner, far);
      let corner = 0;
      for (; corner < 4; corner++) {
        const [u, v] = [corner & 1 ? left : right, corner & 2 ? bottom : top];
        if (!(quadraticAt(polynomials, 6 * index, u, v) + error < level + perX * (u - x) + perY * (v - y))) break;
      }
      if (corner === 4) return true;
    }
    const leads = winner < 0 || formulas.value(index, x, y) >= formulas.value(winner, x, y);
    if (leads && filter.approximatelyHolds(index, x, y)) lead = { x, y };
    if (lead || depth === DEPTH || boxesLeft-- === 0) return false;
    return right - left > top - bottom
      ? isBeaten(left, x, bottom, top, depth + 1) && isBeaten(x, right, bottom, top, depth + 1)
      : isBeaten(left, right, bottom, y, depth + 1) && isBeaten(left, right, y, top, depth + 1);
  };

  const floats = window.approximateGenerators;
  const ends = [Infinity, -Infinity, Infinity, -Infinity];
  floats.forEach((coordinate, k) => {
    const { low, high } = Interval.around(coordinate);
    const at = 2 * (k % 2);
    [ends[at], ends[at + 1]] = [Math.min(ends[at], low), Math.max(ends[at + 1], high)];
  });
  return (ends.every(Number.isFinite) && isBeaten(ends[0], ends[1], ends[2], ends[3], 0)) || (lead ?? false);
}

/** For a point whose coordinates are no larger than those of `far`. */
function isSurelyInReach(filter: FloatFilter, index: number, x: number, y: number, far: Vector<number>): boolean {
  const { sides, sideStarts, hasRoot } = filter.formulas;
  const { curves, reach } = filter.candidates[index];
  if (hasRoot[index]) return false;
  if (curves.length) return !mayHold(not(reach()), new Interval(x, x), new Interval(y, y));
  for (let at = sideStarts[index]; at < sideStarts[index + 1]; at += 3)
    if (!(sides[at] + sides[at + 1] * x + sides[at + 2] * y > linearError(sides, at, far))) return false;
  return true;
}

/** Bounds the rounding in an affine form's value, at points whose coordinates are no larger than these. */
function linearError(c: Float64Array, at: number, { x, y }: Vector<number>): number {
  return SLACK * (Math.abs(c[at]) + Math.abs(c[at + 1]) * x + Math.abs(c[at + 2]) * y) + FLOOR * (1 + x + y);
}

function quadraticError(c: Float64Array, at: number, far: Vector<number>): number {
  const { x, y } = far;
  const size = (Math.abs(c[at + 3]) * x + Math.abs(c[at + 4]) * y) * x + Math.abs(c[at + 5]) * y * y;
  return linearError(c, at, far) + SLACK * size + FLOOR * (x + y) * (x + y);
}
