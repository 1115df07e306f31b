/** What lies around the cursor, in text that may be unfinished. */
import { shifted, type Range } from '../range';
import { nameAt } from '../syntax/names';
import { isBracket, type Node } from '../syntax/node';
import type { Call, Scope, Source, Statement } from '../types';

/** How many statements start at or before the offset. */
export function statementsUpTo({ statements }: Source, offset: number): number {
  let [low, high] = [0, statements.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (statements[middle].range.start <= offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A statement reaches over the blanks after it, and over line ends too while it has a bracket open. */
export function statementAt(source: Source, offset: number): Statement | undefined {
  const statement = source.statements[statementsUpTo(source, offset) - 1] as Statement | undefined;
  if (!statement || offset <= statement.range.end) return statement;
  const gap = statement.syntax.tree.brackets.unclosed.size ? /^\s*$/ : /^[ \t]*$/;
  return gap.test(source.text.slice(statement.range.end, offset)) ? statement : undefined;
}

export function scopeAt(source: Source, offset: number): Scope {
  const statement = statementAt(source, offset);
  const start = statement?.range.start ?? offset;
  return {
    variables: statement?.syntax.variables?.map(({ text }) => text) ?? [],
    definitions: source.definitions.filter(({ range }) => range.start < start),
  };
}

/** Works in unfinished text too. */
export function callAt(source: Source, offset: number): Call | undefined {
  const statement = statementAt(source, offset);
  if (!statement) return undefined;
  const { tree, body } = statement.syntax;
  const at = Math.min(offset - statement.range.start, tree.text.length);
  const isAround = (node: Node): boolean => node.start < at && at <= tree.brackets.innerEnds[node.start];
  let call: Call | undefined;
  let previous: Node | undefined;
  tree.walk(tree.root, (node) => {
    const before = previous;
    previous = node;
    if (!isBracket(node)) return node.start <= at;
    if (!isAround(node)) return false;
    const isCall =
      node.kind === 'Round' &&
      before?.kind === 'name' &&
      before.start >= body.start &&
      !tree.text.slice(before.end, node.start).trim();
    const definition = isCall ? source.symbols.get(nameAt(tree.text, before).key)?.definition : undefined;
    const callee = isCall && (tree.builtinAt(before) ?? (definition?.kind === 'function' && definition));
    const isPassed = (entry: Node): boolean => entry.end < at && tree.text.slice(entry.end, at).includes(',');
    if (callee) call = { callee, argument: tree.entries(node).filter(isPassed).length };
    return true;
  });
  return call;
}

/** The pieces of a `piecewise` definition, for an outline. */
export function pieceRanges(_source: Source, { syntax: { tree }, range }: Statement): Range[] {
  const pieces = tree.root.children.find(({ kind }) => kind === 'Piecewise')?.children[1];
  return pieces ? tree.entries(pieces).map((piece) => shifted(piece, range.start)) : [];
}
