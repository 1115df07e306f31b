// A region that a search has found, with what is asked of it again and again while cases are merged and described.
import type { Sign } from '../../algebra/integer';
import { Real } from '../../algebra/real';
import type { Atom } from '../polynomial/atoms';
import { valueAt } from '../polynomial/multivariate';
import { ANY, merged, setOf, ZERO, type Literal } from './literal';
import { isEmpty } from './search';
import { depthOf, narrowed, type Region, type Space } from './space';

/** A conjunction: the signs that each of some atoms may have. */
export type Cube = ReadonlyMap<Atom, number>;

export class Cell {
  readonly cube: Cube;
  private point: Real[] | undefined;
  private readonly signs = new Map<Atom, Sign>();

  constructor(
    private readonly space: Space,
    readonly region: Region,
    /** An unsettled region may be empty, and has no example. */
    readonly isSettled: boolean,
  ) {
    this.cube = merged(region.literals);
  }

  get depth(): number {
    return depthOf(this.region);
  }

  get example(): Real[] {
    return (this.point ??= this.space.exampleOf(this.region));
  }

  /** Whether the example meets another cell's conditions, with every < read as ≤. */
  touches(other: Cell): boolean {
    return [...other.cube].every(([atom, signs]) => this.signOf(atom) & (signs | ZERO));
  }

  /** False only where it is proved to have no point in the cube. */
  meets(cube: Cube): boolean {
    const literals: Literal[] = [...cube].map(([atom, signs]) => ({ atom, signs }));
    if (literals.some(({ atom, signs }) => !(signs & (this.cube.get(atom) ?? ANY)))) return false;
    if (this.isSettled && literals.every(({ atom, signs }) => this.signOf(atom) & signs)) return true;
    return !isEmpty(this.space, { ...this.region, literals: [...literals, ...this.region.literals] });
  }

  /** True only where it is proved. */
  isInside(cube: Cube): boolean {
    const open = [...cube].filter(([atom, signs]) => (this.cube.get(atom) ?? ANY) & ~signs);
    if (this.isSettled && open.some(([atom, signs]) => !(this.signOf(atom) & signs))) return false;
    return open.every(([atom, signs]) => isEmpty(this.space, narrowed(this.region, { atom, signs: ANY & ~signs })));
  }

  /** At the example. */
  signOf(atom: Atom): number {
    const sign = this.signs.get(atom) ?? valueAt(atom.polynomial, this.example, Real).sign();
    this.signs.set(atom, sign);
    return setOf(sign);
  }
}
