// A number that depends on parameters: a fraction of polynomials in them, with square roots adjoined.
import { gcd, signOf, type Sign } from '../../algebra/integer';
import type { Ordered } from '../../algebra/ordered-field';
import { Rational } from '../../algebra/rational';
import { spend } from '../budget';
import { cancelled, expand, NO_POWERS, times, type Atom, type Factored, type Powers } from '../polynomial/atoms';
import { add, content, exactQuotient, monomials, mul, neg, type Multivariate } from '../polynomial/multivariate';
import type { Run } from './run';
import type { Asking } from './signs';
import { squareRootOf } from './square-root';
import { hasRoot, Singular } from './tower';

/** numerator / (below · Π divisors), where the divisors have roots in them. */
export interface Fraction {
  readonly numerator: Multivariate;
  readonly below: Factored;
  readonly divisors: readonly Multivariate[];
}

/** What a number costs apart from its coefficients. */
const WORK = 4;

const UNIT: Factored = { unit: 1n, powers: NO_POWERS };

/**
 * Arithmetic is formal and decides nothing. The denominator is free of roots, stays factored, and has no factor in
 * common with the numerator, so equal numbers look alike. `sign` and `sqrt` put their decisions on the run's record.
 */
export class Symbolic implements Ordered<Symbolic> {
  private decided: Sign | undefined;

  private constructor(
    readonly run: Run,
    readonly numerator: Multivariate,
    /** Its unit is positive. */
    readonly below: Factored,
  ) {}

  /** Brings a fraction to lowest terms. */
  static of(run: Run, numerator: Multivariate, below = UNIT): Symbolic {
    spend(WORK);
    if (numerator === 0n || (below.unit === 1n && !below.powers.size)) return new Symbolic(run, numerator, UNIT);
    const [rest, powers] = cancelled(numerator, below.powers);
    const common = below.unit < 0n ? -content(rest, -below.unit) : content(rest, below.unit);
    return new Symbolic(run, exactQuotient(rest, common), { unit: below.unit / common, powers });
  }

  /** Whether it is zero as a formula. */
  get isZero(): boolean {
    return this.numerator === 0n;
  }

  asRational(): Rational | undefined {
    const { numerator, below } = this;
    return typeof numerator === 'bigint' && !below.powers.size ? Rational.of(numerator, below.unit) : undefined;
  }

  add(other: Symbolic): Symbolic {
    if (this.isZero || other.isZero) return this.isZero ? other : this;
    const [mine, theirs] = [this.below, other.below];
    if (mine === theirs) return Symbolic.of(this.run, add(this.numerator, other.numerator), mine);
    const common = gcd(mine.unit, theirs.unit);
    const toMine = { unit: theirs.unit / common, powers: excess(theirs.powers, mine.powers) };
    const toTheirs = { unit: mine.unit / common, powers: excess(mine.powers, theirs.powers) };
    const sum = add(mul(this.numerator, expand(toMine)), mul(other.numerator, expand(toTheirs)));
    return Symbolic.of(this.run, sum, product(mine, toMine));
  }

  neg(): Symbolic {
    return new Symbolic(this.run, neg(this.numerator), this.below);
  }

  sub(other: Symbolic): Symbolic {
    return this.add(other.neg());
  }

  mul(other: Symbolic): Symbolic {
    const { run } = this;
    return Symbolic.of(run, run.tower.mul(this.numerator, other.numerator), product(this.below, other.below));
  }

  /** Multiplies above and below by conjugates until no root is left below. */
  div(other: Symbolic): Symbolic {
    if (other.isZero) throw new RangeError('Division by zero');
    const { tower, divisors } = this.run;
    const { common, rest } = tower.withoutContent(other.numerator);
    let [norm, numerator] = [rest, mul(this.numerator, expand(other.below))];
    while (hasRoot(norm)) {
      const next = tower.norm(norm);
      if (next !== 0n) numerator = tower.mul(numerator, tower.conjugate(norm));
      // With a norm of zero, a number a + b√r that is not zero is 2a.
      norm = next === 0n ? mul(2n, norm.coefficients[0]) : next;
    }
    const factored = tower.atoms.factor(norm);
    if (factored.powers.size && monomials(rest).length > 1) {
      for (const atom of factored.powers.keys()) divisors.set(atom, [...(divisors.get(atom) ?? []), rest]);
    }
    return Symbolic.of(this.run, numerator, product(this.below, product(common, factored)));
  }

  sqrt(): Symbolic {
    if (this.sign() < 0) throw new RangeError('Square root of a negative number');
    return this.sign() ? squareRootOf(this) : this.run.ZERO;
  }

  abs(): Symbolic {
    return this.sign() < 0 ? this.neg() : this;
  }

  sign(): Sign {
    return (this.decided ??= this.signBy('decide') ?? 0);
  }

  /** The sign, if the assumptions and the decisions so far show it. Asking never makes a further case. */
  knownSign(): Sign | undefined {
    return this.decided ?? this.signBy('known');
  }

  compare(other: Symbolic): Sign {
    return this === other ? 0 : this.sub(other).sign();
  }

  /**
   * Undoes the clearing of roots from the denominator, where that brought in a factor that was not there:
   * (1 − √λ)/(1 − λ) is 1/(1 + √λ) again, which has a value at λ = 1 too.
   */
  fraction(): Fraction {
    const { tower, divisors: origins } = this.run;
    let [numerator, powers] = [this.numerator, this.below.powers];
    const divisors: Multivariate[] = [];
    for (const atom of hasRoot(numerator) ? this.below.powers.keys() : []) {
      for (const divisor of origins.get(atom) ?? []) {
        while (powers.has(atom)) {
          const [shorter, left] = cancelled(tower.mul(numerator, divisor), powers);
          if (left.get(atom) === powers.get(atom)) break;
          [numerator, powers] = [shorter, left];
          divisors.push(divisor);
        }
      }
    }
    return { numerator, below: { unit: this.below.unit, powers }, divisors };
  }

  private signBy(asking: Asking): Sign | undefined {
    if (typeof this.numerator === 'bigint' && !this.below.powers.size) return signOf(this.numerator);
    const { tower } = this.run;
    const { numerator, below, divisors } = this.fraction();
    let sign = tower.signOfProduct(below, asking);
    for (const part of [...divisors, numerator]) {
      if (sign === 0) throw new Singular();
      const own = sign && tower.sign(part, asking);
      sign = own && sign && signOf(own * sign);
    }
    return sign;
  }
}

function product(first: Factored, second: Factored): Factored {
  if (first === UNIT || second === UNIT) return first === UNIT ? second : first;
  return { unit: first.unit * second.unit, powers: times(first.powers, second.powers) };
}

/** What the first has beyond the second. */
function excess(first: Powers, second: Powers): Powers {
  if (!first.size || !second.size) return first;
  const more = new Map<Atom, number>();
  for (const [atom, exponent] of first) {
    if (exponent > (second.get(atom) ?? 0)) more.set(atom, exponent - (second.get(atom) ?? 0));
  }
  return more;
}
