import { asTerm, multiplied, ordered, scaled, term } from '../layout/sum';
import type { Constant, Factor, Sum, ScaledProduct } from '../layout/sum';

/** A factor as written; a whole number has no `factor`. */
export interface Written {
  readonly text: string;
  readonly factor?: Factor;
}

/** The spelling of a notation or a programming language. */
export interface Style {
  readonly minus: string;
  /** The numbers to write above and below the line for a positive fraction. */
  readonly fraction: (numerator: number | bigint, denominator: number | bigint) => [string, string];
  readonly times: (left: Written, right: Written) => string;
  readonly over: (above: readonly Written[], below: readonly Written[]) => string;
  readonly power: (base: Written, exponent: number) => string;
  readonly fenced: (open: string, text: string, close: string) => string;
  readonly call: (name: 'sqrt' | 'abs' | 'sign' | 'min' | 'max' | 'root', operands: readonly string[]) => string;
  readonly minimise: (bound: string, low: string, high: string, body: string) => string;
}

export interface Vocabulary {
  readonly variables: readonly string[];
  /** The variable of a search, and of the polynomial that defines a root. */
  readonly bound: string;
  readonly symbol: (name: string) => string;
  /** Undefined to have a surd written out. */
  readonly constant: (constant: Constant) => string | undefined;
}

export function writeSum(sum: Sum, style: Style, vocabulary: Vocabulary): string {
  const terms = sum.some(hasConstant) ? ordered(sum.flatMap((t) => withSurds(t, vocabulary))) : sum;
  if (!terms.length) return style.fraction(0n, 1n)[0];
  // Text that is added up piece by piece is held as a tree of the pieces, many times its size.
  const parts: string[] = [];
  for (let k = 0; k < terms.length; k++) {
    const isNegative = terms[k].scale.sign() < 0;
    if (k) parts.push(isNegative ? ` ${style.minus} ` : ' + ');
    else if (isNegative) parts.push(style.minus);
    parts.push(writeMagnitude(terms[k], style, vocabulary));
  }
  return parts.join('');
}

export function writeProduct(factors: readonly Written[], style: Style): string {
  let { text } = factors[0];
  for (let k = 1; k < factors.length; k++) text += style.times(factors[k - 1], factors[k]) + factors[k].text;
  return text;
}

function hasConstant(t: ScaledProduct): boolean {
  for (let k = 0; k < t.above.length; k++) if (t.above[k].kind === 'constant') return true;
  return false;
}

/** Multiplies in the constants that have no name, which saves a pair of brackets. */
function withSurds(t: ScaledProduct, vocabulary: Vocabulary): Sum {
  const surds = t.above.filter((f): f is Constant => f.kind === 'constant' && vocabulary.constant(f) === undefined);
  if (!surds.length) return [t];
  const others = t.above.filter((factor) => !surds.includes(factor as Constant));
  if (!others.length && !t.below.length && surds.length === 1) return scaled(surds[0].exact, t.scale);
  return [surds.map(({ exact }) => asTerm(exact)).reduce(multiplied, term(t.scale, others, t.below))];
}

function writeMagnitude({ scale, above, below }: ScaledProduct, style: Style, vocabulary: Vocabulary): string {
  const numbers = style.fraction(scale.top < 0 ? -scale.top : scale.top, scale.bottom);
  const upper = above.length && isOne(numbers[0]) ? undefined : numbers[0];
  const lower = isOne(numbers[1]) ? undefined : numbers[1];
  if (lower || below.length)
    return style.over(writeFactors(upper, above, style, vocabulary), writeFactors(lower, below, style, vocabulary));
  if (!above.length) return numbers[0];
  if (!upper && above.length === 1) return factorText(above[0], style, vocabulary);
  return writeProduct(writeFactors(upper, above, style, vocabulary), style);
}

/** The number, if there is one, and then the factors. */
function writeFactors(
  number: string | undefined,
  factors: readonly Factor[],
  style: Style,
  vocabulary: Vocabulary,
): Written[] {
  const first = number ? 1 : 0;
  const written = new Array<Written>(first + factors.length);
  if (number) written[0] = { text: number, factor: undefined };
  for (let k = 0; k < factors.length; k++) written[first + k] = writeFactor(factors[k], style, vocabulary);
  return written;
}

function isOne(number: string): boolean {
  return number === '1' || number === '1.0';
}

function writeFactor(factor: Factor, style: Style, vocabulary: Vocabulary): Written {
  return { text: factorText(factor, style, vocabulary), factor };
}

function factorText(factor: Factor, style: Style, vocabulary: Vocabulary): string {
  switch (factor.kind) {
    case 'variable':
      return vocabulary.variables[factor.index];
    case 'bound':
      return vocabulary.bound;
    case 'symbol':
      return vocabulary.symbol(factor.name);
    case 'constant':
      return vocabulary.constant(factor) ?? style.fenced('(', writeSum(factor.exact, style, vocabulary), ')');
    case 'power':
      return style.power(writeFactor(factor.base, style, vocabulary), factor.exponent);
    case 'group':
      return style.fenced('(', writeSum(factor.sum, style, vocabulary), ')');
    case 'sqrt':
      return style.call('sqrt', writeSums([factor.sum], style, vocabulary));
    case 'minimise': {
      const [low, high, body] = writeSums([factor.low, factor.high, factor.body], style, vocabulary);
      return style.minimise(vocabulary.bound, low, high, body);
    }
    default:
      return style.call(factor.kind, writeSums(factor.operands, style, vocabulary));
  }
}

function writeSums(sums: readonly Sum[], style: Style, vocabulary: Vocabulary): string[] {
  return sums.map((sum) => writeSum(sum, style, vocabulary));
}

/** a·b/c and a/(b·c), for the styles that write on one line. */
export function slashed(above: readonly Written[], below: readonly Written[], style: Style, slash = '/'): string {
  const divisor = writeProduct(below, style);
  return writeProduct(above, style) + slash + (below.length > 1 ? `(${divisor})` : divisor);
}
