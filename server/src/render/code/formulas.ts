// Formulas and constraints as expressions of a programming language. No text of the user's reaches them unchanged.
import { roundToDigits } from '../../algebra/decimal';
import { approximateQuotient } from '../../algebra/integer';
import { Rational } from '../../algebra/rational';
import { RealPolynomial } from '../../algebra/real-polynomial';
import type { Comparator, Constraint } from '../../convex/function/constraint';
import { difference, type Expression } from '../../convex/function/expression';
import type { Extended } from '../../convex/function/result';
import type { Presentation } from '../../language/presentation';
import { layoutExpression } from '../layout/expression';
import { monomial, term } from '../layout/sum';
import { scientific } from '../notation/decimal';
import { formatName } from '../notation/names';
import { numeralsFor, type Numerals } from '../notation/numerals';
import { slashed, writeSum, type Style, type Vocabulary } from '../notation/write';

/** What differs between programming languages, below the level of statements. */
export interface Dialect extends Pick<Style, 'power' | 'call'> {
  readonly times: string;
  readonly slash: string;
  readonly infinity: string;
  /** The prefix of the helper functions `nonnegative` and `vanishes`, which take the terms of a sum. */
  readonly helper: string;
  readonly not: string;
  /** Of no operands, or of several. */
  readonly join: (kind: 'all' | 'any', operands: readonly string[]) => string;
  /** The result of `join` as an operand of another. */
  readonly nested: (test: string) => string;
  readonly minimise: (low: string, high: string, body: string) => string;
}

const MAX_WHOLE = 2n ** 53n;

export class FormulaWriter {
  /** As identifiers, all different. */
  readonly variables: readonly string[];
  readonly symbols: readonly string[];
  /** Conditions are never rounded, or points would fall between regions. */
  private readonly style: Style;
  private readonly numerals: Numerals;
  private readonly vocabulary: Vocabulary;

  /** Takes the names as the user wrote them. Every symbol that a formula uses must be listed. */
  constructor(
    private readonly dialect: Dialect,
    variables: readonly string[],
    symbols: readonly string[] = [],
    private readonly presentation: Presentation = {},
  ) {
    const names = distinctIdentifiers([...variables, ...symbols]);
    this.variables = names.slice(0, variables.length);
    this.symbols = names.slice(variables.length);
    this.vocabulary = {
      variables: this.variables,
      bound: 't',
      symbol: (name) => {
        if (!symbols.includes(name)) throw new Error(`The symbol ${name} is no argument of the exported code`);
        return this.symbols[symbols.indexOf(name)];
      },
      constant: ({ value }) => this.float(value.toNumber()),
    };
    this.style = {
      ...dialect,
      minus: '-',
      fraction: (numerator, denominator) =>
        numerator <= MAX_WHOLE && denominator <= MAX_WHOLE
          ? [`${numerator}.0`, `${denominator}.0`]
          : [this.float(approximateQuotient(BigInt(numerator), BigInt(denominator))), '1.0'],
      times: () => dialect.times,
      over: (above, below) => slashed(above, below, this.style, dialect.slash),
      fenced: (open, text, close) => open + text + close,
      minimise: (_, low, high, body) => dialect.minimise(low, high, body),
    };
    this.numerals = numeralsFor(presentation, this.style.fraction, (mantissa, exponent) =>
      exponent || mantissa.includes('.') ? scientific(mantissa, exponent, 'ascii') : `${mantissa}.0`,
    );
  }

  number(value: Extended): string {
    const { digits } = this.presentation;
    if (typeof value === 'string') return this.float(value === 'inf' ? Infinity : -Infinity);
    return this.float((digits ? roundToDigits(value, digits) : value).toNumber());
  }

  expression(expression: Expression): string {
    const { sum, fraction } = this.numerals;
    return writeSum(sum(layoutExpression(expression)), { ...this.style, fraction }, this.vocabulary);
  }

