import { builtinNamed, type Builtin } from '../builtins';
import { LIMITS } from '../limits';
import type { Range } from '../range';
import {
  bracketEnd,
  CLOSERS,
  cutEntries,
  isBlank,
  isHalfLine,
  isOpener,
  pairBrackets,
  skipTrivia,
  type Brackets,
} from './layout';
import { restored, thinned } from './long-sums';
import { nameKey } from './names';
import { isBracket, type BracketKind, type Node, type Rule } from './node';
import { failureOf, type Failure } from './parser';
import { ShapeWriter } from './shape-writer';
import { matchShape, placed, type Shape } from './shapes';
import { spellingsOf } from './tokens';

/** Text that does not match its rule. Its children are the names, keywords and brackets that it holds. */
export interface ErrorNode extends Node {
  readonly kind: 'ErrorNode';
  readonly rule: Rule;
  /** Set where the text was not even tried. */
  readonly limit: 'length' | 'term' | 'entries' | 'pieces' | undefined;
}

const ENTRIES: Record<BracketKind, { rule: Rule; separators: string; limit: 'entries' | 'pieces' }> = {
  Round: { rule: 'Sum', separators: ',', limit: 'entries' },
  Square: { rule: 'Sum', separators: ',', limit: 'entries' },
  Variables: { rule: 'Variable', separators: ',', limit: 'entries' },
  Braces: { rule: 'Condition', separators: ',;', limit: 'entries' },
  Group: { rule: 'Condition', separators: ',', limit: 'entries' },
  Listing: { rule: 'Sum', separators: ',', limit: 'entries' },
  Pieces: { rule: 'Case', separators: ';', limit: 'pieces' },
};

const KEYWORD_NAMES = new Set(spellingsOf('keyword'));

/** Enough of an overlong stretch to find the name that it defines. */
const GLIMPSE = 200;

/**
 * The syntax of one statement. It is read again at each visit, which is cheap once its shape is
 * known, so that a statement of megabytes holds no more memory than a few times its text.
 */
export class Tree {
  readonly brackets: Brackets;

  constructor(
    readonly text: string,
    /** The soft keywords and built-in names, in their letter case, to which the file gives a meaning of its own. */
    readonly hidden: readonly string[] = [],
  ) {
    this.brackets = pairBrackets(text, LIMITS.nesting);
  }

  get root(): Node {
    return this.read({ start: 0, end: this.text.length }, 'Statement');
  }

  textOf(range: Range): string {
    return this.text.slice(range.start, range.end);
  }

  readonly isName = (word: string): boolean => this.hidden.includes(word);

  /** The built-in that a name stands for in this statement. */
  builtinAt(name: Range): Builtin | undefined {
    const key = nameKey(this.textOf(name));
    return this.isName(key) ? undefined : builtinNamed(key);
  }

  /** Past the nesting limit, only the first bracket's entries are read, since they may be variables. */
  entries(bracket: Node): Node[] {
    if (this.brackets.tooDeep !== undefined && bracket.start !== this.text.indexOf('(')) return [];
    const { rule, separators, limit } = ENTRIES[bracket.kind as BracketKind];
    const ranges = cutEntries(this.text, this.brackets, bracket.start, separators, LIMITS[limit], this.isName);
    if (ranges.length <= LIMITS[limit]) return ranges.map((range) => this.read(range, rule));
    const errorNode: ErrorNode = { kind: 'ErrorNode', ...ranges[LIMITS[limit]], children: [], rule, limit };
    return [errorNode];
  }

  /** The children of a node, or the entries of a bracket. */
  parts(node: Node): readonly Node[] {
    return isBracket(node) ? this.entries(node) : node.children;
  }

  /** Visits a node and, unless the visitor returns false, everything in it, in the order of the text. */
  walk(node: Node, visit: (node: Node, bracket: Node | undefined) => boolean, bracket?: Node): void {
    if (!visit(node, bracket)) return;
    const around = isBracket(node) ? node : bracket;
    for (const part of this.parts(node)) this.walk(part, visit, around);
  }

  matches(range: Range, rule: Rule): boolean {
    return this.read(range, rule).kind !== 'ErrorNode';
  }

  failure(errorNode: ErrorNode): Failure {
    const shape = thinned(this.shapeOf(errorNode));
    const { offset, expected } = failureOf(shape.text, errorNode.rule);
    return { offset: shape.offsets[offset], expected };
  }

  read(range: Range, rule: Rule): Node {
    const whole = this.shapeOf(range);
    const shape = whole.text.length > LIMITS.length ? whole : thinned(whole);
    const limit = shape.text.length <= LIMITS.term ? undefined : whole.text.length > LIMITS.length ? 'length' : 'term';
    const matched = limit ? undefined : matchShape(shape.text, rule);
    if (matched) return restored(placed(matched, shape.offsets), shape);
    const remains = matchShape(limit ? shape.text.slice(0, GLIMPSE) : shape.text, 'ErrorNode');
    const children = remains ? placed(remains, shape.offsets).children : [];
    const { start, end } = range;
    const errorNode: ErrorNode = { kind: 'ErrorNode', start, end, children, rule, limit };
    return errorNode;
  }

  private shapeOf(range: Range): Shape {
    const { text } = this;
    const { start } = range;
    const shape = new ShapeWriter(Math.min(range.end - start, LIMITS.length));
    // Bars that nest too deeply are not emptied as brackets are, so the shape stops before them.
    const end = Math.min(range.end, this.brackets.tooDeep ?? Infinity);
    let at = start;
    while (at < end && shape.length <= LIMITS.length) {
      const character = text[at];
      const from = at;
      if (isDigit(character)) {
        shape.add('0', from);
        while (at < end && isDigit(text[at])) at++;
      } else if (startsWord(text, at)) {
        while (at < end && (isLetter(text[at]) || isDigit(text[at]))) at++;
        const word = text.slice(from, at);
        if (!KEYWORD_NAMES.has(word.toLowerCase()) || this.isName(word)) shape.add('x', from);
        else for (let k = from; k < at; k++) shape.add(text[k], k);
      } else if (isOpener(character)) {
        const closer = this.brackets.innerEnds[at];
        const opener = isHalfLine(text, at, closer) ? '[' : character;
        shape.add(opener, from);
        shape.add(CLOSERS[opener], closer);
        at = bracketEnd(this.brackets, at);
      } else {
        const next = isBlank(character) || '#%/'.includes(character) ? skipTrivia(text, at) : at;
        shape.add(next > at ? ' ' : character, from);
        at = Math.max(next, at + 1);
      }
    }
    return shape.finish(Math.min(at, end));
  }
}

export function isErrorNode(node: Node): node is ErrorNode {
  return node.kind === 'ErrorNode';
}

function isDigit(character: string): boolean {
  return character >= '0' && character <= '9';
}

function isLetter(character: string): boolean {
  return (character >= 'a' && character <= 'z') || (character >= 'A' && character <= 'Z') || character === '_';
}

/** An e after a number may be its exponent. */
function startsWord(text: string, at: number): boolean {
  const mayBeExponent = (text[at] === 'e' || text[at] === 'E') && (isDigit(text[at - 1]) || text[at - 1] === '.');
  return isLetter(text[at]) && !mayBeExponent;
}
