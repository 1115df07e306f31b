import { groupBy } from '../../algebra/group-by';
import type { Branch } from './curve';
import type { Node } from './node';
import type { Sample } from './sample';

/** A part of a branch, from left to right. A missing end is at infinity. */
export interface BranchPart {
  readonly branch: Branch;
  readonly from: Node | undefined;
  readonly to: Node | undefined;
}

/** A stretch that has a region on one side only. */
export interface Arc extends BranchPart {
  readonly isBelowRegion: boolean;
  readonly sample: Sample;
}

/** Cuts the arcs of regions that do not overlap at each other's ends, and tells whose region is above and below each part. */
export function overlay<Owned extends Arc>(arcs: readonly Owned[]): (BranchPart & { above?: Owned; below?: Owned })[] {
  return groupBy(arcs, (arc) => arc.branch).flatMap((group) => {
    const [{ branch }] = group;
    const stops = branch.curve.order(group.flatMap(({ from, to }) => [from, to].filter((end) => end !== undefined)));
    const parts: (BranchPart & { above?: Owned; below?: Owned })[] = [];
    for (const arc of group) {
      const last = arc.to ? stops.indexOf(arc.to.representative) : stops.length;
      for (let k = arc.from ? stops.indexOf(arc.from.representative) + 1 : 0; k <= last; k++) {
        parts[k] ??= { branch, from: k ? stops[k - 1] : undefined, to: stops.at(k) };
        parts[k][arc.isBelowRegion ? 'above' : 'below'] = arc;
      }
    }
    return Object.values(parts);
  });
}
