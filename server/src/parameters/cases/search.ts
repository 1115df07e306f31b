// Runs a computation until every allowed value of the parameters is covered.
//
// A run that decides the signs s₁, …, sₙ covers the region where all of them hold. What is left of its starting region is,
// for each k, the part where s₁, …, sₖ₋₁ hold and sₖ is flipped or zero. Those parts are searched in turn, so the regions
// that come out are disjoint and cover the start. A zero is a border, on which the search goes on in one dimension fewer.
import { spend, within } from '../budget';
import { LIMITS } from '../limits';
import type { Run } from '../number/run';
import { Accident } from '../number/signs';
import { Singular } from '../number/tower';
import { addBorder, type Parts } from './borders';
import { NEGATIVE, POSITIVE, setOf } from './literal';
import { depthOf, narrowed, type Region, type Space } from './space';

/** A region that is not empty with the value there, or a region about which nothing could be found out. */
export type Leaf<T> = Region & ({ readonly isSettled: true; readonly value: T } | { readonly isSettled: false });

/** What starting a run costs, in units of work. */
const START = 50;

/** Open regions come before their borders. */
export function* search<T>(space: Space, start: Region, compute: (run: Run) => T): Generator<Leaf<T>> {
  const pending = [start];
  for (let region = pending.pop(); region; region = pending.pop()) {
    spend(START);
    const from = region;
    const found = within(LIMITS.workOfRun, () => visit(space, from, compute));
    if (found?.leaf) yield found.leaf;
    for (const unsettled of found?.unsettled ?? [region]) yield { ...unsettled, isSettled: false };
    pending.push(...(found?.regions ?? []));
    pending.sort((a, b) => depthOf(b) - depthOf(a));
  }
}

/** False also where that could not be settled. */
export function isEmpty(space: Space, region: Region): boolean {
  return within(LIMITS.workOfRun, () => search(space, region, () => true).next().done) ?? false;
}

/** Makes one run in a region, and gives what that covers and the parts that are left. */
function visit<T>(space: Space, region: Region, compute: (run: Run) => T): Parts & { readonly leaf?: Leaf<T> } {
  const parts: Parts = { regions: [], unsettled: [] };
  const open = space.openPart(region);
  const sample = open && space.samples.find(open, region.sample, region.implicit);
  if (!sample) return parts;
  const run = space.run(sample, open);
  let outcome: { value: T } | undefined;
  try {
    outcome = space.enter(run, region, open) ? { value: compute(run) } : undefined;
  } catch (error) {
    if (error instanceof Singular) return { regions: [], unsettled: [region] };
    if (!(error instanceof Accident)) throw error;
    const { atom } = error;
    parts.regions.push(...[POSITIVE, NEGATIVE].map((signs) => narrowed(region, { atom, signs })));
    addBorder(space, region, atom, parts);
    return parts;
  }
  let covered = { ...narrowed(region), sample: sample.point };
  for (const { atom, sign, canFlip, canVanish } of run.tower.signs.decisions) {
    if (canFlip) parts.regions.push(narrowed(covered, { atom, signs: sign > 0 ? NEGATIVE : POSITIVE }));
    if (canVanish) addBorder(space, covered, atom, parts);
    covered = narrowed(covered, { atom, signs: setOf(sign), isImplied: !canFlip && !canVanish });
  }
  return { ...parts, leaf: outcome && { ...covered, isSettled: true, ...outcome } };
}
