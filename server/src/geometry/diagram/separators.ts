import { abs } from '../../algebra/integer';
import { Polynomial } from '../../algebra/polynomial';
import { rationalBetween } from '../../algebra/roots';
import { minus } from '../point';
import { sideThrough } from '../side';
import { admits, literalsOf } from './cover';
import type { Curve } from './curve';
import type { Arc } from './arcs';
import type { Plane } from './plane';
import type { SignClass, Witness } from './survey';

type Confused = readonly [insiders: readonly Witness[], outsiders: readonly Witness[]];

/** Pairs of places, one inside and one outside, that no condition on the present curves can tell apart. */
export function confusionsOf(inside: readonly SignClass[], outside: readonly SignClass[]): [SignClass, SignClass][] {
  return inside.flatMap((insider) => {
    const literals = literalsOf(insider.signs);
    return outside
      .filter(({ signs }) => admits(literals, signs))
      .map((outsider): [SignClass, SignClass] => [insider, outsider]);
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
  confusions: readonly [SignClass, SignClass][],
  candidates: readonly Curve[],
): Curve[] {
  const chosen: Curve[] = [];
  let open = confusions.map(([insider, outsider]): Confused => [insider.witnesses, outsider.witnesses]);
  while (open.length) {
    const before = open.reduce((total, [insiders, outsiders]) => total + insiders.length * outsiders.length, 0);
    const [best] = candidates
      .map((curve) => ({ curve, score: (before - pairsLeft(open, curve)) / curve.degree ** 2 }))
      .sort((a, b) => b.score - a.score || simplerFirst(a.curve.polynomial, b.curve.polynomial));
    if (!(best?.score > 0)) break;
    chosen.push(best.curve);
    const onSide = (witnesses: readonly Witness[], side: number): Witness[] =>
      witnesses.filter((witness) => witness.signOf(best.curve) !== -side);
    open = open
      .flatMap(([insiders, outsiders]) =>
        [1, -1].map((side): Confused => [onSide(insiders, side), onSide(outsiders, side)]),
      )
      .filter(([insiders, outsiders]) => insiders.length && outsiders.length);
  }
  return chosen.length ? chosen : [plane.lineOf(lineBetween(confusions[0]))];
}

/** An outsider on the curve stays confused with both sides; an insider on it has cells on both. */
function pairsLeft(open: readonly Confused[], curve: Curve): number {
  const tallies = new Map<readonly Witness[], [number, number]>();
  const tally = (witnesses: readonly Witness[]): [number, number] => {
    let sides = tallies.get(witnesses);
    if (sides) return sides;
    tallies.set(witnesses, (sides = [0, 0]));
    for (const witness of witnesses) {
      const sign = witness.signOf(curve);
      if (sign >= 0) sides[0]++;
      if (sign <= 0) sides[1]++;
    }
    return sides;
  };
  return open.reduce((total, [insiders, outsiders]) => {
    const [mine, theirs] = [tally(insiders), tally(outsiders)];
    return total + mine[0] * theirs[0] + mine[1] * theirs[1];
  }, 0);
}

/**
 * Curves that touch at a point apart from the region may all vanish there. Lines halfway to it close in on the point,
 * so a few of them part it from the region.
 */
function lineBetween([insider, outsider]: readonly SignClass[]): Polynomial {
  const [from, to] = [insider, outsider].map(({ witnesses }) => witnesses[0].at.point);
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
