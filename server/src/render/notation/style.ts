import type { Comparator } from '../../convex/function/constraint';
import { baseOf } from '../layout/sum';
import { superscript } from './decimal';
import { slashed, writeProduct, type Style, type Written } from './write';

/** ASCII is the result notation of JSON output. */
export type Notation = 'ascii' | 'unicode' | 'latex';

interface NotationStyle extends Style {
  readonly relations: Record<Comparator | 'near' | 'in', string>;
  /** Left out where conditions are read by programs, which know only the relations above. */
  readonly unequal?: string;
  readonly words: Record<'all' | 'any' | 'everywhere' | 'nowhere', string> & { plain: (words: string) => string };
}

const ASCII: NotationStyle = {
  minus: '-',
  fraction: (numerator, denominator) => [`${numerator}`, `${denominator}`],
  times: () => '*',
  over: (above, below) => slashed(above, below, ASCII),
  power: ({ text }, exponent) => `${text}^${exponent}`,
  fenced: (open, text, close) => open + text + close,
  // The result notation has no sign function.
  call: (name, [a, ...rest]) =>
    name === 'sign' ? `(1 if ${a} > 0 else -1 if ${a} < 0 else 0)` : called(name, [a, ...rest]),
  minimise: (bound, low, high, body) => `min(${bound} in [${low}, ${high}], ${body})`,
  relations: { '<': '<', '>': '>', '<=': '<=', '>=': '>=', '==': '==', near: '~', in: 'in' },
  words: { all: ' and', any: ' or', everywhere: 'true', nowhere: 'false', plain: (words) => words },
};

const UNICODE: NotationStyle = {
  ...ASCII,
  minus: '−',
  times: (left, right) =>
    (left.factor?.kind === 'sqrt' && !right.text.startsWith('(')) || isWord(left) || isWord(right) ? '·' : '',
  over: (above, below) => slashed(above, below, UNICODE),
  power: ({ text }, exponent) => text + superscript(exponent),
  call: (name, operands) => {
    if (name === 'sqrt') return /^(?:\d+|\p{L}[₀-₉]*)$/u.test(operands[0]) ? `√${operands[0]}` : `√(${operands[0]})`;
    return name === 'abs' ? `|${operands[0]}|` : called(name, operands);
  },
  minimise: (bound, low, high, body) => `min{${body} : ${low} ≤ ${bound} ≤ ${high}}`,
  relations: { ...ASCII.relations, '<=': '≤', '>=': '≥', '==': '=', near: '≈', in: '∈' },
  unequal: '≠',
  words: { ...ASCII.words, all: ',', everywhere: 'everywhere', nowhere: 'nowhere' },
};

const LATEX: NotationStyle = {
  ...ASCII,
  times: (left, right) => (left.factor ? ((left.text + right.text).includes('\\mathit') ? '\\,' : ' ') : ''),
  over: (above, below) => `\\frac{${unbracketed(above)}}{${unbracketed(below)}}`,
  power: ({ text }, exponent) => `${text}^${exponent > 9 ? `{${exponent}}` : exponent}`,
  fenced: (open, text, close) =>
    text.includes('\\frac') ? `\\left${open}${text}\\right${close}` : open + text + close,
  call: (name, operands) => {
    if (name === 'sqrt') return `\\sqrt{${operands[0]}}`;
    if (name === 'abs') return LATEX.fenced('\\lvert ', operands[0], '\\rvert');
    return (
      (name === 'root' || name === 'sign' ? `\\operatorname{${name}}` : `\\${name}`) +
      LATEX.fenced('(', operands.join(', '), ')')
    );
  },
  minimise: (bound, low, high, body) =>
    `\\min${LATEX.fenced('\\{', `${body} : ${low} \\le ${bound} \\le ${high}`, '\\}')}`,
  relations: { ...ASCII.relations, '<=': '\\le', '>=': '\\ge', '==': '=', near: '\\approx', in: '\\in' },
  unequal: '\\ne',
  words: {
    all: ',\\;',
    any: ' \\text{ or }',
    everywhere: '\\text{everywhere}',
    nowhere: '\\text{nowhere}',
    plain: (words) => `\\text{${words}}`,
  },
};

export const STYLES: Record<Notation, NotationStyle> = { ascii: ASCII, unicode: UNICODE, latex: LATEX };

function called(name: string, operands: readonly string[]): string {
  return `${name}(${operands.join(', ')})`;
}

/** As s₁ is. That is the commonest case, and quick to tell. */
function isIndexed(text: string): boolean {
  return text[1] >= '₀' && text[1] <= '₉' && text[0] !== '_';
}

/** A name of several letters, which would run into its neighbour. */
function isWord({ text, factor }: Written): boolean {
  return (
    !!factor &&
    text.length > 1 &&
    baseOf(factor).kind !== 'group' &&
    !isIndexed(text) &&
    /^(?:_|\p{L}[\p{L}\d_])/u.test(text)
  );
}

/** The line of a fraction makes the brackets round a lone sum needless. */
function unbracketed(factors: readonly Written[]): string {
  const text = writeProduct(factors, LATEX);
  if (factors.length > 1 || factors[0].factor?.kind !== 'group') return text;
  return text.startsWith('\\left') ? text.slice('\\left('.length, -'\\right)'.length) : text.slice(1, -1);
}
