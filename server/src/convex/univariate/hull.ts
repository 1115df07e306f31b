// The lower convex hull of a closed function's graph, described by slopes: for each slope s, the site at which
// s·x − f(x) is greatest. The conjugate, the envelope and the prox are all read off it.
//
// The sites are the breakpoints and the strictly convex pieces. They are taken from left to right and kept on a stack,
// as in the monotone chain. A new site lies to the right of all others, so its conjugate less theirs grows with s:
// it wins from one slope on, and whatever starts after that slope is popped. Each site is pushed once and popped once
// at most, so the time is linear. A site that only ties stays, with a single slope.
import type { Ordered } from '../../algebra/ordered-field';
import { risingCrossing } from './curves/crossings';
import type { Curve } from './curves/curve';
import { affine } from './curves/quadratic';
import { compare, isInfinite, type Extended, type Infinite } from './numbers';
import { endsOf, isFiniteSomewhere, takes, type Arc, type Univariate } from './piecewise';

/** `index` is that of the breakpoint or of the piece. */
export type LineSite<N extends Ordered<N>> =
  | { readonly kind: 'vertex'; readonly index: number; readonly x: N; readonly value: N }
  | ({ readonly kind: 'arc'; readonly index: number } & Arc<N>);

export interface HullPart<N extends Ordered<N>> {
  readonly site: LineSite<N>;
  /** The conjugate of the site. */
  readonly dual: Curve<N>;
  /** The least slope of the part. Its greatest is where the next starts, and is the same object if they are equal. */
  readonly from: Extended<N>;
  /** Whether `from` is the slope of an arc at its end: the left end for the arc, the right end for the vertex there. */
  readonly isFromEnd: boolean;
}

export interface Hull<N extends Ordered<N>> {
  readonly f: Univariate<N>;
  /** One or more. */
  readonly parts: readonly HullPart<N>[];
  /** The greatest slope of the last part. */
  readonly to: Extended<N>;
}

/** Where there is no hull, the value that the envelope has everywhere: f is +∞, or no line lies below it. */
export function hullOf<N extends Ordered<N>>(f: Univariate<N>): Hull<N> | Infinite {
  if (takes(f, '-inf')) return '-inf';
  if (!isFiniteSomewhere(f)) return 'inf';
  const [first, last] = [f.pieces[0], f.pieces[f.pieces.length - 1]];
  const least = isInfinite(first) ? '-inf' : first.slopeLimit('-inf');
  const greatest = isInfinite(last) ? 'inf' : last.slopeLimit('inf');
  const order = least === 'inf' || greatest === '-inf' ? 1 : compare(least, greatest);
  if (order > 0) return '-inf';
  const stack = new Stack(f, least, order ? greatest : least);
  for (let index = 0; index < f.pieces.length; index++) {
    const curve = f.pieces[index];
    const point = f.breakpoints.at(index);
    const reached = !isInfinite(curve) && curve.curvature() > 0 ? stack.addArc(index, curve) : 'inf';
    if (point && !isInfinite(point.value) && compare(point.value, reached) < 0) {
      stack.add([stack.vertex(index, point.x, point.value, '-inf')]);
    }
  }
  // A line has no site of its own, and any of its points can stand in.
  if (!stack.parts.length && !isInfinite(first))
    stack.add([stack.vertex(-1, f.field.ZERO, first.at(f.field.ZERO), '-inf')]);
  stack.clip();
  const { parts, to } = stack;
  return to === parts[0].from && parts[0].dual.limit(to, 1) === 'inf' ? '-inf' : { f, parts, to };
}

class Stack<N extends Ordered<N>> {
  readonly parts: HullPart<N>[] = [];

  constructor(
    private readonly f: Univariate<N>,
    private readonly from: Extended<N>,
    public to: Extended<N>,
  ) {}

  vertex(index: number, x: N, value: N, from: Extended<N>, isFromEnd = false): HullPart<N> {
    return { site: { kind: 'vertex', index, x, value }, dual: affine(this.f.field, x, value.neg()), from, isFromEnd };
  }

