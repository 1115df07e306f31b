// The regions of the maximum of the candidates: floats guess them, and exact arithmetic certifies or corrects them.
import { floatBox, type FloatBox } from '../../../algebra/float-form';
import type { Node } from '../../../geometry/diagram/node';
import { outlineOf, type Outline } from '../../../geometry/diagram/outline';
import type { Plane } from '../../../geometry/diagram/plane';
import { verdictOver } from '../../../geometry/diagram/sign-test';
import { approximatePoint, type Point } from '../../../geometry/point';
import type { Polyhedron } from '../../../geometry/polyhedron';
import { all, any, not } from '../../../geometry/predicate';
import { atLeast } from '../surd';
import { territoryOf, type Candidate } from './candidate';
import { isDominated } from './dominance';
import type { FloatFilter } from './float-filter';
import { Guess } from './guess';
import { hasBeyondSide } from './window-tree';

/** The candidates that are not proved to be beaten everywhere, each with a guess at its neighbours. */
export type Shortlist = ReadonlyMap<number, Iterable<number>>;

/** A territory clipped by the rivals known so far. It holds the true region. */
interface Claim {
  readonly candidate: Candidate;
  readonly rivals: Set<number>;
  /** Those whose windows share no area with this one's, so that they can take nothing from it. */
  readonly apart: Set<number>;
  outline?: Outline;
}

/** A claim with more rivals waits until the others have told it of theirs. */
const FEW_RIVALS = 16;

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
    ...guess.neighbours,
  ]);
}

/**
 * Each claim starts from the guessed neighbours, and is outlined exactly. It is probed at every corner and on every
 * arc, and whoever may do as well there becomes a rival. When no probe finds a new one, every arc has the claim of
 * its true neighbour on its other side, so the claims cover all slopes equally often; a last probe at one point, for
 * all claims that hold it, makes that once. So a wrong guess costs only further outlines of the claims concerned, and
 * a right one costs one outline for each region.
 */
export function regionsOf(
  plane: Plane,
  filter: FloatFilter,
  shortlist: Shortlist,
  innerSlope: Point,
): Map<Candidate, Outline> {
  const { candidates } = filter;
  const listed = [...shortlist.keys()].sort((a, b) => a - b);
  const claims: Claim[] = [];
  for (const index of listed) claims[index] = { candidate: candidates[index], rivals: new Set(), apart: new Set() };
  const tree = filter.treeOf(listed);
  const pending = new Set(listed);

  /** Whether the rival is new, and may change the claim. */
  const addRival = (index: number, rival: number): boolean => {
    const { candidate, rivals, apart, outline } = claims[index];
    if (index === rival || rivals.has(rival) || apart.has(rival) || outline?.hasArea === false) return false;
    const isApart = claims[rival].apart.has(index) || areApart(candidate.window, candidates[rival].window);
    (isApart ? apart : rivals).add(rival);
    if (!isApart) pending.add(index);
    return !isApart;
  };

  const probe = (index: number, box: FloatBox): void => {
    const own = filter.enclose(index, box);
    const equals = [index];
    for (const other of filter.mayReach(tree, box, own.low)) {
      if (other === index || !shortlist.has(other) || claims[other].outline?.hasArea === false) continue;
      const isGreater = filter.enclose(other, box).low > own.high;
      if (isGreater && (addRival(index, other) || pending.has(index))) return;
      equals.push(other);
    }
    for (const one of equals) for (const another of equals) addRival(one, another);
  };

  const settle = (index: number, mostRivals: number): void => {
    const claim = claims[index];
    const { window } = claim.candidate;
    if (!claim.outline && !claim.rivals.size)
      for (const corner of [window.innerPoint, ...window.vertices]) probe(index, boxOf(corner));
    while (claim.rivals.size <= mostRivals && pending.delete(index)) {
      const { arcs } = (claim.outline = outlineOfClaim(plane, claim, candidates));
      const corners = new Set<Node | undefined>();
      for (const { from, to } of arcs) corners.add(from?.representative).add(to?.representative);
      for (const corner of corners) if (corner) probe(index, corner.narrowed());
      for (const { sample } of arcs) probe(index, sample);
    }
  };

  for (const [index, guessed] of shortlist) for (const rival of guessed) addRival(index, rival);
  const box = boxOf(innerSlope);
  while (pending.size) {
    const fewest = [...pending].reduce((least, index) => Math.min(least, claims[index].rivals.size), Infinity);
    for (const index of pending) settle(index, Math.max(FEW_RIVALS, fewest));
    if (pending.size) continue;
    for (const index of listed) {
      const { outline } = claims[index];
      if (outline?.hasArea && verdictOver(outline.test, box) !== false) probe(index, box);
    }
  }
  return new Map(
    listed.flatMap((index) => {
      const { candidate, outline } = claims[index];
      return outline?.hasArea ? [[candidate, outline]] : [];
    }),
  );
}

function outlineOfClaim(plane: Plane, { candidate, rivals }: Claim, candidates: readonly Candidate[]): Outline {
  const others = [...rivals].sort((a, b) => a - b).map((rival) => candidates[rival]);
  const clauses = (others.length > FEW_RIVALS ? around(candidate, others) : others).map(({ formula, reach }) =>
    any([not(reach()), atLeast(candidate.formula, formula)]),
  );
  return outlineOf(plane, all([territoryOf(candidate), ...clauses]), candidate.window);
}

/** In the order in which their sites lie around its own, which is about the order of their borders with it. */
function around(candidate: Candidate, others: readonly Candidate[]): Candidate[] {
  const placeOf = ({ sites }: Candidate): { x: number; y: number } => approximatePoint(sites[0].shape.innerPoint);
  const centre = placeOf(candidate);
  return others
    .map((other) => {
      const { x, y } = placeOf(other);
      return { other, angle: Math.atan2(y - centre.y, x - centre.x) };
    })
    .sort((a, b) => a.angle - b.angle || 0)
    .map(({ other }) => other);
}

function areApart(first: Polyhedron, second: Polyhedron): boolean {
  return hasBeyondSide(first, second) || hasBeyondSide(second, first);
}

function boxOf({ x, y }: Point): FloatBox {
  return floatBox(x.enclosure, y.enclosure);
}
