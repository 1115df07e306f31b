// The table of a conjugate whose function has a quotient on an unbounded polyhedron.
//
// Its domain may have a curved side, and on its boundary the supremum need not be attained, so the diagram of the
// sites is not used. A site's region is its territory within that domain. If the function is not convex, it is cut by
// every site whose territory overlaps its own, which takes quadratic time.
import { groupBy } from '../../algebra/group-by';
import { isNowhere, type Condition } from '../../geometry/condition';
import { conditionFor } from '../../geometry/diagram/describe';
import { approximatePoint } from '../../geometry/point';
import { overlaps } from '../../geometry/polygon/boolean';
import type { Polyhedron } from '../../geometry/polyhedron';
import { all, any, conditionOf, not, within, type Predicate } from '../../geometry/predicate';
import { basicSet, difference, meet, type BasicSet } from '../../geometry/semialgebraic/basic-set';
import { unionOfSets } from '../../geometry/semialgebraic/union';
import { Refusal } from '../function/refusal';
import type { Region, Table } from '../function/result';
import type { Analysis } from './analysis';
import { restrictedPolynomial } from './calculus/cell';
import type { Site } from './sites/site';
import { withUncutSites } from './sites/uncut';
import { atLeast, surdExpression, surdKey, type Surd } from './surd';

interface Candidate {
  readonly site: Site;
  readonly formula: Surd;
  /** A convex set that holds the territory. */
  readonly window: Polyhedron;
  readonly territory: Predicate;
}

/** For a function whose rays leave some slopes. */
export function unboundedConjugateTable(analysis: Analysis): Table {
  const { slopes, arcs } = analysis.recession();
  const candidates = analysis.sites().flatMap((site): Candidate[] => {
    const { lines, curves } = site.territory();
    const window = lines.reduce((set, form) => set.clip(form), slopes);
    if (window.dimension < slopes.dimension) return [];
    const { polynomial, radicand } = site.formula;
    const formula = {
      polynomial: restrictedPolynomial(polynomial, slopes),
      radicand: radicand && restrictedPolynomial(radicand, slopes),
    };
    const territory = all([within(window.constraints), ...curves, ...arcs.flatMap(({ inside }) => inside)]);
    return [{ site, formula, window, territory }];
  });
  const groups = groupBy(candidates, ({ formula }) => surdKey(formula));
  const conditions =
    slopes.dimension === 2 ? areas(groups, analysis.isConvex()) : analysis.isConvex() ? intervals(groups) : [];
  const regions = conditions.flatMap((where, k): Region[] =>
    isNowhere(where)
      ? []
      : [{ formula: surdExpression(groups[k][0].formula), where, sites: groups[k].map(({ site }) => site) }],
  );
  if (!regions.length) throw new Refusal({ kind: 'unbounded-quotient' });
  const approximateNodes: Table['approximateNodes'] = () =>
    candidates.flatMap(({ window }) => window.anchors.map(approximatePoint));
  const isTotal = slopes.dimension === 2 && !slopes.sides.length && !arcs.length;
  const table: Table = {
    dimension: analysis.given.dimension,
    regions,
    elsewhere: 'inf',
    isTotal,
    limits: [],
    approximateNodes,
  };
  // The apex of a quotient is a true vertex, even inside a side.
  return arcs.length ? table : withUncutSites(table, analysis.given);
}

function areas(groups: readonly Candidate[][], isConvex: boolean): Condition[] {
  return groups.map((group) => {
    const others = isConvex ? [] : groups.filter((other) => other !== group).flat();
    const parts = group.map(({ formula, window, territory }) => {
      const near = others.filter((other) => overlaps(window, other.window));
      const inReach = (other: Candidate): Predicate => all([within(other.window.constraints), other.site.reach()]);
      return all([territory, ...near.map((other) => any([not(inReach(other)), atLeast(formula, other.formula)]))]);
    });
    return conditionFor(any(parts));
  });
}

/** Where the slopes are a line or a point. Sites that share a stretch of it agree there. */
function intervals(groups: readonly Candidate[][]): Condition[] {
  const taken: BasicSet[] = [];
  return groups.map((group) => {
    const start = taken.length;
    for (const { window, territory } of group) {
      const found = meet(basicSet(window), conditionOf(territory));
      for (const set of found)
        taken.push(...taken.reduce((rest, hole) => rest.flatMap((part) => difference(part, hole)), [set]));
    }
    return unionOfSets(taken.slice(start));
  });
}
