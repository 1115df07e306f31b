// The border of a bounded region in floats, for drawing it without a condition.
import type { Polynomial } from '../../algebra/polynomial';
import { groupBy } from '../../algebra/group-by';
import type { Vector } from '../point';
import type { Arc } from './arcs';
import { height } from './conic';
import type { Node } from './node';

/** A point for each t from 0 to 1. */
export type ApproximatePath = (t: number) => Vector<number>;

export interface ApproximateBorder {
  /** Closed chains of paths. The region is what they enclose by the even-odd rule. */
  readonly rings: readonly (readonly ApproximatePath[])[];
  readonly curves: readonly Polynomial[];
}

/** An arc travelled with the region on its left. */
interface Side {
  readonly arc: Arc;
  readonly start: Node;
  readonly end: Node;
}

/** Undefined where the region is not bounded, or has a border of a degree above 2. */
export function approximateBorderOf(arcs: readonly Arc[]): ApproximateBorder | undefined {
  const sides: Side[] = [];
  for (const arc of arcs) {
    const [from, to] = [arc.from?.representative.narrowed(), arc.to?.representative.narrowed()];
    if (!from || !to || arc.branch.curve.degree > 2) return undefined;
    sides.push(arc.isBelowRegion ? { arc, start: from, end: to } : { arc, start: to, end: from });
  }
  const leaving = new Map(groupBy(sides, ({ start }) => start).map((group) => [group[0].start, group]));
  const rings: ApproximatePath[][] = [];
  let area = 0;
  for (const [first, group] of leaving) {
    while (group.length) {
      const ring: ApproximatePath[] = [];
      for (let at: Node | undefined; at !== first;) {
        const side = leaving.get(at ?? first)?.pop();
        if (!side) return undefined;
        ring.push(pathOf(side));
        at = side.end;
      }
      const points = ring.flatMap((path) => [path(0), path(0.5)]);
      points.forEach(
        ({ x, y }, k) => (area += x * points[(k + 1) % points.length].y - y * points[(k + 1) % points.length].x),
      );
      rings.push(ring);
    }
  }
  // Rings that turn clockwise on the whole are holes in the plane.
  return area > 0 ? { rings, curves: [...new Set(arcs.map(({ branch }) => branch.curve.polynomial))] } : undefined;
}

/** It holds on to no node, whose exact equations are large. */
function pathOf({ arc: { branch, sample }, start, end }: Side): ApproximatePath {
  const { conic, shear, degree } = branch.curve;
  const { rank } = sample;
  const [from, to] = [shear.approximateAbscissa(start), shear.approximateAbscissa(end)];
  const [x0, y0, x1, y1] = [start.x, start.y, end.x, end.y];
  return (t) => {
    // The steps in u are short near the ends, where the curve may be vertical.
    const u = from + ((to - from) * (1 - Math.cos(Math.PI * t))) / 2;
    const point = { x: x0 + t * (x1 - x0), y: y0 + t * (y1 - y0), xRadius: 0, yRadius: 0 };
    if (degree === 2 && t > 0 && t < 1 && conic?.encloseHeight(u, rank)) shear.place(point, u, 0, height[0], 0);
    return point;
  };
}
