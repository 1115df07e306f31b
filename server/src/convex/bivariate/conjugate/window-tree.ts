// Finds the candidates whose windows may hold a slope, without looking at them all.
import type { FloatBox, FloatForm } from '../../../algebra/float-form';
import type { Polynomial } from '../../../algebra/polynomial';
import type { Polyhedron } from '../../../geometry/polyhedron';

/** A list of this length is scanned as quickly as it is divided. */
const FEW_MEMBERS = 12;
const TRIED_LINES = 8;
const SAMPLED_MEMBERS = 24;

/** A line, and the members that reach each side of it. */
export interface Fork {
  readonly line: FloatForm;
  readonly positive: WindowTree;
  readonly negative: WindowTree;
}

/**
 * A binary space partition of windows by their own sides, so it suits slivers and unbounded windows too. A window
 * that a line cuts belongs to both sides, and which side a window is on is decided exactly. A list is divided when
 * it is first visited, and stays whole where its windows overlap too much for that to help.
 */
export class WindowTree {
  private cachedFork: Fork | false | undefined;

  constructor(
    private readonly windows: readonly Polyhedron[],
    /** Places in the list of windows. */
    readonly members: readonly number[],
  ) {}

  get fork(): Fork | false {
    return (this.cachedFork ??= this.members.length > FEW_MEMBERS && this.divide());
  }

  /** Among them is every member whose window meets the box. */
  membersNear(box: FloatBox): readonly number[] {
    const { fork } = this;
    if (!fork) return this.members;
    const side = fork.line.signOver(box);
    if (side) return (side > 0 ? fork.positive : fork.negative).membersNear(box);
    return [...new Set([...fork.positive.membersNear(box), ...fork.negative.membersNear(box)])];
  }

  /** The same for a point, but right only up to rounding. */
  approximateMembersAt(x: number, y: number): readonly number[] {
    const { fork } = this;
    if (!fork) return this.members;
    const c = fork.line.floats;
    return (c[0] + c[1] * x + c[2] * y > 0 ? fork.positive : fork.negative).approximateMembersAt(x, y);
  }

  private divide(): Fork | false {
    const { windows, members } = this;
    const spread = (count: number): Polyhedron[] =>
      Array.from({ length: count }, (_, k) => windows[members[Math.floor(((k + 0.5) * members.length) / count)]]);
    const sample = spread(Math.min(SAMPLED_MEMBERS, members.length));
    let best: { line: Polynomial; cost: number } | undefined;
    for (const [k, { sides }] of spread(TRIED_LINES).entries()) {
      const line = sides.at(k % sides.length)?.line;
      if (!line) continue;
      const counts = [0, 0, 0];
      for (const window of sample) counts[window.sideOf(line) + 1]++;
      const cost = (counts[0] + counts[1]) ** 2 + (counts[2] + counts[1]) ** 2;
      if (!best || cost < best.cost) best = { line, cost };
    }
    if (!best) return false;
    const [positive, negative]: number[][] = [[], []];
    for (const member of members) {
      const side = windows[member].sideOf(best.line);
      if (side >= 0) positive.push(member);
      if (side <= 0) negative.push(member);
    }
    // Both lists must shrink by so much that the tree's size stays near the number of members.
    const isWorthwhile =
      Math.max(positive.length, negative.length) < 0.95 * members.length &&
      positive.length ** 2 + negative.length ** 2 < 1.05 * members.length ** 2;
    if (!isWorthwhile) return false;
    const { floatForm: line } = best.line;
    return { line, positive: new WindowTree(windows, positive), negative: new WindowTree(windows, negative) };
  }
}
