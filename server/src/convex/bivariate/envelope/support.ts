import { Real } from '../../../algebra/real';
import { comparePoints, cross, dot, minus, times, type RealPoint } from '../../../geometry/point';
import { hullOf, type Generator } from '../../../geometry/real-polyhedron';
import type { Support } from '../../function/result';
import type { Tie } from './dual-complex';

/** The tie's plane, with x as a combination of at most three of its maximisers and rays, if x is in ∂f* there. */
export function supportAt(tie: Tie, x: RealPoint): Support | undefined {
  if (!tie.rays.length && isBeyond(tie.maximisers, x)) return undefined;
  const [base, ...others] = hullOf(tie.maximisers, tie.rays).generators;
  const target = minus(x, base.vector);
  // x − base is a combination of steps to at most two other generators, by Carathéodory's theorem.
  const steps = others.map(({ vector, isRay }) => (isRay ? vector : minus(vector, base.vector)));
  const combination = (used: [Generator, Real][]): Support | undefined => {
    const rest = used.reduce((left, [{ isRay }, weight]) => (isRay ? left : left.sub(weight)), Real.ONE);
    const parts = [[base, rest] as const, ...used];
    if (parts.some(([, weight]) => weight.sign() < 0)) return undefined;
    const positive = parts.filter(([, weight]) => weight.sign());
    return {
      slope: tie.slope,
      intercept: tie.value.neg(),
      points: positive
        .filter(([{ isRay }]) => !isRay)
        .map(([{ vector }, weight]) => ({ point: vector, weight, value: dot(tie.slope, vector).sub(tie.value) })),
      rays: positive.filter(([{ isRay }]) => isRay).map(([{ vector }, weight]) => times(vector, weight)),
    };
  };
  if (!comparePoints(x, base.vector)) return combination([]);
  for (const [k, step] of steps.entries()) {
    const found = cross(step, target).sign()
      ? undefined
      : combination([[others[k], dot(step, target).div(dot(step, step))]]);
    if (found) return found;
    for (const [j, earlier] of steps.slice(0, k).entries()) {
      const area = cross(earlier, step);
      const inside =
        area.sign() &&
        combination([
          [others[j], cross(target, step).div(area)],
          [others[k], cross(earlier, target).div(area)],
        ]);
      if (inside) return inside;
    }
  }
  return undefined;
}

/** Whether floats alone show that x is outside the points' bounding box. */
function isBeyond(points: readonly RealPoint[], x: RealPoint): boolean {
  return (['x', 'y'] as const).some((axis) =>
    [1, -1].some((sign) => points.every((point) => point[axis].enclosure.sub(x[axis].enclosure).sign() === sign)),
  );
}
