// One irreducible curve: its branches, its crossings with others, and the order of nodes along it.
import { commonZeros, enclosedZeros } from '../../algebra/elimination';
import type { FloatForm } from '../../algebra/float-form';
import type { Sign } from '../../algebra/integer';
import { Interval } from '../../algebra/interval';
import type { Memo } from '../../algebra/memo';
import { Polynomial } from '../../algebra/polynomial';
import { Rational } from '../../algebra/rational';
import { Real } from '../../algebra/real';
import { RealPolynomial } from '../../algebra/real-polynomial';
import { rationalBetween, realRoots } from '../../algebra/roots';
import { countRootsAroundZero } from '../../algebra/sturm';
import type { RealPoint } from '../point';
import { Conic } from './conic';
import { encloseCrossings } from './conic-crossings';
import { Node } from './node';
import type { Shear } from './shear';

/** The shear has put two things above one another that the algorithms need apart. */
export class Coincidence extends Error {}

/** A longest part of a curve that is a graph over u. A missing end is at infinity. */
export interface Branch {
  readonly curve: Curve;
  readonly from: Node | undefined;
  to: Node | undefined;
  /** The sign of the curve's polynomial just above the branch, which is on its left as u grows. */
  readonly signAbove: Sign;
}

interface Topology {
  readonly turns: Node[];
  readonly branches: Branch[][];
}

const NO_NODES: readonly Node[] = [];

/**
 * The zeros of an irreducible polynomial. It is seen in the coordinates u and v of a shear, in which it has no
 * vertical asymptote or part, and no two of its nodes lie above one another.
 */
export class Curve {
  readonly degree: number;
  readonly floatForm: FloatForm;
  private cachedSheared: Polynomial | undefined;
  private cachedConic: Conic | undefined;
  private cachedRows: Polynomial[] | undefined;
  private cachedTopology: Topology | undefined;

  constructor(
    readonly polynomial: Polynomial,
    readonly shear: Shear,
    /** Its number in the plane, and the plane's latest crossings by pairs of those numbers. */
    private readonly id: number,
    private readonly crossings: Memo<number, readonly Node[]>,
  ) {
    this.degree = polynomial.degree;
    this.floatForm = polynomial.floatForm;
  }

  /** Where it is vertical or singular, from left to right. */
  get turns(): readonly Node[] {
    const { turns } = this.topology;
    for (let k = 0; k < turns.length; k++) turns[k] = turns[k].representative;
    return turns;
  }

  /** Defined up to degree 2. */
  get conic(): Conic | undefined {
    return this.degree > 2 ? undefined : (this.cachedConic ??= new Conic(this.sheared));
  }

  /** The branches from the bottom up, right of that many turns. */
  branchesAfter(turnCount: number): readonly Branch[] {
    return this.topology.branches[turnCount];
  }

  /** From left to right. `near` is a u about which floats should be most precise. */
  crossingsWith(other: Curve, near = 0): readonly Node[] {
    const later = Math.max(this.id, other.id);
    const pair = (later * (later - 1)) / 2 + Math.min(this.id, other.id);
    return this.crossings.get(pair, () => this.zerosWith(other.sheared, other, near));
  }

  /** Sorts nodes of this curve by u, and joins those that are one point. */
  order(nodes: readonly Node[]): Node[] {
    const ordered: Node[] = [];
    for (const each of nodes) {
      const node = each.representative;
      let low = 0;
      let high = ordered.length;
      while (low < high) {
        const middle = (low + high) >> 1;
        const side = ordered[middle] === node ? 0 : node.root.compare(ordered[middle].root);
        if (!side) {
          ordered[middle] = this.joined(ordered[middle], node);
          low = high = -1;
        } else if (side > 0) low = middle + 1;
        else high = middle;
      }
      if (low < 0) continue;
      for (let k = ordered.length; k > low; k--) ordered[k] = ordered[k - 1];
      ordered[low] = node;
    }
    return ordered;
  }

  /** For a node of a conic: its branch, as the rank from the bottom up. Undefined where floats cannot tell. */
  rankOf({ zero }: Node): number | undefined {
    if (this.degree !== 2) return undefined;
    const u = zero.root.enclosure;
    const v = zero.yEnclosure;
    const side = this.conic?.sideOf(u.middle, u.radius, v.middle, v.radius);
    return side ? (side + 1) >> 1 : undefined;
  }

  /** Whether a node of this curve, within the branch's range of u, lies on that branch. */
  isOnBranch(node: Node, branch: Branch): boolean {
    if (this.degree === 1) return true;
    const rank = this.rankOf(node);
    if (rank !== undefined) return rank > 0 === (branch.signAbove === this.sheared.leadingSign());
    const place = this.order([...this.turns, node]).indexOf(node.representative);
    const { representative } = node;
    if (this.turns.includes(representative)) {
      return branch.from?.representative === representative || branch.to?.representative === representative;
    }
    return this.branchesAfter(place)[countRootsAroundZero(this.taylorAt(node, 1)).below] === branch;
  }

  signAt(node: Node): Sign {
    return this.floatForm.signOver(node) || (node.curves.includes(this) ? 0 : this.exactSignAt(node.point));
  }

  /** The sign infinitesimally above a node, which is never zero. */
  signJustAbove(node: Node): Sign {
    return this.signAt(node) || (this.taylorAt(node, 1).find((term) => term.sign()) ?? Real.ONE).sign();
  }

  /** For a node of this curve. */
  isSingularAt(node: Node): boolean {
    if (this.degree === 1 || this.rankOf(node) !== undefined) return false;
    const slopes = [this.polynomial.derivative(0), this.polynomial.derivative(1)];
    return (
      !slopes.some((slope) => slope.floatForm.signOver(node)) &&
      slopes.every((slope) => !RealPolynomial.from(slope).at(node.point.x, node.point.y).sign())
    );
  }

