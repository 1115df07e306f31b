import type { Range } from '../range';

/** Each kind is a rule of the grammar, by its name. */
export const TOKENS = [
  ...['number', 'name', 'superscript', 'equals', 'bar', 'radical', 'cup'],
  ...['show', 'assert', 'on', 'piecewise', 'and', 'param', 'default', 'if', 'otherwise', 'or', 'in', 'everywhere'],
  ...['plus', 'minus', 'times', 'over', 'caret', 'atMost', 'atLeast', 'below', 'above', 'equal', 'unequal'],
] as const;

/** Their entries are not among their children: `Tree.entries` reads them when they are needed. */
export const BRACKETS = ['Round', 'Square', 'Braces', 'Group', 'Listing', 'Variables', 'Pieces'] as const;

/** One that has a single child is replaced by that child. */
export const PHRASES = [
  ...['Show', 'Assertion', 'Declaration', 'Assumption', 'Definition', 'Piecewise', 'Piece', 'Domain'],
  ...['Conditions', 'Condition', 'Conjunction', 'Comparison', 'Membership'],
  ...['Sum', 'Product', 'Signed', 'Power', 'Application', 'Bars', 'Root'],
] as const;

export type BracketKind = (typeof BRACKETS)[number];
export type NodeKind = (typeof TOKENS)[number] | BracketKind | (typeof PHRASES)[number] | 'ErrorNode';

/** Rules that differ from another only in what they allow, and so give its kind of node. */
export const ALIASES: Readonly<Partial<Record<string, NodeKind>>> = {
  Claims: 'Conjunction',
  Claim: 'Comparison',
  SumInBars: 'Sum',
  ProductInBars: 'Product',
  inWord: 'in',
};

/** Offsets count from the start of the statement. Operators and keywords are children, in the order of the text. */
export interface Node extends Range {
  readonly kind: NodeKind;
  readonly children: readonly Node[];
}

/** The rules that a stretch of text is matched against. */
export type Rule = 'Statement' | 'Case' | 'Claims' | 'Condition' | 'Sum' | 'Variable';

const BRACKET_KINDS = new Set<NodeKind>(BRACKETS);

export function isBracket(node: Node): boolean {
  return BRACKET_KINDS.has(node.kind);
}

/** Generated files repeat short brackets such as (-1) and (x - 2) thousands of times, so those are remembered. */
export function isShort({ start, end }: Node): boolean {
  return end - start <= 32;
}
