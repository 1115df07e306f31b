// A result for all allowed values of the parameters, in few cases. The regions of a search are grouped by their results,
// and a group is dissolved if each of its regions can join another group whose result is proved to hold there.
import { Real } from '../../algebra/real';
import { RealPolynomial } from '../../algebra/real-polynomial';
import type { Constraint } from '../../convex/function/constraint';
import { within } from '../budget';
import { LIMITS, TooMuch } from '../limits';
import type { Run } from '../number/run';
import { Cell } from './cell';
import { isRightOn, join, type Group } from './join';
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
  /** Results that might be right in all the cases at once. It gets the result of each. */
  readonly propose?: (values: readonly T[]) => readonly T[];
  /**
   * The last word on a case's result. It gets those of all its regions, the case's own first, and a test whether some
   * other statement is right on all of them.
   */
  readonly refine?: (values: readonly T[], isRight: (candidate: T) => boolean) => T;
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
  const { holds, propose, refine } = merging;
  if (holds) within(LIMITS.work, () => join(space, groups, holds, propose));
  if (groups.length > LIMITS.cases) throw new TooMuch('cases');
  if (unsettled.length && !groups.length) throw new TooMuch('work');
  const parts = [...groups.map(({ members }) => members.map(({ cell }) => cell)), unsettled];
  const share = LIMITS.work / parts.length;
  const when = (k: number): Constraint => conditionOf(space, parts[k], parts.toSpliced(k, 1).flat(), share);
  const cases = groups.map(({ value, members }, k) => {
    const isRight = (candidate: T): boolean =>
      !!holds && !!within(share / 2, () => members.every((one) => isRightOn(space, one, candidate, holds)));
    return {
      when: when(k),
      value:
        refine?.(
          members.map((member) => member.value),
          isRight,
        ) ?? value,
      example: () => space.named(members[0].cell.example),
    };
  });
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

/** Equal for plain data, with expressions and numbers in it, that is alike. */
export function keyOfData(data: unknown): string {
  return JSON.stringify(data ?? null, (_, part: unknown) => {
    if (part instanceof RealPolynomial) return part.asRational()?.key ?? part.terms();
    if (part instanceof Real) return part.describe();
    return typeof part === 'bigint' ? `${part}` : part;
  });
}
