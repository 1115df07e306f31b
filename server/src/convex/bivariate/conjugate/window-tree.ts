// Finds the candidates whose windows may hold a slope, without looking at them all.
import type { FloatBox, FloatForm } from '../../../algebra/float-form';
import type { Polynomial } from '../../../algebra/polynomial';
import { Polyhedron } from '../../../geometry/polyhedron';

/** A list of this length is scanned as quickly as it is divided. */
const FEW_MEMBERS = 12;
/** Dividing a list costs about as much as scanning it this often. */
const VISITS = 48;
const DEPTH = 48;
const TRIED_LINES = 6;
const SAMPLED_MEMBERS = 12;

/** A line, and the members that reach each side of it. */
export interface Fork {
  readonly line: FloatForm;
  readonly positive: WindowTree;
  readonly negative: WindowTree;
}

/**
 * A binary space partition of windows by their own sides, so it suits slivers and unbounded windows too. The members
 * of a cell include all whose windows share area with it, which is decided exactly. A cell is divided once its list has
 * been scanned often, so the tree grows only where it is used, and never costs much more than it saves.
 */
export class WindowTree {
  private fork: Fork | undefined;
  private visits = 0;

  constructor(
    private readonly windows: readonly Polyhedron[],
    /** Places in the list of windows. */
    readonly members: readonly number[],
    private readonly cell = Polyhedron.PLANE,
    private readonly depth = 0,
  ) {}

  /** Undefined for a leaf, whose members are to be scanned. */
  visit(): Fork | undefined {
    if (++this.visits === VISITS && this.members.length > FEW_MEMBERS && this.depth < DEPTH) this.fork = this.divide();
    return this.fork;
  }

  /** Among them is every member whose window meets the box. */
  membersNear(box: FloatBox): readonly number[] {
    const fork = this.visit();
    if (!fork) return this.members;
    const side = fork.line.signOver(box);
    if (side) return (side > 0 ? fork.positive : fork.negative).membersNear(box);
    return [...new Set([...fork.positive.membersNear(box), ...fork.negative.membersNear(box)])];
  }

  /** The same for a point, but right only up to rounding. */
  approximateMembersAt(x: number, y: number): readonly number[] {
    const fork = this.visit();
    if (!fork) return this.members;
    const c = fork.line.floats;
    return (c[0] + c[1] * x + c[2] * y > 0 ? fork.positive : fork.negative).approximateMembersAt(x, y);
  }

  private divide(): Fork | undefined {
    const { windows, cell } = this;
    const line = this.fairestLine();
    if (!line) return undefined;
    const sides = this.members.map((member) => windows[member].sideOf(line));
    const [positive, negative] = [1, -1].map((sign) => {
      const half = cell.clip(sign > 0 ? line : line.neg());
      const members = this.members.filter(
        (member, k) => sides[k] !== -sign && (sides[k] === sign || !hasBeyondSide(windows[member], half)),
      );
      return new WindowTree(windows, members, half, this.depth + 1);
    });
    return { line: line.floatForm, positive, negative };
  }

  /** Of a few sides that run through the cell, the one that divides a sample of the members most evenly. */
  private fairestLine(): Polynomial | undefined {
    const { windows, members, cell } = this;
    const spread = (count: number): Polyhedron[] =>
      Array.from({ length: count }, (_, k) => windows[members[Math.floor(((k + 0.5) * members.length) / count)]]);
    const sample = spread(Math.min(SAMPLED_MEMBERS, members.length));
    let best: { line: Polynomial; cost: number } | undefined;
    for (const [k, { sides }] of spread(TRIED_LINES).entries()) {
      const inner = sides.slice(0, TRIED_LINES).filter(({ line }) => !cell.sideOf(line));
      if (!inner.length) continue;
      const { line } = inner[k % inner.length];
      const counts = [0, 0, 0];
      for (const window of sample) counts[window.sideOf(line) + 1]++;
      const cost = (counts[0] + counts[1]) ** 2 + (counts[2] + counts[1]) ** 2;
      if (!best || cost < best.cost) best = { line, cost };
    }
    return best?.line;
  }
}

/** Whether a side of one set has all of the other beyond it, so that they share no area. */
export function hasBeyondSide(set: Polyhedron, other: Polyhedron): boolean {
  return set.sides.some(({ line }) => other.sideOf(line) < 0);
}