  /**
   * The test that a constraint holds and none of the exceptions does. A closed comparison allows for rounding, and a
   * strict one is the negation of its closed opposite, so the two leave no gap. The caller rules out NaN and infinity.
   */
  condition(constraint: Constraint, exceptions: readonly Constraint[] = []): string {
    const { dialect } = this;
    const own = this.parts(constraint);
    const negations = exceptions.map((exception) => dialect.not + this.operand(exception));
    const { kind, tests } =
      own.kind === 'any' && exceptions.length ? { kind: 'all' as const, tests: [this.operand(constraint)] } : own;
    const operands = [...tests, ...negations];
    return operands.length === 1 ? operands[0] : dialect.join(kind, operands);
  }

  private parts(constraint: Constraint): { kind: 'all' | 'any'; tests: string[] } {
    if ('polynomial' in constraint) return { kind: 'all', tests: [this.sign(constraint.kind, constraint.polynomial)] };
    if (constraint.kind === 'comparison') {
      const { terms, comparators } = constraint;
      return { kind: 'all', tests: comparators.map((comparator, k) => this.link(terms[k], comparator, terms[k + 1])) };
    }
    const kind = constraint.kind === 'all' || constraint.kind === 'and' ? 'all' : 'any';
    return { kind, tests: constraint.operands.map((operand) => this.operand(operand)) };
  }

  private operand(constraint: Constraint): string {
    const test = this.condition(constraint);
    return 'polynomial' in constraint ? test : this.dialect.nested(test);
  }

  private link(left: Expression, comparator: Comparator, right: Expression): string {
    const gap = comparator === '<=' || comparator === '>' ? difference(right, left) : difference(left, right);
    const terms = layoutExpression(gap).map((t) => writeSum([t], this.style, this.vocabulary));
    const test = this.call(comparator === '==' ? 'zero' : 'nonnegative', terms);
    return comparator === '<' || comparator === '>' ? this.dialect.not + test : test;
  }

  private sign(kind: 'zero' | 'nonnegative', p: RealPolynomial): string {
    const terms = withinFloatRange(p).terms();
    const written = terms.map(({ coefficient, powers }) => {
      const rational = coefficient.asRational();
      if (rational) return writeSum([term(rational, monomial(powers))], this.style, this.vocabulary);
      const letters = writeSum([term(Rational.ONE, monomial(powers))], this.style, this.vocabulary);
      return this.float(coefficient.toNumber()) + (powers[0] + powers[1] ? this.dialect.times + letters : '');
    });
    return this.call(kind, written);
  }

  private call(kind: 'zero' | 'nonnegative', terms: readonly string[]): string {
    return `${this.dialect.helper}${kind === 'zero' ? 'vanishes' : kind}(${terms.join(', ') || '0.0'})`;
  }

  private float(value: number): string {
    if (!Number.isFinite(value)) return (value < 0 ? '-' : '') + this.dialect.infinity;
    return /^-?\d+$/.test(`${value}`) ? `${value}.0` : `${value}`;
  }
}

/** A positive multiple whose coefficients do not overflow. */
function withinFloatRange(p: RealPolynomial): RealPolynomial {
  const primitive = p.asRational()?.primitive();
  const digits = Math.max(0, ...(primitive?.integers.map((n) => `${n}`.length) ?? []));
  return primitive && digits > 100 ? RealPolynomial.from(primitive.scale(Rational.of(10).pow(-digits))) : p;
}

/** Starts with a letter and is short, as MATLAB requires. */
export function identifier(name: string): string {
  return formatName(name, 'ascii').replace(/^_/, 'v_').slice(0, 24);
}

/** A letter with an index is no keyword in any language, and neither is a word that ends in "_". */
function distinctIdentifiers(names: readonly string[]): string[] {
  const taken = new Set<string>();
  for (const name of names.map(identifier)) {
    const safe = /^(?!t$)[a-z]\d*$/i.test(name) ? name : `${name}_`;
    let candidate = safe;
    for (let k = 2; taken.has(candidate); k++) candidate = `${safe}${k}_`;
    taken.add(candidate);
  }
  return [...taken];
}
