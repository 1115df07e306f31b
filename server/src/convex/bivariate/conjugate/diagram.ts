import { allOf, isNowhere, type Condition } from '../../../geometry/condition';
import { approximateBorderOf, type ApproximateBorder } from '../../../geometry/diagram/approximate-border';
import { conditionFor, describe, describePolygon } from '../../../geometry/diagram/describe';
import { outlineOf, type Outline } from '../../../geometry/diagram/outline';
import { inGeneralPosition, InGeneralPosition, type Plane } from '../../../geometry/diagram/plane';
import { approximatePoint, type Vector } from '../../../geometry/point';
import { all, conditionOf, predicateOf, within } from '../../../geometry/predicate';
import type { Analysis } from '../analysis';
import { lazy } from '../../../algebra/lazy';
import type { Site } from '../sites/site';
import { candidatesOf, territoryOf, type Candidate } from './candidate';
import { FloatFilter } from './float-filter';
import { regionsOf, shortlistOf } from './maximisation-diagram';

export interface Outlines {
  readonly plane: Plane;
  readonly outlines: ReadonlyMap<Candidate, Outline>;
}

/** A rational face with more sides than this keeps its territory's own inequalities, which takes linear time. */
const MOST_SIDES = 24;

/** The regions of a conjugate whose domain has area. */
export class Diagram {
  readonly geometry = new InGeneralPosition((plane): Outlines => ({
    plane,
    outlines: regionsOf(plane, this.filter(), this.shortlist(), this.analysis.slopes.innerPoint),
  }));

  private readonly candidates = lazy(() => candidatesOf(this.analysis));
  private readonly filter = lazy(() => new FloatFilter(this.candidates()));
  private readonly shortlist = lazy(() => shortlistOf(this.filter(), this.analysis.slopes.innerPoint));
  private readonly conditions = new Map<Candidate, Condition>();

  constructor(private readonly analysis: Analysis) {}

  /** The candidates that have a region. The territories of a convex function already tile the slopes. */
  winners(): Candidate[] {
    if (!this.analysis.isConvex()) return this.geometry.use(({ outlines }) => [...outlines.keys()]);
    return this.candidates().filter((candidate) => !candidate.curves.length || !isNowhere(this.conditionOf(candidate)));
  }

  conditionOf(winner: Candidate): Condition {
    let condition = this.conditions.get(winner);
    if (!condition) {
      condition = this.analysis.isConvex()
        ? describeTerritory(winner)
        : this.geometry.use(({ plane, outlines }) =>
            describe(plane, outlines.get(winner) ?? outlineOf(plane, territoryOf(winner))),
          );
      this.conditions.set(winner, condition);
    }
    return condition;
  }

  approximateBorderOf(winner: Candidate): ApproximateBorder | undefined {
    if (this.analysis.isConvex()) return undefined;
    return this.geometry.use(({ outlines }) => approximateBorderOf(outlines.get(winner)?.arcs ?? []));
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
      return this.geometry.use(({ outlines }) => [...outlines.values()].flatMap(cornersOf));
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
