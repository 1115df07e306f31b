import type { Sign } from '../../algebra/integer';
import { Interval } from '../../algebra/interval';
import { Rational } from '../../algebra/rational';
import { encloseRoots, rationalBetween } from '../../algebra/roots';
import { Real } from '../../algebra/real';
import type { RealPoint, Vector } from '../point';
import { flip, type Branch, type Curve } from './curve';
import type { Node } from './node';

/** Which side of a branch: above it (1), on it (0) or below it (−1). */
export type Offset = Sign;

/** A point of a branch at a rational u. It stays a pair of float intervals until they leave a sign in doubt. */
export class Sample {
  /** Set when it turns out to lie on another curve, which says nothing about the points beside it. */
  isAccidental = false;
  private readonly asked: Curve[] = [];
  private readonly signs: Sign[] = [];

  private constructor(
    readonly branch: Branch,
    readonly box: Vector<Interval>,
    private readonly exact: () => RealPoint,
  ) {}

  /** One on each of the branches, strictly between two neighbouring nodes. Each attempt gives other points. */
  static between(branches: readonly Branch[], from: Node | undefined, to: Node | undefined, attempt: number): Sample[] {
    const { curve } = branches[0];
    const quick = attempt ? undefined : floatBetween(from?.u.enclosure, to?.u.enclosure);
    let points: RealPoint[] | undefined;
    const exact = (): RealPoint[] =>
      (points ??= curve.pointsAbove(quick === undefined ? exactBetween(from, to, attempt) : Rational.ofFloat(quick)));
    const u = quick === undefined ? undefined : new Interval(quick, quick);
    const heights = u && encloseRoots(curve.encloseFibre(u));
    return branches.map((branch, k) => {
      const box =
        u && heights
          ? { x: u.sub(heights[k].mul(curve.shearEnclosure)), y: heights[k] }
          : { x: exact()[k].x.tightEnclosure(), y: exact()[k].y.tightEnclosure() };
      return new Sample(branch, box, () => exact()[k]);
    });
  }

  get point(): RealPoint {
    return this.exact();
  }

  /** The signs of all curves at the sample, or infinitesimally above or below it. */
  signsAt(offset: Offset): (curve: Curve) => Sign {
    const own = offset > 0 ? this.branch.signAbove : offset < 0 ? flip(this.branch.signAbove) : 0;
    return (curve) => (curve === this.branch.curve ? own : this.signOf(curve));
  }

  private signOf(curve: Curve): Sign {
    const place = this.asked.indexOf(curve);
    if (place >= 0) return this.signs[place];
    const sign = curve.polynomial.signOver(this.box.x, this.box.y) ?? curve.exactSignAt(this.point);
    this.asked.push(curve);
    this.signs.push(sign);
    if (!sign) this.isAccidental = true;
    return sign;
  }
}

/** Off the middle, where symmetric input tends to put other curves. */
const SHARE = 0.4637;

function floatBetween(from: Interval | undefined, to: Interval | undefined): number | undefined {
  const [low, high] = [from?.high ?? -Infinity, to?.low ?? Infinity];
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
