import { overlaps, subtract, unite } from '../../../geometry/polygon/boolean';
import { overlappingPairs } from '../../../geometry/polygon/neighbours';
import type { Polyhedron } from '../../../geometry/polyhedron';
import { merged, type Cell } from './cell';
import type { Limits } from './failure';
import { checkCount } from './limits';
import { splitBySign, type Obstacle, type Supposed } from './split';

/** −1 where the least value wins, 1 where the greatest does. */
export type Goal = -1 | 1;

export interface Outcome {
  readonly cells: Cell[];
  /** If there is one, cells still overlap around it, though none of the winners is missing. */
  readonly obstacle?: Obstacle;
}

interface Rules {
  readonly supposed?: Supposed;
  readonly limits?: Limits;
}

interface Rival extends Cell {
  readonly winsTies: boolean;
}

/** Cuts cells of one dimension down to where each has the best value among those that overlap there. */
export function contest(cells: Cell[], goal: Goal, rules: Rules = {}): Outcome {
  if (cells.length < 2) return { cells };
  const rivals = cells.map((): Rival[] => []);
  for (const pair of overlappingPairs(cells.map((cell) => cell.domain))) {
    for (const [own, other] of [pair, pair.toReversed()]) rivals[own].push({ ...cells[other], winsTies: other < own });
  }
  const winners: Cell[] = [];
  let obstacle: Obstacle | undefined;
  cells.forEach((cell, index) => {
    const outcome = defend(cell, rivals[index], goal, rules.supposed);
    obstacle ??= outcome.obstacle;
    for (const winner of outcome.cells) winners.push(winner);
    if (rules.limits) checkCount(winners.length, rules.limits);
  });
  return { cells: merged(winners), obstacle };
}

/** A contest in rounds between groups, so that early losers never meet the rest. */
export function tournament(groups: readonly Cell[][], goal: Goal, rules: Rules = {}): Outcome {
  if (groups.length <= 2) return contest(groups.flat(), goal, rules);
  const halves = [groups.slice(0, groups.length >> 1), groups.slice(groups.length >> 1)];
  const finalists = halves.flatMap((half) => tournament(half, goal, rules).cells);
  return contest(finalists, goal, rules);
}

/** A rival across a curved border is tried again after each cut, since a third cell may cover that border. */
function defend(cell: Cell, allRivals: Rival[], goal: Goal, supposed?: Supposed): Outcome {
  const held: Polyhedron[] = [];
  let obstacle: Obstacle | undefined;
  const pending = [{ domain: cell.domain, rivals: allRivals }];
  for (let task = pending.pop(); task; task = pending.pop()) {
    const { domain, rivals } = task;
    const postponed: Rival[] = [];
    let blocking: Obstacle | undefined;
    let left: Polyhedron[] | undefined;
    while (rivals.length && !left) {
      // Neighbours tend to be listed together, so the middle one cuts the others into two halves.
      const [rival] = rivals.splice(rivals.length >> 1, 1);
      const parts = splitBySign(cell.value.sub(rival.value), domain.intersect(rival.domain), supposed);
      if ('border' in parts) {
        postponed.push(rival);
        blocking = parts;
        continue;
      }
      const won = parts.filter(({ sign }) => (sign ? sign === goal : !rival.winsTies));
      if (won.length < parts.length) left = [...subtract(domain, rival.domain), ...won.map((part) => part.domain)];
    }
    const others = [...rivals, ...postponed];
    for (const part of unite(left ?? [])) {
      pending.push({ domain: part, rivals: others.filter((rival) => overlaps(part, rival.domain)) });
    }
    if (left) continue;
    held.push(domain);
    obstacle ??= blocking;
  }
  return { cells: unite(held).map((domain) => ({ ...cell, domain })), obstacle };
}
