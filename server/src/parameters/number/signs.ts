// The signs of irreducible polynomials in one run: known from before, or read off a sample and put on record.
import { signOf, type Sign } from '../../algebra/integer';
import type { Rational } from '../../algebra/rational';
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

/** `known` answers only what needs no new decision. `peek` answers from the sample, to choose what to decide. */
export type Asking = 'known' | 'peek' | 'decide';

export class Signs {
  readonly decisions: Decision[] = [];
  private readonly known = new Map<Atom, Sign>();

  constructor(
    private readonly sample: readonly Rational[],
    private orthant: Orthant,
  ) {}

  /** For a sign that holds at the sample. */
  assume(atom: Atom, sign: Sign): void {
    this.known.set(atom, sign);
    this.orthant = this.orthant.given(atom, sign);
  }

  /** Never zero. */
  of(atom: Atom, asking: Asking): Sign | undefined {
    const known = this.known.get(atom) ?? this.orthant.signOf(atom);
    if (known) this.known.set(atom, known);
    if (known || asking === 'known') return known;
    const sign = signBeside(atom.polynomial, this.sample);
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
