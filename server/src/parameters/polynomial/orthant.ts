// Settles most signs at once. With 0 < a < b written as b = a + u, a polynomial in a and u whose coefficients all have
// one sign has that sign.
import type { Sign } from '../../algebra/integer';
import type { Atom } from './atoms';
import {
  add,
  coefficientsIn,
  mul,
  neg,
  sub,
  substitute,
  termCount,
  variable,
  variablesOf,
  type Multivariate,
} from './multivariate';

/** variable ← top/bottom, where bottom is positive. */
interface Change {
  readonly index: number;
  readonly top: Multivariate;
  readonly bottom: Multivariate;
}

/** Longer facts, and more changes, cost more than they settle. */
const MOST_TERMS = 8;
const MOST_CHANGES = 10;

/**
 * Coordinates, some positive and the others free, that reach every point at which the facts given so far hold.
 * Orthants form a tree by their facts, so that runs which start alike share their work.
 */
export class Orthant {
  private readonly images = new Map<Atom, Multivariate>();
  private readonly children = new Map<number, Orthant>();

  constructor(
    private readonly positive: ReadonlySet<number> = new Set(),
    private readonly origin?: { readonly parent: Orthant; readonly change: Change; readonly depth: number },
  ) {}

  signOf(atom: Atom): Sign | undefined {
    return this.definite(this.image(atom));
  }

  /** With one more fact, that the atom has this sign. */
  given(atom: Atom, sign: Sign): Orthant {
    const key = 2 * atom.id + Number(sign > 0);
    let child = this.children.get(key);
    if (!child) {
      const depth = (this.origin?.depth ?? 0) + 1;
      const fact = mul(this.image(atom), BigInt(sign));
      const isUseful = depth <= MOST_CHANGES && termCount(fact) <= MOST_TERMS && !this.definite(fact);
      const change = isUseful ? this.changeFor(fact) : undefined;
      child = change ? new Orthant(new Set([...this.positive, change.index]), { parent: this, change, depth }) : this;
      this.children.set(key, child);
    }
    return child;
  }

  /** A positive multiple of the atom, in these coordinates. */
  private image(atom: Atom): Multivariate {
    if (!this.origin) return atom.polynomial;
    const { parent, change } = this.origin;
    const image = this.images.get(atom) ?? substitute(parent.image(atom), change.index, change.top, change.bottom);
    this.images.set(atom, image);
    return image;
  }

  /** For a fact slope·v + rest > 0 that bounds a free variable, or bounds a positive one further. */
  private changeFor(fact: Multivariate): Change | undefined {
    const changes = variablesOf(fact).flatMap((index) => {
      const [rest, slope, ...higher] = coefficientsIn(fact, index);
      const sign = higher.length ? undefined : this.definite(slope);
      if (!sign) return [];
      const [u, bottom, isFree] = [variable(index), mul(slope, BigInt(sign)), !this.positive.has(index)];
      if (!isFree && this.definite(rest) !== -sign) return [];
      if (sign > 0) return [{ rank: isFree ? 0 : 1, index, top: sub(u, rest), bottom }];
      if (isFree) return [{ rank: 0, index, top: sub(rest, u), bottom }];
      return [{ rank: 2, index, top: rest, bottom: mul(neg(slope), add(u, 1n)) }];
    });
    return changes.reverse().sort((a, b) => a.rank - b.rank)[0];
  }

  /** The sign that all terms share, if one of them cannot vanish. */
  private definite(p: Multivariate): Sign | undefined {
    let [sign, isStrict] = [0 as Sign, false];
    const agrees = (part: Multivariate, isOdd: boolean, mayVanish: boolean): boolean => {
      if (part === 0n) return true;
      if (typeof part !== 'bigint') {
        const isFree = !this.positive.has(part.variable);
        return part.coefficients.every((c, k) =>
          agrees(c, isOdd || (isFree && k % 2 === 1), mayVanish || (isFree && k > 0)),
        );
      }
      const own = part > 0n ? 1 : -1;
      if (isOdd || sign === -own) return false;
      [sign, isStrict] = [own, isStrict || !mayVanish];
      return true;
    };
    return agrees(p, false, false) && isStrict ? sign : undefined;
  }
}
