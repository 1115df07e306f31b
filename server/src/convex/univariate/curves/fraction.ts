// Any other quotient of polynomials. A formula may pass through one, as x^3/x does, but no operation takes one.
import type { Ordered } from '../../../algebra/ordered-field';
import type { Ends } from '../intervals';
import {
  compare,
  identical,
  infinity,
  isInfinite,
  signOf,
  type Direction,
  type Extended,
  type Numbers,
} from '../numbers';
import { Unsupported } from '../unsupported';
import { commonFactor, derivative, divided, evaluated, plus, times, trimmed, type Coefficients } from './coefficients';
import type { Curve } from './curve';
import { isPower, Power } from './power';
import { affine, isQuadratic, level, Quadratic } from './quadratic';

export interface Ratio<N> {
  readonly top: Coefficients<N>;
  readonly bottom: Coefficients<N>;
}

/** In lowest terms, with a monic denominator. */
export class Fraction<N extends Ordered<N>> implements Curve<N>, Ratio<N> {
  constructor(
    readonly field: Numbers<N>,
    readonly top: Coefficients<N>,
    readonly bottom: Coefficients<N>,
  ) {}

  at(x: N): N {
    return evaluated(this.field, this.top, x).div(evaluated(this.field, this.bottom, x));
  }

  limit(end: Extended<N>, side: Direction): Extended<N> {
    const { field, top, bottom } = this;
    if (isInfinite(end)) {
      const [excess, lead] = [top.length - bottom.length, top[top.length - 1]];
      return excess > 0 ? infinity(lead.sign() * signOf<N>(end) ** excess) : excess ? field.ZERO : lead;
    }
    for (let p = bottom, order = 0; ; p = derivative(field, p), order++) {
      const sign = evaluated(field, p, end).sign();
      if (sign) return order ? infinity(sign * side ** order * evaluated(field, top, end).sign()) : this.at(end);
    }
  }

  plusAffine(slope: N, intercept: N): Curve<N> {
    return new Fraction(this.field, trimmed(plus(this.top, times([intercept, slope], this.bottom))), this.bottom);
  }

  scale(factor: N): Curve<N> {
    return factor.sign() ? new Fraction(this.field, times(this.top, [factor]), this.bottom) : level(this.field, factor);
  }

  substitute(factor: N, shift: N): Curve<N> {
    const [top, bottom] = [this.top, this.bottom].map((p) =>
      p.reduceRight<Coefficients<N>>(
        (total, term) => plus(total.length ? times(total, [shift, factor]) : [], [term]),
        [],
      ),
    );
    const lead = this.field.ONE.div(bottom[bottom.length - 1]);
    return new Fraction(this.field, times(top, [lead]), times(bottom, [lead]));
  }

  isIdentical(other: Curve<N>): boolean {
    const same = (p: Coefficients<N>, q: Coefficients<N>): boolean =>
      p.length === q.length && p.every((term, i) => identical(this.field, term, q[i]));
    return isFraction(other) && same(this.top, other.top) && same(this.bottom, other.bottom);
  }

  readonly slopeAt = refuse;
  readonly slopeLimit = refuse;
  readonly curvature = refuse;
  readonly dual = refuse;
}

function refuse(): never {
  throw new Unsupported('degree');
}

export function isFraction<N extends Ordered<N>>(curve: Curve<N>): curve is Fraction<N> {
  return curve instanceof Fraction;
}

/** Any curve but a root, as a quotient of polynomials. */
export function ratioOf<N extends Ordered<N>>(curve: Curve<N>): Ratio<N> {
  const { ONE } = curve.field;
  if (isQuadratic(curve)) return { top: [curve.c, curve.b, curve.a], bottom: [ONE] };
  if (isFraction(curve)) return curve;
  if (!isPower(curve) || curve.kind === 'root') throw new Unsupported('curve');
  const { line, k, centre, side } = curve;
  const bottom = [centre.neg(), ONE];
  return { top: plus(times([line.c, line.b], bottom), [side > 0 ? k : k.neg()]), bottom };
}

/** A quotient as the simplest kind of curve that it is, on an interval in which it has no pole. */
export function curveOf<N extends Ordered<N>>(field: Numbers<N>, ratio: Ratio<N>, { low }: Ends<N>): Curve<N> {
  let bottom = trimmed(ratio.bottom);
  let top = bottom.length > 1 || ratio.top.length > 3 ? trimmed(ratio.top) : ratio.top;
  const common = commonFactor(top, bottom);
  if (common.length > 1) [top, bottom] = [divided(top, common)[0], divided(bottom, common)[0]];
  const lead = bottom[bottom.length - 1];
  [top, bottom] = [top, bottom].map((p) => p.map((term) => term.div(lead)));
  if (top.length > 3 || bottom.length > 2) return new Fraction(field, top, bottom);
  const [[c = field.ZERO, b = field.ZERO, a = field.ZERO], [k]] = bottom.length > 1 ? divided(top, bottom) : [top, []];
  if (bottom.length < 2) return new Quadratic(field, a, b, c);
  const centre = bottom[0].neg();
  const side = compare(low, centre) >= 0 ? 1 : -1;
  return new Power('reciprocal', affine(field, b, c), side > 0 ? k : k.neg(), centre, side);
}