  /** Adds a strictly convex piece with its right end, and returns its limit there. */
  addArc(index: number, curve: Curve<N>): Extended<N> {
    const { low, high } = endsOf(this.f, index);
    const site: LineSite<N> = { kind: 'arc', index, curve, low, high };
    const arc: HullPart<N> = { site, dual: curve.dual(), from: curve.slopeLimit(low), isFromEnd: true };
    const limit = isInfinite(high) ? 'inf' : curve.limit(high, -1);
    const slope = isInfinite(high) ? 'inf' : curve.slopeLimit(high);
    const end =
      isInfinite(high) || isInfinite(limit) || isInfinite(slope) ? [] : [this.vertex(index, high, limit, slope, true)];
    const top = this.parts.at(-1);
    if (!top) this.parts.push({ ...arc, from: this.from }, ...end);
    else if (!this.continueConvexly(top, arc, end)) {
      if (high !== 'inf' || isInfinite(this.to)) this.add([arc, ...end]);
      else if (compare(arc.dual.limit(this.to, -1), this.clip().dual.limit(this.to, -1)) > 0) this.add([arc], this.to);
    }
    return limit;
  }

  /** Adds the parts of one site, which is known to win at the slope `upper`. */
  add(added: readonly HullPart<N>[], upper: Extended<N> = 'inf'): void {
    const { parts } = this;
    let first = added.length - 1;
    let [start, isFromEnd] = [this.from, false];
    for (let top = parts.at(-1); top; top = parts.at(-1)) {
      const { dual, from } = added[first];
      const order = compare(top.from, from);
      const slope = order >= 0 ? top.from : from;
      const sign = isInfinite(slope) ? -1 : compare(dual.limit(slope, 1), top.dual.limit(slope, 1));
      const crossing =
        sign < 0 ? risingCrossing(dual, top.dual, { low: slope, high: upper }) : sign ? undefined : slope;
      if (crossing) {
        [start, isFromEnd] = [crossing, !sign && order <= 0];
        break;
      }
      if (order >= 0) parts.pop();
      else first--;
      upper = slope;
    }
    parts.push({ site: added[first].site, dual: added[first].dual, from: start, isFromEnd });
    while (++first < added.length) parts.push(added[first]);
  }

  /** Drops the parts that start after the greatest slope, and returns the last that is left. */
  clip(): HullPart<N> {
    for (;;) {
      const top = this.parts[this.parts.length - 1];
      const order = this.parts.length === 1 ? -1 : compare(top.from, this.to);
      if (order === 0) this.to = top.from;
      if (order <= 0) return top;
      this.parts.pop();
    }
  }

  /** The usual case: the arc goes on from the last vertex without a jump, and the slope does not fall. */
  private continueConvexly(top: HullPart<N>, arc: HullPart<N>, end: readonly HullPart<N>[]): boolean {
    const { site } = top;
    if (site.kind !== 'vertex' || arc.site.kind !== 'arc' || site.x !== arc.site.low) return false;
    if (compare(site.value, arc.site.curve.limit(site.x, 1))) return false;
    const order = compare(top.from, arc.from);
    if (order > 0) return false;
    if (isInfinite(arc.from)) this.parts.pop();
    this.parts.push(order ? arc : { ...arc, from: top.from }, ...end);
    return true;
  }
}

/** The greatest slope of part i. */
export function lastSlope<N extends Ordered<N>>({ parts, to }: Hull<N>, index: number): Extended<N> {
  return parts[index + 1]?.from ?? to;
}

/** The least and the greatest point at which part i touches. They are the same object if they are equal. */
export function touchedBy<N extends Ordered<N>>(hull: Hull<N>, index: number): [Extended<N>, Extended<N>] {
  const { site, dual, from, isFromEnd } = hull.parts[index];
  if (site.kind === 'vertex') return [site.x, site.x];
  const to = lastSlope(hull, index);
  const low = isFromEnd || from === '-inf' ? site.low : dual.slopeLimit(from);
  if (from === to) return [low, low];
  const next = hull.parts.at(index + 1);
  const isToEnd = to === 'inf' || (next?.isFromEnd && next.site.kind === 'vertex' && next.site.index === site.index);
  return [low, isToEnd ? site.high : dual.slopeLimit(to)];
}
