import type { Interval } from '../../../algebra/interval';
import { outlineOf, type Outline } from '../../../geometry/diagram/outline';
import type { Plane } from '../../../geometry/diagram/plane';
import type { Point, Vector } from '../../../geometry/point';
import { all, any, mayHold, not, within, type Predicate } from '../../../geometry/predicate';
import { atLeast, encloseSurd } from '../surd';
import { territoryOf, type Contender } from './contender';
import { Scoreboard } from './scoreboard';

interface Claim {
  readonly contender: Contender;
  readonly territory: Predicate;
  /** For each known rival, where this contender is at least as great. */
  readonly rivals: Map<number, Predicate>;
  predicate?: Predicate;
  outline?: Outline;
}

/** A claim with more rivals waits until the others have told it of theirs, and heeds each only in its window. */
const FEW_RIVALS = 16;

/**
 * The regions of the maximum of the contenders, without comparing all pairs.
 *
 * A claim is a territory clipped by the rivals known so far, so it holds the true region. Each claim is probed
 * at every corner and on every arc, and whoever may do as well there becomes a rival. When no probe finds a new
 * one, every arc has the claim of its true neighbour on its other side, so the claims cover all slopes equally
 * often; a last probe at one point, for all claims that hold it, makes that once. Floats only ever add rivals.
 */
export function regionsOf(plane: Plane, contenders: readonly Contender[], innerSlope: Point): Map<Contender, Outline> {
  const claims = contenders.map((contender): Claim => ({
    contender,
    territory: territoryOf(contender),
    rivals: new Map(),
  }));
  const scoreboard = new Scoreboard(contenders);
  const alive = new Set(claims.keys());
  const pending = new Set(claims.keys());

  const addRival = (index: number, rival: number): void => {
    const { contender, rivals } = claims[index];
    if (index === rival || rivals.has(rival)) return;
    rivals.set(rival, atLeast(contender.formula, contenders[rival].formula));
    pending.add(index);
  };

  const probe = (index: number, box: Vector<Interval>): void => {
    const own = encloseSurd(contenders[index].formula, box.x, box.y);
    const equals = [index];
    for (const other of scoreboard.mayReach(alive, box, own.low)) {
      if (other === index || !contenders[other].curves.every((curve) => mayHold(curve, box.x, box.y))) continue;
      const isGreater = encloseSurd(contenders[other].formula, box.x, box.y).low > own.high;
      if (isGreater && !claims[index].rivals.has(other)) return addRival(index, other);
      if (isGreater && pending.has(index)) return;
      equals.push(other);
    }
    for (const one of equals) for (const another of equals) addRival(one, another);
  };

  const settle = (index: number, mostRivals: number): void => {
    const claim = claims[index];
    if (!claim.outline && !claim.rivals.size) {
      for (const corner of [claim.contender.window.innerPoint, ...claim.contender.window.vertices])
        probe(index, boxOf(corner));
    }
    while (claim.rivals.size <= mostRivals && pending.delete(index)) {
      const clauses = [...claim.rivals].map(([rival, wins]) => {
        const { reach, window } = contenders[rival];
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
  return new Map(claims.flatMap(({ contender, outline }) => (outline?.hasArea ? [[contender, outline]] : [])));
}

function boxOf({ x, y }: Point): Vector<Interval> {
  return { x: x.enclosure, y: y.enclosure };
}
