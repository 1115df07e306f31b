/** Habits from other languages and from papers, recognised where the grammar fails. */
import type { NearMiss } from '../near-miss';
import { fix, problemAt, type Problem } from '../problem';
import { insertion, replacement, type Edit, type Range } from '../range';
import { withoutLatex } from './latex';
import { isBracket, type Node } from './node';
import type { Tree, ErrorNode } from './tree';

export interface Mismatch {
  readonly tree: Tree;
  readonly errorNode: ErrorNode;
  /** The bracket of which the error node is an entry. */
  readonly bracket: Node | undefined;
  /** Where the match fails. */
  readonly at: number;
}

type Finder = (mismatch: Mismatch) => Problem | undefined;

/** Longer statements get the message without a fix that rewrites them. */
const LONGEST_REWRITE = 5_000;

export function nearMiss(mismatch: Mismatch): Problem | undefined {
  for (const finder of FINDERS) {
    const problem = finder(mismatch);
    if (problem) return problem;
  }
  return undefined;
}

export function missAt(tree: Tree, range: Range, miss: NearMiss, ...edits: Edit[]): Problem {
  const detail = { kind: 'near-miss', miss, found: tree.textOf(range) } as const;
  return problemAt(range, detail, { fixes: edits.length ? [fix(...edits)] : [] });
}

/** Keeps the call apart from a name or number before it. */
export function asCall({ text }: Tree, range: Range, call: string): Edit {
  return replacement(range, /[\p{L}\p{N}]/u.test(text[range.start - 1] ?? '') ? ` ${call}` : call);
}

/** The number around a comma that stands between two digits. */
export function decimalCommaAt(tree: Tree, comma: number): Problem | undefined {
  const before = /(?<![\p{L}\d_.])\d+$/u.exec(tree.text.slice(Math.max(0, comma - 40), comma));
  const after = /^,\d+/.exec(tree.text.slice(comma, comma + 40));
  if (!before || !after) return undefined;
  const start = comma - before[0].length;
  const next = tree.text[comma + after[0].length] ?? '';
  // Alone in their brackets, two numbers are a pair.
  if (/[([]/.test(tree.text[start - 1] ?? '') && /[)\]]/.test(next)) return undefined;
  const [grouped] = /^[1-9]\d{0,2}(?:,\d{3})+(?!\d)/.exec(tree.text.slice(start, start + 200)) ?? [];
  if (grouped) {
    const whole = { start, end: start + grouped.length };
    const asDecimal = next === '.' ? [] : [grouped.replace(',', '.')];
    const readings = [grouped.replaceAll(',', ''), ...asDecimal].filter((text) => !text.includes(','));
    return { ...missAt(tree, whole, 'thousands'), fixes: readings.map((text) => fix(replacement(whole, text))) };
  }
  if (next === '.') return undefined;
  const range = { start, end: comma + after[0].length };
  return missAt(tree, range, 'decimal-comma', replacement(range, tree.textOf(range).replace(',', '.')));
}

/** Vertices written as in Python: each in square brackets, or all of them in one list. */
export function squarePoints(tree: Tree, bracket: Node): Problem | undefined {
  if (!tree.textOf(bracket).includes('[')) return undefined;
  const entries = tree.entries(bracket);
  const first = entries.find(({ kind }) => kind === 'Square');
  if (!first) return undefined;
  const inner = entries.length === 1 ? tree.entries(first) : [];
  const isList = inner.length > 0 && (inner.length !== 2 || inner.some(isBracket));
  const changed = ({ start, end }: Node, [opener = '', closer = '']: string): Edit[] => [
    replacement({ start, end: start + 1 }, opener),
    replacement({ start: end - 1, end }, closer),
  ];
  const squares = (isList ? inner : entries).filter(({ kind }) => kind === 'Square');
  const edits = [...squares.flatMap((square) => changed(square, '()')), ...(isList ? changed(first, '') : [])];
  return { ...missAt(tree, first, 'square-points'), fixes: [{ edits }] };
}

