// Questions about all the candidates at one slope, answered in floats.
import type { FloatBox } from '../../../algebra/float-form';
import { Interval } from '../../../algebra/interval';
import { intervalsOf } from '../../../geometry/diagram/node';
import type { Polyhedron } from '../../../geometry/polyhedron';
import { mayHold } from '../../../geometry/predicate';
import { ApproximateFormulas } from './approximate-formulas';
import type { Candidate } from './candidate';
import { WindowTree } from './window-tree';

/** Far above the relative error of a coefficient, a monomial and a sum of six products together. */
export const SLACK = 2 ** -46;
/** Covers coefficients and products that underflow. */
export const FLOOR = 1e-290;

/** The candidates in flat float arrays. Only the methods with `approximate` in their names lack a proven bound. */
export class FloatFilter {
  /** The sides are those of the windows. */
  readonly formulas: ApproximateFormulas;
  readonly tree: WindowTree;
  private readonly windows: readonly Polyhedron[];
  private readonly middles = new Float64Array(6);
  private readonly radii = new Float64Array(6);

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
    this.setMonomials(box);
    const found: number[] = [];
    let most = -Infinity;
    for (const index of tree.membersNear(box)) {
      // NaN, from an overflow, rules nothing out.
      const bound = hasRoot[index] ? this.enclose(index, box).high : this.upperBound(polynomials, 6 * index, 6);
      if (bound < level) continue;
      let side = sideStarts[index];
      while (side < sideStarts[index + 1] && !(this.upperBound(sides, side, 3) < 0)) side += 3;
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

  private setMonomials({ x, y, xRadius, yRadius }: FloatBox): void {
    const { middles, radii } = this;
    const farX = Math.abs(x) + xRadius;
    const farY = Math.abs(y) + yRadius;
    middles[0] = 1;
    middles[1] = x;
    middles[2] = y;
    middles[3] = x * x;
    middles[4] = x * y;
    middles[5] = y * y;
    radii[0] = 0;
    radii[1] = xRadius;
    radii[2] = yRadius;
    radii[3] = 2 * farX * xRadius;
    radii[4] = farX * yRadius + farY * xRadius;
    radii[5] = 2 * farY * yRadius;
    for (let k = 0; k < 6; k++) radii[k] += SLACK * (radii[k] + Math.abs(middles[k])) + FLOOR;
  }

  private upperBound(coefficients: Float64Array, start: number, count: number): number {
    let total = 0;
    let error = FLOOR;
    for (let k = 0; k < count; k++) {
      const coefficient = coefficients[start + k];
      total += coefficient * this.middles[k];
      error += (Math.abs(coefficient) + FLOOR) * this.radii[k];
    }
    return error < Infinity ? total + error : NaN;
  }
}
