// The conjugate and the envelopes, read off the hull in linear time.
import type { Ordered } from '../../algebra/ordered-field';
import { affine } from './curves/quadratic';
import { hullOf, lastSlope, touchedBy, type Hull } from './hull';
import { compare, isInfinite, type Extended, type Infinite } from './numbers';
import { alongArcs, atPoint, Builder, constant, type Arc, type Univariate } from './piecewise';
import { closure, negated, opposite } from './pointwise';

/** Of a closed function. A caller that has its hull already can pass it. */
export function conjugate<N extends Ordered<N>>(f: Univariate<N>, hull: Hull<N> | Infinite = hullOf(f)): Univariate<N> {
  if (isInfinite(hull)) return constant<N>(f.field, hull === 'inf' ? '-inf' : 'inf');
  const [{ from, dual }] = hull.parts;
  if (from === hull.to && !isInfinite(from)) return atPoint(f.field, from, dual.limit(from, 1));
  const result = new Builder(f.field);
  hull.parts.forEach((part, index) => {
    const to = lastSlope(hull, index);
    if (part.from !== to) result.arc(part.dual, part.from, to);
  });
  return result.endArcs();
}

/** The closed convex envelope of a closed function: the arcs where they touch, and lines between the sites. */
export function envelope<N extends Ordered<N>>(f: Univariate<N>, hull: Hull<N> | Infinite = hullOf(f)): Univariate<N> {
  const { field } = f;
  if (isInfinite(hull)) return constant<N>(field, hull);
  const arcs: Arc<N>[] = [];
  let reached: Extended<N> = '-inf';
  const bridge = (index: number, slope: Extended<N>, high: Extended<N>): void => {
    if (isInfinite(slope) || compare(reached, high) === 0) return;
    const height = hull.parts[index].dual.limit(slope, 1);
    if (!isInfinite(height)) arcs.push({ curve: affine(field, slope, height.neg()), low: reached, high });
  };
  for (const [index, { site, from }] of hull.parts.entries()) {
    const [low, high] = touchedBy(hull, index);
    bridge(hull.parts[index - 1]?.site.kind === 'vertex' ? index - 1 : index, from, low);
    if (site.kind === 'arc' && low !== high) arcs.push({ curve: site.curve, low, high });
    reached = high;
  }
  bridge(hull.parts.length - 1, hull.to, 'inf');
  const [{ site }] = hull.parts;
  return !arcs.length && site.kind === 'vertex' ? atPoint(field, site.x, site.value) : alongArcs(field, arcs);
}

/** The closure of −f on the domain of f, whose envelope is the opposite of the concave envelope of f. */
export function mirrored<N extends Ordered<N>>(f: Univariate<N>): Univariate<N> {
  return closure(negated(f));
}

/** The least closed concave function above f on its domain. It is −∞ off the hull of that domain. */
export function concaveEnvelope<N extends Ordered<N>>(f: Univariate<N>): Univariate<N> {
  return opposite(envelope(mirrored(f)));
}
