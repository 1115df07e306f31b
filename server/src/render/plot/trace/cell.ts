import type { Bounds } from '../scene';
import { boundsOf } from '../viewport';
import type { Branch, Curve } from './curve';
import { FRAME_CORNERS, FRAME_SIDES } from './frame';

/** A corner, and the line of the side that starts at it. */
export interface Corner {
  readonly x: number;
  readonly y: number;
  readonly side: Curve;
}

/** A convex polygon, anticlockwise. It may have shrunk to two corners, one or none. */
export type Cell = readonly Corner[];

const WHOLE_VIEW: Cell = FRAME_CORNERS.map((corner, k) => ({ x: corner.x, y: corner.y, side: FRAME_SIDES[k] }));
const ON_LINE = 1e-12;
const MANY_SIDES = 200;
/** About a fiftieth of a pixel. */
const INVISIBLE = 4e-5;

/** The part of the view where no line is negative. */
export function cellOf(lines: readonly Curve[]): Cell {
  if (lines.length < MANY_SIDES) return lines.reduce((cell, line) => clipped(cell, line, ON_LINE), WHOLE_VIEW);
  // Taken in a scattered order, most sides of a huge polygon cut off too little to see, and the cell stays small.
  const scattered = lines.map((line, k) => ({ line, rank: (k * 0.6180339887) % 1 })).sort((a, b) => a.rank - b.rank);
  return scattered.reduce((cell, { line }) => clipped(cell, line, INVISIBLE), WHOLE_VIEW);
}

/** The least value of sign × line on a cell. */
export function leastOver(cell: Cell, line: Curve, sign: number): number {
  const p = line.coefficients;
  let least = Infinity;
  for (const { x, y } of cell) least = Math.min(least, sign * (p[0] + p[1] * x + p[2] * y));
  return least;
}

/** The sides of a cell below and above it at x. */
export function limitsAt(cell: Cell, x: number): [Branch, Branch] {
  let [floor, ceiling] = [FRAME_SIDES[0].branches[0], FRAME_SIDES[2].branches[0]];
  for (const { side } of cell) {
    const [branch] = side.branches;
    if (side.coefficients[2] > 0 && branch.at(x) > floor.at(x)) floor = branch;
    if (side.coefficients[2] < 0 && branch.at(x) < ceiling.at(x)) ceiling = branch;
  }
  return [floor, ceiling];
}

export function boxOf(cell: Cell): Bounds {
  const { left, right, bottom, top } = boundsOf(cell);
  return { left: left - ON_LINE, right: right + ON_LINE, bottom: bottom - ON_LINE, top: top + ON_LINE };
}

function clipped(cell: Cell, line: Curve, negligible: number): Cell {
  if (leastOver(cell, line, 1) >= -negligible) return cell;
  const kept: Corner[] = [];
  cell.forEach((from, k) => {
    const to = cell[(k + 1) % cell.length];
    const here = line.at(from.x, from.y);
    const next = line.at(to.x, to.y);
    const leaves = next < -ON_LINE;
    if (here >= -ON_LINE) kept.push(leaves && here <= ON_LINE ? { x: from.x, y: from.y, side: line } : from);
    if (here > ON_LINE ? leaves : here < -ON_LINE && next > ON_LINE) {
      const t = here / (here - next);
      kept.push({ x: from.x + t * (to.x - from.x), y: from.y + t * (to.y - from.y), side: leaves ? line : from.side });
    }
  });
  // The line crosses both sides of a segment at one point.
  return cell.length === 2 && kept.length > 2 ? kept.filter(({ side }) => side !== line) : kept;
}