/** The range of a pattern that starts at the failure or just before it. */
function around({ tree, at }: Mismatch, pattern: RegExp, back = 0): Range | undefined {
  for (let start = at; start >= Math.max(0, at - back); start--) {
    const match = pattern.exec(tree.text.slice(start, start + 200));
    if (match?.index === 0 && start + match[0].length > at) return { start, end: start + match[0].length };
  }
  return undefined;
}

function latex(mismatch: Mismatch): Problem | undefined {
  const { tree, bracket } = mismatch;
  const isGroup = bracket?.kind === 'Braces' && /[_^]/.test(tree.text[bracket.start - 1]);
  const subscript = around(mismatch, /^_\{\w+\}/, 1);
  const range = around(mismatch, /^(?:\\[a-zA-Z]+|\\.|\$)/) ?? subscript ?? (isGroup ? bracket : undefined);
  if (!range) return undefined;
  if (tree.text.includes('\\begin{cases}')) return missAt(tree, range, 'foreign-cases');
  const text = tree.text.length > LONGEST_REWRITE ? undefined : withoutLatex(tree.text);
  if (text === undefined || text === tree.text) return missAt(tree, range, 'latex');
  let [start, kept] = [0, 0];
  while (start < range.start && text[start] === tree.text[start]) start++;
  const most = Math.min(text.length - start, tree.text.length - range.end);
  while (kept < most && text.at(-1 - kept) === tree.text.at(-1 - kept)) kept++;
  const edit = replacement({ start, end: tree.text.length - kept }, text.slice(start, text.length - kept));
  return missAt(tree, range, 'latex', edit);
}

function elementwise(mismatch: Mismatch): Problem | undefined {
  const range = around(mismatch, /^\.[*/^]/);
  const all = range ? [...mismatch.tree.text.matchAll(/\.([*/^])/g)] : [];
  const edits = all.map(({ index, 1: operator }) => replacement({ start: index, end: index + 2 }, operator));
  return range && missAt(mismatch.tree, range, 'elementwise', ...edits.slice(0, 1_000));
}

