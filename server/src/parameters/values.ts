// Values of the parameters that meet their assumptions: some for a figure, a counterexample, or the range of a slider.
import { cached } from '../algebra/lazy';
import { Real } from '../algebra/real';
import { rationalBetween, realRoots } from '../algebra/roots';
import type { Constraint } from '../convex/function/constraint';
import { satisfies } from '../convex/function/evaluate';
import { constant, operandsOf, type Expression } from '../convex/function/expression';
import { OutOfReach } from '../convex/function/generic';
import { substituteIn } from '../convex/function/substitute';
import { within } from './budget';
import { search } from './cases/search';
import { Space, type Assumptions } from './cases/space';
import { LIMITS } from './limits';
import { Undefined } from './number/read';
import type { Run } from './number/run';
import { fibre } from './number/signs';
import { termsOf } from './results/agree';

export type Values = ReadonlyMap<string, Real>;

/** A missing end is infinite. */
export interface ValueRange {
  readonly low?: Real;
  readonly high?: Real;
  readonly hasLow: boolean;
  readonly hasHigh: boolean;
}

const NO_POINT = { x: Real.ZERO, y: Real.ZERO };

/** Simple values at which the test passes, or a proof that there are none. It may use `run.atAnyPoint()`. */
export function findValues(
  assumptions: Assumptions,
  test: (run: Run) => boolean = () => true,
): Values | 'none' | 'unsettled' {
  if (assumptions.names.length > LIMITS.linked) return 'unsettled';
  const look = (): Values | 'none' | 'unsettled' => {
    const space = new Space(assumptions);
    let isSettled = true;
    for (const leaf of search(space, space.whole, test)) {
      if (leaf.isSettled && leaf.value) return space.named(space.exampleOf(leaf));
      isSettled &&= leaf.isSettled;
    }
    return isSettled ? 'none' : 'unsettled';
  };
  try {
    return within(LIMITS.work, look) ?? 'unsettled';
  } catch (error) {
    if (error instanceof OutOfReach || error instanceof Undefined) return 'unsettled';
    throw error;
  }
}

/** The assumptions on the other parameters, once these have values. */
export function given({ names, constraints }: Assumptions, values: Values): Assumptions {
  const symbols = new Map<string, Expression>();
  for (const name of names) {
    const value = values.get(name);
    if (value) symbols.set(name, constant(value));
  }
  return {
    names: names.filter((name) => !values.has(name)),
    constraints: constraints.map((constraint) => substituteIn(constraint, { symbols })),
  };
}

/** The assumptions that bear on these parameters, with every parameter that those tie them to. */
export function linkedTo({ names, constraints }: Assumptions, wanted: Iterable<string>): Assumptions {
  const byName = new Map<string, Constraint[]>();
  for (const constraint of constraints) {
    for (const name of namesIn(constraint)) byName.set(name, [...(byName.get(name) ?? []), constraint]);
  }
  const [linked, bearing] = [new Set(wanted), new Set<Constraint>()];
  // A set that grows while it is walked hands out its new members too.
  for (const name of linked) {
    for (const constraint of byName.get(name) ?? []) {
      bearing.add(constraint);
      for (const other of namesIn(constraint)) linked.add(other);
    }
  }
  return {
    names: names.filter((name) => linked.has(name)),
    constraints: constraints.filter((one) => bearing.has(one)),
  };
}

/**
 * Values for all the parameters within the assumptions. The wishes are met in their order as far as they can be, and the
 * other parameters get simple values. Undefined where none are found.
 */
export function valuesNear(assumptions: Assumptions, wishes: Iterable<readonly [string, Real]>): Values | undefined {
  const values = new Map<string, Real>();
  const completed = (name: string): Values | string => findValues(given(linkedTo(assumptions, [name]), values));
  for (const [name, value] of wishes) {
    if (values.has(name) || !assumptions.names.includes(name)) continue;
    values.set(name, value);
    if (typeof completed(name) === 'string') values.delete(name);
  }
  for (const name of assumptions.names) {
    const rest = values.has(name) ? [] : completed(name);
    if (typeof rest === 'string') return undefined;
    for (const [other, value] of rest) values.set(other, value);
  }
  return new Map(assumptions.names.map((name) => [name, values.get(name) ?? Real.ZERO]));
}

export function holdsFor(constraint: Constraint, values: Values): boolean {
  return satisfies(constraint, NO_POINT, values);
}

/** The intervals in which one parameter meets the assumptions while the others keep their values, from left to right. */
export function rangesOf(assumptions: Assumptions, values: Values, name: string): ValueRange[] {
  const own = given(linkedTo(assumptions, [name]), new Map([...values].filter(([other]) => other !== name)));
  const space = new Space(own);
  const atoms = [...search(space, space.whole, () => true)].flatMap(({ literals }) => literals.map(({ atom }) => atom));
  const roots = [...new Set(atoms)].flatMap((atom) => realRoots(fibre(atom, 0, []))).sort((a, b) => a.compare(b));
  const cuts = roots.filter((root, k) => !k || !root.equals(roots[k - 1]));
  const isAllowed = (value: Real): boolean => own.constraints.every((one) => holdsFor(one, new Map([[name, value]])));
  const ranges: ValueRange[] = [];
  let isJoined = false;
  // The truth of the assumptions changes only at the cuts, so one value decides for each part of the line.
  const add = (part: ValueRange, sample: Real): void => {
    const isIn = isAllowed(sample);
    const before = isIn && isJoined ? ranges.pop() : undefined;
    if (isIn) ranges.push(before ? { ...part, low: before.low, hasLow: before.hasLow } : part);
    isJoined = isIn;
  };
  [...cuts, undefined].forEach((high, k) => {
    const low = k ? cuts[k - 1] : undefined;
    add({ low, high, hasLow: false, hasHigh: false }, Real.of(rationalBetween(low, high)));
    if (high) add({ low: high, high, hasLow: true, hasHigh: true }, high);
  });
  return ranges;
}

/** The parameters in a constraint. */
export const namesIn = cached((constraint: Constraint): readonly string[] => {
  const names = (part: Expression): string[] =>
    part.kind === 'symbol' ? [part.name] : operandsOf(part).flatMap(names);
  return [...new Set(termsOf(constraint).flatMap(names))];
});

export function mentions(constraint: Constraint, name: string): boolean {
  return namesIn(constraint).includes(name);
}
