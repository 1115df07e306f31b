import { approximateQuotient } from '../../algebra/integer';
import { Rational } from '../../algebra/rational';
import { RealPolynomial } from '../../algebra/real-polynomial';
import type { Expression } from '../../convex/function/expression';
import type { Extended } from '../../convex/function/result';
import type { Condition } from '../../geometry/condition';
import type { Derivation, Result } from '../../language/result';
import { layoutExpression } from '../layout/expression';
import { monomial, term } from '../layout/sum';
import { formatName, formatNumber, formatTitle } from '../notation';
import { slashed, writeSum, type Style, type Vocabulary } from '../notation/write';
import { stepsOf, type Step } from './program';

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

/** A result's parts as expressions of a language. No text of the user's reaches them unchanged. */
export class CodeWriter {
  /** f_conjugate: the suffix keeps it apart from every keyword and library function. */
  readonly name: string;
  readonly variables: readonly string[];
  /** One line of ASCII that is safe in any comment or string. */
  readonly description: string;
  private readonly style: Style;
  private readonly vocabulary: Vocabulary;

  constructor(
    private readonly result: Result,
    private readonly dialect: Dialect,
  ) {
    this.name = codeName(result);
    this.variables = result.kind === 'number' ? [] : variableNames(result.variables);
    this.description = describe(result);
    this.vocabulary = { variables: this.variables, parameter: 't', constant: ({ value }) => this.number(value) };
    this.style = {
      ...dialect,
      minus: '-',
      fraction: (numerator, denominator) =>
        numerator <= MAX_WHOLE && denominator <= MAX_WHOLE
          ? [`${numerator}.0`, `${denominator}.0`]
          : [this.float(approximateQuotient(numerator, denominator)), '1.0'],
      times: () => dialect.times,
      over: (above, below) => slashed(above, below, this.style, dialect.slash),
      fenced: (open, text, close) => open + text + close,
      minimise: (_, low, high, body) => dialect.minimise(low, high, body),
    };
  }

  /** For a function: each step's test, and its formula unless it has none. */
  steps(): { readonly test: string; readonly formula: string | undefined }[] {
    if (this.result.kind !== 'function') return [];
    return stepsOf(this.result.function).map((step) => ({
      test: this.test(step),
      formula: step.formula && this.expression(step.formula),
    }));
  }

  number(value: Extended): string {
    return this.float(typeof value === 'string' ? (value === 'inf' ? Infinity : -Infinity) : value.toNumber());
  }

  condition(condition: Condition): string {
    return this.test({ where: condition, exceptions: [] });
  }

  private test({ where, exceptions }: Omit<Step, 'formula'>): string {
    const { dialect } = this;
    if ('polynomial' in where && !exceptions.length) return this.sign(where.kind, where.polynomial);
    const kind = where.kind === 'any' && !exceptions.length ? 'any' : 'all';
    const parts = where.kind === kind && 'operands' in where ? where.operands : [where];
    const operand = (part: Condition): string =>
      'operands' in part ? dialect.nested(this.condition(part)) : this.condition(part);
    const operands = [...parts.map(operand), ...exceptions.map((exception) => dialect.not + operand(exception))];
    return operands.length === 1 ? operands[0] : dialect.join(kind, operands);
  }

  private sign(kind: 'zero' | 'nonnegative', p: RealPolynomial): string {
    const terms = withinFloatRange(p).terms();
    const written = terms.map(({ coefficient, powers }) => {
      const rational = coefficient.asRational();
      if (rational) return writeSum([term(rational, monomial(powers))], this.style, this.vocabulary);
      const letters = writeSum([term(Rational.ONE, monomial(powers))], this.style, this.vocabulary);
      return this.number(coefficient) + (powers[0] + powers[1] ? this.dialect.times + letters : '');
    });
    return `${this.dialect.helper}${kind === 'zero' ? 'vanishes' : kind}(${written.join(', ') || '0.0'})`;
  }

  private expression(expression: Expression): string {
    return writeSum(layoutExpression(expression), this.style, this.vocabulary);
  }

  private float(value: number): string {
    if (!Number.isFinite(value)) return (value < 0 ? '-' : '') + this.dialect.infinity;
    return /^-?\d+$/.test(`${value}`) ? `${value}.0` : `${value}`;
  }
}

const MAX_WHOLE = 2n ** 53n;

/** A positive multiple whose coefficients do not overflow. */
function withinFloatRange(p: RealPolynomial): RealPolynomial {
  const primitive = p.asRational()?.primitive();
  const digits = Math.max(0, ...(primitive?.integers.map((n) => `${n}`.length) ?? []));
  return primitive && digits > 100 ? RealPolynomial.from(primitive.scale(Rational.of(10).pow(-digits))) : p;
}

/** The name of the exported function; MATLAB wants the same for its file. */
export function codeName(result: Result): string {
  if (result.kind !== 'function') return result.kind === 'set' ? 'in_set' : 'value';
  const words = (derivation: Derivation): string[] =>
    derivation.kind === 'name' ? [identifier(derivation.name)] : [...words(derivation.of), derivation.operation.name];
  const [name, ...operations] = words(result.derivation);
  return `${name}_${operations.slice(-2).join('_') || 'value'}`;
}

/** Starts with a letter and is short, as MATLAB requires. */
function identifier(name: string): string {
  return formatName(name, 'ascii').replace(/^_/, 'v_').slice(0, 24);
}

/** A letter with an index is no keyword in any language, and neither is a word that ends in "_". */
function variableNames(names: readonly string[]): string[] {
  const safe = names.map(identifier).map((name) => (/^(?!t$)[a-z]\d*$/i.test(name) ? name : `${name}_`));
  return safe[0] === safe[1] ? [safe[0], `${safe[1]}2_`] : safe;
}

function describe(result: Result): string {
  if (result.kind === 'number') return formatNumber(result.value, 'ascii');
  if (result.kind === 'set') return 'Whether a point lies in the set, up to rounding.';
  const { isTotal, elsewhere, regions } = result.function.table();
  const outside = isTotal ? '' : `; ${elsewhere} outside its domain`;
  const unknown = regions.some(({ formula }) => !formula) ? '; NaN on the patches that have no closed form' : '';
  return `${formatTitle(result.derivation, 'ascii')}${outside}${unknown}.`;
}
