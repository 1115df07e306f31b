import { commonZeros } from '../../algebra/elimination';
import type { Sign } from '../../algebra/integer';
import { Interval } from '../../algebra/interval';
import { Polynomial } from '../../algebra/polynomial';
import { Rational } from '../../algebra/rational';
import { Real } from '../../algebra/real';
import { RealPolynomial } from '../../algebra/real-polynomial';
import { rationalBetween, realRoots } from '../../algebra/roots';
import { countRootsAroundZero } from '../../algebra/sturm';
import type { RealPoint } from '../point';
import { Node } from './node';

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

/**
 * The zeros of an irreducible polynomial. It is seen in the coordinates u = x + shear·y and y, in which it
 * has no vertical asymptote or part, and no two of its nodes lie above one another.
 */
export class Curve {
  private readonly crossings = new Map<Curve, Node[]>();
  readonly shearEnclosure: Interval;
  private cachedSheared: Polynomial | undefined;
  private cachedRows: Polynomial[] | undefined;
  private cachedShape: { turns: Node[]; branches: Branch[][] } | undefined;

  constructor(
    readonly polynomial: Polynomial,
    private readonly shear: Rational,
  ) {
    this.shearEnclosure = shear.enclosure;
  }

  get degree(): number {
    return this.polynomial.degree;
  }

  /** Where it is vertical or singular, from left to right. */
  get turns(): Node[] {
    return this.shape.turns.map((turn) => turn.representative);
  }

  /** The branches from the bottom up, right of that many turns. */
  branchesAfter(turnCount: number): readonly Branch[] {
    return this.shape.branches[turnCount];
  }

  crossingsWith(other: Curve): readonly Node[] {
    let nodes = this.crossings.get(other);
    if (!nodes) {
      nodes = this.zerosWith(other.sheared, [this, other]);
      this.crossings.set(other, nodes);
      other.crossings.set(this, nodes);
    }
    return nodes;
  }

  /** Sorts nodes of this curve by u, and joins those that are one point. */
  order(nodes: readonly Node[]): Node[] {
    const ordered: Node[] = [];
    for (const node of [...new Set(nodes.map((each) => each.representative))].sort((a, b) => a.u.compare(b.u))) {
      const last = ordered.at(-1);
      if (!last?.u.equals(node.u)) ordered.push(node);
      else if (this.haveOneHeight(last, node)) last.join(node);
      else throw new Coincidence();
    }
    return ordered;
  }

  /** Whether a node of this curve, within the branch's range of u, lies on that branch. */
  isOnBranch(node: Node, branch: Branch): boolean {
    if (this.degree === 1) return true;
    const { turns } = this;
    const place = this.order([node, ...turns]).indexOf(node.representative);
    const { representative } = node;
    if (this.turns.includes(representative)) {
      return branch.from?.representative === representative || branch.to?.representative === representative;
    }
    return this.branchesAfter(place)[countRootsAroundZero(this.taylorAt(node, 1)).below] === branch;
  }

  signAt(node: Node): Sign {
    if (node.curves.includes(this)) return 0;
    return this.polynomial.signOver(node.box.x, node.box.y) ?? this.exactSignAt(node.point);
  }

  /** The sign infinitesimally above a node, which is never zero. */
  signJustAbove(node: Node): Sign {
    return this.signAt(node) || (this.taylorAt(node, 1).find((term) => term.sign()) ?? Real.ONE).sign();
  }

  /** For a node of this curve. */
  isSingularAt(node: Node): boolean {
    return ([0, 1] as const).every(
      (variable) => !RealPolynomial.from(this.polynomial.derivative(variable)).at(node.point.x, node.point.y).sign(),
    );
  }

  /** Whether a node is a point of this curve that no branch reaches. */
  isIsolated(node: Node): boolean {
    const ends = (branch: Branch): boolean =>
      branch.from?.representative === node || branch.to?.representative === node;
    return this.turns.includes(node) && !this.shape.branches.flat().some(ends);
  }

