import { builtinNamed } from '../builtins';
import { problemAt, type Problem } from '../problem';
import type { Range } from '../range';
import type { Statement, ValueKind } from '../types';
import { layoutError, wreckError } from './errors';
import { nameAt, spellVariables, type Name } from './names';
import { isShort, type Node } from './node';
import { isWreck, Tree } from './tree';

/** The first place at which a statement uses a name that is not one of its variables. */
export interface Use extends Name {
  /** Whether it means something without a definition: a built-in, a product of variables, or a set's coordinate. */
  readonly standsAlone: boolean;
}

/** All that follows from the text of a statement alone. Offsets count from its start. */
export interface StatementSyntax {
  readonly tree: Tree;
  readonly kind: Statement['kind'];
  /** A broken statement has one too if it starts with a name, so that its users get no errors of their own. */
  readonly name: Name | undefined;
  readonly variables: readonly Name[] | undefined;
  readonly body: Range;
  /** The kind of its value, or the name whose kind it shares. */
  readonly gives: ValueKind | Name | undefined;
  readonly uses: readonly Use[];
  readonly problem: Problem | undefined;
}

export function readStatement(text: string): StatementSyntax {
  const tree = new Tree(text);
  const { root } = tree;
  const { children } = root;
  const [first, second] = children;
  const name = first?.kind === 'name' && first.start === 0 ? nameAt(text, first) : undefined;
  const hasVariables = name && (second?.kind === 'Parameters' || second?.kind === 'Round');
  const opening = children[name ? (hasVariables ? 2 : 1) : 0];
  const isDefinition = name && opening?.kind === 'equals';
  const kind = isDefinition ? 'definition' : first?.kind === 'show' || first?.kind === 'assert' ? first.kind : 'broken';
  const variables = isDefinition && hasVariables ? namesIn(tree, second) : undefined;
  const body = {
    start: text.length - (kind === 'broken' ? text : text.slice(opening.end).trimStart()).length,
    end: text.length,
  };
  const { uses, error } = survey(tree, root, body, variables);
  const problem = error ?? (name && headError(name, variables, second));
  const gives = variables ? 'function' : problem ? undefined : kindOf(tree, bodyOf(root));
  return { tree, kind, name, variables, body, gives, uses: problem ? [] : uses, problem };
}

/** Of a statement without a syntax error. */
export function bodyOf(root: Node): Node {
  return root.children[root.children.length - 1];
}

function namesIn(tree: Tree, bracket: Node): Name[] {
  const nodes = tree.entries(bracket).flatMap((entry) => (isWreck(entry) ? entry.children : [entry]));
  return nodes.filter((node) => node.kind === 'name').map((node) => nameAt(tree.text, node));
}

function survey(
  tree: Tree,
  root: Node,
  body: Range,
  variables: readonly Name[] | undefined,
): { uses: Use[]; error?: Problem } {
  const uses = new Map<string, Use>();
  // The same name or short bracket has nothing new to tell.
  const seen = new Set<string>();
  let error = layoutError(tree);
  let bracesEnd = 0;
  tree.walk(root, (node, bracket) => {
    if (isWreck(node)) error ??= wreckError(tree, node, bracket);
    if (error) return false;
    if (node.kind === 'Round' && isShort(node)) return seen.size < seen.add(tree.textOf(node)).size;
    if (node.kind === 'Braces' && !variables) bracesEnd = Math.max(bracesEnd, node.end);
    if (node.kind !== 'name' || node.start < body.start || seen.has(tree.textOf(node))) return true;
    const name = nameAt(tree.text, node);
    seen.add(name.text);
    if (uses.has(name.key) || variables?.some(({ key }) => key === name.key)) return true;
    const standsAlone =
      node.start < bracesEnd || !!builtinNamed(name.key) || !!spellVariables(name, variables?.slice(0, 2));
    // Not a spread, after which V8 gives each use a hidden class of its own. All are read again after an edit.
    uses.set(name.key, { start: name.start, end: name.end, text: name.text, key: name.key, standsAlone });
    return true;
  });
  return { uses: [...uses.values()], error };
}

function headError(name: Name, variables: readonly Name[] | undefined, list: Range): Problem | undefined {
  const reserved = [name, ...(variables ?? [])].find(({ key }) => builtinNamed(key));
  if (reserved) return problemAt(reserved, { kind: 'reserved', name: reserved.text });
  if (!variables) return undefined;
  const [first, second, third] = variables;
  if (!first || third) return problemAt(third ?? list, { kind: 'variables', found: variables.length });
  if (first.key !== second?.key) return undefined;
  return problemAt(second, { kind: 'duplicate-variable', name: second.text }, { related: [first] });
}

function kindOf(tree: Tree, node: Node): StatementSyntax['gives'] {
  const [first] = node.children;
  const builtin = (name: Node): ValueKind | undefined => builtinNamed(nameAt(tree.text, name).key)?.returns;
  switch (node.kind) {
    case 'name':
      return builtin(node) ?? nameAt(tree.text, node);
    case 'Round': {
      const entries = tree.entries(node);
      if (entries.length === 1) return kindOf(tree, entries[0]);
      // No point has an infinite coordinate, so this is (-inf, inf).
      return entries.length === 2 && builtin(entries[1].children.at(-1) ?? entries[1]) ? 'domain' : 'point';
    }
    case 'Square':
    case 'Braces':
      return 'domain';
    case 'Piece':
    case 'Piecewise':
      return undefined;
    default:
      if (node.kind === 'Application' && node.children.length === 2 && first.kind === 'name') {
        return builtin(first) ?? 'number';
      }
      return first && first.kind !== 'name' && kindOf(tree, first) === 'domain' ? 'domain' : 'number';
  }
}
