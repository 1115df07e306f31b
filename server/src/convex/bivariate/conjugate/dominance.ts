import { Interval } from '../../../algebra/interval';
import type { Polynomial } from '../../../algebra/polynomial';
import { approximatePoint, dot, gradientAt, linearForm, type Point } from '../../../geometry/point';
import { holds } from '../../../geometry/predicate';
import type { Candidate } from './candidate';

/** How often a box is halved in both directions before its candidate is left to the exact algorithm. */
const DEPTH = 10;
/** With fewer candidates than this, the exact algorithm is as quick. */
const FEWEST = 24;

/**
 * Leaves out candidates that planes below f* are proved to beat all over a bounded window. A formula less a plane
 * is convex, so it is negative on a box if it is at the four corners.
 */
export function withoutDominated(candidates: readonly Candidate[]): readonly Candidate[] {
  const isBounded = ({ formula, window }: Candidate): boolean => !formula.radicand && window.isBounded;
  if (candidates.filter(isBounded).length < FEWEST) return candidates;
  const slopes = candidates.map(({ window }) => window.innerPoint);
  const anyPlane = favouriteAmong(candidates.flatMap((candidate, k) => tangentAt(candidate, slopes[k])));
  const favouriteAt = favouriteAmong(
    [...new Set(slopes.map(approximatePoint).map(({ x, y }) => anyPlane(x, y)))].filter((plane) => plane !== undefined),
  );

  const isDominated = (candidate: Candidate, x: Interval, y: Interval, depth: number): boolean => {
    if (candidate.window.sides.some(({ line }) => line.signOver(x, y) === -1)) return true;
    const rival = favouriteAt(x.middle, y.middle);
    const losesAt = (u: number, v: number): boolean => {
      const [s, t] = [new Interval(u, u), new Interval(v, v)];
      return !!rival && candidate.formula.polynomial.enclose(s, t).high < rival.enclose(s, t).low;
    };
    if ([x.low, x.high].every((u) => losesAt(u, y.low) && losesAt(u, y.high))) return true;
    return depth < DEPTH && halves(x).every((u) => halves(y).every((v) => isDominated(candidate, u, v, depth + 1)));
  };

  return candidates.filter((candidate) => {
    if (!isBounded(candidate)) return true;
    const [x, y] = (['x', 'y'] as const).map((axis) =>
      candidate.window.vertices
        .map((corner) => corner[axis].enclosure)
        .reduce((a, b) => new Interval(Math.min(a.low, b.low), Math.max(a.high, b.high))),
    );
    return !isDominated(candidate, x, y, 0);
  });
}

/** Within reach, a formula's tangent plane is s·x − f(x) for a point x, so it is nowhere above f*. */
function tangentAt({ formula: { polynomial, radicand }, reach }: Candidate, slope: Point): Polynomial[] {
  if (radicand || !holds(reach(), slope)) return [];
  const { x, y } = slope;
  const maximiser = gradientAt(polynomial, slope);
  return [linearForm(maximiser, polynomial.at(x, y).sub(dot(maximiser, slope)))];
}

/** Guesses the highest plane at a slope. A wrong guess only proves less. */
function favouriteAmong(planes: readonly Polynomial[]): (x: number, y: number) => Polynomial | undefined {
  const floats = Float64Array.from(
    planes.flatMap((p) => [p.coefficient(0, 0), p.coefficient(1, 0), p.coefficient(0, 1)].map((c) => c.toNumber())),
  );
  return (x, y) => {
    let best = 0;
    let most = -Infinity;
    for (let k = 0; k < floats.length; k += 3) {
      const value = floats[k] + floats[k + 1] * x + floats[k + 2] * y;
      if (value <= most) continue;
      best = k;
      most = value;
    }
    return planes.at(best / 3);
  };
}

function halves({ low, middle, high }: Interval): Interval[] {
  return [new Interval(low, middle), new Interval(middle, high)];
}
