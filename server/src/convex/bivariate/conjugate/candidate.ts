import { groupBy } from '../../../algebra/group-by';
import { comparePoints } from '../../../geometry/point';
import { Polyhedron } from '../../../geometry/polyhedron';
import { all, any, within, type Predicate } from '../../../geometry/predicate';
import { outerSides } from '../../../geometry/seams';
import type { Analysis } from '../analysis';
import { lazy } from '../../../algebra/lazy';
import { faceReach } from '../sites/face';
import type { Site } from '../sites/site';
import { surdKey, type Surd } from '../surd';

/** Sites that share a formula. */
export interface Winner {
  readonly formula: Surd;
  readonly sites: readonly Site[];
}

/** A formula that may have a region: the same for every way of cutting the function into pieces. */
export interface Candidate extends Winner {
  /** A convex set that holds the candidate's region, and lies in the lines of its territory. */
  readonly window: Polyhedron;
  /** The rest of the territory's definition. */
  readonly curves: readonly Predicate[];
  readonly reach: () => Predicate;
}

const KINDS = ['vertex', 'edge', 'face'];

/** Vertices, edges, then faces, each from left to right. Sites whose territory has no area are left out. */
export function candidatesOf(analysis: Analysis): Candidate[] {
  const { slopes } = analysis;
  const singles = analysis.sites().flatMap((site): Candidate[] => {
    const { lines, curves } = (site.narrowTerritory ?? site.territory)();
    const window = lines.reduce((set, form) => (set.dimension < 2 ? set : set.clip(form)), slopes);
    return window.dimension < 2 ? [] : [{ formula: site.formula, sites: [site], window, curves, reach: site.reach }];
  });
  const ordered = singles
    .map((candidate) => ({
      candidate,
      kind: KINDS.indexOf(candidate.sites[0].kind),
      place: candidate.sites[0].shape.innerPoint,
    }))
    .sort((a, b) => a.kind - b.kind || comparePoints(a.place, b.place))
    .map(({ candidate }) => candidate);
  return groupBy(ordered, ({ formula }) => surdKey(formula)).map((group) =>
    group.length > 1 ? united(group, slopes) : group[0],
  );
}

export function territoryOf({ window, curves }: Candidate): Predicate {
  return all([within(window.constraints), ...curves]);
}

function united(group: readonly Candidate[], window: Polyhedron): Candidate {
  const { formula } = group[0];
  const sites = group.flatMap((member) => member.sites);
  if (sites[0].kind !== 'face') {
    return {
      formula,
      sites,
      window,
      curves: [any(group.map(territoryOf))],
      reach: lazy(() => any(sites.map((site) => site.reach()))),
    };
  }
  const outer = outerSides(sites.map((site) => site.shape));
  const reach = any(sites.map((site) => faceReach(site.pieces[0], formula, (side) => !outer.has(side.key))));
  return { formula, sites, window, curves: [reach], reach: () => reach };
}
