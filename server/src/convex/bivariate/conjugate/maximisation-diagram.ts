// The regions of the maximum of the candidates: floats guess them, and exact arithmetic certifies or corrects them.
import { floatBox, type FloatBox } from '../../../algebra/float-form';
import type { Node } from '../../../geometry/diagram/node';
import type { Outline } from '../../../geometry/diagram/outline';
import type { Plane } from '../../../geometry/diagram/plane';
import { approximatePoint, type Point, type Vector } from '../../../geometry/point';
import type { Polyhedron } from '../../../geometry/polyhedron';
import { mayHold } from '../../../geometry/predicate';
import type { Candidate } from './candidate';
import { predicateOfClaim, type Claim, type Outliner } from './claims';
import { isDominated } from './dominance';
import type { FloatFilter } from './float-filter';
import { Guess } from './guess';
import { hasBeyondSide } from './window-tree';

/** The candidates that are not proved to be beaten everywhere, each with a guess at its neighbours. */
export type Shortlist = ReadonlyMap<number, Iterable<number>>;

/** A claim that is proved to be the whole region. */
export interface CertifiedClaim {
  readonly claim: Claim;
  readonly approximateCorners: readonly Vector<number>[];
}

/** What is known of one candidate so far. */
interface Standing {
  readonly rivals: Set<number>;
  /** Those whose windows share no area with this one's, so that they can take nothing from it. */
  readonly apart: Set<number>;
  /** Its last claim; null once that has no area. */
  latest?: CertifiedClaim | null;
}

/** A claim with more rivals waits until the others have told it of theirs. */
const FEW_RIVALS = 16;
/** As a share of its coordinates. A wider box would make rivals of candidates that only come near. */
const WIDEST_PROBE = 1e-7;

export function shortlistOf(filter: FloatFilter, innerSlope: Point): Shortlist {
  const guess = new Guess(filter);
  const { x, y } = approximatePoint(innerSlope);
  // Off the inner slope, which is often a node.
  guess.floodFrom(x + 0.0137, y + 0.0071);
  let winners = filter.treeOf([...guess.neighbours.keys()]);
  const doubtful: number[] = [];
  for (const index of filter.candidates.keys()) {
    if (guess.neighbours.has(index)) continue;
    const verdict = isDominated(filter, winners, index);
    if (verdict === true) continue;
    doubtful.push(index);
    if (verdict) guess.floodFrom(verdict.x, verdict.y);
    if (guess.neighbours.size > 1.1 * winners.members.length) winners = filter.treeOf([...guess.neighbours.keys()]);
  }
  return new Map<number, Iterable<number>>([
    ...doubtful.map((index): [number, number[]] => [index, []]),
    ...[...guess.neighbours.keys()].map((index): [number, Set<number>] => [index, guess.rivalsOf(index)]),
  ]);
}

/**
 * Each claim starts from the guessed neighbours, and is outlined exactly. It is probed at every corner and on every
 * arc, and whoever may do as well there becomes a rival. When no probe finds a new one, every arc has the claim of
 * its true neighbour on its other side, so the claims cover all slopes equally often; a last probe at one point, for
 * all claims that hold it, makes that once. So a wrong guess costs only further outlines of the claims concerned, and
 * a right one costs one outline for each region.
 *
 * `onSettled` sees each outline with area in which the probes found nothing new. A region's last one is its own.
 */
export function regionsOf(
  outliner: Outliner,
  filter: FloatFilter,
  shortlist: Shortlist,
  innerSlope: Point,
  onSettled?: (candidate: Candidate, outline: Outline, plane: Plane) => void,
): Map<Candidate, CertifiedClaim> {
  const { candidates } = filter;
  const listed = [...shortlist.keys()].sort((a, b) => a - b);
  const standings = new Array<Standing>(candidates.length);
  for (const index of listed) standings[index] = { rivals: new Set(), apart: new Set(), latest: undefined };
  const tree = filter.treeOf(listed);
  const pending = new Set(listed);

  /** Whether the rival is new, and may change the claim. */
  const addRival = (index: number, rival: number): boolean => {
    const { rivals, apart, latest } = standings[index];
    if (index === rival || rivals.has(rival) || apart.has(rival) || latest === null) return false;
    const known = standings[rival];
    const isApart =
      !known.rivals.has(index) &&
      (known.apart.has(index) || areApart(candidates[index].window, candidates[rival].window));
    (isApart ? apart : rivals).add(rival);
    if (!isApart) pending.add(index);
    return !isApart;
  };

  const probe = (index: number, box: FloatBox): void => {
    const own = filter.enclose(index, box);
    const equals = [index];
    for (const other of filter.mayReach(tree, box, own.low)) {
      if (other === index || !shortlist.has(other) || standings[other].latest === null) continue;
      const isGreater = filter.enclose(other, box).low > own.high;
      if (isGreater && (addRival(index, other) || pending.has(index))) return;
      equals.push(other);
    }
    for (const one of equals) for (const another of equals) addRival(one, another);
  };

  const settle = (index: number, mostRivals: number): void => {
    const [standing, candidate] = [standings[index], candidates[index]];
    if (standing.latest === undefined && !standing.rivals.size)
      for (const corner of [candidate.window.innerPoint, ...candidate.window.vertices]) probe(index, boxOf(corner));
    while (standing.rivals.size <= mostRivals && pending.delete(index)) {
      const claim = { candidate, rivals: [...standing.rivals].sort((a, b) => a - b).map((rival) => candidates[rival]) };
      outliner.use(claim, (outline, plane) => {
        const { arcs, hasArea } = outline;
        const ends = new Set<Node | undefined>();
        for (const { from, to } of arcs) ends.add(from?.representative).add(to?.representative);
        const corners = [...ends]
          .filter((corner) => corner !== undefined)
          .map((corner) => corner.narrowed(WIDEST_PROBE));
        standing.latest = hasArea ? { claim, approximateCorners: corners.map(({ x, y }) => ({ x, y })) } : null;
        for (const corner of corners) probe(index, corner);
        for (const { sample } of arcs) probe(index, sample);
        if (hasArea && !pending.has(index)) onSettled?.(candidate, outline, plane);
      });
    }
  };

  for (const [index, guessed] of shortlist) for (const rival of guessed) addRival(index, rival);
  const box = boxOf(innerSlope);
  while (pending.size) {
    const fewest = [...pending].reduce((least, index) => Math.min(least, standings[index].rivals.size), Infinity);
    for (const index of pending) settle(index, Math.max(FEW_RIVALS, fewest));
    if (pending.size) continue;
    for (const index of filter.mayReach(tree, box, -Infinity)) {
      const claim = shortlist.has(index) && standings[index].latest?.claim;
      if (claim && mayHold(predicateOfClaim(claim), innerSlope.x.enclosure, innerSlope.y.enclosure)) probe(index, box);
    }
  }
  return new Map(
    listed.flatMap((index) => {
      const { latest } = standings[index];
      return latest ? [[candidates[index], latest]] : [];
    }),
  );
}

function areApart(first: Polyhedron, second: Polyhedron): boolean {
  return hasBeyondSide(first, second) || hasBeyondSide(second, first);
}

function boxOf({ x, y }: Point): FloatBox {
  return floatBox(x.enclosure, y.enclosure);
}
