/** Follows, from the top of a file down, which soft words its definitions have turned into names. */
import type { Name } from './syntax/names';
import { isOfVariables } from './syntax/soft-words';
import { hiding, type StatementSyntax } from './syntax/statement';

export class HiddenWords {
  private readonly defined = new Set<string>();
  /** The different lists of variables among the first `listed` statements. */
  private readonly heads = new Map<string, readonly Name[]>();
  private listed = 0;

  /** How a statement reads below these. Each statement must be passed in turn. */
  read(written: StatementSyntax, above: readonly StatementSyntax[]): StatementSyntax {
    if (!written.softWords.length) return written;
    // In an assertion, braces are in the variables of a set, which come from a function above.
    const mayUseVariables = written.kind === 'assert' && written.tree.text.includes('{');
    const heads = mayUseVariables ? this.headsOf(above) : [];
    const syntax = hiding(written, (word) => this.defined.has(word) || heads.some((head) => isOfVariables(word, head)));
    if (syntax.kind === 'definition' && syntax.name) this.defined.add(syntax.name.key);
    for (const { names } of syntax.declaration?.clauses ?? []) for (const { key } of names) this.defined.add(key);
    return syntax;
  }

  private headsOf(above: readonly StatementSyntax[]): (readonly Name[])[] {
    for (; this.listed < above.length; this.listed++) {
      const { variables } = above[this.listed];
      if (variables) this.heads.set(variables.map(({ key }) => key).join(), variables);
    }
    return [...this.heads.values()];
  }
}
