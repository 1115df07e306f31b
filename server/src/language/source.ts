/** The first stage: text to statements, and each name to its definition. */
import { builtinNamed } from './builtins';
import { LIMITS, type Limit } from './limits';
import { moved, problemAt, type Problem } from './problem';
import { shifted, type Range } from './range';
import { cutStatements } from './syntax/layout';
import { readStatement, type StatementSyntax } from './syntax/statement';
import type { Definition, Source, Statement } from './types';
import { unknownName } from './unknown-names';

/**
 * Searching for a near name takes time in the number of names, so it is done among the latest, for the first errors.
 */
const SUGGESTIONS = { candidates: 2_000, errors: 50 };

/** With the source before an edit, only the statements that changed are matched again. */
export function parse(text: string, previous?: Source): Source {
  if (previous?.text === text) return previous;
  if (text.length > LIMITS.size) return refused(text, 'size', text.length);
  const { statements: ranges, comments } = cutStatements(text, LIMITS.statements);
  if (ranges.length > LIMITS.statements) return refused(text, 'statements');
  const syntaxes = readAll(text, ranges, previous);
  const names = new Names();
  syntaxes.forEach((syntax, k) => names.announce(syntax, ranges[k]));
  const statements = syntaxes.map((syntax, k) => names.resolve(syntax, ranges[k]));
  const problems = statements.flatMap(({ problem }, k) => (problem && !isDebris(text, statements, k) ? problem : []));
  if (syntaxes.length < ranges.length) {
    problems.push(problemAt(ranges[syntaxes.length], { kind: 'limit', limit: 'errors' }));
  }
  return { text, statements, definitions: names.definitions, symbols: names.symbols, comments, problems };
}

const EXPRESSION_PREFIX = 'show ';

/**
 * An expression in the scope of a whole file, as a `show` line placed so that its offsets count from the expression.
 */
export function parseExpression(source: Source, expression: string): Statement {
  const syntax = readStatement(EXPRESSION_PREFIX + expression.trimEnd());
  const range = { start: -EXPRESSION_PREFIX.length, end: expression.length };
  const statement = new Names(new Map(source.symbols), [...source.definitions]).resolve(syntax, range);
  const { problem } = statement;
  if (!problem || (problem.detail.kind !== 'unexpected' && problem.range.start >= 0)) return statement;
  // The user did not write the prefix, so no error may mark it or name it.
  const { detail } = problem;
  const isFirst = detail.kind === 'unexpected' && problem.range.start <= expression.search(/\S|$/);
  const marked = problem.range.start < 0 ? { start: 0, end: expression.length } : problem.range;
  return { ...statement, problem: problemAt(marked, isFirst ? { ...detail, after: undefined } : detail) };
}

/** The last function that is defined by a formula. */
export function defaultFunction(source: Source): Definition | undefined {
  return source.definitions.findLast((definition) => definition.variables);
}

function refused(text: string, limit: Limit, found?: number): Source {
  const problems = [problemAt({ start: 0, end: 1 }, { kind: 'limit', limit, found })];
  return { text, statements: [], definitions: [], symbols: new Map(), comments: [], problems };
}

function readAll(text: string, ranges: readonly Range[], previous: Source | undefined): StatementSyntax[] {
  const known = new Map<string, StatementSyntax>();
  for (const { syntax } of previous?.statements ?? []) known.set(syntax.tree.text, syntax);
  const syntaxes: StatementSyntax[] = [];
  for (let errors = 0; syntaxes.length < ranges.length && errors < LIMITS.errors; ) {
    const { start, end } = ranges[syntaxes.length];
    const written = text.slice(start, end);
    let syntax = known.get(written);
    if (!syntax) {
      syntax = readStatement(detached(written));
      known.set(syntax.tree.text, syntax);
    }
    if (syntax.problem) errors++;
    syntaxes.push(syntax);
  }
  return syntaxes;
}

/** A copy. In V8 a slice keeps the whole text alive, and a statement outlives many versions of its file. */
function detached(slice: string): string {
  return ` ${slice}`.slice(1);
}

/** The names defined so far, from the top of the file down. */
class Names {
  private readonly announced = new Map<string, Range>();
  private unknown = 0;

  constructor(
    readonly symbols = new Map<string, Statement>(),
    readonly definitions: Definition[] = [],
  ) {}

  /** Tells of a definition ahead of time, to explain a use that comes too early. */
  announce({ name, kind }: StatementSyntax, { start }: Range): void {
    if (name && kind === 'definition' && !this.announced.has(name.key)) {
      this.announced.set(name.key, shifted(name, start));
    }
  }

  resolve(syntax: StatementSyntax, range: Range): Statement {
    const { kind, name, variables, gives, uses } = syntax;
    const dependencies = uses.map(({ key }) => this.symbols.get(key));
    const earlier = name && this.symbols.get(name.key);
    const definition: Definition | undefined =
      name && kind === 'definition' && !earlier?.definition
        ? {
            name: name.text,
            nameRange: shifted(name, range.start),
            range,
            kind: typeof gives === 'object' ? this.symbols.get(gives.key)?.definition?.kind : gives,
            variables: variables?.map(({ text }) => text),
          }
        : undefined;
    const problem =
      syntax.problem ? moved(syntax.problem, range.start) : this.nameError(syntax, range.start, dependencies);
    const statement = {
      kind,
      range,
      bodyRange: shifted(syntax.body, range.start),
      definition,
      syntax,
      dependencies,
      problem,
    };
    if (definition) this.definitions.push(definition);
    if (name && (definition || (!earlier && isLikelyDefinition(syntax)))) this.symbols.set(name.key, statement);
    return statement;
  }

  private nameError(
    syntax: StatementSyntax,
    start: number,
    dependencies: Statement['dependencies'],
  ): Problem | undefined {
    const { name } = syntax;
    const first = name && this.symbols.get(name.key)?.definition;
    if (first) {
      return problemAt(shifted(name, start), { kind: 'duplicate', name: name.text }, { related: [first.nameRange] });
    }
    const use = syntax.uses.find(({ standsAlone }, k) => !standsAlone && !dependencies[k]);
    if (!use) return undefined;
    const later = this.announced.get(use.key);
    const kind = use.key === name?.key ? 'self-reference' : 'defined-below';
    if (later) return problemAt(shifted(use, start), { kind, name: use.text }, { related: [later] });
    const known = this.unknown++ < SUGGESTIONS.errors ? this.definitions.slice(-SUGGESTIONS.candidates).reverse() : [];
    const candidates = known.map((definition) => definition.name);
    return moved(unknownName(use, syntax, candidates), start);
  }
}

/** `f(x, y) := …` is, and `conjugate(f)` or `max(1, 2) +` is not. */
function isLikelyDefinition({ name, problem }: StatementSyntax): boolean {
  const isBare = problem?.detail.kind === 'near-miss' && problem.detail.miss === 'bare-expression';
  return !!name && !isBare && !builtinNamed(name.key);
}

/**
 * The rest of a broken statement, such as the pieces after a forgotten brace: indented or closing, and no statement.
 */
function isDebris(text: string, statements: readonly Statement[], index: number): boolean {
  const { kind, range, problem } = statements[index];
  if (kind !== 'broken' || statements[index - 1]?.problem?.code !== 'syntax') return false;
  const isIndented = /[\r\n][ \t]+$/.test(text.slice(statements[index - 1].range.end, range.start));
  return problem?.detail.kind === 'stray' || (isIndented && problem?.detail.kind === 'unexpected');
}