function matrix({ tree, bracket }: Mismatch): Problem | undefined {
  if (bracket?.kind !== 'Square') return undefined;
  const rows = tree
    .textOf({ start: bracket.start + 1, end: bracket.end - 1 })
    .split(/[;\r\n]/)
    .filter((row) => row.trim())
    .map((row) => row.trim().split(/[\s,]+/));
  const isMatrix = rows.every((row) => row.length === 2 && row.every((entry) => /^[-−+]?[\w./]+$/.test(entry)));
  if (!rows.length || !isMatrix) return undefined;
  const before = tree.text.slice(Math.max(0, bracket.start - 20), bracket.start);
  const asIntervals = rows.length === 1 || /box\s*\(\s*$/i.test(before);
  const list = rows.map((row) => (asIntervals ? `[${row.join(', ')}]` : `(${row.join(', ')})`)).join(', ');
  const text = asIntervals || /\(\s*$/.test(before) ? list : `polygon(${list})`;
  if (rows.length === 1 && tree.textOf(bracket).includes(',')) return undefined;
  return missAt(tree, bracket, 'matrix', replacement(bracket, text));
}

function decimalComma({ tree, errorNode, bracket, at }: Mismatch): Problem | undefined {
  const inBraces = bracket?.kind === 'Braces';
  if (tree.text[at] === ';') return decimalCommaAt(tree, errorNode.start - 1) ?? decimalCommaAt(tree, errorNode.end);
  if (inBraces && at === errorNode.end)
    return decimalCommaAt(tree, errorNode.start - 1) ?? decimalCommaAt(tree, errorNode.end);
  // After "if", the digits behind the comma are taken for a further condition, which then fails.
  const isCondition = errorNode.children.some(({ kind }) => kind === 'if' || kind === 'param');
  const earlier = isCondition ? decimalCommaAt(tree, tree.text.lastIndexOf(',', at)) : undefined;
  return decimalCommaAt(tree, at) ?? decimalCommaAt(tree, at - 1) ?? earlier;
}

const COMPARING = ['assert', 'if', 'param'];

function equalsSign(mismatch: Mismatch): Problem | undefined {
  const { tree, errorNode } = mismatch;
  const compares = errorNode.rule === 'Condition' || errorNode.children.some(({ kind }) => COMPARING.includes(kind));
  const reversed = compares && around(mismatch, /^=[<>]/, 1);
  if (reversed)
    return missAt(tree, reversed, 'reversed-relation', replacement(reversed, `${tree.text[reversed.start + 1]}=`));
  const single = compares && around(mismatch, /^=(?!=)/);
  if (single && !/[=<>]/.test(tree.text[mismatch.at - 1])) {
    return missAt(tree, single, 'single-equals', replacement(single, '=='));
  }
  const defining = errorNode.rule === 'Statement' && !compares && around(mismatch, /^(?::=|≔|==|<-)/);
  const isHead = defining && /^[^()=]+(?:\([^()]*\)\s*)?$/.test(tree.text.slice(0, Math.min(mismatch.at, 200)));
  if (!defining || !isHead || errorNode.children[0]?.kind !== 'name') return undefined;
  return missAt(tree, defining, 'defining-sign', replacement(defining, '='));
}

function ampersand(mismatch: Mismatch): Problem | undefined {
  const range = around(mismatch, /^(?:&&?|∧)/);
  return range && missAt(mismatch.tree, range, 'ampersand', replacement(range, 'and'));
}

/** In √2k, the sign may or may not reach over the k. */
function radical({ tree, errorNode }: Mismatch): Problem | undefined {
  const found = /√\s*([\d.]+)(\s*\p{L}[\p{L}\d_₀-₉]*)/u.exec(tree.textOf(errorNode));
  if (!found) return undefined;
  const [whole, number, factor] = found;
  const range = { start: errorNode.start + found.index, end: errorNode.start + found.index + whole.length };
  if (!tree.matches({ start: range.end - factor.length, end: range.end }, 'Variable')) return undefined;
  const readings = [`√${number}·${factor.trim()}`, `√(${number}${factor})`];
  return { ...missAt(tree, range, 'radical'), fixes: readings.map((text) => fix(replacement(range, text))) };
}

function missingOperator(mismatch: Mismatch): Problem | undefined {
  const range = around(mismatch, /^\d[\d.]*/);
  const before = mismatch.tree.text.slice(Math.max(0, mismatch.at - 10), mismatch.at).trimEnd();
  const follows =
    mismatch.errorNode.rule !== 'Variable' && mismatch.at > mismatch.errorNode.start && /[\p{L}\p{N})]$/u.test(before);
  const hasHead =
    mismatch.errorNode.rule !== 'Statement' || mismatch.errorNode.children.some((child) => child.kind === 'equals');
  return range && follows && hasHead ? missAt(mismatch.tree, range, 'missing-operator') : undefined;
}

function notAStatement({ tree, errorNode }: Mismatch): Problem | undefined {
  if (errorNode.rule !== 'Statement') return undefined;
  const [first, second] = errorNode.children;
  const isKeyword = ['show', 'assert', 'on', 'piecewise', 'and'].includes(first?.kind);
  if (isKeyword && second?.kind === 'equals') return missAt(tree, first, 'keyword-as-name');
  if (/^[-+−*/^]/.test(tree.text)) return missAt(tree, { start: 0, end: 1 }, 'leading-operator');
  const keyword = tree.matches(errorNode, 'Sum') ? 'show' : tree.matches(errorNode, 'Claims') ? 'assert' : undefined;
  return keyword && missAt(tree, errorNode, 'bare-expression', insertion(0, `${keyword} `));
}

const FINDERS: readonly Finder[] = [
  ...[latex, elementwise, matrix, decimalComma, equalsSign],
  ...[ampersand, radical, notAStatement, missingOperator],
];
