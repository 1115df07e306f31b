import { groupBy } from '../../algebra/group-by';
import { rationalBetween } from '../../algebra/roots';
import { Real } from '../../algebra/real';
import { opposite, type RealPoint } from '../point';
import { overlay } from './arcs';
import type { Branch, Curve } from './curve';
import type { Node } from './node';
import type { Outline } from './outline';
import { tangentAt } from './thin';

/** A part of a branch, travelled with growing u or against it. */
interface Leg {
  readonly branch: Branch;
  readonly from: Node | undefined;
  readonly to: Node | undefined;
  readonly isForward: boolean;
}

/** A smooth path along one curve between the same two regions. A missing end is at infinity. */
export interface Border<Label> {
  readonly curve: Curve;
  readonly legs: readonly Leg[];
  readonly from: Node | undefined;
  readonly to: Node | undefined;
  readonly left: Label;
  /** Undefined where the regions end. */
  readonly right: Label | undefined;
}

/** The borders of regions that do not overlap. They come in the same order whenever the outlines do. */
export function bordersOf<Label>(outlines: ReadonlyMap<Label, Outline>): Border<Label>[] {
  const rank = new Map([...outlines.keys()].map((label, k) => [label, k]));
  const place = (label: Label | undefined): number => (label === undefined ? Infinity : (rank.get(label) ?? 0));
  const owned = [...outlines].flatMap(([label, { arcs }]) => arcs.map((arc) => ({ ...arc, label })));
  const pieces = overlay(owned).flatMap(({ branch, from, to, above, below }) => {
    const isForward = place(above?.label) < place(below?.label);
    const [left, right] = isForward ? [above, below] : [below, above];
    const leg = { branch, from: isForward ? from : to, to: isForward ? to : from, isForward };
    return left ? [borderAlong([leg], left.label, right?.label)] : [];
  });
  return chained(pieces);
}

/** Cuts a border where another curve meets it. */
export function cutBorder<Label>(border: Border<Label>, cutter: Curve): Border<Label>[] {
  const { curve } = border;
  if (cutter === curve) return [border];
  const crossings = curve.crossingsWith(cutter);
  const paths: Leg[][] = [[]];
  for (const leg of border.legs) {
    const [low, high] = leg.isForward ? [leg.from, leg.to] : [leg.to, leg.from];
    const inner = crossings.filter(
      (node) =>
        (!low || low.u.compare(node.u) < 0) &&
        (!high || node.u.compare(high.u) < 0) &&
        curve.isOnBranch(node, leg.branch),
    );
    let { from } = leg;
    if (from && paths[paths.length - 1].length && !cutter.signAt(from)) paths.push([]);
    for (const node of leg.isForward ? inner : inner.reverse()) {
      paths[paths.length - 1].push({ ...leg, from, to: node });
      paths.push([]);
      from = node;
    }
    paths[paths.length - 1].push({ ...leg, from });
  }
  const isLoop = border.from && border.from.representative === border.to?.representative;
  if (isLoop && paths.length > 1 && cutter.signAt(border.from)) paths[0].unshift(...(paths.pop() ?? []));
  return paths.map((legs) => borderAlong(legs, border.left, border.right));
}

/** Points inside a border, with its direction there: the middle of each leg, halved `depth` more times. */
export function pointsAlong(border: Border<unknown>, depth = 0): { point: RealPoint; tangent: RealPoint }[] {
  const { curve } = border;
  const between = (
    leg: Leg,
    low: Real | undefined,
    high: Real | undefined,
    levels: number,
  ): ReturnType<typeof pointsAlong> => {
    const u = rationalBetween(low, high);
    const middle = Real.of(u);
    const passed = curve.turns.filter((turn) => turn.u.compare(middle) <= 0);
    if (passed.at(-1)?.u.equals(middle)) return between(leg, middle, high, levels);
    const point = curve.pointsAbove(u)[curve.branchesAfter(passed.length).indexOf(leg.branch)];
    const tangent = tangentAt(leg.branch, point);
    const here = { point, tangent: leg.isForward ? tangent : opposite(tangent) };
    return levels
      ? [here, ...between(leg, low, middle, levels - 1), ...between(leg, middle, high, levels - 1)]
      : [here];
  };
  return (depth ? border.legs : border.legs.slice(0, 1)).flatMap((leg) =>
    leg.isForward ? between(leg, leg.from?.u, leg.to?.u, depth) : between(leg, leg.to?.u, leg.from?.u, depth),
  );
}

function borderAlong<Label>(legs: readonly Leg[], left: Label, right: Label | undefined): Border<Label> {
  return { curve: legs[0].branch.curve, legs, from: legs[0].from, to: legs[legs.length - 1].to, left, right };
}

/** Joins the pieces that only a turn of their curve separates. */
function chained<Label>(pieces: readonly Border<Label>[]): Border<Label>[] {
  const ends = pieces.flatMap((piece) =>
    [piece.from, piece.to].flatMap((end) => (end ? [{ node: end.representative, piece }] : [])),
  );
  const next = new Map<Border<Label>, Border<Label>>();
  for (const meeting of groupBy(ends, (end) => end.node)) {
    const [{ node }] = meeting;
    const met = meeting.map((end) => end.piece);
    if (met.length !== 2 || met[0].curve !== met[1].curve || met[0].curve.isSingularAt(node)) continue;
    const [first, second] = met[0].to?.representative === node ? met : [met[1], met[0]];
    next.set(first, second);
  }
  const followers = new Set(next.values());
  const used = new Set<Border<Label>>();
  return [...pieces.filter((piece) => !followers.has(piece)), ...followers].flatMap((start) => {
    const legs: Leg[] = [];
    for (let piece: Border<Label> | undefined = start; piece && !used.has(piece); piece = next.get(piece)) {
      used.add(piece);
      legs.push(...piece.legs);
    }
    return legs.length ? [borderAlong(legs, start.left, start.right)] : [];
  });
}
