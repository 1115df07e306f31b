import { Rational } from '../../algebra/rational';
import type { Real } from '../../algebra/real';
import type { Constraint } from '../../convex/function/constraint';
import type { Expression } from '../../convex/function/expression';
import type { Dimension } from '../../convex/bivariate/piece';
import type { Extended } from '../../convex/function/result';
import type { Point, RealPoint } from '../../geometry/point';
import type { Presentable, Presentation } from '../../language/presentation';
import { exclusionsIn, layoutCondition, layoutInterval, type Chain, type Clause } from '../layout/condition';
import { layoutNumber } from '../layout/constant';
import { layoutExpression } from '../layout/expression';
import { term, type Constant, type Sum } from '../layout/sum';
import { formatInfinity, formatReal, scientific } from './decimal';
import { formatName, freshLetter, spellSymbol, spellVariables } from './names';
import { numeralsFor, type Numerals } from './numerals';
import { STYLES, type Notation } from './style';
import { writeSum, type Style, type Vocabulary } from './write';

export interface NamedConstant {
  /** c₁ */
  readonly name: string;
  /** The whole line: "c₁ = (35 − 12√7)/113 ≈ 0.0287698", "c₂ ≈ −3.1463, the smallest real root of t⁴ − 10t² + 1". */
  readonly definition: string;
}

/** Writes numbers, formulas and conditions in one notation and one set of variables. */
export class Printer {
  /** As they are spelled in this notation. */
  readonly variables: readonly string[];
  readonly dimension: Dimension;
  private readonly style: Style;
  private readonly numerals: Numerals;
  private readonly vocabulary: Vocabulary;
  /** Most of a long table is plain numbers, which exact ASCII writes as they are held. */
  private readonly keepsNumbers: boolean;
  private latest: { constant: Constant; text: string | undefined } | undefined;
  private letterOfConstants: string | undefined;
  private readonly spellings = new Map<string, string>();

  private constructor(
    private readonly written: readonly string[],
    readonly notation: Notation,
    private readonly namesConstants: boolean,
    private readonly symbols: readonly string[],
    readonly presentation: Presentation,
    spelled = spellVariables(written, notation),
    private readonly named = new Map<string, NamedConstant>(),
    private readonly recent = new Set<NamedConstant>(),
  ) {
    this.variables = spelled;
    this.dimension = written.length === 1 ? 1 : 2;
    const { digits, keepsDecimals } = presentation;
    this.keepsNumbers = notation === 'ascii' && !digits;
    // Exact ASCII has whole numbers only, which a program reads without loss.
    const decimals = { digits, keepsDecimals: keepsDecimals && notation !== 'ascii' };
    this.numerals = numeralsFor(decimals, STYLES[notation].fraction, (mantissa, exponent) =>
      scientific(mantissa, exponent, notation),
    );
    this.style = { ...STYLES[notation], fraction: this.numerals.fraction };
    this.vocabulary = {
      variables: this.variables,
      bound: notation === 'ascii' ? 't' : freshLetter('tuv', [...written, ...symbols]),
      symbol: (name) => this.symbol(name),
      constant: (constant) => this.constant(constant),
    };
    for (const name of symbols) this.symbol(name);
  }

  /** Writes every constant in place. Printers that list the same `symbols` spell them alike. */
  static inline(
    variables: readonly string[],
    notation: Notation,
    symbols: readonly string[] = [],
    presentation: Presentation = {},
  ): Printer {
    return new Printer(variables, notation, false, symbols, presentation);
  }

  /** Gives long constants short names, except in ASCII. Show `constants` below what was written. */
  static naming(
    variables: readonly string[],
    notation: Notation,
    symbols: readonly string[] = [],
    presentation: Presentation = {},
  ): Printer {
    return new Printer(variables, notation, notation !== 'ascii', symbols, presentation);
  }

  /** A printer whose variables are these symbols. The two give their constants the same names. */
  inSymbols(names: readonly string[]): Printer {
    const { notation, namesConstants, named, recent } = this;
    const spelled = names.map((name) => this.symbol(name));
    return new Printer(names, notation, namesConstants, this.written, this.presentation, spelled, named, recent);
  }

  /** For a result, as it is to be presented. */
  static of(
    result: Presentable & { readonly variables?: readonly string[] },
    notation: Notation,
    symbols: readonly string[] = [],
  ): Printer {
    return Printer.naming(result.variables ?? [], notation, symbols, result.presentation);
  }

  get constants(): NamedConstant[] {
    return [...this.named.values()];
  }

  /** The constants used since the last call. */
  takeRecentConstants(): NamedConstant[] {
    const recent = [...this.recent];
    this.recent.clear();
    this.latest = undefined;
    return recent;
  }

  /** A symbol as it is spelled in this notation: unlike the variables and the other symbols. */
  symbol(name: string): string {
    const spelled =
      this.spellings.get(name) ?? spellSymbol(name, this.notation, [...this.variables, ...this.spellings.values()]);
    this.spellings.set(name, spelled);
    return spelled;
  }

