// Questions about all the candidates at one slope, answered in floats.
import type { FloatBox } from '../../../algebra/float-form';
import { chooseBox, upperBoundOverBox } from '../../../algebra/float-quadratics';
import type { Interval } from '../../../algebra/interval';
import { intervalsOf } from '../../../geometry/diagram/node';
import type { Polyhedron } from '../../../geometry/polyhedron';
import { mayHold } from '../../../geometry/predicate';
import { ApproximateFormulas } from './approximate-formulas';
import type { Candidate } from './candidate';
import { WindowTree } from './window-tree';

/** The candidates in flat float arrays. Only the methods with `approximate` in their names lack a proven bound. */
export class FloatFilter {
  /** The sides are those of the windows. */
  readonly formulas: ApproximateFormulas;
  readonly tree: WindowTree;
  private readonly windows: readonly Polyhedron[];

  constructor(readonly candidates: readonly Candidate[]) {
    this.windows = candidates.map(({ window }) => window);
    this.tree = new WindowTree(this.windows, [...candidates.keys()]);
    this.formulas = new ApproximateFormulas(
      candidates.map(({ formula, window }) => ({ formula, sides: window.inequalities })),
    );
  }

  /** A tree that has these members, and perhaps others: that of all the candidates, unless they are far fewer. */
  treeOf(members: readonly number[]): WindowTree {
    return 2 * members.length > this.candidates.length ? this.tree : new WindowTree(this.windows, members);
  }

  /** Holds a candidate's values over a box, where its radicand is not negative. */
  enclose(index: number, box: FloatBox): Interval {
    const { polynomial, radicand } = this.candidates[index].formula;
    const plain = polynomial.floatForm.enclose(box);
    return radicand ? plain.sub(radicand.floatForm.enclose(box).sqrt()) : plain;
  }

  /** Those whose territory may meet the box and whose formula may reach `level` in it, the most promising first. */
  mayReach(tree: WindowTree, box: FloatBox, level: number): number[] {
    const { polynomials, sides, sideStarts, hasRoot } = this.formulas;
    chooseBox(box);
    const found: number[] = [];
    let most = -Infinity;
    for (const { members } of tree.leavesNear(box))
      for (const index of members) {
        // NaN, from an overflow, rules nothing out.
        const bound = hasRoot[index] ? this.enclose(index, box).high : upperBoundOverBox(polynomials, 6 * index, 6);
        if (bound < level || found.includes(index)) continue;
        let side = sideStarts[index];
        while (side < sideStarts[index + 1] && !(upperBoundOverBox(sides, side, 3) < 0)) side += 3;
        if (side < sideStarts[index + 1] || !this.curvesMayHold(index, box)) continue;
        if (bound > most) found.unshift(index);
        else found.push(index);
        most = Math.max(most, bound);
      }
    return found;
  }

  /** The member that is greatest at a slope in its territory, or −1 if none seems to be. */
  approximateWinner(tree: WindowTree, x: number, y: number): number {
    let winner = -1;
    let most = -Infinity;
    for (const index of tree.approximateMembersAt(x, y)) {
      const value = this.formulas.value(index, x, y);
      if (!(value > most) || !this.approximatelyHolds(index, x, y)) continue;
      winner = index;
      most = value;
    }
    return winner;
  }

  /** Whether a slope is in a candidate's territory. */
  approximatelyHolds(index: number, x: number, y: number): boolean {
    if (!this.formulas.admits(index, x, y)) return false;
    return !this.candidates[index].curves.length || this.curvesMayHold(index, { x, y, xRadius: 0, yRadius: 0 });
  }

  /** Whether a slope is in the reach of a candidate without a square root. Those of several sites are taken to miss it. */
  approximatelyReaches(index: number, x: number, y: number): boolean {
    const reach = this.candidates[index].reach();
    for (const operand of reach.kind === 'all' ? reach.operands : [reach])
      if (operand.kind !== 'sign' || operand.polynomial.floatForm.signOver({ x, y, xRadius: 0, yRadius: 0 }) < 0)
        return false;
    return true;
  }

  private curvesMayHold(index: number, box: FloatBox): boolean {
    const { curves } = this.candidates[index];
    if (!curves.length) return true;
    const { x, y } = intervalsOf(box);
    return curves.every((curve) => mayHold(curve, x, y));
  }
}
