import { factorPolynomial } from '../../algebra/factor';
import type { Sign } from '../../algebra/integer';
import type { Polynomial } from '../../algebra/polynomial';
import { Rational } from '../../algebra/rational';
import { Coincidence, Curve } from './curve';

export interface Factored {
  readonly sign: Sign;
  readonly factors: readonly { readonly curve: Curve; readonly multiplicity: number }[];
}

/** The curves of one computation, each made once, so that their crossings are found once. */
export class Plane {
  private readonly curves = new Map<string, Curve>();
  private readonly factorisations = new Map<Polynomial, Factored>();

  constructor(private readonly shear: Rational) {}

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
    if (!curve) this.curves.set(irreducible.key, (curve = new Curve(irreducible, this.shear)));
    return curve;
  }
}

/**
 * Something built in a plane, and built again under another shear whenever building or using it meets a
 * coincidence. Only finitely many shears cause one, and no result depends on which is used.
 */
export class InGeneralPosition<Built> {
  private shear = Rational.of(101, 167);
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
        this.shear = Rational.of(this.shear.numerator * 7n + 2n, this.shear.denominator * 7n + 5n);
      }
    }
  }
}

export function inGeneralPosition<T>(compute: (plane: Plane) => T): T {
  return new InGeneralPosition(compute).use((result) => result);
}
