// The vertices of an arrangement of curves.
import type { CommonZero } from '../../algebra/elimination';
import type { FloatBox } from '../../algebra/float-form';
import { Interval } from '../../algebra/interval';
import type { LazyRoot } from '../../algebra/lazy-root';
import type { Real } from '../../algebra/real';
import type { Point, RealPoint, Vector } from '../point';
import type { Curve } from './curve';
import type { Shear } from './shear';

/** A point where curves cross or one turns back, in a box of floats. Nodes that prove to be one point are joined. */
export class Node implements FloatBox {
  x = NaN;
  y = NaN;
  xRadius = NaN;
  yRadius = NaN;
  private joinedTo: Node | undefined;
  private cachedPoint: RealPoint | undefined;

  constructor(
    /** In the sheared coordinates. */
    readonly zero: CommonZero,
    private readonly shear: Shear,
    /** Some of the curves that pass through it. */
    readonly curves: Curve[],
  ) {
    const [u, v] = [zero.root.enclosure, zero.yEnclosure];
    shear.place(this, u.middle, u.radius, v.middle, v.radius);
  }

  /** The sheared abscissa, for comparing. */
  get root(): LazyRoot {
    return this.zero.root;
  }

  get u(): Real {
    return this.zero.x;
  }

  get point(): RealPoint {
    return (this.cachedPoint ??= this.shear.pointAt(this.u, this.zero.y));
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

  /** Where u is plainly rational, as it is for lines. Then so is the point. */
  get rationalPoint(): Point | undefined {
    const x = this.root.isPlainlyRational ? this.point.x.asRational() : undefined;
    const y = x && this.point.y.asRational();
    return x && y && { x, y };
  }

  /** Shrinks the box to a few units in the last place, if it is wide. */
  narrowed(): this {
    if (this.xRadius + this.yRadius < 1e-9 * (Math.abs(this.x) + Math.abs(this.y) + 1e-3)) return this;
    const [x, y] = [this.point.x.tightEnclosure(), this.point.y.tightEnclosure()];
    [this.x, this.y, this.xRadius, this.yRadius] = [x.middle, y.middle, x.radius, y.radius];
    return this;
  }
}

export function intervalsOf({ x, y, xRadius, yRadius }: FloatBox): Vector<Interval> {
  return { x: Interval.within(x, xRadius), y: Interval.within(y, yRadius) };
}
