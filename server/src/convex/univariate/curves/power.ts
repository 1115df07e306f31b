// The curves bx + c + k/w and bx + c + k√w, where w = ±(x − centre) > 0. The conjugate of one is the other.
import { signOf as signOfInteger, type Sign } from '../../../algebra/integer';
import type { Ordered } from '../../../algebra/ordered-field';
import {
  identical,
  infinity,
  isInfinite,
  signOf,
  twice,
  type Direction,
  type Extended,
  type Numbers,
} from '../numbers';
import type { Curve } from './curve';
import { affine, type Quadratic } from './quadratic';

export class Power<N extends Ordered<N>> implements Curve<N> {
  readonly field: Numbers<N>;

  constructor(
    readonly kind: 'reciprocal' | 'root',
    /** bx + c. */
    readonly line: Quadratic<N>,
    /** Not zero. */
    readonly k: N,
    readonly centre: N,
    /** The side of the centre on which the curve lies. */
    readonly side: Direction,
  ) {
    this.field = line.field;
  }

  at(x: N): N {
    const w = this.distance(x);
    return this.line.at(x).add(this.kind === 'root' ? this.k.mul(w.sqrt()) : this.k.div(w));
  }

  slopeAt(x: N): N {
    const w = this.distance(x);
    const rate = this.kind === 'root' ? this.k.div(twice(w.sqrt())) : this.k.div(w.mul(w)).neg();
    return this.side > 0 ? this.line.b.add(rate) : this.line.b.sub(rate);
  }

  limit(end: Extended<N>): Extended<N> {
    if (!isInfinite(end))
      return this.kind === 'root' || end.compare(this.centre) ? this.at(end) : infinity(this.k.sign());
    const sign = this.line.b.sign() * signOf<N>(end) || (this.kind === 'root' ? this.k.sign() : 0);
    return sign ? infinity(sign) : this.line.c;
  }

  slopeLimit(end: Extended<N>): Extended<N> {
    if (isInfinite(end)) return this.line.b;
    return end.compare(this.centre) ? this.slopeAt(end) : infinity(-this.side * this.curvature());
  }

  curvature(): Sign {
    return this.kind === 'root' ? signOfInteger(-this.k.sign()) : this.k.sign();
  }

  /** With v = ∓(s − b), it is (s − b)·centre − c plus −2√(kv) for a reciprocal, and k²/(4v) for a root. */
  dual(): Power<N> {
    const { field, line, k, centre } = this;
    const rest = affine(field, centre, line.at(centre).neg());
    const side = this.side > 0 ? -1 : 1;
    return this.kind === 'root'
      ? new Power('reciprocal', rest, k.mul(k).div(field.of(4)), line.b, side)
      : new Power('root', rest, twice(k.sqrt()).neg(), line.b, side);
  }

  plusAffine(slope: N, intercept: N): Power<N> {
    return new Power(this.kind, this.line.plusAffine(slope, intercept), this.k, this.centre, this.side);
  }

  scale(factor: N): Curve<N> {
    return this.withTerms(this.line.scale(factor), this.k.mul(factor));
  }

  substitute(factor: N, shift: N): Power<N> {
    const isFlipped = factor.sign() < 0;
    const size = isFlipped ? factor.neg() : factor;
    const k = this.kind === 'root' ? this.k.mul(size.sqrt()) : this.k.div(size);
    const side = isFlipped === this.side > 0 ? -1 : 1;
    return new Power(this.kind, this.line.substitute(factor, shift), k, this.centre.sub(shift).div(factor), side);
  }

  /** The curve of the same kind, centre and side with another line and another k, which may be zero. */
  withTerms(line: Quadratic<N>, k: N): Curve<N> {
    return k.sign() ? new Power(this.kind, line, k, this.centre, this.side) : line;
  }

  /** Whether the two differ in their lines and in k at most. */
  isLike(other: Curve<N>): other is Power<N> {
    if (!isPower(other) || other.kind !== this.kind || other.side !== this.side) return false;
    return identical(this.field, this.centre, other.centre);
  }

  isIdentical(other: Curve<N>): boolean {
    return this.isLike(other) && identical(this.field, this.k, other.k) && this.line.isIdentical(other.line);
  }

  private distance(x: N): N {
    return this.side > 0 ? x.sub(this.centre) : this.centre.sub(x);
  }
}

export function isPower<N extends Ordered<N>>(curve: Curve<N>): curve is Power<N> {
  return curve instanceof Power;
}
