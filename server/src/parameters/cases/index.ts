// A result for all allowed values of the parameters, in few cases. The regions of a search are grouped by their results,
// and a group is dissolved if each of its regions can join another group whose result is proved to hold there.
import { Real } from '../../algebra/real';
import { RealPolynomial } from '../../algebra/real-polynomial';
import type { Constraint } from '../../convex/function/constraint';
import { within } from '../budget';
import { LIMITS } from '../limits';
import { Undefined } from '../number/read';
import type { Run } from '../number/run';
import { Cell } from './cell';
import { search, type Leaf } from './search';
import { Space, type Assumptions } from './space';
import { conditionOf } from './when';

export type { Assumptions };

export interface Case<T> {
  /** It does not repeat the assumptions. */
  readonly when: Constraint;
  readonly value: T;
  /** Simple values of the parameters at which it holds. */
  readonly example: () => Map<string, Real>;
}

/** Under the assumptions exactly one `when`, or else `unsettled`, holds. Contradictory assumptions have no case. */
export interface Cases<T> {
  readonly cases: readonly Case<T>[];
  readonly unsettled?: Constraint;
}

/** How results are compared. A result is plain data with `Expression`s in it, and none of the run's numbers. */
export interface Merging<T> {
  /** Equal only for results that say the same. By default, all of the data. */
  readonly key?: (value: T) => string;
  /**
   * Whether a result from other values of the parameters is right in this run too, where `own` is. It reads both with
   * `run.read`, and may ask for signs: it is tried on every path. `Undefined` counts as no.
   */
  readonly holds?: (candidate: T, own: T, run: Run) => boolean;
}

export class TooMuch extends Error {
  constructor(readonly limit: 'parameters' | 'cases' | 'work') {
    super(`Past the limit on ${limit}`);
  }
}

interface Group<T> {
  readonly value: T;
  readonly members: { readonly cell: Cell; readonly value: T }[];
}

/** Throws `TooMuch` past the limits. */
export function casesOf<T>(assumptions: Assumptions, compute: (run: Run) => T, merging: Merging<T> = {}): Cases<T> {
  if (assumptions.names.length > LIMITS.parameters) throw new TooMuch('parameters');
  const space = new Space(assumptions);
  const byKey = new Map<string, Group<T>>();
  const unsettled: Cell[] = [];
  for (const leaf of leavesOf(space, compute)) {
    const cell = new Cell(space, leaf, leaf.isSettled);
    if (!leaf.isSettled) unsettled.push(cell);
    else {
      const key = (merging.key ?? keyOfData)(leaf.value);
      const group = byKey.get(key) ?? { value: leaf.value, members: [] };
      group.members.push({ cell, value: leaf.value });
      byKey.set(key, group);
    }
  }
  const groups = [...byKey.values()];
  const { holds } = merging;
  if (holds) within(LIMITS.work, () => join(space, groups, holds));
  if (groups.length > LIMITS.cases) throw new TooMuch('cases');
  if (unsettled.length && !groups.length) throw new TooMuch('work');
  const parts = [...groups.map(({ members }) => members.map(({ cell }) => cell)), unsettled];
  const when = (k: number): Constraint =>
    conditionOf(space, parts[k], parts.toSpliced(k, 1).flat(), LIMITS.work / parts.length);
  const cases = groups.map(({ value, members: [{ cell }] }, k) => ({
    when: when(k),
    value,
    example: () => new Map(assumptions.names.map((name, index) => [name, cell.example[index]])),
  }));
  return unsettled.length ? { cases, unsettled: when(groups.length) } : { cases };
}

function leavesOf<T>(space: Space, compute: (run: Run) => T): Leaf<T>[] {
  const leaves = within(LIMITS.work, () => {
    const found: Leaf<T>[] = [];
    for (const leaf of search(space, space.whole, compute)) {
      if (found.push(leaf) > LIMITS.regions) throw new TooMuch('cases');
    }
    return found;
  });
  if (!leaves) throw new TooMuch('work');
  return leaves;
}

/** In place, the groups that were found last first, so borders go before open regions. It may be stopped at any time. */
function join<T>(space: Space, groups: Group<T>[], holds: NonNullable<Merging<T>['holds']>): void {
  const isRight = (candidate: T, { cell, value }: Group<T>['members'][number]): boolean => {
    const test = (run: Run): boolean => {
      try {
        return holds(candidate, value, run);
      } catch (error) {
        if (error instanceof Undefined) return false;
        throw error;
      }
    };
    for (const leaf of search(space, cell.region, test)) if (!leaf.isSettled || !leaf.value) return false;
    return true;
  };
  for (const group of groups.toReversed()) {
    const hosts: Group<T>[] = [];
    for (const member of group.members) {
      const { cell } = member;
      const isNeighbour = ({ members }: Group<T>): boolean =>
        members.some((other) =>
          cell.depth ? other.cell.depth < cell.depth && cell.touches(other.cell) : !other.cell.depth,
        );
      const candidates = [...new Set([...hosts, ...groups.filter((other) => other !== group && isNeighbour(other))])];
      const host = candidates.find(({ value }) => isRight(value, member));
      if (!host) break;
      hosts.push(host);
    }
    if (hosts.length < group.members.length) continue;
    hosts.forEach((host, k) => host.members.push(group.members[k]));
    groups.splice(groups.indexOf(group), 1);
  }
}

/** Equal for plain data, with expressions and numbers in it, that is alike. */
export function keyOfData(data: unknown): string {
  return JSON.stringify(data ?? null, (_, part: unknown) => {
    if (part instanceof RealPolynomial) return part.asRational()?.key ?? part.terms();
    if (part instanceof Real) return part.describe();
    return typeof part === 'bigint' ? `${part}` : part;
  });
}
