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

/** So many crossings and factorisations are kept: enough for a small diagram, or a few regions of a large one. */
const KEPT = 256;

/** The curves of one computation, each made once. */
export class Plane {
  /** Each curve as the only factor of its own polynomial, which is how most polynomials factor. */
  private readonly curves = new Map<number | string, Factored['factors']>();
  private readonly factorisations = new Memo<Polynomial, Factored>(KEPT);
  private readonly crossings = new Memo<number, readonly Node[]>(KEPT);
  private count = 0;

  constructor(readonly shear: Shear) {}

  factorise(polynomial: Polynomial): Factored {
    // Up to degree 2, factoring costs less than remembering.
    if (polynomial.degree <= 2) return this.factored(polynomial);
    return this.factorisations.get(polynomial, () => this.factored(polynomial));
  }

  /** The curve of an affine form that is not constant. */
  lineOf(form: Polynomial): Curve {
    return this.factorise(form).factors[0].curve;
  }

  /** The same for a line that is only tried for its signs. A new one is not kept, and must not be walked. */
  trialLineOf(form: Polynomial): Curve {
    const [{ factor }] = factorPolynomial(form).factors;
    return (
      this.curves.get(this.keyOf(factor))?.[0].curve ?? new Curve(factor, this.shear, this.count++, this.crossings)
    );
  }

  private factored(polynomial: Polynomial): Factored {
    const { sign, factors } = factorPolynomial(polynomial);
    if (factors.length === 1 && factors[0].multiplicity === 1) return { sign, factors: this.alone(factors[0].factor) };
    return {
      sign,
      factors: factors.map(({ factor, multiplicity }) => ({ curve: this.alone(factor)[0].curve, multiplicity })),
    };
  }

  /** A hash, which is quicker to find than a polynomial's own key, unless another curve has taken it. */
  private keyOf(irreducible: Polynomial): number | string {
    let hash = 0;
    for (const coefficient of irreducible.floatForm.floats) hash = (Math.imul(hash, 1000003) ^ coefficient) >> 1;
    const holder = this.curves.get(hash)?.[0].curve.polynomial;
    return !holder || holder.equals(irreducible) ? hash : irreducible.key;
  }

  private alone(irreducible: Polynomial): Factored['factors'] {
    const key = this.keyOf(irreducible);
    let factors = this.curves.get(key);
    if (!factors) {
      factors = [{ curve: new Curve(irreducible, this.shear, this.count++, this.crossings), multiplicity: 1 }];
      this.curves.set(key, factors);
    }
    return factors;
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
