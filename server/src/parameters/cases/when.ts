// The condition of a case, as short as it can be made. Each of its regions starts as the conjunction of all that its run
// decided. A condition is dropped or weakened whenever the result is proved to stay clear of the other cases, and
// conjunctions that others contain are left out, as in the minimisation of Boolean functions.
import { and, or, type Constraint } from '../../convex/function/constraint';
import { within } from '../budget';
import type { Run } from '../number/run';
import type { Atom } from '../polynomial/atoms';
import { termCount, type Multivariate } from '../polynomial/multivariate';
import type { Cell, Cube } from './cell';
import { conjunction } from './comparisons';
import { ANY, merged, NEGATIVE, POSITIVE, ZERO } from './literal';
import type { Space } from './space';

/** Under the assumptions, it holds exactly on the first cells. The others make up the rest. */
export function conditionOf(space: Space, own: readonly Cell[], others: readonly Cell[], work: number): Constraint {
  if (!others.length) return and();
  const sorted = own.toSorted((a, b) => a.depth - b.depth);
  const cubes = cover(sorted, others, work);
  const start = (): Run => space.run({ point: space.whole.sample }, space.openPart(space.whole));
  return or(...cubes.map((cube) => conjunction(start, cube)));
}

function statedCube({ region }: Cell): Map<Atom, number> {
  return merged(region.literals.filter(({ isImplied }) => !isImplied));
}

/** Where the work runs out, what has been gained so far is kept. */
function cover(own: readonly Cell[], others: readonly Cell[], work: number): Cube[] {
  let cubes: Cube[] = [];
  const known = new Map<Cube, Map<Cell, boolean>>();
  const contains = (cube: Cube, cell: Cell): boolean => {
    const answer = known.get(cube)?.get(cell) ?? cell.isInside(cube);
    known.get(cube)?.set(cell, answer);
    return answer;
  };
  const common = within(work / 4, () => commonCube(own, others)) ?? new Map<Atom, number>();
  const left = [...own];
  within(work, () => {
    for (let cell = left.at(0); cell; left.shift(), cell = left.at(0)) {
      const current = cell;
      if (cubes.some((cube) => contains(cube, current))) continue;
      const cube = widened(statedCube(cell), common, own, others);
      known.set(cube, new Map([[cell, true]]));
      cubes.push(cube);
    }
    for (const cube of cubes) {
      const rest = cubes.filter((other) => other !== cube);
      if (own.every((cell) => rest.some((other) => contains(other, cell)))) cubes = rest;
    }
  });
  return [...cubes, ...left.map(statedCube)];
}

/** The conditions, among those of any cell, that hold on all of the first cells. Often they say it all. */
function commonCube(own: readonly Cell[], others: readonly Cell[]): Cube {
  const common = new Map<Atom, number>();
  if (own.length === 1 || !own.every(({ isSettled }) => isSettled)) return common;
  const cells = [...own, ...others];
  for (const atom of new Set(cells.flatMap((cell) => [...statedCube(cell).keys()]))) {
    const signs = own.reduce((seen, cell) => seen | cell.signOf(atom), 0);
    if (signs !== ANY && own.every((cell) => cell.isInside(new Map([[atom, signs]])))) common.set(atom, signs);
  }
  return common;
}

/** The conditions that are the cell's own go first, and of those the longest. */
function widened(stated: Cube, common: Cube, own: readonly Cell[], others: readonly Cell[]): Cube {
  const cube = merged([...common, ...stated].map(([atom, signs]) => ({ atom, signs })));
  const rank = (atom: Atom): number => (common.has(atom) ? 0 : 1e6) + sizeOf(atom);
  const atoms = [...cube.keys()].reverse().sort((a, b) => rank(b) - rank(a));
  const admit = (atom: Atom, more: number): void => {
    const signs = cube.get(atom) ?? ANY;
    const gain = new Map(cube).set(atom, more & ~signs);
    if (!(more & ~signs) || others.some((cell) => cell.meets(gain))) return;
    // a ≥ 0 in place of a > 0 would mislead where a cannot be 0.
    if (more !== ANY && !own.some((cell) => cell.meets(gain))) return;
    if ((signs | more) === ANY) cube.delete(atom);
    else cube.set(atom, signs | more);
  };
  for (const atom of atoms) admit(atom, common.get(atom) ?? ANY);
  for (const atom of atoms) if (common.has(atom)) admit(atom, ANY);
  for (const atom of atoms) for (const more of [ZERO, POSITIVE, NEGATIVE]) admit(atom, more);
  for (const atom of atoms) admit(atom, ANY);
  return cube;
}

function sizeOf({ polynomial }: Atom): number {
  const size = (p: Multivariate): number =>
    typeof p === 'bigint'
      ? Number(p !== 0n)
      : p.coefficients.reduce((sum: number, c, k) => sum + size(c) + k * termCount(c), 0);
  return size(polynomial);
}
