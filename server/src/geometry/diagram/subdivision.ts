import { rationalBetween } from '../../algebra/roots';
import { Real } from '../../algebra/real';
import { opposite, type RealPoint } from '../point';
import type { Branch, Curve } from './curve';
import type { Node } from './node';
import type { Arc, Outline } from './outline';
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
  const onBranch = new Map<Branch, { arc: Arc; label: Label }[]>();
  for (const [label, { arcs }] of outlines) {
    for (const arc of arcs) append(onBranch, arc.branch, { arc, label });
  }
  const pieces: Border<Label>[] = [];
  for (const [branch, owned] of onBranch) {
    const stops = branch.curve.order(owned.flatMap(({ arc }) => [arc.from, arc.to].filter((end) => end !== undefined)));
    const sides: { above?: Label; below?: Label }[] = [];
    for (const { arc, label } of owned) {
      const last = arc.to ? stops.indexOf(arc.to.representative) : stops.length;
      for (let k = arc.from ? stops.indexOf(arc.from.representative) + 1 : 0; k <= last; k++) {
        (sides[k] ??= {})[arc.isBelowRegion ? 'above' : 'below'] = label;
      }
    }
    sides.forEach(({ above, below }, k) => {
      const place = (label: Label | undefined): number => (label === undefined ? Infinity : (rank.get(label) ?? 0));
      const isForward = place(above) < place(below);
      const [low, high] = [k ? stops[k - 1] : undefined, stops.at(k)];
      const [left, right] = isForward ? [above, below] : [below, above];
      const leg = { branch, from: isForward ? low : high, to: isForward ? high : low, isForward };
      if (left !== undefined) pieces.push(borderAlong([leg], left, right));
    });
  }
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
  const meeting = new Map<Node, Border<Label>[]>();
  for (const piece of pieces) {
    for (const end of [piece.from, piece.to]) if (end) append(meeting, end.representative, piece);
  }
  const next = new Map<Border<Label>, Border<Label>>();
  for (const [node, met] of meeting) {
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

function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}
