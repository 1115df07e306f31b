import { allOf, isNowhere, type Condition } from '../../../geometry/condition';
import { conditionFor, describe, describePolygon } from '../../../geometry/diagram/describe';
import { outlineOf, type Outline } from '../../../geometry/diagram/outline';
import { inGeneralPosition, InGeneralPosition, type Plane } from '../../../geometry/diagram/plane';
import { approximatePoint, type Vector } from '../../../geometry/point';
import { all, conditionOf, predicateOf, within } from '../../../geometry/predicate';
import type { Analysis } from '../analysis';
import { lazy } from '../../../algebra/lazy';
import type { Site } from '../sites/site';
import { contendersOf, territoryOf, type Contender } from './contender';
import { withoutOutbid } from './outbid';
import { regionsOf } from './rivalry';

export interface Outlines {
  readonly plane: Plane;
  readonly outlines: ReadonlyMap<Contender, Outline>;
}

/** A rational face with more sides than this keeps its territory's own inequalities, which takes linear time. */
const MOST_SIDES = 24;

/** The regions of a conjugate whose domain has area. */
export class Diagram {
  readonly geometry = new InGeneralPosition((plane): Outlines => ({
    plane,
    outlines: regionsOf(plane, withoutOutbid(this.contenders()), this.analysis.slopes.innerPoint),
  }));

  private readonly contenders = lazy(() => contendersOf(this.analysis));
  private readonly conditions = new Map<Contender, Condition>();

  constructor(private readonly analysis: Analysis) {}

  /** The contenders that have a region. The territories of a convex function already tile the slopes. */
  winners(): Contender[] {
    if (!this.analysis.isConvex()) return this.geometry.use(({ outlines }) => [...outlines.keys()]);
    return this.contenders().filter((contender) => !isNowhere(this.conditionOf(contender)));
  }

  conditionOf(winner: Contender): Condition {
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

  /** Of sites that share a formula, some may be beaten everywhere. */
  sitesOf(winner: Contender): readonly Site[] {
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
    return this.contenders().flatMap((contender) =>
      contender.curves.length && contender.sites[0].kind !== 'face'
        ? inGeneralPosition((plane) => cornersOf(outlineOf(plane, territoryOf(contender))))
        : contender.window.vertices.map(approximatePoint),
    );
  }
}

export function cornersOf({ arcs }: Outline): Vector<number>[] {
  return arcs.flatMap(({ from, to }) =>
    [from, to].flatMap((node) => (node ? [{ x: node.box.x.middle, y: node.box.y.middle }] : [])),
  );
}

function describeTerritory(contender: Contender): Condition {
  const { sites, window, curves } = contender;
  const [{ kind, pieces, shape }] = sites;
  // The parabola of one piece cuts across its edge's strip or its vertex's wedge, so nothing there is redundant.
  const isShort =
    sites.length === 1 && (!curves.length || (kind === 'face' ? shape.sides.length > MOST_SIDES : pieces.length === 1));
  if (isShort) return allOf([describePolygon(window), ...curves.map((curve) => conditionOf(curve))]);
  return conditionFor(territoryOf(contender));
}
