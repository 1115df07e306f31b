/** Cuts text into statements and the entries of brackets, so that the grammar only ever sees short stretches. */
import type { Range } from '../range';
import { hasBars, OpenBars } from './bars';
import { breaksLine, continuesStatement, startsDomain, startsStatement, type IsName } from './line-ends';
import { spellingsOf, token } from './tokens';

const PASTED_BLANKS = new Set(spellingsOf('pastedSpace'));

const OPEN_BELOW = new RegExp(String.raw`\(\s*${token('minus')}\s*${token('infinity')}\s*,`, 'iy');
const OPEN_ABOVE = new RegExp(String.raw`\)(?<=,\s*(?:\+\s*)?${token('infinity')}\s*\))`, 'iy');

export function isBlank(character: string): boolean {
  if (character >= ' ' && character <= '~') return character === ' ';
  return (character >= '\t' && character <= '\r') || PASTED_BLANKS.has(character);
}

function isLineEnd(character: string): boolean {
  return character === '\n' || character === '\r';
}

export function isOpener(character: string): boolean {
  return character === '(' || character === '[' || character === '{';
}

function isCloser(character: string): boolean {
  return character === ')' || character === ']' || character === '}';
}

/** `%` and `//` start no comment in this language, but what follows them is skipped and reported as one mistake. */
function startsForeignComment(text: string, at: number): boolean {
  return text[at] === '%' || (text[at] === '/' && text[at + 1] === '/');
}

export function lineStartAt(text: string, offset: number): number {
  let at = offset;
  while (at > 0 && !isLineEnd(text[at - 1])) at--;
  return at;
}

export function lineEnd(text: string, from: number): number {
  let at = from;
  while (at < text.length && !isLineEnd(text[at])) at++;
  return at;
}

/** The first offset from `from` on that is neither blank nor in a comment. */
export function skipTrivia(text: string, from: number): number {
  let at = from;
  while (at < text.length) {
    if (isBlank(text[at])) at++;
    else if (text[at] === '#' || startsForeignComment(text, at)) at = lineEnd(text, at);
    else break;
  }
  return at;
}

function matchesAt(pattern: RegExp, text: string, at: number): boolean {
  pattern.lastIndex = at;
  return pattern.test(text);
}

/** The brackets that are open. A round or square closer never closes a brace, so one slip stays in its piece. */
class OpenBrackets {
  readonly offsets: number[] = [];
  private braces = 0;

  constructor(private readonly text: string) {}

  get inBraces(): boolean {
    return this.offsets.length > 0 && this.text[this.offsets[this.offsets.length - 1]] === '{';
  }

  open(at: number): void {
    this.offsets.push(at);
    if (this.text[at] === '{') this.braces++;
  }

  /** The openers that the closer ends, innermost first; none if it is a stray one. */
  close(at: number): number[] {
    if (this.text[at] !== '}') return this.inBraces ? [] : this.offsets.splice(-1);
    if (!this.braces) return [];
    this.braces--;
    return this.offsets.splice(this.offsets.findLastIndex((offset) => this.text[offset] === '{')).reverse();
  }
}

export interface Layout {
  readonly statements: Range[];
  readonly comments: Range[];
  /** The start of the statement at which it was told to stop, or else the end of the text. */
  readonly end: number;
}

/**
 * From the top or from the start of a statement, up to the first statement at whose start `stopsAt` holds.
 * Gives up once it has more than `most` statements.
 */
export function cutStatements(text: string, most: number, from: number, stopsAt: (start: number) => boolean): Layout {
  const layout: Layout = { statements: [], comments: [], end: text.length };
  let brackets = new OpenBrackets(text);
  let [start, end, codeEnd, lineStart, indentation] = [-1, 0, 0, lineStartAt(text, from), 0];
  const finish = (): void => {
    if (start >= 0) layout.statements.push({ start, end });
    if (brackets.offsets.length) brackets = new OpenBrackets(text);
    start = -1;
  };
  // An unclosed bracket reaches only as far as the next line that looks like a statement.
  const goesOnAt = (at: number): boolean => {
    if (brackets.inBraces && at - lineStart > indentation) return true;
    return brackets.offsets.length ? !startsStatement(text, at) : continuesStatement(text, start, codeEnd, at);
  };
  for (let at = from; at < text.length && layout.statements.length <= most;) {
    const character = text[at];
    if (isBlank(character)) {
      at++;
      if (isLineEnd(character)) lineStart = at;
    } else if (character === '#') {
      layout.comments.push({ start: at, end: (at = lineEnd(text, at)) });
    } else {
      if (start >= 0 && lineStart >= end && !goesOnAt(at)) finish();
      if (character === ';' && !brackets.offsets.length) {
        finish();
        at++;
        continue;
      }
      if (start < 0 && stopsAt(at)) return { ...layout, end: at };
      if (start < 0) [start, indentation] = [at, at - lineStart];
      if (isOpener(character)) brackets.open(at);
      else if (isCloser(character)) brackets.close(at);
      end = at = startsForeignComment(text, at) ? lineEnd(text, at) : (codeEnd = at + 1);
    }
  }
  finish();
  return layout;
}

