// Further curves for a region's condition, where its own do not tell inside from outside.
import { groupBy } from '../../algebra/group-by';
import { abs, signOf } from '../../algebra/integer';
import { Polynomial } from '../../algebra/polynomial';
import { rationalBetween } from '../../algebra/roots';
import { minus, type Point } from '../point';
import { sideThrough } from '../side';
import { admits, literalsOf } from './cover';
import type { Curve } from './curve';
import type { Arc } from './arcs';
import type { Node } from './node';
import type { Plane } from './plane';
import { signAtWitness, type SignClass, type Witness } from './survey';

interface Confused {
  readonly insiders: readonly Witness[];
  readonly outsiders: readonly Witness[];
}

/** Pairs of places, one inside and one outside, that no condition on the present curves can tell apart. */
export function confusionsOf(inside: readonly SignClass[], outside: readonly SignClass[]): [SignClass, SignClass][] {
  const confusions: [SignClass, SignClass][] = [];
  for (const insider of inside) {
    const literals = literalsOf(insider.signs);
    for (const outsider of outside) if (admits(literals, outsider.signs)) confusions.push([insider, outsider]);
  }
  return confusions;
}

/** Lines that often tell a curved border from the rest of its curve: chords between its rational corners, and diameters. */
export function guidesOf(plane: Plane, arcs: readonly Arc[]): Curve[] {
  const forms: Polynomial[] = [];
  for (const own of groupBy(arcs, (arc) => arc.branch.curve)) {
    const { curve } = own[0].branch;
    if (curve.degree === 1) continue;
    const ends = new Set<Node | undefined>();
    for (const { from, to } of own) ends.add(from?.representative).add(to?.representative);
    const corners: Point[] = [];
    for (const node of ends) {
      const corner = node && !curve.turns.includes(node) && node.rationalPoint;
      if (!corner) continue;
      for (const other of corners) forms.push(sideThrough(corner, other).line);
      corners.push(corner);
    }
    if (curve.degree === 2) forms.push(curve.polynomial.derivative(0), curve.polynomial.derivative(1));
  }
  return forms.filter((form) => form.degree === 1).map((form) => plane.trialLineOf(form));
}

/** Candidates that between them separate the confused points, by greatest gain first, simple curves counting more. */
export function separatorsOf(
  plane: Plane,
  confusions: readonly [SignClass, SignClass][],
  candidates: readonly Curve[],
): Curve[] {
  const chosen: Curve[] = [];
  // Lines come first, since a good one spares counting for the curves.
  const byDegree = [...candidates.filter(({ degree }) => degree < 2), ...candidates.filter(({ degree }) => degree > 1)];
  let open = groupBy(confusions, ([insider]) => insider).map((group): Confused => ({
    insiders: group[0][0].witnesses,
    outsiders: group.length > 1 ? group.flatMap(([, outsider]) => outsider.witnesses) : group[0][1].witnesses,
  }));
  while (open.length) {
    const before = open.reduce((total, { insiders, outsiders }) => total + insiders.length * outsiders.length, 0);
    let best: { curve: Curve; score: number; left: number } | undefined;
    for (const curve of byDegree) {
      const weight = curve.degree ** 2;
      const left = pairsLeft(open, curve, before - weight * (best?.score ?? 0) + 0.5);
      const score = (before - left) / weight;
      const lead = score - (best?.score ?? 0);
      if (lead > 0 || (lead === 0 && best && simplerFirst(curve.polynomial, best.curve.polynomial) < 0))
        best = { curve, score, left };
    }
    if (!best) break;
    chosen.push(best.curve);
    const onSide = (witnesses: readonly Witness[], side: number): Witness[] =>
      witnesses.filter((witness) => signAtWitness(best.curve, witness) !== -side);
    const next: Confused[] = [];
    for (const confused of best.left ? open : []) {
      for (const side of [1, -1]) {
        const outsiders = onSide(confused.outsiders, side);
        const insiders = outsiders.length ? onSide(confused.insiders, side) : [];
        if (insiders.length) next.push({ insiders, outsiders });
      }
    }
    open = next;
  }
  if (!chosen.length) return [plane.lineOf(lineBetween(confusions[0]))];
  return chosen.map((curve) => (curve.degree === 1 ? plane.lineOf(curve.polynomial) : curve));
}

/** An outsider on the curve stays confused with both sides; an insider on it has cells on both. Counting stops past `most`. */
function pairsLeft(open: readonly Confused[], curve: Curve, most: number): number {
  let pairs = 0;
  for (const { insiders, outsiders } of open) {
    if (pairs > most) break;
    let above = 0;
    let below = 0;
    for (const witness of insiders) {
      const sign = signAtWitness(curve, witness);
      above += Number(sign >= 0);
      below += Number(sign <= 0);
    }
    for (const witness of outsiders) {
      const sign = signAtWitness(curve, witness);
      pairs += Number(sign >= 0) * above + Number(sign <= 0) * below;
      if (pairs > most) break;
    }
  }
  return pairs;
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
  if (a.degree !== b.degree) return a.degree - b.degree;
  return (
    varietyOf(a) - varietyOf(b) ||
    a.integers.length - b.integers.length ||
    signOf(sizeOf(a) - sizeOf(b)) ||
    (a.key < b.key ? -1 : 1)
  );
}

function varietyOf({ integers }: Polynomial): number {
  let count = 0;
  for (let k = 1; k < integers.length; k++) if (integers[k] !== 0n) count++;
  return count;
}

function sizeOf({ integers }: Polynomial): bigint {
  let total = 0n;
  for (const n of integers) total += abs(n);
  return total;
}
