// The least or the greatest of overlapping cells, cut apart wherever the border between them is a rational line.
import { overlaps, subtract, unite } from '../../../geometry/polygon/boolean';
import { overlappingPairs } from '../../../geometry/polygon/neighbours';
import type { Polyhedron } from '../../../geometry/polyhedron';
import { merged, type FormulaCell } from './cell';
import type { Limits } from './failure';
import { checkCount } from './limits';
import { splitBySign, type Obstacle, type AssumedSigns } from './split';

/** −1 where the least value wins, 1 where the greatest does. */
export type Goal = -1 | 1;

export interface Extreme {
  readonly cells: FormulaCell[];
  /** If there is one, cells still overlap around it, though none of the winners is missing. */
  readonly obstacle?: Obstacle;
}

interface Setting {
  readonly assumed?: AssumedSigns;
  readonly limits?: Limits;
}

interface Candidate extends FormulaCell {
  readonly winsTies: boolean;
}

/** Cuts cells of one dimension down to where each has the best value among those that overlap there. */
export function extremeCells(cells: FormulaCell[], goal: Goal, setting: Setting = {}): Extreme {
  if (cells.length < 2) return { cells };
  const candidates = cells.map((): Candidate[] => []);
  for (const pair of overlappingPairs(cells.map((cell) => cell.domain))) {
    for (const [own, other] of [pair, pair.toReversed()])
      candidates[own].push({ ...cells[other], winsTies: other < own });
  }
  const winners: FormulaCell[] = [];
  let obstacle: Obstacle | undefined;
  cells.forEach((cell, index) => {
    const outcome = bestParts(cell, candidates[index], goal, setting.assumed);
    obstacle ??= outcome.obstacle;
    for (const winner of outcome.cells) winners.push(winner);
    if (setting.limits) checkCount(winners.length, setting.limits);
  });
  return { cells: merged(winners), obstacle };
}

/** By divide and conquer, so that a cell that is beaten early is never compared with the rest. */
export function extremeOfGroups(groups: readonly FormulaCell[][], goal: Goal, setting: Setting = {}): Extreme {
  if (groups.length <= 2) return extremeCells(groups.flat(), goal, setting);
  const halves = [groups.slice(0, groups.length >> 1), groups.slice(groups.length >> 1)];
  const remaining = halves.flatMap((half) => extremeOfGroups(half, goal, setting).cells);
  return extremeCells(remaining, goal, setting);
}

/** A candidate across a curved border is tried again after each cut, since a third cell may cover that border. */
function bestParts(cell: FormulaCell, overlapping: Candidate[], goal: Goal, assumed?: AssumedSigns): Extreme {
  const held: Polyhedron[] = [];
  let obstacle: Obstacle | undefined;
  const pending = [{ domain: cell.domain, candidates: overlapping }];
  for (let task = pending.pop(); task; task = pending.pop()) {
    const { domain, candidates } = task;
    const postponed: Candidate[] = [];
    let blocking: Obstacle | undefined;
    let left: Polyhedron[] | undefined;
    while (candidates.length && !left) {
      // Neighbours tend to be listed together, so the middle one cuts the others into two halves.
      const [candidate] = candidates.splice(candidates.length >> 1, 1);
      const parts = splitBySign(cell.value.sub(candidate.value), domain.intersect(candidate.domain), assumed);
      if ('border' in parts) {
        postponed.push(candidate);
        blocking = parts;
        continue;
      }
      const won = parts.filter(({ sign }) => (sign ? sign === goal : !candidate.winsTies));
      if (won.length < parts.length) left = [...subtract(domain, candidate.domain), ...won.map((part) => part.domain)];
    }
    const others = [...candidates, ...postponed];
    for (const part of unite(left ?? [])) {
      pending.push({ domain: part, candidates: others.filter((candidate) => overlaps(part, candidate.domain)) });
    }
    if (left) continue;
    held.push(domain);
    obstacle ??= blocking;
  }
  return { cells: unite(held).map((domain) => ({ ...cell, domain })), obstacle };
}