  exactSignAt({ x, y }: RealPoint): Sign {
    return RealPolynomial.from(this.polynomial).at(x, y).sign();
  }

  /** The points above a rational u, from the bottom up. */
  pointsAbove(u: Rational): RealPoint[] {
    const fibre = Polynomial.of(...this.rows.map((row) => row.at(u, Rational.ZERO)));
    return realRoots(fibre.integers).map((y) => ({ x: Real.of(u).sub(y.mul(Real.of(this.shear))), y }));
  }

  /** Encloses the coefficients of the polynomial in y above u. */
  encloseFibre(u: Interval): Interval[] {
    return this.rows.map((row) => row.enclose(u, Interval.ZERO));
  }

  private get sheared(): Polynomial {
    if (this.cachedSheared) return this.cachedSheared;
    const sheared = this.polynomial.compose(Polynomial.X.sub(Polynomial.Y.scale(this.shear)), Polynomial.Y).primitive();
    if (sheared.coefficient(0, this.degree).isZero()) throw new Coincidence();
    return (this.cachedSheared = sheared);
  }

  /** The coefficient of each power of y, as a polynomial in u. */
  private get rows(): Polynomial[] {
    return (this.cachedRows ??= Array.from({ length: this.degree + 1 }, (_, j) => this.sheared.row(j)));
  }

  private zerosWith(other: Polynomial, curves: Curve[]): Node[] {
    const zeros = commonZeros(this.sheared, other);
    if (!zeros) throw new Coincidence();
    return zeros.map((zero) => new Node(zero, this.shear, [...curves]));
  }

  private haveOneHeight(first: Node, second: Node): boolean {
    if (this.degree === 1) return true;
    const [a, b] = [first.box.y, second.box.y];
    const span = new Interval(Math.min(a.low, b.low), Math.max(a.high, b.high));
    // A polynomial that is monotone in y across both enclosures has one zero there.
    const isMonotone = this.sheared.derivative(1).signOver(first.u.enclosure, span) !== undefined;
    return isMonotone || first.point.y.equals(second.point.y);
  }

  /** The coefficients of the polynomial in the height above a node, from a given order on. */
  private taylorAt(node: Node, order: number): Real[] {
    const taylor: Real[] = [];
    for (let k = 1, term = this.sheared; k <= this.degree; k++) {
      term = term.derivative(1).scale(Rational.of(1, k));
      if (k >= order) taylor.push(RealPolynomial.from(term).at(node.u, node.point.y));
    }
    return taylor;
  }

  private get shape(): { turns: Node[]; branches: Branch[][] } {
    if (this.cachedShape) return this.cachedShape;
    const turns = this.degree === 1 ? [] : this.zerosWith(this.sheared.derivative(1), [this]);
    const signOnTop = this.sheared.leadingSign();
    const branches: Branch[][] = [];
    for (let k = 0; k <= turns.length; k++) {
      const from = k ? turns[k - 1] : undefined;
      const count = this.degree === 1 ? 1 : this.pointsAbove(rationalBetween(from?.u, turns.at(k)?.u)).length;
      const previous = branches.at(-1) ?? [];
      const { below, above } = from ? countRootsAroundZero(this.taylorAt(from, 2)) : { below: 0, above: 0 };
      for (const ended of previous.slice(below, previous.length - above)) ended.to = from;
      branches.push(
        Array.from({ length: count }, (_, index): Branch => {
          if (index < below) return previous[index];
          if (index >= count - above) return previous[previous.length - count + index];
          return { curve: this, from, to: undefined, signAbove: (count - index) % 2 ? signOnTop : flip(signOnTop) };
        }),
      );
    }
    return (this.cachedShape = { turns, branches });
  }
}

export function flip(sign: Sign): Sign {
  return sign > 0 ? -1 : sign < 0 ? 1 : 0;
}
