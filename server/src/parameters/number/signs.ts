// The signs of irreducible polynomials in one run: known from before, or read off a sample and put on record.
import { signOf, type Sign } from '../../algebra/integer';
import type { Rational } from '../../algebra/rational';
import { Real } from '../../algebra/real';
import { spend } from '../budget';
import type { Atom } from '../polynomial/atoms';
import { coefficientsIn, derivative, leadingInteger, substitute, type Multivariate } from '../polynomial/multivariate';
import type { Orthant } from '../polynomial/orthant';

/** A sign that the run rests on. The two flags say whether the other signs need runs of their own. */
export interface Decision {
  readonly atom: Atom;
  readonly sign: Sign;
  canFlip: boolean;
  canVanish: boolean;
}

/** A border whose equation cannot be solved, and the parameter in which its points are found as simple roots. */
export interface Implicit {
  readonly atom: Atom;
  readonly index: number;
}

/** Values of the free parameters. On an implicit border, one of them is the root and not what `point` has. */
export interface Sample {
  readonly point: readonly Rational[];
  readonly border?: Implicit & { readonly root: Real };
}

/** A second polynomial is zero at a sample on an implicit border, so that sample will not do. */
export class Accident extends Error {
  constructor(readonly atom: Atom) {
    super();
  }
}

/** `known` answers only what needs no new decision. `peek` answers from the sample, to choose what to decide. */
export type Asking = 'known' | 'peek' | 'decide';

export class Signs {
  readonly decisions: Decision[] = [];
  private readonly known = new Map<Atom, Sign>();

  constructor(
    private readonly sample: Sample,
    private orthant: Orthant,
  ) {}

  get vanishing(): Atom | undefined {
    return this.sample.border?.atom;
  }

  /** For a sign that holds at the sample. */
  assume(atom: Atom, sign: Sign): void {
    this.known.set(atom, sign);
    this.orthant = this.orthant.given(atom, sign);
  }

  /** Zero only for the polynomial of an implicit border. */
  of(atom: Atom, asking: Asking): Sign | undefined {
    const { point, border } = this.sample;
    if (atom === border?.atom) return 0;
    const known = this.known.get(atom) ?? this.orthant.signOf(atom);
    if (known) this.known.set(atom, known);
    if (known || asking === 'known') return known;
    const sign = border ? signAtRoot(atom, point, border) : signBeside(atom.polynomial, point);
    if (!sign) throw new Accident(atom);
    if (asking === 'decide') {
      this.decisions.push({ atom, sign, canFlip: true, canVanish: true });
      this.assume(atom, sign);
    }
    return sign;
  }
}

/**
 * The sign just beside the sample, after a tiny step up in the first variable, a far tinier one in the second, and so
 * on. Only the zero polynomial vanishes there, so nothing is zero by accident.
 */
function signBeside(p: Multivariate, sample: readonly Rational[]): Sign {
  if (typeof p === 'bigint') return signOf(p);
  const { numerator, denominator } = sample[p.variable];
  const rest = substitute(p, p.variable, numerator, denominator);
  return signBeside(rest === 0n ? derivative(p, p.variable) : rest, sample);
}

/** A positive multiple of p, in one variable, with the values of the point for the others. Empty if that is zero. */
export function fibre(atom: Atom, index: number, point: readonly Rational[]): bigint[] {
  const image = atom.variables.reduce(
    (p, other) => (other === index ? p : substitute(p, other, point[other].numerator, point[other].denominator)),
    atom.polynomial,
  );
  return image === 0n ? [] : coefficientsIn(image, index).map(leadingInteger);
}

export function signAtSample(atom: Atom, point: readonly Rational[]): Sign {
  return signOf(fibre(atom, -1, point)[0] ?? 0n);
}

export function signAtRoot(
  atom: Atom,
  point: readonly Rational[],
  { index, root }: { index: number; root: Real },
): Sign {
  const coefficients = fibre(atom, index, point);
  spend(20 * coefficients.length);
  return coefficients.reduceRight((total, c) => total.mul(root).add(Real.of(c)), Real.ZERO).sign();
}
