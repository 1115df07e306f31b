import { Polynomial } from '../../algebra/polynomial';
import { Rational } from '../../algebra/rational';
import type { Line } from '../../geometry/seams';
import type { Piece } from './piece';

/** A formula along a line: a·t² + b·t + c, or b·t + c + γ/(t + δ) with γ ≠ 0 and a = 0. */
export interface Section {
  readonly a: Rational;
  readonly b: Rational;
  readonly c: Rational;
  readonly pole?: { readonly gamma: Rational; readonly delta: Rational };
}

/** A polynomial along a line, with t in the place of x. */
export function along(polynomial: Polynomial, { anchor, direction }: Line): Polynomial {
  if (polynomial.degree < 1) return polynomial;
  return polynomial.compose(Polynomial.of(anchor.x, direction.x), Polynomial.of(anchor.y, direction.y));
}

/** Undefined along the line on which the denominator is zero. */
export function sectionOf({ numerator, denominator }: Piece, line: Line): Section | undefined {
  const bottom = along(denominator, line);
  if (bottom.isZero()) return undefined;
  const top = along(numerator, line).scale(bottom.coefficient(bottom.degree, 0).inverse());
  const [n2, n1, n0] = [top.coefficient(2, 0), top.coefficient(1, 0), top.coefficient(0, 0)];
  if (bottom.degree === 0) return { a: n2, b: n1, c: n0 };
  const delta = bottom.coefficient(0, 0).div(bottom.coefficient(1, 0));
  const c = n1.sub(n2.mul(delta));
  const gamma = n0.sub(c.mul(delta));
  return { a: Rational.ZERO, b: n2, c, pole: gamma.isZero() ? undefined : { gamma, delta } };
}

export function sectionKey({ a, b, c, pole }: Section): string {
  return `${a.key} ${b.key} ${c.key}${pole ? ` ${pole.gamma.key} ${pole.delta.key}` : ''}`;
}

/** The sign of the second derivative between two ends, which do not enclose the pole. */
export function bendOf({ a, pole }: Section, from: Rational | undefined, to: Rational | undefined): number {
  if (!pole) return a.sign();
  // Along a ray, t + δ has the sign of the infinite end.
  const side = from && to ? from.add(pole.delta).sign() || to.add(pole.delta).sign() : to ? -1 : 1;
  return pole.gamma.sign() * side;
}

/** Away from the pole. */
export function valueAt({ a, b, c, pole }: Section, t: Rational): Rational {
  const polynomial = a.mul(t).add(b).mul(t).add(c);
  return pole ? polynomial.add(pole.gamma.div(t.add(pole.delta))) : polynomial;
}

/** Undefined at the pole. */
export function slopeAt({ a, b, pole }: Section, t: Rational): Rational | undefined {
  if (!pole) return a.mul(t).mul(Rational.TWO).add(b);
  const distance = t.add(pole.delta);
  return distance.isZero() ? undefined : b.sub(pole.gamma.div(distance.mul(distance)));
}

/** The same formula with t counted from another point of the line. */
export function recentred({ a, b, c, pole }: Section, t: Rational): Section {
  return {
    a,
    b: a.mul(t).mul(Rational.TWO).add(b),
    c: a.mul(t).add(b).mul(t).add(c),
    pole: pole && { gamma: pole.gamma, delta: pole.delta.add(t) },
  };
}