  number(value: Extended | Rational): string {
    if (typeof value === 'string') return formatInfinity(value === '-inf', this.notation);
    const rational = value instanceof Rational ? value : value.knownRational;
    if (rational && this.keepsNumbers) return rational.key;
    return this.sum(value instanceof Rational ? [term(value)] : layoutNumber(value));
  }

  point(point: Point | RealPoint, dimension = this.dimension): string {
    const x = this.number(point.x);
    return dimension === 1 ? x : this.fenced('(', `${x}, ${this.number(point.y)}`, ')');
  }

  expression(expression: Expression): string {
    return this.sum(layoutExpression(expression));
  }

  condition(condition: Constraint): string {
    return this.clauses(condition).join(' ');
  }

  /** The condition low ≤ x ≤ high, for low < high. */
  between(low: Real, high: Real): string {
    return this.chain(layoutInterval(low, high));
  }

  /** A condition, cut where a line may break. */
  clauses(condition: Constraint): string[] {
    return this.statement(layoutCondition(condition));
  }

  /** Between brackets that are tall enough. */
  fenced(open: string, text: string, close: string): string {
    return this.style.fenced(open, text, close);
  }

  private sum(sum: Sum): string {
    return this.write(this.numerals.sum(sum));
  }

  private write(sum: Sum): string {
    const isNumber = sum.length === 1 && !sum[0].above.length && !sum[0].below.length;
    if (isNumber && this.keepsNumbers) return sum[0].scale.key;
    return writeSum(sum, this.style, this.vocabulary);
  }

  private chain({ sides, relations }: Chain): string {
    const signs = STYLES[this.notation].relations;
    const sums = this.numerals.sides(sides);
    let text = this.write(sums[0]);
    for (let k = 1; k < sums.length; k++) text += ` ${signs[relations[k - 1]]} ${this.write(sums[k])}`;
    return text;
  }

  private statement(statement: Clause): string[] {
    if (statement.kind === 'chain') return [this.chain(statement)];
    const exclusion = this.exclusion(statement);
    if (exclusion) return [exclusion];
    const { words } = STYLES[this.notation];
    const { kind, operands } = statement;
    if (!operands.length) return [kind === 'all' ? words.everywhere : words.nowhere];
    return operands.map((operand, k) => {
      const clause =
        operand.kind === 'chain'
          ? this.chain(operand)
          : (this.exclusion(operand) ?? this.fenced('(', this.statement(operand).join(' '), ')'));
      return k < operands.length - 1 ? clause + words[kind] : clause;
    });
  }

  /** x ≠ 0, or (x, y) ≠ (0, 1), for a clause that says just that. */
  private exclusion(clause: Clause): string | undefined {
    const { unequal } = STYLES[this.notation];
    const pairs = unequal && exclusionsIn(clause)?.map(({ sides }) => this.numerals.sides(sides));
    if (!pairs) return undefined;
    const side = (k: number): string => {
      const parts = pairs.map((pair) => this.write(pair[k]));
      return parts.length > 1 ? this.fenced('(', parts.join(', '), ')') : parts[0];
    };
    return `${side(0)} ${unequal} ${side(1)}`;
  }

  /** A name, or root(…); undefined for a surd that is written out. */
  private constant(constant: Constant): string | undefined {
    // Writing a term asks twice for each of its constants.
    if (this.latest?.constant !== constant) this.latest = { constant, text: this.constantText(constant) };
    return this.latest.text;
  }

  private constantText({ value, exact, rootIndex }: Constant): string | undefined {
    const { notation, vocabulary } = this;
    const style = STYLES[notation];
    if (!this.namesConstants && !rootIndex) return undefined;
    const text = writeSum(exact, style, vocabulary);
    if (!this.namesConstants) return style.call('root', [text, `${rootIndex}`]);
    const key = `${rootIndex}:${text}`;
    let constant = this.named.get(key);
    if (!constant) {
      this.letterOfConstants ??= freshLetter('ckm', [...this.written, ...this.symbols]);
      const name = formatName(`${this.letterOfConstants}${this.named.size + 1}`, notation);
      const { relations, words } = STYLES[notation];
      const decimal = `${relations.near} ${formatReal(value, notation)}`;
      const definition = rootIndex
        ? `${name} ${decimal}${words.plain(`, the ${ordinal(rootIndex)} real root of `)}${text}`
        : `${name} = ${text} ${decimal}`;
      this.named.set(key, (constant = { name, definition }));
    }
    this.recent.add(constant);
    return constant.name;
  }
}

function ordinal(n: number): string {
  if (n === 1) return 'smallest';
  return `${n}${(Math.floor(n / 10) % 10 !== 1 && ['th', 'st', 'nd', 'rd'][n % 10]) || 'th'} smallest`;
}
