// Factoring. Signs, denominators and radicands are all stated in irreducible polynomials, each of which exists once.
import { spend } from '../budget';
import { kroneckerFactors } from './kronecker';
import {
  add,
  coefficientsIn,
  content,
  degreeIn,
  derivative,
  divide,
  exactQuotient,
  keyOf,
  leadingInteger,
  mul,
  pow,
  squareRoot,
  sub,
  termCount,
  variablesOf,
  type Multivariate,
} from './multivariate';
import { resultant } from './resultant';

/** A polynomial that is not constant, with coprime coefficients of which the last is positive. */
export interface Atom {
  readonly id: number;
  readonly polynomial: Multivariate;
  readonly variables: readonly number[];
}

/** Irreducible atoms with their exponents. */
export type Powers = ReadonlyMap<Atom, number>;

/** unit · Π atom^exponent */
export interface Factored {
  readonly unit: bigint;
  readonly powers: Powers;
}

export const NO_POWERS: Powers = new Map();

/** The atoms of one computation, with what has been found out about them. */
export class Atoms {
  private readonly byKey = new Map<string, Atom>();
  private readonly factored = new Map<Atom, Powers>();
  private readonly eliminated = new Map<string, Atom[]>();

  /** p = unit · atom, for a p that is not constant. */
  of(p: Multivariate): { unit: bigint; atom: Atom } {
    const unit = leadingInteger(p) < 0n ? -content(p) : content(p);
    const polynomial = exactQuotient(p, unit);
    const key = keyOf(polynomial);
    spend(key.length >> 1);
    const atom = this.byKey.get(key) ?? { id: this.byKey.size, polynomial, variables: variablesOf(polynomial) };
    this.byKey.set(key, atom);
    return { unit, atom };
  }

  factor(p: Multivariate): Factored {
    if (typeof p === 'bigint') return { unit: p, powers: NO_POWERS };
    const { unit, atom } = this.of(p);
    return { unit, powers: this.powersOf(atom) };
  }

  isIrreducible(atom: Atom): boolean {
    return this.powersOf(atom).has(atom);
  }

  /** The greatest common divisor, with a positive unit. Only the shortest of the polynomials is factored. */
  gcd(polynomials: readonly Multivariate[]): Factored {
    const [first, ...rest] = polynomials.filter((p) => p !== 0n).sort((p, q) => termCount(p) - termCount(q));
    const powers = new Map<Atom, number>();
    for (const [atom, most] of this.factor(first).powers) {
      const exponent = rest.reduce((least: number, p) => multiplicity(p, atom, least), most);
      if (exponent) powers.set(atom, exponent);
    }
    return { unit: rest.reduce((common: bigint, p) => content(p, common), content(first)), powers };
  }

  /**
   * The factors of the resultant of two irreducible atoms. For an atom with itself they are those of its leading
   * coefficient and its discriminant. Where none of them vanishes, the roots in the variable neither meet nor escape.
   */
  eliminate(first: Atom, second: Atom, index: number): Atom[] {
    const key = `${Math.min(first.id, second.id)},${Math.max(first.id, second.id)},${index}`;
    let found = this.eliminated.get(key);
    if (!found) {
      const p = first.polynomial;
      const lead = coefficientsIn(p, index)[degreeIn(p, index)];
      const parts =
        first === second
          ? [lead, exactQuotient(resultant(p, derivative(p, index), index), lead)]
          : [resultant(p, second.polynomial, index)];
      found = [...new Set(parts.flatMap((part) => [...this.factor(part).powers.keys()]))];
      this.eliminated.set(key, found);
    }
    return found;
  }

  private powersOf(atom: Atom): Powers {
    let powers = this.factored.get(atom);
    if (!powers) {
      const parts = this.split(atom);
      powers = parts.length > 1 ? parts.map((part) => this.factor(part).powers).reduce(times) : new Map([[atom, 1]]);
      this.factored.set(atom, powers);
    }
    return powers;
  }

  /** Into two or more factors if it can be. Most polynomials here are linear or quadratic in some variable. */
  private split({ polynomial: p, variables }: Atom): Multivariate[] {
    const [main, ...others] = variables.toSorted((a, b) => degreeIn(p, a) - degreeIn(p, b));
    const degree = degreeIn(p, main);
    const contentIn = (q: Multivariate, index: number): Multivariate => expand(this.gcd(coefficientsIn(q, index)));
    const primitivePart = (q: Multivariate): Multivariate => exactQuotient(q, contentIn(q, main));
    for (const index of degree > 2 ? [main, ...others] : [main]) {
      const common = contentIn(p, index);
      if (common !== 1n) return [common, exactQuotient(p, common)];
    }
    if (degree === 1) return [p];
    if (degree === 2) {
      const [c, b, a] = coefficientsIn(p, main);
      const root = squareRoot(sub(mul(b, b), mul(4n, mul(a, c))));
      if (root === undefined) return [p];
      const factor = primitivePart(add(derivative(p, main), root));
      return [factor, exactQuotient(p, factor)];
    }
    for (const [known, powers] of this.factored) {
      const cofactor = powers.has(known) ? divide(p, known.polynomial) : undefined;
      if (cofactor !== undefined) return [known.polynomial, cofactor];
    }
    return kroneckerFactors(p, main, primitivePart);
  }
}

export function expand({ unit, powers }: Factored): Multivariate {
  let product: Multivariate = unit;
  for (const [atom, exponent] of powers) product = mul(product, pow(atom.polynomial, exponent));
  return product;
}

export function times(first: Powers, second: Powers): Powers {
  if (!first.size || !second.size) return first.size ? first : second;
  const product = new Map(first);
  for (const [atom, exponent] of second) product.set(atom, exponent + (first.get(atom) ?? 0));
  return product;
}

/** Cancels what it can in p / Π atom^exponent. */
export function cancelled(p: Multivariate, below: Powers): [Multivariate, Powers] {
  let [rest, left] = [p, undefined as Map<Atom, number> | undefined];
  for (const [atom, exponent] of below) {
    for (let k = exponent - 1; k >= 0; k--) {
      const quotient = divide(rest, atom.polynomial);
      if (quotient === undefined) break;
      [rest, left] = [quotient, left ?? new Map(below)];
      if (k) left.set(atom, k);
      else left.delete(atom);
    }
  }
  return [rest, left ?? below];
}

/** How often the atom divides p, counted up to a limit. */
function multiplicity(p: Multivariate, atom: Atom, most: number): number {
  const quotient = most ? divide(p, atom.polynomial) : undefined;
  return quotient === undefined ? 0 : 1 + multiplicity(quotient, atom, most - 1);
}
