// Runs a computation until every allowed value of the parameters is covered.
//
// A run that decides the signs s₁, …, sₙ covers the region where all of them hold. What is left of its starting region is,
// for each k, the part where s₁, …, sₖ₋₁ hold and sₖ is flipped or zero. Those parts are searched in turn, so the regions
// that come out are disjoint and cover the start. A zero is an equation: it is solved for a parameter, and the search goes
// on with one parameter fewer.
import { spend, within } from '../budget';
import { LIMITS } from '../limits';
import type { Run } from '../number/run';
import type { Decision } from '../number/signs';
import type { Atom } from '../polynomial/atoms';
import { coefficientsIn, degreeIn, derivative, termCount } from '../polynomial/multivariate';
import { literalOf, NEGATIVE, NONZERO, POSITIVE, setOf, ZERO, type Literal } from './literal';
import type { Region, Space } from './space';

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
    if (!found) yield { ...region, isSettled: false };
    yield* found?.leaves ?? [];
    pending.push(...(found?.rest ?? []));
    pending.sort((a, b) => b.equations.length - a.equations.length);
  }
}

/** False also where that could not be settled. */
export function isEmpty(space: Space, region: Region): boolean {
  return within(LIMITS.workOfRun, () => search(space, region, () => true).next().done) ?? false;
}

interface Visit<T> {
  readonly leaves: Leaf<T>[];
  readonly rest: Region[];
}

function visit<T>(space: Space, region: Region, compute: (run: Run) => T): Visit<T> {
  const found: Visit<T> = { leaves: [], rest: [] };
  const open = space.openPart(region);
  const sample = open && space.sampleOf(open, region.sample);
  if (!sample) return found;
  const run = space.run(sample, open);
  const outcome = space.enter(run, region, open) ? { value: compute(run) } : undefined;
  let covered = { ...region, sample };
  for (const decision of run.tower.signs.decisions) {
    const { atom, sign, canFlip, canVanish } = decision;
    if (canFlip) found.rest.push(flipped(covered, decision));
    if (canVanish) addBorder(space, covered, decision.atom, found);
    covered = narrowed(covered, { atom, signs: setOf(sign), isImplied: !canFlip && !canVanish });
  }
  if (outcome) found.leaves.push({ ...covered, isSettled: true, ...outcome });
  return found;
}

export function narrowed(region: Region, ...literals: Literal[]): Region {
  return { equations: region.equations, sample: region.sample, literals: [...region.literals, ...literals] };
}

function flipped(region: Region, { atom, sign }: Decision): Region {
  return narrowed(region, { atom, signs: sign > 0 ? NEGATIVE : POSITIVE });
}

/** The part of a region where an irreducible polynomial in its free parameters is zero. */
function addBorder<T>(space: Space, region: Region, atom: Atom, found: Visit<T>): void {
  const { atoms } = space;
  const border = narrowed(region, { atom, signs: ZERO });
  if (!space.openPart(border)) return;
  const index = easiestVariable(atom);
  const coefficients = coefficientsIn(atom.polynomial, index);
  const lead = coefficients[coefficients.length - 1];
  let special = [...atoms.factor(lead).powers.keys()];
  if (coefficients.length <= 3) {
    const regular = narrowed(border, ...special.map((factor) => ({ atom: factor, signs: NONZERO })));
    for (const rises of coefficients.length === 3 ? [true, false] : [true]) {
      const slope = coefficients.length === 3 ? [atoms.of(derivative(atom.polynomial, index))] : [];
      const branch = narrowed(regular, ...slope.map((p) => literalOf(p, rises ? POSITIVE | ZERO : NEGATIVE)));
      found.rest.push({ ...branch, equations: [...region.equations, { atom, index, rises }] });
    }
  } else if (keepsItsSign(space, region, atom)) {
    // A polynomial that does not change its sign can vanish only at a multiple root.
    special = atoms.eliminate(atom, atom, index);
  } else {
    found.leaves.push({ ...border, isSettled: false });
    return;
  }
  special.forEach((factor, k) => {
    const earlier = special.slice(0, k).map((other) => ({ atom: other, signs: NONZERO }));
    addBorder(space, narrowed(border, ...earlier), factor, found);
  });
}

/** All over an open set that contains the region. */
function keepsItsSign(space: Space, region: Region, atom: Atom): boolean {
  const open = space.openPart(region);
  return ([1, -1] as const).some((sign) => !space.sampleOf(new Map(open).set(atom, sign), region.sample));
}

/** Of least degree, with the shortest leading coefficient, and declared last. */
function easiestVariable({ polynomial, variables }: Atom): number {
  const cost = (index: number): number => {
    const degree = degreeIn(polynomial, index);
    const lead = coefficientsIn(polynomial, index)[degree];
    return 1000 * degree + (typeof lead === 'bigint' ? 0 : termCount(lead));
  };
  return variables.reduce((best, index) => (cost(index) <= cost(best) ? index : best));
}
