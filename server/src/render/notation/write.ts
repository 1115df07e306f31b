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
  // Joined text is one object in memory, where appended text is one for each part.
  const parts = terms.map((t, k) => {
    const sign = t.scale.sign() < 0 ? style.minus : '+';
    return (k ? `${sign} ` : sign === '+' ? '' : sign) + writeMagnitude(t, style, vocabulary);
  });
  return parts.join(' ') || style.fraction(0n, 1n)[0];
}

export function writeProduct(factors: readonly Written[], style: Style): string {
  let { text } = factors[0];
  for (let k = 1; k < factors.length; k++) text += style.times(factors[k - 1], factors[k]) + factors[k].text;
  return text;
}

function hasConstant(t: ScaledProduct): boolean {
  return t.above.some(({ kind }) => kind === 'constant');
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
  const [upper, lower] = style.fraction(scale.top < 0 ? -scale.top : scale.top, scale.bottom);
  if (!above.length && !below.length && isOne(lower)) return upper;
  const top: Written[] = above.length && isOne(upper) ? [] : [{ text: upper }];
  const bottom: Written[] = isOne(lower) ? [] : [{ text: lower }];
  for (const factor of above) top.push(writeFactor(factor, style, vocabulary));
  for (const factor of below) bottom.push(writeFactor(factor, style, vocabulary));
  return bottom.length ? style.over(top, bottom) : writeProduct(top, style);
}

function isOne(number: string): boolean {
  return number === '1' || number === '1.0';
}

function writeFactor(factor: Factor, style: Style, vocabulary: Vocabulary): Written {
  return { text: factorText(factor, style, vocabulary), factor };
}

function factorText(factor: Factor, style: Style, vocabulary: Vocabulary): string {
  const write = (sum: Sum): string => writeSum(sum, style, vocabulary);
  switch (factor.kind) {
    case 'variable':
      return vocabulary.variables[factor.index];
    case 'bound':
      return vocabulary.bound;
    case 'symbol':
      return vocabulary.symbol(factor.name);
    case 'constant':
      return vocabulary.constant(factor) ?? style.fenced('(', write(factor.exact), ')');
    case 'power':
      return style.power(writeFactor(factor.base, style, vocabulary), factor.exponent);
    case 'group':
      return style.fenced('(', write(factor.sum), ')');
    case 'sqrt':
      return style.call('sqrt', [write(factor.sum)]);
    case 'minimise':
      return style.minimise(vocabulary.bound, write(factor.low), write(factor.high), write(factor.body));
    default:
      return style.call(factor.kind, factor.operands.map(write));
  }
}

/** a·b/c and a/(b·c), for the styles that write on one line. */
export function slashed(above: readonly Written[], below: readonly Written[], style: Style, slash = '/'): string {
  const divisor = writeProduct(below, style);
  return writeProduct(above, style) + slash + (below.length > 1 ? `(${divisor})` : divisor);
}
