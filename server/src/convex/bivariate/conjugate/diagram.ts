// The regions of a conjugate, and their conditions on demand.
import { allOf, isNowhere, type Condition } from '../../../geometry/condition';
import { approximateBorderOf, type ApproximateBorder } from '../../../geometry/diagram/approximate-border';
import { conditionFor, describe, describePolygon } from '../../../geometry/diagram/describe';
import { outlineOf, type Outline } from '../../../geometry/diagram/outline';
import { inGeneralPosition, type Plane } from '../../../geometry/diagram/plane';
import { approximatePoint, type Vector } from '../../../geometry/point';
import { all, conditionOf, predicateOf, within } from '../../../geometry/predicate';
import type { Analysis } from '../analysis';
import { lazy } from '../../../algebra/lazy';
import type { Site } from '../sites/site';
import { candidatesOf, territoryOf, type Candidate } from './candidate';
import { Outliner, type Outlines } from './claims';
import { FloatFilter } from './float-filter';
import { regionsOf, shortlistOf, type CertifiedClaim } from './maximisation-diagram';

/** Past this many candidates, outlining a region twice costs less than the memory for keeping them all. */
const MOST_KEPT = 2500;
/** Up to this many candidates, sharing curves between regions saves more than letting go of each outline does. */
const FEW_CANDIDATES = 64;
/** A rational face with more sides than this keeps its territory's own inequalities, which takes linear time. */
const MOST_SIDES = 24;

interface Certified {
  readonly outliner: Outliner;
  readonly regions: ReadonlyMap<Candidate, CertifiedClaim>;
}

/** The regions of a conjugate whose domain has area. */
export class Diagram {
  /** Of a convex function. For any other, those that are beaten are not kept. */
  private readonly candidates = lazy(() => candidatesOf(this.analysis));
  private readonly conditions = new Map<Candidate, Condition>();
  private cachedCertified: Certified | undefined;

  constructor(private readonly analysis: Analysis) {}

  /** The candidates that have a region. The territories of a convex function already tile the slopes. */
  winners(needsConditions = false): Candidate[] {
    if (!this.analysis.isConvex()) return [...this.certified(needsConditions).regions.keys()];
    return this.candidates().filter((candidate) => !candidate.curves.length || !isNowhere(this.conditionOf(candidate)));
  }

  /** All the regions in one plane. The user may be called again, with another plane. */
  useOutlines<T>(user: (all: Outlines) => T): T {
    const { outliner, regions } = this.certified();
    return outliner.useAll(
      [...regions.values()].map(({ claim }) => claim),
      user,
    );
  }

  conditionOf(winner: Candidate): Condition {
    let condition = this.conditions.get(winner);
    if (!condition) {
      condition = this.useOutline(winner, (outline, plane) => describe(plane, outline)) ?? describeTerritory(winner);
      this.conditions.set(winner, condition);
    }
    return condition;
  }

  approximateBorderOf(winner: Candidate): ApproximateBorder | undefined {
    return this.useOutline(winner, ({ arcs }) => approximateBorderOf(arcs));
  }

  /** If all the conditions are needed, each is found while its outline is at hand, and no outline has to be kept. */
  private certified(needsConditions = false): Certified {
    if (this.cachedCertified) return this.cachedCertified;
    const filter = new FloatFilter(candidatesOf(this.analysis));
    const { innerPoint } = this.analysis.slopes;
    const shortlist = shortlistOf(filter, innerPoint);
    const describesAtOnce = needsConditions && shortlist.size > FEW_CANDIDATES;
    const outliner = new Outliner(!describesAtOnce && shortlist.size <= MOST_KEPT);
    // These count only once the whole diagram is certified: until then a claim may still shrink.
    const conditions = new Map<Candidate, Condition>();
    const regions = regionsOf(outliner, filter, shortlist, innerPoint, (candidate, outline, plane) => {
      if (describesAtOnce) conditions.set(candidate, describe(plane, outline));
    });
    for (const [candidate, condition] of conditions) this.conditions.set(candidate, condition);
    return (this.cachedCertified = { outliner, regions });
  }

  /** Undefined for a convex function, whose regions are its territories. */
  private useOutline<T>(winner: Candidate, user: (outline: Outline, plane: Plane) => T): T | undefined {
    if (this.analysis.isConvex()) return undefined;
    const { outliner, regions } = this.certified();
    const region = regions.get(winner);
    if (!region) throw new RangeError('The candidate has no region');
    return outliner.use(region.claim, user);
  }

  /** Of sites that share a formula, some may be beaten everywhere. */
  sitesOf(winner: Candidate): readonly Site[] {
    if (winner.sites.length === 1 || this.analysis.isConvex()) return winner.sites;
    const region = predicateOf(this.conditionOf(winner));
    return inGeneralPosition((plane) =>
      winner.sites.filter((site) => {
        const { lines, curves } = site.territory();
        return outlineOf(plane, all([within(lines), ...curves, region])).hasArea;
      }),
    );
  }

  approximateNodes(): Vector<number>[] {
    if (!this.analysis.isConvex())
      return [...this.certified().regions.values()].flatMap(({ approximateCorners }) => approximateCorners);
    return this.candidates().flatMap((candidate) =>
      candidate.curves.length && candidate.sites[0].kind !== 'face'
        ? inGeneralPosition((plane) => cornersOf(outlineOf(plane, territoryOf(candidate))))
        : candidate.window.vertices.map(approximatePoint),
    );
  }
}

export function cornersOf({ arcs }: Outline): Vector<number>[] {
  return arcs.flatMap(({ from, to }) =>
    [from, to].flatMap((node) => (node ? [{ x: node.narrowed().x, y: node.y }] : [])),
  );
}

function describeTerritory(candidate: Candidate): Condition {
  const { sites, window, curves } = candidate;
  const [{ kind, pieces, shape }] = sites;
  // The parabola of one piece cuts across its edge's strip or its vertex's wedge, so nothing there is redundant.
  const isShort =
    sites.length === 1 && (!curves.length || (kind === 'face' ? shape.sides.length > MOST_SIDES : pieces.length === 1));
  if (isShort) return allOf([describePolygon(window), ...curves.map((curve) => conditionOf(curve))]);
  return conditionFor(territoryOf(candidate));
}
