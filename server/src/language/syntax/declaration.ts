/** The parts of a `param` line: its clauses, the names that they may declare, and their defaults. */
import { nameAt, type Name } from './names';
import type { Node } from './node';
import { isReserved } from './soft-words';
import type { Tree } from './tree';

/** What stands between two commas, such as `0 < a < b default (1, 2)`. */
export interface Clause {
  /** Undefined for a bare name. */
  readonly condition: Node | undefined;
  /** The first place of each name before `default`. Those that are not defined above are declared here. */
  readonly names: readonly Name[];
  readonly default: Node | undefined;
}

export interface Declaration {
  readonly clauses: readonly Clause[];
}

/** A broken line has clauses too, so that the users of its names get no errors of their own. */
export function declarationOf(tree: Tree, root: Node): Declaration {
  if (root.kind === 'ErrorNode') {
    return { clauses: [{ condition: undefined, names: namesIn(tree, root), default: undefined }] };
  }
  const clauses = root.children.slice(1).map((node): Clause => {
    const [subject, , value] = node.kind === 'Assumption' ? node.children : [node];
    return { condition: subject.kind === 'name' ? undefined : subject, names: namesIn(tree, subject), default: value };
  });
  return { clauses };
}

/** A soft built-in name is declared like any other, unless it is called. */
function namesIn(tree: Tree, subject: Node): Name[] {
  const names = new Map<string, Name>();
  tree.walk(subject, (node) => {
    if (node.kind !== 'name') return true;
    const name = nameAt(tree.text, node);
    const isBuiltIn = isReserved(name.key) || (tree.builtinAt(node) && /^\s*\(/.test(tree.text.slice(node.end)));
    if (!isBuiltIn && !names.has(name.key)) names.set(name.key, name);
    return true;
  });
  return [...names.values()];
}
