/** What a `param` line declares, which depends on the names that are defined above it. */
import { fix, problemAt, type Problem } from './problem';
import { insertion, span } from './range';
import type { Clause } from './syntax/declaration';
import type { Name } from './syntax/names';
import { missAt } from './syntax/near-misses';
import type { Node } from './syntax/node';
import type { StatementSyntax } from './syntax/statement';
import type { Definition, Source, Statement } from './types';

type Symbols = Source['symbols'];

/** What a name is defined as, be it by a definition or as one of the parameters of a line. */
export function definitionNamed(symbols: Symbols, key: string): Definition | undefined {
  const statement = symbols.get(key);
  return statement && definitionIn(statement, key);
}

function definitionIn({ definition, parameters }: Statement, key: string): Definition | undefined {
  return definition ?? parameters.find((parameter) => parameter.key === key);
}

/** The names of a `param` line that no line above defines, each at its first place. */
export function newNames({ declaration }: StatementSyntax, symbols: Symbols): Name[] {
  const names = new Map<string, Name>();
  for (const name of declaration?.clauses.flatMap((clause) => clause.names) ?? []) {
    if (!symbols.has(name.key) && !names.has(name.key)) names.set(name.key, name);
  }
  return [...names.values()];
}

/** The parameters that a clause's default is or would be for. Offsets count from the start of its line. */
export interface ClauseDefault {
  readonly keys: readonly string[];
  /** One for each key, or none. */
  readonly nodes: readonly Node[];
  /** Of what stands before `default`. */
  readonly end: number;
}

/** For each clause of a `param` line without errors. */
export function defaultsOf(
  syntax: StatementSyntax,
  isNew: (key: string) => boolean,
  isParameter: (key: string) => boolean,
): ClauseDefault[] {
  return (syntax.declaration?.clauses ?? []).map((clause) => ({
    keys: subjectsOf(syntax, clause, isNew, isParameter).map(({ key }) => key),
    nodes: valuesOf(syntax, clause),
    end: (clause.condition ?? clause.names[0]).end,
  }));
}

/** A line that declares nothing, may not say what its writer meant, or has the wrong number of defaults. */
export function declarationError(syntax: StatementSyntax, symbols: Symbols): Problem | undefined {
  const clauses = syntax.declaration?.clauses ?? [];
  const isNew = (key: string): boolean => !symbols.has(key);
  const isParameter = (key: string): boolean => symbols.get(key)?.kind === 'param';
  for (const [k, clause] of clauses.entries()) {
    const subjects = subjectsOf(syntax, clause, isNew, isParameter);
    const [first] = clause.names;
    if (!subjects.length) {
      const name = first ?? { ...syntax.body, text: syntax.tree.textOf(clause.condition ?? syntax.body) };
      return problemAt(name, { kind: 'no-parameter', name: name.text, isDefined: !!first });
    }
    const values = valuesOf(syntax, clause);
    if (clause.default && values.length !== subjects.length) {
      const names = subjects.map(({ text }) => text);
      return problemAt(clause.default, { kind: 'defaults', names, found: values.length });
    }
    const shared = sharedBound(syntax, clause, clauses[k + 1]);
    if (shared) return shared;
  }
  return undefined;
}

/** `param a, b > 0` is meant to bound both. */
function sharedBound({ tree }: StatementSyntax, clause: Clause, next: Clause | undefined): Problem | undefined {
  const [bare] = clause.names;
  const subject = next?.condition?.children[0];
  if (clause.condition || clause.default || !next?.condition || subject?.kind !== 'name') return undefined;
  const bound = tree.textOf({ start: subject.end, end: next.condition.end });
  return { ...missAt(tree, span(bare, subject), 'shared-bound'), fixes: [fix(insertion(bare.end, bound))] };
}

/** The names that a clause's default is for: those that it declares, or else all its parameters. */
function subjectsOf(
  { declaration }: StatementSyntax,
  clause: Clause,
  isNew: (key: string) => boolean,
  isParameter: (key: string) => boolean,
): Name[] {
  const firstWith = (key: string): Clause | undefined =>
    declaration?.clauses.find(({ names }) => names.some((name) => name.key === key));
  const declared = clause.names.filter(({ key }) => isNew(key) && firstWith(key) === clause);
  return declared.length ? declared : clause.names.filter(({ key }) => isNew(key) || isParameter(key));
}

function valuesOf({ tree }: StatementSyntax, { default: value }: Clause): Node[] {
  return !value ? [] : value.kind === 'Round' ? tree.entries(value) : [value];
}
