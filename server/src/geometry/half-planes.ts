import type { Polynomial } from '../algebra/polynomial';
import { bend, clipSide, isCollapsed, type Side } from './side';

/**
 * The sides of an intersection of half-planes with integer forms, none of them vertical, in n·log n time.
 * A side may be collapsed to a point, and a thin set has a side in each direction.
 */
export function sidesOfIntersection(lines: readonly Polynomial[]): Side[] {
  const floor = chain(lines.filter((line) => line.integers[2] > 0n));
  const ceiling = chain(lines.filter((line) => line.integers[2] < 0n)).reverse();
  const lower: (Side | undefined)[] = [...floor];
  const upper: (Side | undefined)[] = [...ceiling];
  // From left to right, each side is cut by those that are directly above or below it.
  for (let i = 0, j = 0; i < floor.length && j < ceiling.length;) {
    const [below, above] = [lower[i], upper[j]];
    lower[i] = below && clipSide(below, ceiling[j].line);
    upper[j] = above && clipSide(above, floor[i].line);
    const [floorEnd, ceilingEnd] = [floor[i].to, ceiling[j].from];
    if (floorEnd && (!ceilingEnd || floorEnd.x.compare(ceilingEnd.x) < 0)) i++;
    else j++;
  }
  return [...lower, ...upper].filter((side) => side !== undefined);
}

/** The boundary, anticlockwise, of half-planes whose directions span less than half a turn. */
function chain(lines: Polynomial[]): Side[] {
  const sides: Side[] = [];
  for (const line of lines.sort((a, b) => bend(b, a))) {
    let last: Side | undefined;
    for (; !last && sides.length; sides.pop()) {
      last = clipSide(sides[sides.length - 1], line);
      if (last && isCollapsed(last)) last = undefined;
    }
    if (last) sides.push(last);
    // A last side that has no end is parallel to the line, and tighter.
    if (!last || last.to) sides.push(last ? { line, from: last.to } : { line });
  }
  return sides;
}
