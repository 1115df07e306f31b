import { KEYWORDS } from '../builtins';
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
import { restored, skeletonOf } from './long-sums';
import { isBracket, type BracketKind, type Node, type Rule } from './node';
import { ShapeWriter } from './shape-writer';
import { failureOf, matchShape, placed, type Shape } from './shapes';

/** Text that does not match its rule. Its children are the names, keywords and brackets that it holds. */
export interface Wreck extends Node {
  readonly kind: 'Wreck';
  readonly rule: Rule;
  /** Set where the text was not even tried. */
  readonly limit: 'length' | 'term' | 'entries' | 'pieces' | undefined;
}

const ENTRIES: Record<BracketKind, { rule: Rule; separators: string; limit: 'entries' | 'pieces' }> = {
  Round: { rule: 'Sum', separators: ',', limit: 'entries' },
  Square: { rule: 'Sum', separators: ',', limit: 'entries' },
  Parameters: { rule: 'Parameter', separators: ',', limit: 'entries' },
  Braces: { rule: 'Conjunction', separators: ',;', limit: 'entries' },
  Pieces: { rule: 'Case', separators: ';', limit: 'pieces' },
};

const KEYWORD_NAMES = new Set(KEYWORDS.map(({ name }) => name));

/** Enough of an overlong stretch to find the name that it defines. */
const GLIMPSE = 200;

/**
 * The syntax of one statement. It is read again at each visit, which is cheap once its shape is
 * known, so that a statement of megabytes holds no more memory than a few times its text.
 */
export class Tree {
  readonly brackets: Brackets;

  constructor(readonly text: string) {
    this.brackets = pairBrackets(text, LIMITS.nesting);
  }

  get root(): Node {
    return this.read({ start: 0, end: this.text.length }, 'Statement');
  }

  textOf(range: Range): string {
    return this.text.slice(range.start, range.end);
  }

  /** Past the nesting limit, only the first bracket's entries are read, since they may be variables. */
  entries(bracket: Node): Node[] {
    if (this.brackets.tooDeep !== undefined && bracket.start !== this.text.indexOf('(')) return [];
    const { rule, separators, limit } = ENTRIES[bracket.kind as BracketKind];
    const ranges = cutEntries(this.text, this.brackets, bracket.start, separators, LIMITS[limit]);
    if (ranges.length <= LIMITS[limit]) return ranges.map((range) => this.read(range, rule));
    const wreck: Wreck = { kind: 'Wreck', ...ranges[LIMITS[limit]], children: [], rule, limit };
    return [wreck];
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
    return this.read(range, rule).kind !== 'Wreck';
  }

  failure(wreck: Wreck): { offset: number; expected: string[] } {
    const shape = skeletonOf(this.shapeOf(wreck));
    const { offset, expected } = failureOf(shape.text, wreck.rule);
    return { offset: shape.offsets[offset], expected };
  }

  private read(range: Range, rule: Rule): Node {
    const whole = this.shapeOf(range);
    const shape = whole.text.length > LIMITS.length ? whole : skeletonOf(whole);
    const limit = shape.text.length <= LIMITS.term ? undefined : whole.text.length > LIMITS.length ? 'length' : 'term';
    const matched = limit ? undefined : matchShape(shape.text, rule);
    if (matched) return restored(placed(matched, shape.offsets), shape);
    const remains = matchShape(limit ? shape.text.slice(0, GLIMPSE) : shape.text, 'Wreck');
    const children = remains ? placed(remains, shape.offsets).children : [];
    const { start, end } = range;
    const wreck: Wreck = { kind: 'Wreck', start, end, children, rule, limit };
    return wreck;
  }

  private shapeOf({ start, end }: Range): Shape {
    const { text } = this;
    const shape = new ShapeWriter(Math.min(end - start, LIMITS.length));
    let at = start;
    while (at < end && shape.length <= LIMITS.length) {
      const character = text[at];
      const from = at;
      if (isDigit(character)) {
        shape.add('0', from);
        while (at < end && isDigit(text[at])) at++;
      } else if (startsWord(text, at)) {
        while (at < end && (isLetter(text[at]) || isDigit(text[at]))) at++;
        if (!KEYWORD_NAMES.has(text.slice(from, at).toLowerCase())) shape.add('x', from);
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

export function isWreck(node: Node): node is Wreck {
  return node.kind === 'Wreck';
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
