// The proximal average and the Lasry–Lions envelope. Each is a convex envelope less q = |x|²/(2μ), so neither needs
// straight borders on the way.
import { lazy } from '../../algebra/lazy';
import { Polynomial } from '../../algebra/polynomial';
import { Rational } from '../../algebra/rational';
import { Real } from '../../algebra/real';
import type { ExactFunction } from '../function/exact-function';
import { polynomial } from '../function/expression';
import { isReason } from '../function/refusal';
import type { Extended, Table } from '../function/result';
import { changedPieces } from './affine-change';
import { detached, minusInfinity, rulesFromEnvelope, withoutSites } from './derived';
import { envelopeOfInfconv } from './infconv';
import { bowlOf, regularised } from './moreau';
import { piecesOfTable } from './pieces-table';
import { collectedSum } from './pointwise/collect';
import type { Builder, Rules } from './rules';
import { evaluate } from './surd';

/** w·h* is the conjugate of w·h(x/w), so the sum of conjugates belongs to an infimal convolution. For 0 ≤ w ≤ 1. */
export function proximalAverageOf(
  f: ExactFunction,
  g: ExactFunction,
  weight: Rational,
  mu: Rational,
  build: Builder,
): ExactFunction {
  const share = (h: ExactFunction, factor: Rational): ExactFunction => {
    const at = { x: Polynomial.X.scale(factor.inverse()), y: Polynomial.Y.scale(factor.inverse()) };
    return build.given(changedPieces(regularised(h.piecewise(), mu), { factor, at, tilt: Polynomial.ZERO }));
  };
  const hull = lazy(() => {
    const rest = Rational.ONE.sub(weight);
    if (weight.isZero() || rest.isZero()) return share(weight.isZero() ? f : g, Rational.ONE).envelope();
    return envelopeOfInfconv(share(f, rest), share(g, weight), build);
  });
  return build.complete(lessBowl(hull, mu));
}

/**
 * −e_μ(−e_λ f) is the proximal hull (h + q)** − q of h = e_(λ−μ) f, because e_λ = e_μ e_(λ−μ). It lies between h and
 * its convex envelope, so it has the conjugate and the minimisers of h. For 0 < μ ≤ λ.
 */
export function lasryLionsOf(f: ExactFunction, lambda: Rational, mu: Rational, build: Builder): ExactFunction {
  const h = lambda.equals(mu) ? f : f.moreau(Real.of(lambda.sub(mu)));
  const hull = lazy(() => {
    const pieces = h.pieces();
    const falls = h !== f && isReason(pieces) && pieces.kind === 'improper';
    return falls ? minusInfinity(build) : build.given(regularised(h.piecewise(), mu)).envelope();
  });
  const rules = lessBowl(hull, mu);
  const envelope = lazy(() => detached(h.envelope(), build));
  return build.complete({ ...rules, ...rulesFromEnvelope(rules.valueAt, envelope), argmin: () => f.argmin() });
}

function lessBowl(hull: () => ExactFunction, mu: Rational): Rules {
  const bowl = bowlOf(mu).neg();
  const lowered = polynomial(bowl);
  const table = lazy((): Table => {
    const { regions, limits, ...rest } = withoutSites(hull().table());
    return {
      ...rest,
      regions: regions.map((row) => ({ ...row, formula: row.formula && collectedSum(row.formula, lowered) })),
      limits: limits.map(({ point, value }) => ({ point, value: value.add(evaluate(bowl, point)) })),
    };
  });
  const valueAt: Rules['valueAt'] = (point): Extended => {
    const value = hull().valueAt(point);
    return value instanceof Real ? value.add(Real.of(bowl.at(point.x, point.y))) : value;
  };
  return { kind: 'derived', dimension: 2, valueAt, table, pieces: () => piecesOfTable(table()) };
}
