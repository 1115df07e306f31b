/** The words for problems of syntax, names, types and limits. */
import { LIMITS, type Limit } from '../language/limits';
import type { Detail, Sort } from '../language/problem';
import { NEAR_MISSES, TOPICS } from './messages-habits';

const SORTS: Record<Sort, string> = {
  number: 'a number',
  infinity: 'infinite',
  formula: 'a formula in the variables',
  point: 'a point',
  interval: 'an interval',
  domain: 'a domain in the plane',
  set: 'a computed set',
  function: 'a function',
  map: 'a map',
};

const EXAMPLES: Partial<Record<Sort, string>> = {
  point: ', such as (1, 0),',
  interval: ', such as [0, 1],',
  domain: ', such as polygon(…), box(…) or { inequalities },',
};

const LIMIT_WORDS: Record<Limit, (limit: string) => string> = {
  size: (limit) => `The file is past the size limit of ${limit} characters`,
  statements: (limit) => `The file is past the size limit of ${limit} statements`,
  errors: (limit) => `The file is not read from here on: it is past the limit of ${limit} syntax errors`,
  length: (limit) => `This formula is past the size limit of ${limit} characters outside its brackets`,
  term: (limit) => `A term here is past the size limit of ${limit} characters outside its brackets`,
  nesting: (limit) => `This is past the nesting limit of ${limit} levels`,
  digits: (limit) => `A number here is past the limit of ${limit} digits`,
  exponent: (limit) => `The exponent is past the limit of ${limit}`,
  degree: (limit) =>
    `A formula must reduce to quadratic / linear, and on the way its degree is past the limit of ${limit}`,
  roots: (limit) => `This number is past the limit of ${limit} different roots`,
  pieces: (limit) => `This function is past the limit of ${limit} pieces`,
  cases: (limit) => `This formula splits into too many pieces: it is past the limit of ${limit}`,
  entries: (limit) => `This list is past the size limit of ${limit} entries`,
};

export function textMessage(detail: Detail): string | undefined {
  switch (detail.kind) {
    case 'unexpected':
      return unexpected(detail);
    case 'unclosed':
      return detail.found
        ? `This "${detail.opener}" needs its "${detail.closer}" before the "${detail.found}".`
        : `This "${detail.opener}" is never closed: a "${detail.closer}" is missing.`;
    case 'stray':
      return `This "${detail.closer}" closes no bracket.`;
    case 'binary':
      return 'This is a binary file, not the text of a .plq file.';
    case 'near-miss':
      return NEAR_MISSES[detail.miss](clipped(detail.found));
    case 'unknown':
      return unknown(detail);
    case 'missing-variables':
      return `${detail.name} is not defined. A function lists its variables: ${clipped(detail.head)} = ….`;
    case 'unnamed-function': {
      const needs = detail.operation ? `${detail.operation} takes a function, not a formula` : 'A formula needs a name';
      return `${needs}. Define it on a line of its own first, as in ${clipped(detail.definition)}.`;
    }
    case 'self-reference':
      return `The definition of ${clipped(detail.name)} refers to itself. It can use only the names defined above it.`;
    case 'defined-below':
      return `${clipped(detail.name)} is defined further down. Move its definition above this line.`;
    case 'duplicate': {
      const pieces = detail.isPiece ? ', or put the pieces in one piecewise { … }' : '';
      return `${clipped(detail.name)} is already defined. Choose another name${pieces}.`;
    }
    case 'duplicate-variable':
      return `Both variables are called ${clipped(detail.name)}.`;
    case 'reserved':
      return `${detail.name} is a built-in name, in any letter case. Choose another name.`;
    case 'no-parameter':
      return detail.isDefined
        ? `${clipped(detail.name)} is already defined, so it cannot be a parameter. Remove its definition, or choose another name.`
        : `${clipped(detail.name)} names no parameter. Declare one as in: param a > 0.`;
    case 'defaults': {
      const names = clipped(listed(detail.names, 'and'));
      const example = detail.names.length > 1 ? `(${detail.names.map((_, k) => k + 1).join(', ')})` : '1';
      const needs = detail.names.length > 1 ? `${names} need a value each` : `${names} needs one value`;
      return `${needs}, as in default ${clipped(example)}, but here there ${detail.found === 1 ? 'is' : 'are'} ${detail.found}.`;
    }
    case 'mismatch':
      return mismatch(detail);
    case 'needs-arguments':
      return `${detail.name} needs its arguments in round brackets, as in ${detail.example}.`;
    case 'arity':
      return arity(detail);
    case 'coordinates':
      return detail.sort === 'point'
        ? `A point has 2 coordinates, but these brackets hold ${detail.found}.`
        : `An interval has 2 ends, but these brackets hold ${detail.found}.`;
    case 'variables':
      return `A function has one or two variables, not ${detail.found}.`;
    case 'needs-variables':
      return detail.what === 'domain'
        ? 'Only a function has pieces and domains. List its variables, as in f(x, y) = ….'
        : 'Inequalities go after the "on" of a function, in its variables. To name a domain, use polygon, hull or box.';
    case 'unequal-in-domain':
      return 'The sets that can be compared are closed, so these braces cannot use !=, <, > or an open interval.';
    case 'incomparable':
      return {
        sorts: `${capitalised(noun(detail.sorts[0]))} cannot be compared with ${noun(detail.sorts[1])}.`,
        dimensions: 'One side is of one variable and the other of two, so they cannot be compared.',
        strict: 'Sets and functions are compared with ==, !=, <= and >=, not with < or >.',
      }[detail.why];
    case 'ambiguous': {
      const [written, first, second] = [detail.text, ...detail.readings].map((text) => clipped(text));
      return `${written} is ambiguous. Write ${first} or ${second}.`;
    }
    case 'strict':
      return `Domains are closed, so ${detail.written} is read as ${detail.closed}.`;
    case 'one-sided':
      return `This is read as ${clipped(detail.apart)}. To bound both variables, write ${clipped(detail.both)}.`;
    case 'index': {
      const [name, { index }] = [clipped(detail.name), detail];
      const advice = `A variable is a number, not a vector: for two, write f(${name}1, ${name}2).`;
      return `${name}(${index}) is read as the product ${name}*${index}. ${advice}`;
    }
    case 'limit': {
      const found = detail.found ? `: it is ${grouped(detail.found)}` : '';
      return `${LIMIT_WORDS[detail.limit](grouped(LIMITS[detail.limit]))}${found}.`;
    }
    case 'time':
      return `Stopped at the time limit of ${detail.seconds} s. The setting plq.timeLimit, or --time-limit, raises it.`;
    case 'memory':
      return 'The computation was stopped at the memory limit.';
    case 'internal':
      return `PLQ failed here, through no fault of the file: ${clipped(detail.message, 200)}.`;
    default:
      return undefined;
  }
}

