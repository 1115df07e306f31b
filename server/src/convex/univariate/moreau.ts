// The Moreau envelope, the prox and the smoothings built on them. All come from the conjugate of f + x²/(2λ).
import type { Ordered } from '../../algebra/ordered-field';
import { conjugate } from './conjugate';
import { maximiserRows, maximisersAt } from './contact';
import { isPower } from './curves/power';
import { isQuadratic, Quadratic } from './curves/quadratic';
import { hullOf, type Hull } from './hull';
import type { LineSet } from './intervals';
import { isInfinite, negative, twice, type Extended, type Infinite, type Numbers } from './numbers';
import { everywhere, infinityAt, PointOn, type Breakpoint, type Univariate } from './piecewise';
import { negated, opposite, scale, sum } from './pointwise';
import type { GraphRow } from './slopes';
import { Unsupported } from './unsupported';

/** The hull of f + x²/(2λ), for a closed f and λ > 0. The functions below compute it unless they are given it. */
export function proximalHull<N extends Ordered<N>>(f: Univariate<N>, lambda: N): Hull<N> | Infinite {
  return hullOf(regularised(f, lambda));
}

/** x²/(2λ) − (f + x²/(2λ))*(x/λ). It is −∞ where the infimum is. */
export function moreau<N extends Ordered<N>>(
  f: Univariate<N>,
  lambda: N,
  hull = proximalHull(f, lambda),
): Univariate<N> {
  return moreauFromConjugate(conjugate(f, hull), lambda);
}

/** The same from (f + x²/(2λ))*, piece for piece. */
export function moreauFromConjugate<N extends Ordered<N>>(dual: Univariate<N>, lambda: N): Univariate<N> {
  const { field } = dual;
  const rate = field.ONE.div(lambda);
  const [half, rateSquared] = [rate.div(field.of(2)), rate.mul(rate)];
  const falling = rate.neg();
  const pieces = dual.pieces.map((piece): Quadratic<N> | Infinite => {
    if (isInfinite(piece)) return piece === 'inf' ? '-inf' : 'inf';
    if (!isQuadratic(piece)) throw new Unsupported('curve');
    return new Quadratic(field, half.sub(piece.a.mul(rateSquared)), piece.b.mul(falling), piece.c.neg());
  });
  const breakpoints = dual.breakpoints.map((point, index): Breakpoint<N> => {
    const x = point.x.mul(lambda);
    const left = pieces[index];
    // A conjugate is continuous where it is finite.
    if (!isInfinite(left) && !infinityAt(point)) return new PointOn(x, left);
    const { value } = point;
    return { x, value: isInfinite(value) ? negative<N>(value) : half.mul(x).mul(x).sub(value) };
  });
  return { field, breakpoints, pieces };
}

export function proxAt<N extends Ordered<N>>(
  f: Univariate<N>,
  lambda: N,
  x: N,
  hull = proximalHull(f, lambda),
): LineSet<N> {
  return isInfinite(hull) ? [] : maximisersAt(hull, x.div(lambda));
}

/** The graph of the prox. Each `slopeOf` is a `Quadratic`, so the proximal point is 2a·x + b. */
export function proxRows<N extends Ordered<N>>(
  f: Univariate<N>,
  lambda: N,
  hull = proximalHull(f, lambda),
): GraphRow<N>[] {
  if (isInfinite(hull)) return [];
  const { ZERO, ONE } = f.field;
  const stretched = (slope: Extended<N>): Extended<N> => (isInfinite(slope) ? slope : slope.mul(lambda));
  return maximiserRows(hull).map((row) => {
    if ('at' in row) return { ...row, at: row.at.mul(lambda) };
    const where = { ...row.where, low: stretched(row.where.low), high: stretched(row.where.high) };
    return { where, slopeOf: row.slopeOf.substitute(ONE.div(lambda), ZERO).scale(lambda) };
  });
}

/** −e_μ(−e_λ f), for 0 < μ ≤ λ. */
export function lasryLions<N extends Ordered<N>>(f: Univariate<N>, lambda: N, mu: N): Univariate<N> {
  return opposite(moreau(opposite(moreau(f, lambda)), mu));
}

/** ((1 − w)(f + q)* + w(g + q)*)* − q with q = x²/(2μ), for 0 ≤ w ≤ 1 and μ > 0. A weight of 0 drops its term. */
export function proximalAverage<N extends Ordered<N>>(
  f: Univariate<N>,
  g: Univariate<N>,
  weight: N,
  mu: N,
): Univariate<N> {
  const terms = [
    { h: f, share: f.field.ONE.sub(weight) },
    { h: g, share: weight },
  ].flatMap(({ h, share }) => (share.sign() ? [scale(conjugate(regularised(h, mu)), share)] : []));
  return sum(conjugate(terms.reduce(sum)), negated(bowl(f.field, mu)));
}

/** f + x²/(2λ). Only a quadratic stays a curve that the hull takes. */
function regularised<N extends Ordered<N>>(f: Univariate<N>, lambda: N): Univariate<N> {
  if (f.pieces.some((piece) => !isInfinite(piece) && isPower(piece))) throw new Unsupported('curve');
  return sum(f, bowl(f.field, lambda));
}

function bowl<N extends Ordered<N>>(field: Numbers<N>, lambda: N): Univariate<N> {
  return everywhere(field, new Quadratic(field, field.ONE.div(twice(lambda)), field.ZERO, field.ZERO));
}
