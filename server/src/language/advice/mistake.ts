import type { Builtin } from '../builtins';
import { LIMITS } from '../limits';
import type { NearMiss } from '../near-miss';
import { fix, type Problem } from '../problem';
import { applyEdits, replacement, shifted, type Edit, type Range } from '../range';
import { nameKey } from '../syntax/names';
import { missAt } from '../syntax/near-misses';
import type { Node, Rule } from '../syntax/node';
import type { StatementSyntax } from '../syntax/statement';
import { isErrorNode, Tree } from '../syntax/tree';
import type { Statement } from '../types';
import type { Pattern } from './patterns';

export interface Scope {
  readonly symbols: ReadonlyMap<string, Statement>;
  /** Whether any line of the file defines this name, above the statement or below it. */
  isTaken(key: string): boolean;
}

export type Adviser = (mistake: Mistake) => Problem | undefined;

export interface Found extends Range {
  readonly groups: readonly string[];
}

/** A name and the bracket after it. */
export interface Call extends Range {
  readonly name: string;
  readonly builtin: Builtin | undefined;
  readonly bracket: Node;
  readonly entries: readonly Node[];
}

/** A statement with an error, as the advisers look at it. Offsets count from its start. */
export class Mistake {
  readonly tree: Tree;
  /** The text with its comments blanked. */
  readonly code: string;
  /** Of the function that the statement defines, if any. */
  readonly variables: readonly string[];
  /** In the order of the text, each before its parts. */
  readonly nodes: Node[] = [];
  readonly calls: readonly Call[];

  constructor(
    readonly problem: Problem,
    readonly syntax: StatementSyntax,
    readonly scope: Scope,
  ) {
    this.tree = syntax.tree;
    this.code = this.tree.text.replace(/#[^\r\n]*/g, (comment) => ' '.repeat(comment.length));
    this.variables = syntax.variables?.map(({ text }) => text) ?? [];
    this.tree.walk(this.tree.root, (node) => this.nodes.push(node) > 0);
    this.calls = this.nodes.flatMap((bracket, k) => {
      const head = this.nodes[k - 1] as Node | undefined;
      const isCall = head?.kind === 'name' && ['Round', 'Square', 'Braces'].includes(bracket.kind);
      if (!isCall || head.start < syntax.body.start || this.code.slice(head.end, bracket.start).trim()) return [];
      const name = this.textOf(head);
      const entries = this.tree.entries(bracket);
      return [{ start: head.start, end: bracket.end, name, builtin: this.tree.builtinAt(head), bracket, entries }];
    });
  }

  textOf({ start, end }: Range): string {
    return this.code.slice(start, end);
  }

  /** Whether a stretch of text holds the start of the error. */
  holdsError({ start, end }: Range): boolean {
    return start <= this.problem.range.start && this.problem.range.start < end;
  }

  /** The matches of a pattern, by default after the `=`, `show` or `assert`. */
  find(pattern: Pattern, within: Range = this.syntax.body): Found[] {
    return Array.from(this.textOf(within).matchAll(new RegExp(pattern.source, `${pattern.flags}g`)), (match) => ({
      start: within.start + match.index,
      end: within.start + match.index + match[0].length,
      groups: match.slice(1),
    }));
  }

  isVariable(name: string): boolean {
    return this.variables.some((variable) => nameKey(variable) === nameKey(name));
  }

  isDefined(name: string): boolean {
    return this.isVariable(name) || this.scope.symbols.has(nameKey(name));
  }

  /** If the name is that of a function, the variables of the formula that it goes back to. */
  variablesOf(name: string): readonly string[] | undefined {
    const isFunction = (statement: Statement | undefined): boolean => statement?.definition?.kind === 'function';
    let statement = this.isVariable(name) ? undefined : this.scope.symbols.get(nameKey(name));
    for (let step = 0; statement && isFunction(statement) && step <= LIMITS.nesting; step++) {
      if (statement.definition?.variables) return statement.definition.variables;
      statement = statement.dependencies.find(isFunction);
    }
    return undefined;
  }

  /** The text of a range after edits in it. */
  edited(range: Range, edits: readonly Edit[]): string {
    const inside = edits.map((edit) => ({ ...edit, range: shifted(edit.range, -range.start) }));
    return applyEdits(this.textOf(range), inside);
  }

  /** The edit, if the grammar matches all of the range after it. */
  checked(range: Range, rule: Rule, edit: Edit): Edit | undefined {
    const tree = new Tree(this.edited(range, [edit]), this.tree.hidden);
    let isSound = !tree.brackets.slip;
    tree.walk(tree.read({ start: 0, end: tree.text.length }, rule), (node) => (isSound &&= !isErrorNode(node)));
    return isSound ? edit : undefined;
  }

  /** Edits in the order of the text, as one, so that the title of the fix shows its outcome. */
  merged(edits: readonly Edit[]): Edit {
    const range = { start: edits[0].range.start, end: edits[edits.length - 1].range.end };
    return replacement(range, this.edited(range, edits));
  }

  /** Each edit is a fix of its own. One that would change nothing, or delete a comment, is not offered. */
  miss(range: Range, miss: NearMiss, ...edits: (Edit | undefined)[]): Problem {
    const fixes = edits.flatMap((edit) => {
      const old = edit && this.tree.textOf(edit.range);
      return edit && old !== edit.text && !old?.includes('#') ? [fix(edit)] : [];
    });
    return { ...missAt(this.tree, range, miss), fixes };
  }
}
