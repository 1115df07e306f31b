import type { CommonZero } from '../../algebra/elimination';
import type { Interval } from '../../algebra/interval';
import type { Rational } from '../../algebra/rational';
import { Real } from '../../algebra/real';
import type { Point, RealPoint, Vector } from '../point';
import type { Curve } from './curve';

/** A point where curves cross or one turns back. Nodes that prove to be one point are joined. */
export class Node {
  /** The sheared abscissa, x + shear·y. */
  readonly u: Real;
  private joinedTo: Node | undefined;
  private cachedPoint: RealPoint | undefined;
  private cachedBox: Vector<Interval> | undefined;

  constructor(
    /** In the sheared coordinates. */
    private readonly zero: CommonZero,
    private readonly shear: Rational,
    /** Some of the curves that pass through it. */
    readonly curves: Curve[],
  ) {
    this.u = zero.x;
  }

  get point(): RealPoint {
    return (this.cachedPoint ??= { x: this.u.sub(this.zero.y.mul(Real.of(this.shear))), y: this.zero.y });
  }

  /** The one node that stands for all those joined to this one. */
  get representative(): Node {
    return this.joinedTo ? (this.joinedTo = this.joinedTo.representative) : this;
  }

  /** Both are representatives. */
  join(other: Node): void {
    other.joinedTo = this;
    for (const curve of other.curves) if (!this.curves.includes(curve)) this.curves.push(curve);
  }

  get rationalPoint(): Point | undefined {
    const x = this.u.asRational() && this.point.x.asRational();
    const y = x && this.point.y.asRational();
    return x && y && { x, y };
  }

  get box(): Vector<Interval> {
    if (this.cachedBox) return this.cachedBox;
    const y = this.zero.yEnclosure;
    const x = this.u.enclosure.sub(y.mul(this.shear.enclosure));
    const isNarrow = x.high - x.low + y.high - y.low < 1e-9 * (Math.abs(x.low) + Math.abs(y.low)) + 1e-200;
    return (this.cachedBox = isNarrow
      ? { x, y }
      : { x: this.point.x.tightEnclosure(), y: this.point.y.tightEnclosure() });
  }
}
