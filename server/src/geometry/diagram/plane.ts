// The curves of one computation, under a shear that puts them in general position.
import { factorPolynomial } from '../../algebra/factor';
import type { Sign } from '../../algebra/integer';
import { Memo } from '../../algebra/memo';
import type { Polynomial } from '../../algebra/polynomial';
import { Coincidence, Curve } from './curve';
import type { Node } from './node';
import { Shear } from './shear';

export interface Factored {
  readonly sign: Sign;
  readonly factors: readonly { readonly curve: Curve; readonly multiplicity: number }[];
}

/** The crossings of this many pairs of curves are kept: enough for a small diagram, or for one region of a large one. */
const KEPT_CROSSINGS = 1024;

/** The curves of one computation, each made once. */
export class Plane {
  private readonly curves = new Map<string, Curve>();
  private readonly factorisations = new Map<Polynomial, Factored>();

  private readonly crossings = new Memo<number, readonly Node[]>(KEPT_CROSSINGS);

  constructor(readonly shear: Shear) {}

  factorise(polynomial: Polynomial): Factored {
    let factored = this.factorisations.get(polynomial);
    if (!factored) {
      const { sign, factors } = factorPolynomial(polynomial);
      factored = {
        sign,
        factors: factors.map(({ factor, multiplicity }) => ({ curve: this.curveOf(factor), multiplicity })),
      };
      this.factorisations.set(polynomial, factored);
    }
    return factored;
  }

  /** The curve of an affine form that is not constant. */
  lineOf(form: Polynomial): Curve {
    return this.factorise(form).factors[0].curve;
  }

  private curveOf(irreducible: Polynomial): Curve {
    let curve = this.curves.get(irreducible.key);
    if (!curve)
      this.curves.set(irreducible.key, (curve = new Curve(irreducible, this.shear, this.curves.size, this.crossings)));
    return curve;
  }
}

/**
 * Something built in a plane, and built again under another shear whenever building or using it meets a
 * coincidence. Only finitely many shears cause one, and no result depends on which is used.
 */
export class InGeneralPosition<Built> {
  private shear = new Shear(9901n, 16371n);
  private built: { value: Built } | undefined;

  constructor(private readonly build: (plane: Plane) => Built) {}

  use<T>(user: (built: Built) => T): T {
    for (;;) {
      try {
        this.built ??= { value: this.build(new Plane(this.shear)) };
        return user(this.built.value);
      } catch (error) {
        if (!(error instanceof Coincidence)) throw error;
        this.built = undefined;
        this.shear = this.shear.next();
      }
    }
  }
}

export function inGeneralPosition<T>(compute: (plane: Plane) => T): T {
  return new InGeneralPosition(compute).use((result) => result);
}