/** On one line, and not too long for a message. */
export function clipped(text: string, most = 80): string {
  const characters = [...text.slice(0, 4 * most).replace(/\s+/g, ' ')];
  return characters.length > most ? `${characters.slice(0, most - 1).join('')}…` : characters.join('');
}

export function listed(items: readonly string[], conjunction: string): string {
  return items.length > 1 ? `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}` : items.join('');
}

type Of<Kind> = Extract<Detail, { kind: Kind }>;

const OPERAND_STARTS = ['a number', 'a name', 'a sign', '"("', '"["', '"{"', '"|"', '"piecewise"', 'a condition'];

function unexpected({ found, after, expected }: Of<'unexpected'>): string {
  const others = expected.filter((item) => !OPERAND_STARTS.includes(item));
  const needsOperand = expected.includes('a number') && !expected.includes('an operator');
  const wanted = needsOperand
    ? ['a number', 'a name', 'a bracket', ...others]
    : (others.length ? others : expected).toReversed();
  const where = after ? ` after ${quoted(after)}` : '';
  const hint = found === '\ufffd' ? ' The file may have been saved in another encoding.' : '';
  const instead = found ? `found ${quoted(found)}` : 'the statement ends';
  return `Expected ${listed(wanted, 'or') || 'something else'}${where}, but ${instead}.${hint}`;
}

/** A character that cannot be seen is given by its code. */
function quoted(token: string): string {
  if (!/^[\p{C}\p{Z}\p{M}]/u.test(token)) return `"${token}"`;
  return `the character U+${token.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;
}

function unknown({ name, suggestion, variables, topic, mayBeParameter, coefficient }: Of<'unknown'>): string {
  const start = `${clipped(name)} is not defined.`;
  if (topic) return `${start} ${TOPICS[topic]}`;
  const own = variables?.length
    ? ` The variable${variables.length > 1 ? 's are' : ' is'} ${clipped(listed(variables, 'and'))}.`
    : '';
  if (coefficient) {
    const rest = clipped(name.slice(coefficient.length));
    return `${start}${own} If it is ${coefficient} times ${rest}, then ${coefficient} is defined above its use, or declared with param.`;
  }
  if (!suggestion && mayBeParameter) {
    return `${start}${own} A constant is defined above its use, as ${clipped(name)} = 1, or declared with param.`;
  }
  return `${start}${name.length > 3 && suggestion ? '' : own}${suggestion ? ` Did you mean ${suggestion}?` : ''}`;
}

function mismatch({ needed, found, variables = ['x', 'y'] }: Of<'mismatch'>): string {
  const isOperand = found === 'function' && (needed === 'number' || needed === 'formula');
  const list = variables.length === 1 ? '(x)' : '(x, y)';
  const hint = isOperand ? ` Give it arguments, as in g${list} = 2*f${list}. Its conjugate is conjugate(f).` : '';
  const wanted = found === 'infinity' && needed === 'number' ? 'a finite number' : SORTS[needed];
  return `${capitalised(wanted)}${EXAMPLES[needed] ?? ''} is needed here, but this is ${SORTS[found]}.${hint}`;
}

function arity({ name, least, most, found, example }: Of<'arity'>): string {
  const count = most === Infinity ? `at least ${least}` : least === most ? `${least}` : `${least} or ${most}`;
  const hint = example ? ` For example: ${example}.` : '';
  return `${clipped(name)} takes ${count} argument${/\b1$/.test(count) ? '' : 's'}, not ${found}.${hint}`;
}

function noun(sort: Sort): string {
  return sort === 'infinity' ? 'infinity' : SORTS[sort];
}

function capitalised(text: string): string {
  return text[0].toUpperCase() + text.slice(1);
}

function grouped(count: number): string {
  return String(count).replace(/\B(?=(?:\d{3})+$)/g, ',');
}
