// Cuts a polygon into the strips on which a clause holds.
import type { Vector } from '../../geometry/point';
import type { Bounds } from '../shape';
import { limitsAt, type ConvexPolygon } from './polygon';
import { atomsOf, holdsBetween, holdsNear, type Clause } from './clause';
import { TOUCH, type Branch, type Curve } from './curve';
import { crossings, distinct, turningPoints } from './events';
import { dissection, NEAR, OFF_CENTRE, sweep, type Dissection, type Band } from './strips';

interface Crossing {
  readonly y: number;
  readonly branch: Branch;
}

/** The part of a polygon where a clause holds. */
export function dissect(clause: Clause | true, polygon: ConvexPolygon, box: Bounds): Dissection {
  const atoms = clause === true ? [] : atomsOf(clause);
  const curves = [...new Set(atoms.map(({ curve }) => curve))];
  const equations = [...new Set(atoms.filter(({ sign }) => !sign).map(({ curve }) => curve))];
  const found = polygon.map(({ x }) => x);
  curves.forEach((curve, k) => {
    found.push(...turningPoints(curve, box));
    for (const { side } of polygon) found.push(...crossings(curve, side, box));
    for (let other = 0; other < k; other++) found.push(...crossings(curve, curves[other], box));
  });
  const events = distinct(found);
  const strips = sweep(events, (x) => bandsAt(x, clause, polygon, curves, equations));
  if (clause === true || !equations.length) return { strips, points: [] };
  const points = events.flatMap((x): Vector<number>[] =>
    crossingsAt(x, equations, polygon, NEAR)
      .map(({ y }) => ({ x, y }))
      .filter(({ y }) => holdsNear(clause, x, y, NEAR)),
  );
  return dissection(strips, points);
}

/** Gaps of no width are passed over, so that terms which meet along a curve leave no seam. */
function bandsAt(
  x: number,
  clause: Clause | true,
  polygon: ConvexPolygon,
  curves: Curve[],
  equations: Curve[],
): Band[] {
  const [floor, ceiling] = limitsAt(polygon, x);
  if (clause === true) return [{ lower: floor, upper: ceiling }];
  const inner = crossingsAt(x, curves, polygon, TOUCH).sort((a, b) => a.y - b.y);
  const [low, high] = [floor.at(x), ceiling.at(x)];
  const between = inner.filter(({ y }) => y > low + TOUCH && y < high - TOUCH);
  const levels = [{ y: low, branch: floor }, ...between, { y: high, branch: ceiling }];
  const runs: [Crossing, Crossing][] = [];
  let isOpen = false;
  for (let k = 1; k < levels.length; k++) {
    const [below, above] = [levels[k - 1], levels[k]];
    if (above.y - below.y <= TOUCH) continue;
    const holds = holdsBetween(clause, x, below.y + OFF_CENTRE * (above.y - below.y));
    if (holds && isOpen) runs[runs.length - 1][1] = above;
    else if (holds) runs.push([below, above]);
    isOpen = holds;
  }
  for (const level of inner) {
    if (!equations.includes(level.branch.curve)) continue;
    const isCovered = runs.some(([below, above]) => level.y >= below.y - TOUCH && level.y <= above.y + TOUCH);
    if (!isCovered && holdsNear(clause, x, level.y, TOUCH / 8)) runs.push([level, level]);
  }
  return runs.map(([below, above]) => ({ lower: below.branch, upper: above.branch }));
}

/** Where curves meet the vertical line at x, in a polygon or within a margin of it. */
function crossingsAt(x: number, curves: readonly Curve[], polygon: ConvexPolygon, margin: number): Crossing[] {
  const [floor, ceiling] = limitsAt(polygon, x);
  const [low, high] = [floor.at(x) - margin, ceiling.at(x) + margin];
  const found: Crossing[] = [];
  for (const curve of curves) {
    if (curve.degree > 2) {
      const rootsAt = (at: number): number[] => curve.rootsAt(at, floor.at(at) - margin, ceiling.at(at) + margin);
      const roots = rootsAt(x);
      roots.forEach((y, index) => found.push({ y, branch: numberedBranch(curve, rootsAt, x, roots, index) }));
    } else if (curve.degree === 1 || curve.reaches(x)) {
      for (const branch of curve.branches) {
        const y = branch.at(x);
        if (y > low && y < high) found.push({ y, branch });
      }
    }
  }
  return found;
}

/** A branch known by its place among the roots. At an event they merge or leave, so it steps back to count them. */
function numberedBranch(
  curve: Curve,
  rootsAt: (x: number) => number[],
  home: number,
  known: number[],
  index: number,
): Branch {
  const at = (x: number): number => {
    for (let back = TOUCH / 4; back < Math.abs(home - x); back *= 4) {
      const roots = rootsAt(x + Math.sign(home - x) * back);
      if (roots.length === known.length) return roots[index];
    }
    return known[index];
  };
  return { curve, at };
}
