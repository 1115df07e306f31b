// A set as strips between branches of curves, found by a sweep from left to right.
import type { Vector } from '../../geometry/point';
import type { Branch } from './curve';

/** What lies between two branches; an arc, where they are the same. */
export interface Band {
  readonly lower: Branch;
  readonly upper: Branch;
}

export interface Strip extends Band {
  readonly from: number;
  to: number;
}

/** A set as strips with disjoint interiors, and isolated points. */
export interface Dissection {
  readonly strips: readonly Strip[];
  readonly points: readonly Vector<number>[];
}

/** How far a computed crossing may lie from the curves that it is on. */
export const NEAR = 1e-7;

/** Where an interval is sampled: not at its middle, where symmetry would put a point of tangency. */
export const OFF_CENTRE = 0.4713;

/** The strips of a set whose make-up changes only at the events, so one vertical line between each two tells it. */
export function sweep(events: readonly number[], bandsAt: (x: number) => Band[]): Strip[] {
  const strips: Strip[] = [];
  let open: Strip[] = [];
  for (let k = 1; k < events.length; k++) {
    const [from, to] = [events[k - 1], events[k]];
    const previous = open;
    open = bandsAt(from + OFF_CENTRE * (to - from)).map(({ lower, upper }) => {
      let strip = previous.find((known) => known.lower === lower && known.upper === upper);
      if (strip) strip.to = to;
      else strips.push((strip = { from, to, lower, upper }));
      return strip;
    });
  }
  return strips;
}

/** Leaves out the points that lie on a strip, and repeats. */
export function dissection(strips: readonly Strip[], candidates: readonly Vector<number>[]): Dissection {
  const slack = 100 * NEAR;
  const points: Vector<number>[] = [];
  for (const { x, y } of candidates) {
    const covers = ({ from, to, lower, upper }: Strip): boolean => {
      const within = Math.min(Math.max(x, from), to);
      return Math.abs(x - within) < slack && y > lower.at(within) - slack && y < upper.at(within) + slack;
    };
    const isKnown = points.some((point) => Math.hypot(point.x - x, point.y - y) < slack);
    if (!isKnown && !strips.some(covers)) points.push({ x, y });
  }
  return { strips, points };
}
