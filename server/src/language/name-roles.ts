/** What an unknown name stands for, as far as its place in a statement tells. Advice on it must fit that. */
import type { Range } from './range';
import type { Node } from './syntax/node';
import type { Tree } from './syntax/tree';

/** A `callee` has brackets after it, and a `domain` follows `on` or `in`. A `positive` number is an operation's λ. */
export type Role = 'callee' | 'domain' | 'number' | 'positive' | 'exponent' | 'other';

const ARITHMETIC = ['Sum', 'Product', 'Signed', 'Power', 'Bars', 'Root', 'Square', 'Listing'];

export function roleOf(tree: Tree, name: Range): Role {
  const path = pathTo(tree, name);
  const [node, parent, grandparent] = path as (Node | undefined)[];
  if (!node || !parent) return 'other';
  const before = (inner: Node, outer: Node): Node | undefined =>
    outer.children.findLast(({ end }) => end <= inner.start);
  const isCallee = parent.kind === 'Application' && parent.children[1].kind === 'Round';
  const whole = isCallee ? parent : node;
  const lead = before(whole, (isCallee && grandparent) || parent)?.kind;
  if (lead === 'on' || lead === 'in' || lead === 'cup' || parent.kind === 'Domain') return 'domain';
  if (isCallee) return 'callee';
  if (path.some((inner, k) => path[k + 1]?.kind === 'Power' && before(inner, path[k + 1]))) return 'exponent';
  if (parent.kind === 'Round') return roleAsEntry(tree, node, parent, grandparent);
  const isFormula =
    parent.kind === 'Definition' ? parent.children.length > 3 : ['Piece', 'Pieces'].includes(parent.kind);
  const isBound = parent.kind === 'Comparison' && !path.some(({ kind }) => kind === 'Assertion');
  return isFormula || isBound || parent.kind === 'Application' || ARITHMETIC.includes(parent.kind) ? 'number' : 'other';
}

function roleAsEntry(tree: Tree, entry: Node, bracket: Node, around: Node | undefined): Role {
  const isArgument = around?.kind === 'Application' && around.children[1].start === bracket.start;
  const builtin = isArgument ? tree.builtinAt(around.children[0]) : undefined;
  if (builtin?.returns === 'domain') return 'other';
  if (!builtin?.operation) return 'number';
  const index = tree.entries(bracket).findIndex(({ start }) => start === entry.start);
  const sort = builtin.operation.parameters.at(index)?.sort;
  return sort === 'positive' ? 'positive' : sort === 'weight' ? 'number' : 'other';
}

/** The nodes that hold a range, the innermost first. */
function pathTo(tree: Tree, { start, end }: Range): Node[] {
  const path: Node[] = [];
  tree.walk(tree.root, (node) => {
    const holds = node.start <= start && end <= node.end;
    if (holds) path.unshift(node);
    return holds;
  });
  return path;
}
