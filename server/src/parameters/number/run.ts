// One pass of a computation on symbols. It is the field of its numbers, and holds the record of the signs they decided.
import type { Sign } from '../../algebra/integer';
import { Rational } from '../../algebra/rational';
import type { Real } from '../../algebra/real';
import type { Expression } from '../../convex/function/expression';
import { OutOfReach } from '../../convex/function/generic';
import type { Atom, Factored } from '../polynomial/atoms';
import {
  coefficientsIn,
  variablesOf,
  lastVariable,
  monomials,
  mul,
  pow,
  variable,
  type Multivariate,
} from '../polynomial/multivariate';
import { read, Undefined, type Interpretation } from './read';
import { Symbolic } from './symbolic';
import { FIRST_ROOT, FIRST_UNKNOWN, type Tower } from './tower';
import { write } from './write';

/** One term of a formula that is a polynomial in x and y. */
export interface SymbolicTerm {
  readonly coefficient: Symbolic;
  readonly powers: readonly [number, number];
}

/** Further parameters that every run has, for a proof about all points and all images. */
const ANY_POINT = ['#x', '#y', '#0', '#1'];

export function withAnyPoint(names: readonly string[]): string[] {
  return [...names, ...ANY_POINT];
}

/** Whatever is computed in a run is proved for all values of the parameters that meet its record. */
export class Run implements Interpretation<Symbolic> {
  readonly ZERO = this.element(0n);
  readonly ONE = this.element(1n);
  /** The variables of a formula, for writing and comparing it. A number that has them in it has no sign and no root. */
  readonly X = this.element(variable(FIRST_UNKNOWN));
  readonly Y = this.element(variable(FIRST_UNKNOWN + 1));
  /** What each parameter stands for: itself, or on a border between cases a formula in the others. */
  readonly values: Symbolic[];
  /** For each factor that came into a denominator when roots were cleared from it, the divisors that brought it. */
  readonly divisors = new Map<Atom, Multivariate[]>();

  constructor(
    readonly names: readonly string[],
    readonly tower: Tower,
  ) {
    this.values = names.map((_, k) => this.element(variable(k)));
  }

  of(value: Rational | number): Symbolic {
    if (!(value instanceof Rational)) return this.element(BigInt(value));
    return this.element(value.numerator, { unit: value.denominator, powers: this.ONE.below.powers });
  }

  /** Throws `OutOfReach` unless the number is rational or a + b√n. */
  real(value: Real): Symbolic {
    const description = value.describe();
    if (description.kind === 'rational') return this.of(description.value);
    if (description.kind === 'root') throw new OutOfReach('a number is a root of a polynomial of degree 3 or more');
    const { rational, factor, radicand } = description;
    return this.of(rational).add(this.of(factor).mul(this.element(radicand).sqrt()));
  }

  parameter(name: string): Symbolic {
    const value = this.values[this.names.indexOf(name)];
    if (!value) throw new Undefined();
    return value;
  }

  element(numerator: Multivariate, below?: Factored): Symbolic {
    return Symbolic.of(this, numerator, below);
  }

  knownSign(value: Symbolic): Sign | undefined {
    return value.knownSign();
  }

  identical(a: Symbolic, b: Symbolic): boolean {
    return a === b || (this.tower.signs.vanishing ? a.sub(b).knownSign() === 0 : a.sub(b).isZero);
  }

  /** The numbers times one positive factor, which clears denominators and common factors as far as their signs are known. */
  primitive(values: readonly Symbolic[]): Symbolic[] {
    const sizeOf = ({ unit, powers }: Factored): Symbolic => {
      const known = [...powers].map(([{ polynomial }, k]) =>
        pow(mul(polynomial, BigInt(this.tower.sign(polynomial, 'known') ?? 0)), k),
      );
      return this.element(known.filter((p) => p !== 0n).reduce(mul, unit));
    };
    const factor = values.reduce((product, value) => product.mul(sizeOf(value.mul(product).below)), this.ONE);
    const whole = values.map((value) => value.mul(factor));
    const numerators = whole.flatMap(({ numerator }) => (numerator === 0n ? [] : [numerator]));
    if (!numerators.length) return whole;
    const parts = numerators.flatMap((p) => monomials(p, FIRST_ROOT).map(({ coefficient }) => coefficient));
    const isCommonRoot = (index: number): boolean =>
      index >= FIRST_ROOT && numerators.every((p) => coefficientsIn(p, index)[0] === 0n);
    const roots = variablesOf(numerators[0]).filter(isCommonRoot).map(variable);
    const common = sizeOf(this.tower.atoms.gcd(parts)).mul(this.element(roots.reduce(mul, 1n)));
    return whole.map((value) => value.div(common));
  }

  /** A number, or a formula in `X` and `Y`, in a short form. The record gains whatever keeps its denominators from zero. */
  number(value: Symbolic): Expression {
    return write(value);
  }

  /** A formula of this run or of another, with this run's values for the parameters. May throw `Undefined`. */
  read(expression: Expression): Symbolic {
    return read(expression, this);
  }

  /** An interpretation in which x, y and the outputs of a map are further parameters, so that they have signs. */
  atAnyPoint(): Interpretation<Symbolic> {
    return {
      ZERO: this.ZERO,
      ONE: this.ONE,
      X: this.parameter(ANY_POINT[0]),
      Y: this.parameter(ANY_POINT[1]),
      of: (value) => this.of(value),
      real: (value) => this.real(value),
      parameter: (name) => this.parameter(name),
      vanishes: (value) => !value.sign(),
    };
  }

  /** Whether a number is zero, or a formula is zero for all x and y. */
  vanishes(value: Symbolic): boolean {
    const parts = this.termsOfNumerator(value.numerator).map(({ coefficient }) => coefficient);
    return !parts.some((part) => part.knownSign()) && !parts.some((part) => part.sign());
  }

  /** Highest first. Undefined if x or y is in the denominator. */
  terms({ numerator, below }: Symbolic): SymbolicTerm[] | undefined {
    const isPolynomial = [...below.powers.keys()].every(({ polynomial }) => lastVariable(polynomial) < FIRST_UNKNOWN);
    return isPolynomial ? this.termsOfNumerator(numerator, below) : undefined;
  }

  asFraction(value: Symbolic): [SymbolicTerm[], SymbolicTerm[]] {
    const varying = [...value.below.powers].filter(([{ polynomial }]) => lastVariable(polynomial) >= FIRST_UNKNOWN);
    const bottom = varying.map(([{ polynomial }, k]) => pow(polynomial, k)).reduce(mul, 1n);
    return [this.terms(value.mul(this.element(bottom))) ?? [], this.termsOfNumerator(bottom)];
  }

  termsOfNumerator(numerator: Multivariate, below?: Factored): SymbolicTerm[] {
    const terms = new Map<string, SymbolicTerm>();
    for (const { coefficient, powers } of monomials(numerator, FIRST_UNKNOWN)) {
      const [i, j] = [0, 1].map((k) => powers.find(([index]) => index === FIRST_UNKNOWN + k)?.[1] ?? 0);
      const roots = powers.filter(([index]) => index >= FIRST_ROOT).map(([index, k]) => pow(variable(index), k));
      const part = this.element(roots.reduce(mul, coefficient), below);
      terms.set(`${i},${j}`, { coefficient: terms.get(`${i},${j}`)?.coefficient.add(part) ?? part, powers: [i, j] });
    }
    return [...terms.values()].sort(({ powers: [i, j] }, { powers: [k, l] }) => k + l - i - j || k - i);
  }
}