/** The brackets of one statement. */
export interface Brackets {
  /** At the offset of an opener: where its entries end, which is at its closer if it has one. */
  readonly innerEnds: Int32Array;
  readonly unclosed: ReadonlySet<number>;
  /** The first opener without its closer, or closer without its opener. */
  readonly slip: { readonly opener: number | undefined; readonly closer: number | undefined } | undefined;
  /** The first opener that lies deeper than is allowed. */
  readonly tooDeep: number | undefined;
  readonly foreignComments: readonly number[];
}

export const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };

export function pairBrackets(text: string, deepest: number): Brackets {
  const innerEnds = new Int32Array(text.length);
  const unclosed = new Set<number>();
  const foreignComments: number[] = [];
  const brackets = new OpenBrackets(text);
  let slip: Brackets['slip'];
  let tooDeep: number | undefined;
  // Bars nest too. These are the open ones outside all brackets, and then in each open bracket.
  const bars = hasBars(text) ? [new OpenBars()] : undefined;
  const depth = (): number => brackets.offsets.length + (bars?.reduce((sum, { count }) => sum + count, 0) ?? 0);
  for (let at = 0; at < text.length && tooDeep === undefined; at++) {
    if (text[at] === '#' || startsForeignComment(text, at)) {
      if (text[at] !== '#') foreignComments.push(at);
      at = lineEnd(text, at);
    } else if (isOpener(text[at])) {
      brackets.open(at);
      bars?.at(-1)?.pass(text[at]);
      bars?.push(new OpenBars());
      if (depth() > deepest) tooDeep = at;
    } else if (isCloser(text[at])) {
      const openers = brackets.close(at);
      const fits = openers.length > 0 && (CLOSERS[text[openers[0]]] === text[at] || isHalfLine(text, openers[0], at));
      if (!fits) slip ??= { opener: openers[0], closer: at };
      for (const opener of openers) innerEnds[opener] = at;
      for (let k = 0; k < openers.length - 1; k++) unclosed.add(openers[k]);
      bars?.splice(brackets.offsets.length + 1);
    } else if (bars && !isBlank(text[at])) {
      bars[bars.length - 1].pass(text[at]);
      if (hasBars(text[at]) && depth() > deepest) tooDeep = at;
    }
  }
  for (const opener of brackets.offsets.toReversed()) {
    slip ??= { opener, closer: undefined };
    innerEnds[opener] = text.length;
    unclosed.add(opener);
  }
  return { innerEnds, unclosed, slip, tooDeep, foreignComments };
}

/** Whether these brackets are those of `[a, inf)` or `(-inf, b]`. */
export function isHalfLine(text: string, opener: number, closer: number): boolean {
  if (text[opener] === '(') return text[closer] === ']' && matchesAt(OPEN_BELOW, text, opener);
  return text[opener] === '[' && matchesAt(OPEN_ABOVE, text, closer);
}

export function bracketEnd(brackets: Brackets, opener: number): number {
  return brackets.innerEnds[opener] + (brackets.unclosed.has(opener) ? 0 : 1);
}

/**
 * The entries of a bracket, up to one more than `most`. In round and square brackets an entry that is missing
 * between commas is an empty range. In braces a line end separates entries too.
 */
export function cutEntries(
  text: string,
  brackets: Brackets,
  opener: number,
  separators: string,
  most: number,
  isName: IsName,
): Range[] {
  const entries: Range[] = [];
  const inBraces = text[opener] === '{';
  const limit = brackets.innerEnds[opener];
  let [start, end] = [-1, opener + 1];
  for (let at = skipTrivia(text, end); at < limit && entries.length <= most; at = skipTrivia(text, end)) {
    if (separators.includes(text[at])) {
      if (start >= 0) entries.push({ start, end });
      else if (!inBraces) entries.push({ start: at, end: at });
      [start, end] = [-1, at + 1];
      continue;
    }
    if (inBraces && start >= 0 && breaksLine(text, end, at, isName)) {
      entries.push({ start, end });
      start = -1;
    }
    if (start < 0) start = at;
    end = isOpener(text[at]) ? bracketEnd(brackets, at) : at + 1;
  }
  if (start >= 0) entries.push({ start, end });
  return entries;
}

/** Where a missing closer belongs: before the first "on", "if" or line end at which the text could stop, or else last. */
export function likelyClosing(text: string, brackets: Brackets, opener: number, isName: IsName): number {
  let end = opener + 1;
  for (let at = skipTrivia(text, end); at < brackets.innerEnds[opener]; at = skipTrivia(text, end)) {
    const mayStop = text[opener] !== '{' && at > end && end > opener + 1 && text[end - 1] !== ',';
    if (mayStop && (startsDomain(text, at) || breaksLine(text, end, at, isName))) break;
    end = isOpener(text[at]) ? bracketEnd(brackets, at) : at + 1;
  }
  return end;
}
