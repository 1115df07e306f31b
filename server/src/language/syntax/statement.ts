import { problemAt, type Problem } from '../problem';
import type { Range } from '../range';
import { kindOfAnswer } from '../../convex/operations/operation';
import type { Statement, ValueKind } from '../types';
import { declarationOf, type Declaration } from './declaration';
import { layoutError, syntaxError } from './errors';
import { nameAt, spellVariables, type Name } from './names';
import { isShort, type Node } from './node';
import { isOfVariables, isReserved, softWordsIn } from './soft-words';
import { isErrorNode, Tree } from './tree';

/** The first place at which a statement uses a name that is not one of its variables. */
export interface Use extends Name {
  /**
   * Whether it means something without a definition: a built-in, a product of variables, a set's coordinate, or a
   * parameter that the statement declares.
   */
  readonly standsAlone: boolean;
}

/** All that follows from the text of a statement and the soft words that are hidden in it. Offsets count from its start. */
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
  /** Of a `param` line. */
  readonly declaration: Declaration | undefined;
  /** The soft words in its text. */
  readonly softWords: readonly string[];
  /** If it has any, the ways in which the text has been read, by the words that the lines above it hide. */
  readonly readings: Map<string, StatementSyntax> | undefined;
}

/** As it reads where no line above hides a soft word. */
export function readStatement(text: string): StatementSyntax {
  const softWords = softWordsIn(text);
  return read(text, softWords, [], softWords.length ? new Map() : undefined);
}

/** The same text, below lines that give some of its soft words a meaning. */
export function hiding(syntax: StatementSyntax, isHidden: (word: string) => boolean): StatementSyntax {
  const { tree, softWords, readings } = syntax;
  if (!readings) return syntax;
  const hidden = softWords.filter(isHidden);
  return readings.get(hidden.join()) ?? read(tree.text, softWords, hidden, readings);
}

function read(
  text: string,
  softWords: readonly string[],
  hiddenAbove: readonly string[],
  readings: StatementSyntax['readings'],
): StatementSyntax {
  const tree = new Tree(text, softWords.length ? [...hiddenAbove, ...ownWords(text, softWords, hiddenAbove)] : []);
  const { root } = tree;
  const { kind, name, variables, list, opening } = headOf(tree, root);
  const body = {
    start: text.length - (kind === 'broken' ? text : text.slice(opening.end).trimStart()).length,
    end: text.length,
  };
  const declaration = kind === 'param' ? declarationOf(tree, root) : undefined;
  const declared = new Set(declaration?.clauses.flatMap(({ names }) => names.map(({ key }) => key)));
  const { uses, error } = survey(tree, root, body, variables, declared);
  const problem = error ?? (name && headError(name, variables, list));
  const gives = variables ? 'function' : problem || declaration ? undefined : kindOf(tree, bodyOf(root));
  const kept = problem ? [] : uses;
  const syntax = { tree, kind, name, variables, body, gives, uses: kept, problem, declaration, softWords, readings };
  readings?.set(hiddenAbove.join(), syntax);
  return syntax;
}

/** The soft words to which the statement itself gives a meaning. To find its head, all are first taken for names. */
function ownWords(text: string, softWords: readonly string[], hiddenAbove: readonly string[]): string[] {
  const plain = new Tree(text, softWords);
  const { kind, name, variables } = headOf(plain, plain.root);
  if (kind === 'definition') return softWords.filter((word) => word === name?.key || isOfVariables(word, variables));
  const tree = new Tree(text, hiddenAbove);
  const { root } = tree;
  const clauses = root.children[0]?.kind === 'param' ? declarationOf(tree, root).clauses : [];
  return softWords.filter((word) => clauses.some(({ names }) => names.some(({ key }) => key === word)));
}

interface Head extends Pick<StatementSyntax, 'kind' | 'name' | 'variables'> {
  /** The brackets round the variables, and the `=` or the keyword before the body. */
  readonly list: Node;
  readonly opening: Node;
}

function headOf(tree: Tree, { children }: Node): Head {
  const [first, list] = children;
  const name = first?.kind === 'name' && first.start === 0 ? nameAt(tree.text, first) : undefined;
  const hasVariables = name && (list?.kind === 'Variables' || list?.kind === 'Round');
  const opening = children[name ? (hasVariables ? 2 : 1) : 0];
  const isDefinition = name && opening?.kind === 'equals';
  const keyword = (['show', 'assert', 'param'] as const).find((kind) => kind === first?.kind);
  const variables = isDefinition && hasVariables ? namesIn(tree, list) : undefined;
  return { kind: isDefinition ? 'definition' : (keyword ?? 'broken'), name, variables, list, opening };
}

/** Of a statement without a syntax error. */
export function bodyOf(root: Node): Node {
  return root.children[root.children.length - 1];
}

function namesIn(tree: Tree, bracket: Node): Name[] {
  const nodes = tree.entries(bracket).flatMap((entry) => (isErrorNode(entry) ? entry.children : [entry]));
  return nodes.filter((node) => node.kind === 'name').map((node) => nameAt(tree.text, node));
}

function survey(
  tree: Tree,
  root: Node,
  body: Range,
  variables: readonly Name[] | undefined,
  declared: ReadonlySet<string>,
): { uses: Use[]; error?: Problem } {
  const uses = new Map<string, Use>();
  // The same name or short bracket has nothing new to tell.
  const seen = new Set<string>();
  let error = layoutError(tree);
  let bracesEnd = 0;
  tree.walk(root, (node, bracket) => {
    if (isErrorNode(node)) error ??= syntaxError(tree, node, bracket);
    if (error) return false;
    if (node.kind === 'Round' && isShort(node)) return seen.size < seen.add(tree.textOf(node)).size;
    if (node.kind === 'Braces' && !variables && !declared.size) bracesEnd = Math.max(bracesEnd, node.end);
    if (node.kind !== 'name' || node.start < body.start || seen.has(tree.textOf(node))) return true;
    const name = nameAt(tree.text, node);
    seen.add(name.text);
    if (uses.has(name.key) || variables?.some(({ key }) => key === name.key)) return true;
    const standsAlone =
      node.start < bracesEnd ||
      declared.has(name.key) ||
      !!tree.builtinAt(name) ||
      !!spellVariables(name, variables?.slice(0, 2));
    // Not a spread, after which V8 gives each use a hidden class of its own. All are read again after an edit.
    uses.set(name.key, { start: name.start, end: name.end, text: name.text, key: name.key, standsAlone });
    return true;
  });
  return { uses: [...uses.values()], error };
}

function headError(name: Name, variables: readonly Name[] | undefined, list: Range): Problem | undefined {
  const reserved = [name, ...(variables ?? [])].find(({ key }) => isReserved(key));
  if (reserved) return problemAt(reserved, { kind: 'reserved', name: reserved.text });
  if (!variables) return undefined;
  const [first, second, third] = variables;
  if (!first || third) return problemAt(third ?? list, { kind: 'variables', found: variables.length });
  if (first.key !== second?.key) return undefined;
  return problemAt(second, { kind: 'duplicate-variable', name: second.text }, { related: [first] });
}

function kindOf(tree: Tree, node: Node): StatementSyntax['gives'] {
  const [first] = node.children;
  const builtin = (name: Node): ValueKind | undefined => tree.builtinAt(name)?.returns;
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
        const operation = tree.builtinAt(first)?.operation;
        if (operation) return kindOfAnswer(operation, tree.entries(node.children[1]).length);
        return builtin(first) ?? 'number';
      }
      return first && first.kind !== 'name' && kindOf(tree, first) === 'domain' ? 'domain' : 'number';
  }
}
