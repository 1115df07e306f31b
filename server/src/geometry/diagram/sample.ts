// Points inside the arcs of an arrangement, at which signs are read.
import type { FloatBox } from '../../algebra/float-form';
import type { Sign } from '../../algebra/integer';
import { Interval } from '../../algebra/interval';
import { Rational } from '../../algebra/rational';
import { Real } from '../../algebra/real';
import { encloseRoots, rationalBetween } from '../../algebra/roots';
import type { RealPoint } from '../point';
import { height } from './conic';
import { flip, type Branch, type Curve } from './curve';
import type { Node } from './node';

/** Which side of a branch: above it (1), on it (0) or below it (−1). */
export type Offset = Sign;

/** A point of a branch at a rational u. It stays a box of floats until that leaves a sign in doubt. */
export class Sample implements FloatBox {
  x = NaN;
  y = NaN;
  xRadius = NaN;
  yRadius = NaN;
  /** Set when it turns out to lie on another curve, which says nothing about the points beside it. */
  isAccidental = false;
  private readonly u: number | Rational;
  private cachedPoint: RealPoint | undefined;
  private exactSigns: Map<Curve, Sign> | undefined;

  /** Strictly between two nodes that have no turn between them. Each attempt gives another point. */
  constructor(
    readonly branch: Branch,
    /** The branch's place among those above that u, from the bottom up. */
    readonly rank: number,
    from: Node | undefined,
    to: Node | undefined,
    attempt: number,
  ) {
    const { curve } = branch;
    const quick = attempt ? undefined : floatBetween(from?.root.enclosure, to?.root.enclosure);
    this.u = quick ?? exactBetween(from, to, attempt);
    if (quick !== undefined && encloseHeight(curve, quick, rank)) {
      curve.shear.place(this, quick, 0, height[0], height[1]);
      return;
    }
    const [x, y] = [this.point.x.tightEnclosure(), this.point.y.tightEnclosure()];
    [this.x, this.y, this.xRadius, this.yRadius] = [x.middle, y.middle, x.radius, y.radius];
  }

  get point(): RealPoint {
    const { u } = this;
    return (this.cachedPoint ??= this.branch.curve.pointsAbove(typeof u === 'number' ? Rational.ofFloat(u) : u)[
      this.rank
    ]);
  }

  /** The sign of a curve at the sample, or infinitesimally above or below it. */
  signOf(curve: Curve, offset: Offset): Sign {
    const { branch } = this;
    if (curve === branch.curve) return offset > 0 ? branch.signAbove : offset < 0 ? flip(branch.signAbove) : 0;
    return curve.floatForm.signOver(this) || this.exactSignOf(curve);
  }

  private exactSignOf(curve: Curve): Sign {
    this.exactSigns ??= new Map();
    const sign = this.exactSigns.get(curve) ?? curve.exactSignAt(this.point);
    this.exactSigns.set(curve, sign);
    if (!sign) this.isAccidental = true;
    return sign;
  }
}

function encloseHeight(curve: Curve, u: number, rank: number): boolean {
  const { conic } = curve;
  if (conic) return conic.encloseHeight(u, rank);
  const found = encloseRoots(curve.encloseFibre(new Interval(u, u)))?.[rank];
  if (found) height.set([found.middle, found.radius]);
  return !!found;
}

/** Off the middle, where symmetric input tends to put other curves. */
const SHARE = 0.4637;

function floatBetween(from: Interval | undefined, to: Interval | undefined): number | undefined {
  const low = from ? from.high : -Infinity;
  const high = to ? to.low : Infinity;
  let u = SHARE;
  if (from && to) u = low + SHARE * (high - low);
  else if (from) u = low + SHARE * (Math.abs(low) + 1);
  else if (to) u = high - SHARE * (Math.abs(high) + 1);
  return low < u && u < high ? u : undefined;
}

function exactBetween(from: Node | undefined, to: Node | undefined, attempt: number): Rational {
  let u = rationalBetween(from?.u, to?.u);
  for (let k = 1; k < attempt; k++) u = rationalBetween(Real.of(u), to?.u);
  return u;
}
