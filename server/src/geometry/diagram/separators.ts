import { abs } from '../../algebra/integer';
import { Polynomial } from '../../algebra/polynomial';
import { rationalBetween } from '../../algebra/roots';
import { minus } from '../point';
import { sideThrough } from '../side';
import { admits, literalsOf } from './cover';
import type { Curve } from './curve';
import type { Arc } from './arcs';
import type { Plane } from './plane';
import type { Place, Spot } from './survey';

type Confused = readonly [natives: readonly Spot[], strangers: readonly Spot[]];

/** Pairs of places, one inside and one outside, that no condition on the present curves can tell apart. */
export function confusionsOf(inside: readonly Place[], outside: readonly Place[]): [Place, Place][] {
  return inside.flatMap((native) => {
    const literals = literalsOf(native.signs);
    return outside.filter(({ signs }) => admits(literals, signs)).map((stranger): [Place, Place] => [native, stranger]);
  });
}

/** Lines that often tell a curved border from the rest of its curve: chords between its rational corners, and diameters. */
export function guidesOf(plane: Plane, arcs: readonly Arc[]): Curve[] {
  const curved = [...new Set(arcs.map((arc) => arc.branch.curve))].filter((curve) => curve.degree > 1);
  return curved.flatMap((curve) => {
    const ends = new Set(
      arcs.flatMap(({ branch, from, to }) =>
        branch.curve === curve ? [from?.representative, to?.representative] : [],
      ),
    );
    const corners = [...ends].flatMap((node) => (node && !curve.turns.includes(node) && node.rationalPoint) || []);
    const chords = corners.flatMap((corner, k) => corners.slice(0, k).map((other) => sideThrough(corner, other).line));
    const diameters = curve.degree === 2 ? [curve.polynomial.derivative(0), curve.polynomial.derivative(1)] : [];
    return [...chords, ...diameters].filter((form) => form.degree === 1).map((form) => plane.lineOf(form));
  });
}

/** Candidates that between them separate the confused points, by greatest gain first, simple curves counting more. */
export function separatorsOf(
  plane: Plane,
  confusions: readonly [Place, Place][],
  candidates: readonly Curve[],
): Curve[] {
  const chosen: Curve[] = [];
  let open = confusions.map(([native, stranger]): Confused => [native.spots, stranger.spots]);
  while (open.length) {
    const before = open.reduce((total, [natives, strangers]) => total + natives.length * strangers.length, 0);
    const [best] = candidates
      .map((curve) => ({ curve, score: (before - pairsLeft(open, curve)) / curve.degree ** 2 }))
      .sort((a, b) => b.score - a.score || simplerFirst(a.curve.polynomial, b.curve.polynomial));
    if (!(best?.score > 0)) break;
    chosen.push(best.curve);
    const onSide = (spots: readonly Spot[], side: number): Spot[] =>
      spots.filter((spot) => spot.signOf(best.curve) !== -side);
    open = open
      .flatMap(([natives, strangers]) =>
        [1, -1].map((side): Confused => [onSide(natives, side), onSide(strangers, side)]),
      )
      .filter(([natives, strangers]) => natives.length && strangers.length);
  }
  return chosen.length ? chosen : [plane.lineOf(lineBetween(confusions[0]))];
}

/** A stranger on the curve stays confused with both sides; a native on it has cells on both. */
function pairsLeft(open: readonly Confused[], curve: Curve): number {
  const tallies = new Map<readonly Spot[], [number, number]>();
  const tally = (spots: readonly Spot[]): [number, number] => {
    let sides = tallies.get(spots);
    if (sides) return sides;
    tallies.set(spots, (sides = [0, 0]));
    for (const spot of spots) {
      const sign = spot.signOf(curve);
      if (sign >= 0) sides[0]++;
      if (sign <= 0) sides[1]++;
    }
    return sides;
  };
  return open.reduce((total, [natives, strangers]) => {
    const [mine, theirs] = [tally(natives), tally(strangers)];
    return total + mine[0] * theirs[0] + mine[1] * theirs[1];
  }, 0);
}

/**
 * Curves that touch at a point apart from the region may all vanish there. Lines halfway to it close in on the point,
 * so a few of them part it from the region.
 */
function lineBetween([native, stranger]: readonly Place[]): Polynomial {
  const [from, to] = [native, stranger].map(({ spots }) => spots[0].at.point);
  const { x, y } = minus(to, from);
  const axis = x.mul(x).compare(y.mul(y)) >= 0 ? 'x' : 'y';
  const [low, high] = [from[axis], to[axis]].sort((a, b) => a.compare(b));
  return (axis === 'x' ? Polynomial.X : Polynomial.Y).plus(rationalBetween(low, high).neg());
}

/** By degree, then x before y before both, then by the size of the coefficients. */
export function simplerFirst(a: Polynomial, b: Polynomial): number {
  const variety = ({ integers }: Polynomial): number => integers.slice(1).filter(Boolean).length;
  const size = ({ integers }: Polynomial): bigint => integers.reduce((total, n) => total + abs(n), 0n);
  return (
    a.degree - b.degree ||
    variety(a) - variety(b) ||
    a.integers.length - b.integers.length ||
    Number(size(a) - size(b)) ||
    (a.key < b.key ? -1 : 1)
  );
}
