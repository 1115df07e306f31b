// Whether one function of two variables lies below another everywhere.
//
// Each region of the higher one loses the parts on which a region of the lower one is no higher. If nothing is left,
// the claim holds. Otherwise a point of what is left refutes it, unless the formulas there have roots or searches,
// whose difference has no sign that is known.
import { RationalFunction } from '../../algebra/rational-function';
import type { Point } from '../../geometry/point';
import { Polyhedron } from '../../geometry/polyhedron';
import { innerPointOf } from '../../geometry/semialgebraic/basic-set';
import { NO_LIMITS, substitute } from '../bivariate/calculus';
import { Overlay } from '../bivariate/pointwise/overlay';
import { finder, lowerThan, type Part } from '../bivariate/pointwise/parts';
import type { ExactFunction } from '../function/exact-function';
import { takesMinusInfinity, type Extended } from '../function/result';
import { probes, type Verdict } from './probes';

export function isBelow(low: ExactFunction, high: ExactFunction): Verdict {
  if (low === high) return 'holds';
  const space = Polyhedron.PLANE;
  const refutedAmong = (points: readonly Point[]): Verdict => {
    const counterexample = points.find((point) => compareExtended(low.valueAt(point), high.valueAt(point)) > 0);
    return counterexample && { counterexample };
  };
  const overlay = new Overlay(NO_LIMITS);
  const partsOf = (f: ExactFunction): Part[] =>
    f.table().regions.length && !fallsOff(f)
      ? overlay.on(substitute(f, RationalFunction.X, RationalFunction.Y), [space]).flat()
      : [];
  const [under, over] = [low, high].map(partsOf);
  // Off its regions such a function is −∞, which parts cannot say.
  if (fallsOff(low) || fallsOff(high))
    return refutedAmong([...[...over, ...under].map(({ set }) => set.polyhedron), space].flatMap(probes));
  const near = finder(under);
  const left = over.flatMap((part) => lowerThan(part, near(part.set)));
  // A pointwise function may be higher at a point where it reads 0/0 than it is nearby.
  const points = under.flatMap(({ set }) => (set.polyhedron.dimension ? [] : set.polyhedron.vertices));
  const refuted = refutedAmong([...points, ...left.flatMap(({ set }) => probes(set.polyhedron))]);
  if (refuted || !left.length) return refuted ?? 'holds';
  return refutedAmong(left.flatMap(({ set }) => innerPointOf(set) ?? []));
}

/** A concave envelope is −∞ off its domain only by convention, and is compared on that domain. */
function fallsOff(f: ExactFunction): boolean {
  return takesMinusInfinity(f.table()) && (f.kind !== 'concave-envelope' || !f.table().regions.length);
}

function compareExtended(a: Extended, b: Extended): number {
  const rank = (value: Extended): number => (value === 'inf' ? 1 : value === '-inf' ? -1 : 0);
  return typeof a === 'string' || typeof b === 'string' ? rank(a) - rank(b) : a.compare(b);
}
