// The least value of a few bounded pieces that are strictly convex nowhere inside, and the points that attain it.
import type { Ordered } from '../../algebra/ordered-field';
import { heightOf, isEdge, pointAlong, pointOf, type Site, type Sites } from './hull/sites';
import { formulaOf, reachOf } from './hull/territories';
import { closureAt, type Piece } from './piece';
import { Polyhedron } from './polyhedron';
import { rowFormulaAt } from './rows';
import { cross, opposite, over, plus, type Vector } from './vector';
import { tidied } from './written/cells';

/** The least of the pieces at a point, and undefined for +∞. */
export function lowestAt<N extends Ordered<N>>(pieces: readonly Piece<N>[], point: Vector<N>): N | undefined {
  const values = pieces.flatMap((piece) => (piece.domain.holds(point) && closureAt(piece, point)) || []);
  return values.length ? values.reduce((a, b) => (a.compare(b) <= 0 ? a : b)) : undefined;
}

/** Along a line the excess over the least value has a quadratic numerator, so three zeros make it zero throughout. */
export function minimisersOf<N extends Ordered<N>>(pieces: readonly Piece<N>[], sites: Sites<N>): Polyhedron<N>[] {
  const { field } = sites;
  const candidates = [...sites.vertices, ...sites.edges].flatMap((site) => lowPoint(sites, site) ?? []);
  const least = candidates.map(({ value }) => value).reduce((a, b) => (a.compare(b) <= 0 ? a : b));
  const points = candidates.filter(({ value }) => !value.compare(least)).map(({ point }) => point);
  const parts = pieces.flatMap((piece) => {
    const attains = (point: Vector<N>): boolean =>
      piece.domain.holds(point) && closureAt(piece, point)?.compare(least) === 0;
    const own = points.filter(attains);
    if (own.length > 2 && !piece.denominator && piece.numerator.degree < 1) return [piece.domain];
    return own.flatMap((point, k) => [
      Polyhedron.point(field, point),
      ...own.slice(0, k).flatMap((other) => {
        if (!attains(over(plus(point, other), field.of(2)))) return [];
        const line = cross(point, other);
        return piece.domain.clip(line, opposite(line));
      }),
    ]);
  });
  return tidied(parts.map((domain) => ({ value: field.ZERO, domain }))).map(({ domain }) => domain);
}

/** Where the slope 0 touches a site, if it does. */
function lowPoint<N extends Ordered<N>>(
  { field }: Sites<N>,
  site: Site<N>,
): { point: Vector<N>; value: N } | undefined {
  if (!isEdge(site)) return { point: pointOf(site), value: heightOf(site) };
  if (reachOf(field, site).some((form) => form[2].sign() <= 0)) return undefined;
  const value = rowFormulaAt(formulaOf(field, site), [field.ZERO, field.ZERO, field.ONE])?.neg();
  if (!value) return undefined;
  const vector = pointAlong(site, value.mul(site.step[2]).sub(site.b).div(site.a.add(site.a)));
  return { point: over(vector, vector[2]), value };
}
