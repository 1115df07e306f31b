import type { Real } from '../../../algebra/real';
import { holdsAt, polyhedronCondition } from '../../../geometry/condition';
import { normalOf, opposite, realPoint, type Point, type RealPoint } from '../../../geometry/point';
import { all, holds } from '../../../geometry/predicate';
import type { Analysis } from '../analysis';
import type { Site } from '../sites/site';
import { encloseSurd, evaluate, gradient, surdAt, surdGradient } from '../surd';

export interface Supremum {
  readonly value: Real;
  /** All the sites that attain it. There are none where a quotient only approaches it at infinity. */
  readonly sites: readonly Site[];
  /** One for each site. */
  readonly maximisers: () => RealPoint[];
}

/** f*(slope) in one pass over the sites, with no diagram. Undefined for +∞. */
export function supremumAt(analysis: Analysis, slope: Point): Supremum | undefined {
  const { slopes, arcs } = analysis.recession();
  if (!slopes.contains(slope) || !arcs.every(({ inside }) => holds(all(inside), slope))) return undefined;
  const [x, y] = [slope.x.enclosure, slope.y.enclosure];
  let best: { value: Real; sites: Site[] } | undefined;
  for (const site of analysis.sites()) {
    if (best && encloseSurd(site.formula, x, y).high < best.value.enclosure.low) continue;
    if (!holds(site.reach(), slope)) continue;
    const value = surdAt(site.formula, slope);
    const order = best ? value.compare(best.value) : 1;
    if (order > 0) best = { value, sites: [site] };
    else if (order === 0) best?.sites.push(site);
  }
  if (!best) return undefined;
  const { value } = best;
  const sites = best.sites.filter(({ formula }) => formula.radicand?.signAt(slope.x, slope.y) !== 0);
  return {
    value,
    sites,
    maximisers: () => sites.map(({ formula }) => surdGradient(formula, realPoint(slope), surdAt(formula, slope))),
  };
}

/** The outward normals of the conjugate's domain at a slope in it: the directions along which the supremum stays attained. */
export function normalsAt(analysis: Analysis, slope: RealPoint): RealPoint[] {
  const active = analysis.slopes.constraints.filter((form) => !evaluate(form, slope).sign());
  const curved = analysis.recession().arcs.flatMap(({ parabola, cone }) => {
    const normal = gradient(parabola, slope);
    return !evaluate(parabola, slope).sign() && holdsAt(polyhedronCondition(cone), normal) ? [normal] : [];
  });
  return [...active.map((form) => realPoint(opposite(normalOf(form)))), ...curved];
}
