// The vertices of an arrangement of curves.
import { commonZeros, type CommonZero } from '../../algebra/elimination';
import type { FloatBox } from '../../algebra/float-form';
import { Interval } from '../../algebra/interval';
import type { LazyRoot } from '../../algebra/lazy-root';
import type { Real } from '../../algebra/real';
import type { Point, RealPoint, Vector } from '../point';
import type { Curve } from './curve';
import { Shear } from './shear';

/** Under these a point's equation has short coefficients, which arithmetic in its number field inherits. */
const PLAIN_SHEARS = [0n, 1n, 2n].map((a) => new Shear(a, 1n));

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
    const u = zero.root.enclosure;
    const v = zero.yEnclosure;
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
    return (this.cachedPoint ??= this.plainPoint() ?? this.shear.pointAt(this.u, this.zero.y));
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

  /** An irrational crossing, found again under a plain shear and recognised by its box. */
  private plainPoint(): RealPoint | undefined {
    if (this.curves.length < 2 || this.root.polynomial.length < 3) return undefined;
    const pair = this.curves.toSorted((a, b) => a.degree - b.degree).slice(0, 2);
    for (const shear of PLAIN_SHEARS) {
      const [p, q] = pair.map(({ polynomial }) => shear.apply(polynomial));
      const zeros = p && q && commonZeros(p, q, shear.approximateAbscissa(this));
      const near = zeros?.map((zero) => new Node(zero, shear, [])).filter((node) => mayOverlap(node, this));
      if (near?.length === 1) return near[0].point;
    }
    return undefined;
  }

  /** Shrinks the box to a few units in the last place, if it is wider than this share of its coordinates. */
  narrowed(share = 1e-9): this {
    if (this.xRadius + this.yRadius < share * (Math.abs(this.x) + Math.abs(this.y) + 1e-3)) return this;
    const [x, y] = [this.point.x.tightEnclosure(), this.point.y.tightEnclosure()];
    [this.x, this.y, this.xRadius, this.yRadius] = [x.middle, y.middle, x.radius, y.radius];
    return this;
  }
}

function mayOverlap(a: FloatBox, b: FloatBox): boolean {
  return !(Math.abs(a.x - b.x) > 2 * (a.xRadius + b.xRadius) || Math.abs(a.y - b.y) > 2 * (a.yRadius + b.yRadius));
}

export function intervalsOf({ x, y, xRadius, yRadius }: FloatBox): Vector<Interval> {
  return { x: Interval.within(x, xRadius), y: Interval.within(y, yRadius) };
}
