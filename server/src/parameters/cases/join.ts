// Joins regions to cases whose result is proved to hold on them, such as a border to the open region beside it.
import { within } from '../budget';
import { LIMITS } from '../limits';
import { Undefined } from '../number/read';
import type { Run } from '../number/run';
import type { Cell } from './cell';
import { search } from './search';
import { Space, type Region } from './space';

export interface Member<T> {
  readonly cell: Cell;
  /** What the run through this cell gave. */
  readonly value: T;
}

export interface Group<T> {
  readonly value: T;
  readonly members: Member<T>[];
}

type Holds<T> = (candidate: T, own: T, run: Run) => boolean;

/**
 * Dissolves each group all of whose members find another. The groups that were found last go first, so borders go before
 * open regions. Then one proposed result may replace them all. It works in place, and may be stopped at any time.
 */
export function join<T>(
  space: Space,
  groups: Group<T>[],
  holds: Holds<T>,
  propose?: (values: readonly T[]) => readonly T[],
): void {
  for (const group of groups.toReversed()) {
    const hosts: Group<T>[] = [];
    for (const member of group.members) {
      const neighbours = groups.filter((other) => other !== group && isBeside(member.cell, other));
      const host = [...new Set([...hosts, ...neighbours])].find(({ value }) => isRightOn(space, member, value, holds));
      if (!host) break;
      hosts.push(host);
    }
    if (hosts.length < group.members.length) continue;
    hosts.forEach((host, k) => host.members.push(group.members[k]));
    groups.splice(groups.indexOf(group), 1);
  }
  const members = groups.flatMap((group) => group.members);
  const proposed = groups.length > 1 ? propose?.(groups.map(({ value }) => value)) : undefined;
  const value = proposed?.find((one) => members.every((member) => isRightOn(space, member, one, holds)));
  if (value !== undefined)
    groups.splice(0, groups.length, { value, members: members.map(({ cell }) => ({ cell, value })) });
}

/** A proof that takes more work than this is first tried with numbers, where a wrong candidate fails sooner. */
const QUICK = 20_000;

/** True only where it is proved. */
export function isRightOn<T>(space: Space, { cell, value }: Member<T>, candidate: T, holds: Holds<T>): boolean {
  const isProved = (where: Space, region: Region, prepare?: (run: Run) => void): boolean => {
    const test = (run: Run): boolean => {
      try {
        prepare?.(run);
        return holds(candidate, value, run);
      } catch (error) {
        if (error instanceof Undefined) return false;
        throw error;
      }
    };
    for (const leaf of search(where, region, test)) if (!leaf.isSettled || !leaf.value) return false;
    return true;
  };
  const holdsAtExample = (): boolean => {
    const values = [...space.named(cell.example).values()];
    if (!values.every((one) => one.knownRational)) return true;
    const free = new Space({ names: space.assumptions.names, constraints: [] });
    return isProved(free, free.whole, (run) => values.forEach((one, k) => (run.values[k] = run.real(one))));
  };
  const prove = (work: number): boolean | undefined => within(work, () => isProved(space, cell.region));
  return prove(QUICK) ?? (holdsAtExample() && !!prove(LIMITS.workOfRun));
}

/** Which groups are worth trying: for a border those that it bounds, and for an open region all that are open. */
function isBeside<T>(cell: Cell, { members }: Group<T>): boolean {
  return members.some(({ cell: other }) =>
    cell.depth ? other.depth <= cell.depth && cell.touches(other) : !other.depth,
  );
}
