// Finds the candidates whose windows may hold a slope, without looking at them all.
import type { FloatBox, FloatForm } from '../../../algebra/float-form';
import { Polynomial } from '../../../algebra/polynomial';
import { Polyhedron } from '../../../geometry/polyhedron';

/** A list of this length is scanned as quickly as it is divided. */
const FEW_MEMBERS = 20;
/** Dividing a list costs about as much as scanning it this often. */
const VISITS = 80;
/** A list longer than this is worth a careful choice of line. */
const MANY_MEMBERS = 64;
const DEPTH = 48;
/** The places in a list of the members whose lines are tried. */
const TRIED_PLACES = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8, 0.1];
/** The sum of the squares of the two sides' shares, which is at least 1/2. */
const FAIR_COST = 0.8;
const SAMPLED_MEMBERS = 12;

/** A line, and the members that reach each side of it. */
export interface Fork {
  readonly line: FloatForm;
  readonly positive: WindowTree;
  readonly negative: WindowTree;
}

/**
 * A binary space partition of windows by their own sides and corners, so it suits slivers and unbounded windows too. The members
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

  /** Every member whose window meets the box is in one of these cells. */
  leavesNear(box: FloatBox, found: WindowTree[] = []): WindowTree[] {
    const fork = this.visit();
    if (fork) {
      const side = fork.line.signOver(box);
      if (side >= 0) fork.positive.leavesNear(box, found);
      if (side <= 0) fork.negative.leavesNear(box, found);
    } else found.push(this);
    return found;
  }

  /** The members of the cell that holds a point, up to rounding. */
  approximateMembersAt(x: number, y: number): readonly number[] {
    const fork = this.visit();
    if (!fork) return this.members;
    const c = fork.line.floats;
    return (c[0] + c[1] * x + c[2] * y > 0 ? fork.positive : fork.negative).approximateMembersAt(x, y);
  }

  private divide(): Fork | undefined {
    const line = this.fairestLine();
    if (!line) return undefined;
    const [positive, negative] = this.halves(line, this.members).map(
      ({ members, cell }) => new WindowTree(this.windows, members, cell, this.depth + 1),
    );
    return { line: line.floatForm, positive, negative };
  }

  /** The positive and the negative side of a line, each with those of the members that share area with it. */
  private halves(line: Polynomial, members: readonly number[]): { cell: Polyhedron; members: number[] }[] {
    const { windows } = this;
    const sides = members.map((member) => windows[member].sideOf(line));
    return [1, -1].map((sign) => {
      const cell = this.cell.clip(sign > 0 ? line : line.neg());
      const isIn = (member: number, k: number): boolean =>
        sides[k] !== -sign && (sides[k] === sign || !hasBeyondSide(windows[member], cell));
      return { cell, members: members.filter(isIn) };
    });
  }

  /** Of a few lines through the cell, the first that divides a sample of the members well, or else the best. */
  private fairestLine(): Polynomial | undefined {
    const { members } = this;
    const count = Math.min(SAMPLED_MEMBERS, members.length);
    const sample = Array.from({ length: count }, (_, k) => members[Math.floor(((k + 0.5) * members.length) / count)]);
    const costOf = (sizes: number[]): number => (sizes[0] / count) ** 2 + (sizes[1] / count) ** 2;
    // The quick count takes whole windows, of which only a part may be in the cell.
    const quickly = (line: Polynomial): number => {
      const sizes = [count, count];
      for (const member of sample) {
        const side = this.windows[member].sideOf(line);
        if (side) sizes[side > 0 ? 1 : 0]--;
      }
      return costOf(sizes);
    };
    const tried: { line: Polynomial; cost: number }[] = [];
    for (const line of this.linesToTry()) {
      if (this.cell.sideOf(line)) continue;
      const cost = quickly(line);
      if (cost < FAIR_COST) return line;
      tried.push({ line, cost });
    }
    if (members.length > MANY_MEMBERS)
      for (const each of tried) each.cost = costOf(this.halves(each.line, sample).map((half) => half.members.length));
    return tried.sort((a, b) => a.cost - b.cost).at(0)?.line;
  }

  /** Sides part slivers that lie next to each other. Those that fan out from a curve need a cut across them too. */
  private *linesToTry(): Generator<Polynomial> {
    const { windows, members } = this;
    for (const [k, share] of TRIED_PLACES.entries()) {
      const { sides, anchors } = windows[members[Math.floor(share * members.length)]];
      if (sides.length) yield sides[k % sides.length].line;
      const { x, y } = anchors[k % anchors.length];
      yield (k % 2 ? Polynomial.X.plus(x.neg()) : Polynomial.Y.plus(y.neg())).primitive();
    }
  }
}

/** Whether a side of one set has all of the other beyond it, so that they share no area. */
export function hasBeyondSide(set: Polyhedron, other: Polyhedron): boolean {
  return set.sides.some(({ line }) => other.sideOf(line) < 0);
}
