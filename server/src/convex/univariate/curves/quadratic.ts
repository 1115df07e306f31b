// The curve ax² + bx + c, which every operation keeps.
import type { Sign } from '../../../algebra/integer';
import type { Ordered } from '../../../algebra/ordered-field';
import { identical, infinity, isInfinite, signOf, twice, type Extended, type Numbers } from '../numbers';
import type { Curve } from './curve';

export class Quadratic<N extends Ordered<N>> implements Curve<N> {
  constructor(
    readonly field: Numbers<N>,
    readonly a: N,
    readonly b: N,
    readonly c: N,
  ) {}

  at(x: N): N {
    return this.a.mul(x).add(this.b).mul(x).add(this.c);
  }

  slopeAt(x: N): N {
    return twice(this.a).mul(x).add(this.b);
  }

  limit(end: Extended<N>): Extended<N> {
    if (!isInfinite(end)) return this.at(end);
    const sign = this.a.sign() || this.b.sign() * signOf<N>(end);
    return sign ? infinity(sign) : this.c;
  }

  slopeLimit(end: Extended<N>): Extended<N> {
    if (!isInfinite(end)) return this.slopeAt(end);
    const sign = this.a.sign();
    return sign ? infinity(sign * signOf<N>(end)) : this.b;
  }

  curvature(): Sign {
    return this.a.sign();
  }

  /** (s − b)²/(4a) − c. The formula also serves a concave curve, as the value at its stationary point. */
  dual(): Quadratic<N> {
    const { field, b, c } = this;
    const a = field.ONE.div(twice(twice(this.a)));
    const ab = a.mul(b);
    return new Quadratic(field, a, twice(ab).neg(), ab.mul(b).sub(c));
  }

  plus({ a, b, c }: Quadratic<N>): Quadratic<N> {
    return new Quadratic(this.field, this.a.add(a), this.b.add(b), this.c.add(c));
  }

  minus({ a, b, c }: Quadratic<N>): Quadratic<N> {
    return new Quadratic(this.field, this.a.sub(a), this.b.sub(b), this.c.sub(c));
  }

  plusAffine(slope: N, intercept: N): Quadratic<N> {
    return new Quadratic(this.field, this.a, this.b.add(slope), this.c.add(intercept));
  }

  scale(factor: N): Quadratic<N> {
    return new Quadratic(this.field, this.a.mul(factor), this.b.mul(factor), this.c.mul(factor));
  }

  substitute(factor: N, shift: N): Quadratic<N> {
    return new Quadratic(this.field, this.a.mul(factor.mul(factor)), this.slopeAt(shift).mul(factor), this.at(shift));
  }

  isIdentical(other: Curve<N>): boolean {
    if (!isQuadratic(other)) return false;
    const { field } = this;
    return identical(field, this.a, other.a) && identical(field, this.b, other.b) && identical(field, this.c, other.c);
  }
}

export function isQuadratic<N extends Ordered<N>>(curve: Curve<N>): curve is Quadratic<N> {
  return curve instanceof Quadratic;
}

export function affine<N extends Ordered<N>>(field: Numbers<N>, slope: N, intercept: N): Quadratic<N> {
  return new Quadratic(field, field.ZERO, slope, intercept);
}

export function level<N extends Ordered<N>>(field: Numbers<N>, height: N): Quadratic<N> {
  return affine(field, field.ZERO, height);
}

/** The curve, if it is known to be affine. It costs no case split. */
export function asAffine<N extends Ordered<N>>(curve: Curve<N>): Quadratic<N> | undefined {
  return isQuadratic(curve) && identical(curve.field, curve.a, curve.field.ZERO) ? curve : undefined;
}

/** Its height, if the curve is known to be constant. It costs no case split. */
export function asConstant<N extends Ordered<N>>(curve: Curve<N>): N | undefined {
  const line = asAffine(curve);
  return line && identical(curve.field, line.b, curve.field.ZERO) ? line.c : undefined;
}
