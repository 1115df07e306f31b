// Remembers the points that were found and the conditions that have none. Most questions are variations of earlier ones.
import type { Sign } from '../../algebra/integer';
import type { Rational } from '../../algebra/rational';
import { spend } from '../budget';
import { signAtSample, type Implicit, type Sample } from '../number/signs';
import type { Atom, Atoms } from '../polynomial/atoms';
import type { Orthant } from '../polynomial/orthant';
import { findSample } from './decomposition';

type Wanted = ReadonlyMap<Atom, Sign>;

const POINTS_KEPT = 48;

export class Samples {
  private readonly points = new Map<readonly Rational[], Map<Atom, Sign>>();
  private readonly conflicts: { readonly wanted: readonly [Atom, Sign][]; readonly border: Atom | undefined }[] = [];

  constructor(
    private readonly atoms: Atoms,
    private readonly orthant: Orthant,
  ) {}

  /** A point with these signs, on the border if one is given. The hint is tried first. */
  find(wanted: Wanted, hint: readonly Rational[], border?: Implicit): Sample | undefined {
    const entries = [...wanted];
    spend(this.conflicts.length >> 2);
    const isKnownEmpty = this.conflicts.some(
      (conflict) =>
        (!conflict.border || conflict.border === border?.atom) &&
        conflict.wanted.every(([atom, sign]) => wanted.get(atom) === sign),
    );
    if (isKnownEmpty) return undefined;
    const point = border ? undefined : [hint, ...this.points.keys()].find((one) => this.fits(one, entries));
    if (point) return { point };
    let orthant = this.orthant;
    for (const [atom, sign] of entries) {
      if (orthant.signOf(atom) === -sign) return undefined;
      orthant = orthant.given(atom, sign);
    }
    if (border && orthant.signOf(border.atom)) return undefined;
    const found = findSample(this.atoms, wanted, hint, border);
    if ('conflict' in found) {
      this.conflicts.push({ wanted: entries.filter(([atom]) => found.conflict.has(atom)), border: border?.atom });
      return undefined;
    }
    if (!border) this.points.set(found.point, new Map());
    for (const oldest of [...this.points.keys()].slice(0, -POINTS_KEPT)) this.points.delete(oldest);
    return found;
  }

  private fits(point: readonly Rational[], wanted: readonly [Atom, Sign][]): boolean {
    const signs = this.points.get(point);
    if (wanted.some(([atom, sign]) => (signs?.get(atom) ?? sign) !== sign)) return false;
    return wanted.every(([atom, sign]) => {
      const own = signs?.get(atom) ?? signAtSample(atom, point);
      signs?.set(atom, own);
      return own === sign;
    });
  }
}
