// Formulas and constraints in interval arithmetic, as code. Each operation rounds outward, so the interval holds the
// exact value. Arguments, and constants that are floats, are intervals of no width, and compare exactly.
import { Rational } from '../../algebra/rational';
import { Real } from '../../algebra/real';
import type { RealPolynomial } from '../../algebra/real-polynomial';
import type { Comparator, Constraint } from '../../convex/function/constraint';
import type { Expression } from '../../convex/function/expression';
import { expanded } from '../../convex/function/substitute';
import type { Dialect } from './formulas';

type Terms = ReturnType<RealPolynomial['terms']>;

export class IntervalWriter {
  /** The variables and the symbols are given as code for floats. */
  constructor(
    private readonly dialect: Omit<Dialect, 'minimise'>,
    private readonly variables: readonly string[],
    private readonly symbols: ReadonlyMap<string, string>,
  ) {}

  /** A float that the formula's exact value does not exceed. */
  upperBound(formula: Expression): string {
    return this.call('upper_end', this.interval(formula));
  }

  /** A test that passes whenever the constraint, taken exactly, has this truth value. It may pass near its border too. */
  mayBe(truth: boolean, constraint: Constraint): string {
    if ('operands' in constraint) {
      const isAll = constraint.kind === 'all' || constraint.kind === 'and';
      const tests = constraint.operands.map((operand) => this.mayBe(truth, operand));
      return this.joined(isAll === truth ? 'all' : 'any', tests);
    }
    if (constraint.kind === 'comparison') {
      const sides = constraint.terms.map((term) => this.interval(term));
      const tests = constraint.comparators.map((comparator, k) => this.link(truth, sides[k], comparator, sides[k + 1]));
      return this.joined(truth ? 'all' : 'any', tests);
    }
    const { polynomial } = constraint;
    const [left, right] = [polynomial, polynomial.neg()].map((side) =>
      this.sumOf(side.terms().filter(({ coefficient }) => coefficient.sign() > 0)),
    );
    return this.link(truth, left, constraint.kind === 'zero' ? '==' : '>=', right);
  }

  joined(kind: 'all' | 'any', tests: readonly string[]): string {
    const neutral = this.dialect.nested(this.dialect.join(kind, []));
    const kept = tests.filter((test) => test !== neutral);
    return kept.length === 1 ? kept[0] : this.dialect.nested(this.dialect.join(kind, kept));
  }

  private link(truth: boolean, left: string, comparator: Comparator, right: string): string {
    const exceeds = (a: string, b: string, isStrict: boolean): string =>
      `${this.call('upper_end', a)} ${isStrict ? '>' : '>='} ${this.call('lower_end', b)}`;
    if (comparator === '==') {
      return this.joined(truth ? 'all' : 'any', [exceeds(left, right, !truth), exceeds(right, left, !truth)]);
    }
    const [greater, lesser] = comparator.startsWith('>') ? [left, right] : [right, left];
    const isStrict = comparator.length === 1;
    return truth ? exceeds(greater, lesser, isStrict) : exceeds(lesser, greater, !isStrict);
  }

  private interval(formula: Expression): string {
    const of = (operand: Expression): string => this.interval(operand);
    const opposite = (text: string): string => this.call('opposite', text);
    switch (formula.kind) {
      case 'polynomial':
        return this.sumOf(formula.polynomial.terms());
      case 'symbol':
        return this.exact(this.symbols.get(formula.name));
      case 'sum':
        return this.folded('added', formula.operands.map(of));
      case 'product':
        return this.folded('multiplied', formula.operands.map(of));
      case 'max':
        return this.folded('greater', formula.operands.map(of));
      case 'min':
        return opposite(this.folded('greater', formula.operands.map(of).map(opposite)));
      case 'quotient':
        return this.call('multiplied', of(formula.numerator), this.call('inverted', of(formula.denominator)));
      case 'square':
      case 'power': {
        const count = formula.kind === 'power' ? formula.exponent : 2;
        return this.folded('multiplied', new Array<string>(count).fill(of(formula.operand)));
      }
      case 'sqrt':
        return this.call('rooted', of(formula.operand));
      case 'negation':
        return opposite(of(formula.operand));
      case 'abs':
        return this.call('greater', of(formula.operand), opposite(of(formula.operand)));
      case 'composition':
        return of(expanded(formula));
      default:
        throw new Error(`A conjugate's row holds a ${formula.kind}`);
    }
  }

  private sumOf(terms: Terms): string {
    const products = terms.map(({ coefficient, powers }) => {
      const letters = powers.flatMap((power, k) => new Array<number>(power).fill(k));
      const factors = letters.map((k) => this.exact(this.variables[k]));
      const isUnit = factors.length > 0 && coefficient.equals(Real.ONE);
      return this.folded('multiplied', isUnit ? factors : [this.constant(coefficient), ...factors]);
    });
    return products.length ? this.folded('added', products) : this.constant(Real.ZERO);
  }

  private constant(value: Real): string {
    const float = (x: number): string =>
      Number.isFinite(x) ? `${x}`.replace(/^-?\d+$/, '$&.0') : (x < 0 ? '-' : '') + this.dialect.infinity;
    const nearest = value.toNumber();
    if (Number.isFinite(nearest) && value.asRational()?.equals(Rational.ofFloat(nearest))) {
      return this.exact(float(nearest));
    }
    const { low, high } = value.tightEnclosure();
    return this.call('between', float(low), float(high));
  }

  private exact(float: string | undefined): string {
    if (!float) throw new Error('A name in a formula is no argument of the exported code');
    return this.call('exactly', float);
  }

  private folded(name: string, operands: readonly string[]): string {
    return operands.reduce((a, b) => this.call(name, a, b));
  }

  private call(name: string, ...operands: string[]): string {
    return `${this.dialect.helper}${name}(${operands.join(', ')})`;
  }
}