  /** Whether a node is a point of this curve that no branch reaches. */
  isIsolated(node: Node): boolean {
    const ends = (branch: Branch): boolean =>
      branch.from?.representative === node || branch.to?.representative === node;
    return this.turns.includes(node) && !this.topology.branches.some((branches) => branches.some(ends));
  }

  exactSignAt({ x, y }: RealPoint): Sign {
    return RealPolynomial.from(this.polynomial).at(x, y).sign();
  }

  /** The points above a rational u, from the bottom up. */
  pointsAbove(u: Rational): RealPoint[] {
    const fibre = Polynomial.of(...this.rows.map((row) => row.at(u, Rational.ZERO)));
    return realRoots(fibre.integers).map((v) => this.shear.pointAt(Real.of(u), v));
  }

  /** Encloses the coefficients of the polynomial in v above u. */
  encloseFibre(u: Interval): Interval[] {
    return this.rows.map((row) => row.enclose(u, Interval.ZERO));
  }

  private get sheared(): Polynomial {
    if (this.cachedSheared) return this.cachedSheared;
    const sheared = this.shear.apply(this.polynomial);
    if (!sheared) throw new Coincidence();
    return (this.cachedSheared = sheared);
  }

  /** The coefficient of each power of v, as a polynomial in u. */
  private get rows(): Polynomial[] {
    return (this.cachedRows ??= Array.from({ length: this.degree + 1 }, (_, j) => this.sheared.row(j)));
  }

  private zerosWith(polynomial: Polynomial, other: Curve | undefined, near: number): readonly Node[] {
    const { conic } = this;
    const boxes =
      this.degree === 2 && other?.degree === 2 && conic && other.conic && encloseCrossings(conic, other.conic, near);
    const zeros = boxes ? enclosedZeros(this.sheared, polynomial, boxes) : commonZeros(this.sheared, polynomial, near);
    if (!zeros) throw new Coincidence();
    return zeros.length ? zeros.map((zero) => new Node(zero, this.shear, other ? [this, other] : [this])) : NO_NODES;
  }

  /** Of two nodes with the same u. The one whose u has the simpler equation stands for both. */
  private joined(first: Node, second: Node): Node {
    if (first === second) return first;
    if (!this.haveOneHeight(first, second)) throw new Coincidence();
    const [kept, other] =
      second.root.polynomial.length < first.root.polynomial.length ? [second, first] : [first, second];
    kept.join(other);
    return kept;
  }

  private haveOneHeight(first: Node, second: Node): boolean {
    if (this.degree === 1) return true;
    if (this.degree === 2) {
      const [mine, theirs] = [this.rankOf(first), this.rankOf(second)];
      if (mine !== undefined && theirs !== undefined) return mine === theirs;
      if (this.turns.includes(first) || this.turns.includes(second)) return true;
    }
    const [a, b] = [first.zero.yEnclosure, second.zero.yEnclosure];
    const span = new Interval(Math.min(a.low, b.low), Math.max(a.high, b.high));
    // A polynomial that is monotone in v across both enclosures has one zero there.
    const isMonotone = this.sheared.derivative(1).signOver(first.root.enclosure, span) !== undefined;
    return isMonotone || first.zero.y.equals(second.zero.y);
  }

  /** The coefficients of the polynomial in the height above a node, from a given order on. */
  private taylorAt(node: Node, order: number): Real[] {
    const taylor: Real[] = [];
    for (let k = 1, term = this.sheared; k <= this.degree; k++) {
      term = term.derivative(1).scale(Rational.of(1, k));
      if (k >= order) taylor.push(RealPolynomial.from(term).at(node.u, node.zero.y));
    }
    return taylor;
  }

  private get topology(): Topology {
    if (this.cachedTopology) return this.cachedTopology;
    const signOnTop = this.sheared.leadingSign();
    if (this.degree === 1) {
      const whole = { curve: this, from: undefined, to: undefined, signAbove: signOnTop };
      return (this.cachedTopology = { turns: [], branches: [[whole]] });
    }
    const turns = this.zerosWith(this.sheared.derivative(1), undefined, 0).slice();
    const branches: Branch[][] = [];
    for (let k = 0; k <= turns.length; k++) {
      const from = k ? turns[k - 1] : undefined;
      const count = this.countAfter(turns, k);
      const previous = branches.at(-1) ?? [];
      const { below, above } =
        from && this.degree > 2 ? countRootsAroundZero(this.taylorAt(from, 2)) : { below: 0, above: 0 };
      for (let index = below; index < previous.length - above; index++) previous[index].to = from;
      const next: Branch[] = [];
      for (let index = 0; index < count; index++) {
        if (index < below) next.push(previous[index]);
        else if (index >= count - above) next.push(previous[previous.length - count + index]);
        else
          next.push({ curve: this, from, to: undefined, signAbove: (count - index) % 2 ? signOnTop : flip(signOnTop) });
      }
      branches.push(next);
    }
    return (this.cachedTopology = { turns, branches: branches.map((each) => each.slice()) });
  }

  /** The number of points above a u that is right of that many turns. */
  private countAfter(turns: readonly Node[], passed: number): number {
    const { conic } = this;
    if (!conic) return this.pointsAbove(rationalBetween(turns[passed - 1]?.u, turns.at(passed)?.u)).length;
    const sign = passed === turns.length ? conic.farSigns[1] : passed ? -conic.farSigns[0] : conic.farSigns[0];
    return sign > 0 ? 2 : 0;
  }
}

export function flip(sign: Sign): Sign {
  return sign > 0 ? -1 : sign < 0 ? 1 : 0;
}
