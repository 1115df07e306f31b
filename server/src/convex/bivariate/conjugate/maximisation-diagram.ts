import type { Interval } from '../../../algebra/interval';
import { outlineOf, type Outline } from '../../../geometry/diagram/outline';
import type { Plane } from '../../../geometry/diagram/plane';
import type { Point, Vector } from '../../../geometry/point';
import { all, any, mayHold, not, within, type Predicate } from '../../../geometry/predicate';
import { atLeast, encloseSurd } from '../surd';
import { territoryOf, type Candidate } from './candidate';
import { FloatFilter } from './float-filter';

interface Claim {
  readonly candidate: Candidate;
  readonly territory: Predicate;
  /** For each known rival, where this candidate is at least as great. */
  readonly rivals: Map<number, Predicate>;
  predicate?: Predicate;
  outline?: Outline;
}

/** A claim with more rivals waits until the others have told it of theirs, and heeds each only in its window. */
const FEW_RIVALS = 16;

/**
 * The regions of the maximum of the candidates, without comparing all pairs.
 *
 * A claim is a territory clipped by the rivals known so far, so it holds the true region. Each claim is probed
 * at every corner and on every arc, and whoever may do as well there becomes a rival. When no probe finds a new
 * one, every arc has the claim of its true neighbour on its other side, so the claims cover all slopes equally
 * often; a last probe at one point, for all claims that hold it, makes that once. Floats only ever add rivals.
 */
export function regionsOf(plane: Plane, candidates: readonly Candidate[], innerSlope: Point): Map<Candidate, Outline> {
  const claims = candidates.map((candidate): Claim => ({
    candidate,
    territory: territoryOf(candidate),
    rivals: new Map(),
  }));
  const filter = new FloatFilter(candidates);
  const alive = new Set(claims.keys());
  const pending = new Set(claims.keys());

  const addRival = (index: number, rival: number): void => {
    const { candidate, rivals } = claims[index];
    if (index === rival || rivals.has(rival)) return;
    rivals.set(rival, atLeast(candidate.formula, candidates[rival].formula));
    pending.add(index);
  };

  const probe = (index: number, box: Vector<Interval>): void => {
    const own = encloseSurd(candidates[index].formula, box.x, box.y);
    const equals = [index];
    for (const other of filter.mayReach(alive, box, own.low)) {
      if (other === index || !candidates[other].curves.every((curve) => mayHold(curve, box.x, box.y))) continue;
      const isGreater = encloseSurd(candidates[other].formula, box.x, box.y).low > own.high;
      if (isGreater && !claims[index].rivals.has(other)) return addRival(index, other);
      if (isGreater && pending.has(index)) return;
      equals.push(other);
    }
    for (const one of equals) for (const another of equals) addRival(one, another);
  };

  const settle = (index: number, mostRivals: number): void => {
    const claim = claims[index];
    if (!claim.outline && !claim.rivals.size) {
      for (const corner of [claim.candidate.window.innerPoint, ...claim.candidate.window.vertices])
        probe(index, boxOf(corner));
    }
    while (claim.rivals.size <= mostRivals && pending.delete(index)) {
      const clauses = [...claim.rivals].map(([rival, wins]) => {
        const { reach, window } = candidates[rival];
        return any([not(claim.rivals.size > FEW_RIVALS ? all([within(window.constraints), reach()]) : reach()), wins]);
      });
      claim.predicate = all([claim.territory, ...clauses]);
      const outline = (claim.outline = outlineOf(plane, claim.predicate));
      if (!outline.hasArea) alive.delete(index);
      const corners = new Set(outline.arcs.flatMap(({ from, to }) => [from?.representative, to?.representative]));
      for (const corner of corners) if (corner) probe(index, corner.box);
      for (const { sample } of outline.arcs) probe(index, sample.box);
    }
  };

  const box = boxOf(innerSlope);
  while (pending.size) {
    const fewest = [...pending].reduce((least, index) => Math.min(least, claims[index].rivals.size), Infinity);
    for (const index of pending) settle(index, Math.max(FEW_RIVALS, fewest));
    if (pending.size) continue;
    for (const index of alive) {
      const { predicate } = claims[index];
      if (predicate && mayHold(predicate, box.x, box.y)) probe(index, box);
    }
  }
  return new Map(claims.flatMap(({ candidate, outline }) => (outline?.hasArea ? [[candidate, outline]] : [])));
}

function boxOf({ x, y }: Point): Vector<Interval> {
  return { x: x.enclosure, y: y.enclosure };
}
