/** The first stage: text to statements, and each name to its definition. */
import { advised, MOST_ADVISED } from './advice';
import { isBinary } from './binary';
import { builtinNamed } from './builtins';
import { HiddenWords } from './hidden-words';
import { LIMITS } from './limits';
import { declarationError, definitionNamed, newNames } from './parameters';
import { moved, problemAt, type Detail, type Problem } from './problem';
import { shifted, type Range } from './range';
import { reread } from './syntax/reread';
import { bodyOf, hiding, readStatement, type StatementSyntax, type Use } from './syntax/statement';
import type { Definition, Source, Statement } from './types';
import { unknownName } from './unknown-names';

/**
 * Searching for a near name takes time in the number of names, so it is done among the latest, for the first errors.
 */
const SUGGESTIONS = { candidates: 2_000, errors: 50 };

const NO_PARAMETERS: readonly Definition[] = [];

const EMPTY: Source = { text: '', statements: [], definitions: [], symbols: new Map(), comments: [], problems: [] };

/** With the source before an edit, only the statements that changed are matched again. */
export function parse(text: string, previous = EMPTY): Source {
  if (previous.text === text) return previous;
  if (isBinary(text)) return refused(text, { kind: 'binary' });
  if (text.length > LIMITS.size) return refused(text, { kind: 'limit', limit: 'size', found: text.length });
  const { ranges, comments, unmoved, syntaxAt } = reread(text, isWhole(previous) ? previous : EMPTY);
  if (ranges.length > LIMITS.statements) return refused(text, { kind: 'limit', limit: 'statements' });
  const syntaxes: StatementSyntax[] = [];
  const hidden = new HiddenWords();
  for (let errors = 0; syntaxes.length < ranges.length && errors < LIMITS.errors;) {
    const syntax = hidden.read(syntaxAt(syntaxes.length), syntaxes);
    if (syntax.problem) errors++;
    syntaxes.push(syntax);
  }
  const names = new Names(() => firstDefinitions(syntaxes, ranges));
  const statements: Statement[] = [];
  // An error of names, or advice, may speak of a definition further down. Nothing else in a statement looks ahead.
  for (const statement of previous.statements) {
    if (statements.length === unmoved || statement.problem?.detail !== statement.syntax.problem?.detail) break;
    statements.push(names.enter(statement));
  }
  for (let k = statements.length; k < syntaxes.length; k++) statements.push(names.resolve(syntaxes[k], ranges[k], k));
  const problems = statements
    .filter(({ problem, index }) => problem && !isDebris(text, statements, index))
    .flatMap(({ problem }) => problem ?? []);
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
  const syntax = hiding(readStatement(EXPRESSION_PREFIX + expression.trimEnd()), (word) => source.symbols.has(word));
  const range = { start: -EXPRESSION_PREFIX.length, end: expression.length };
  const names = new Names(() => new Map(), new Map(source.symbols), [...source.definitions]);
  names.lastDeclaration = source.statements.findLast(({ kind }) => kind === 'param');
  const statement = names.resolve(syntax, range, source.statements.length);
  const { problem } = statement;
  if (!problem) return statement;
  // The user did not write the prefix, so no error may mark it or name it.
  const { detail } = problem;
  const isFirst = detail.kind === 'unexpected' && problem.range.start <= expression.search(/\S|$/);
  const marked = problem.range.start < 0 ? { start: 0, end: expression.length } : problem.range;
  const reworded = withinExpression({
    ...problem,
    range: marked,
    detail: isFirst ? { ...detail, after: undefined } : detail,
  });
  return new PlacedStatement(
    statement.index,
    range,
    syntax,
    undefined,
    NO_PARAMETERS,
    statement.dependencies,
    reworded,
  );
}

/** An expression has no line above it, so a fix that would write there is dropped. */
export function withinExpression(problem: Problem): Problem {
  const fixes = problem.fixes.filter((one) => !('edits' in one) || one.edits.every(({ range }) => range.start >= 0));
  return { ...problem, fixes };
}

/** The last function that is defined by a formula. */
export function defaultFunction(source: Source): Definition | undefined {
  return source.definitions.findLast((definition) => definition.variables);
}

function refused(text: string, detail: Detail): Source {
  const problems = [problemAt({ start: 0, end: 1 }, detail)];
  return { ...EMPTY, text, problems };
}

/** Whether nothing can have stopped the reading of its text. */
function isWhole({ problems }: Source): boolean {
  return !['limit', 'binary'].includes(problems.at(-1)?.detail.kind ?? '');
}

function firstDefinitions(syntaxes: readonly StatementSyntax[], ranges: readonly Range[]): Map<string, Range> {
  const places = new Map<string, Range>();
  syntaxes.forEach(({ name, kind, declaration }, k) => {
    const defined = name && kind === 'definition' ? [name] : (declaration?.clauses.flatMap(({ names }) => names) ?? []);
    for (const one of defined) if (!places.has(one.key)) places.set(one.key, shifted(one, ranges[k].start));
  });
  return places;
}

/** All those below an edit are made anew, so they hold no more than they must. */
class PlacedStatement implements Statement {
  readonly kind: Statement['kind'];

  constructor(
    readonly index: number,
    readonly range: Range,
    readonly syntax: StatementSyntax,
    readonly definition: Definition | undefined,
    readonly parameters: readonly Definition[],
    readonly dependencies: Statement['dependencies'],
    readonly problem: Problem | undefined,
  ) {
    this.kind = syntax.kind;
  }

  get bodyRange(): Range {
    return shifted(this.syntax.body, this.range.start);
  }
}

/** The names defined so far, from the top of the file down. */
class Names {
  lastDeclaration: Statement | undefined;
  private announced?: Map<string, Range>;
  private unknown = 0;
  private errors = 0;

  constructor(
    /** Where each name of the whole file is defined, to explain a use that comes too early. */
    private readonly announce: () => Map<string, Range>,
    readonly symbols = new Map<string, Statement>(),
    readonly definitions: Definition[] = [],
  ) {}

  private readonly lookUp = ({ key }: Use): Statement | undefined => this.symbols.get(key);

  resolve(syntax: StatementSyntax, range: Range, index: number): Statement {
    const { kind, name, variables, gives, uses } = syntax;
    const dependencies = uses.map(this.lookUp);
    if (this.lastDeclaration && (kind === 'param' || dependencies.some(restsOnParameter))) {
      dependencies.push(this.lastDeclaration);
    }
    const parameters = kind === 'param' ? this.declaredBy(syntax, range) : NO_PARAMETERS;
    const definition: Definition | undefined =
      name && kind === 'definition' && !definitionNamed(this.symbols, name.key)
        ? {
            name: name.text,
            key: name.key,
            nameRange: shifted(name, range.start),
            range,
            kind: typeof gives === 'object' ? definitionNamed(this.symbols, gives.key)?.kind : gives,
            variables: variables?.map(({ text }) => text),
            isParameter: false,
          }
        : undefined;
    const problem = syntax.problem
      ? this.placed(syntax.problem, syntax, range.start)
      : this.nameError(syntax, range.start, dependencies);
    return this.enter(new PlacedStatement(index, range, syntax, definition, parameters, dependencies, problem));
  }

  private declaredBy(syntax: StatementSyntax, range: Range): Definition[] {
    return newNames(syntax, this.symbols).map((name) => ({
      name: name.text,
      key: name.key,
      nameRange: shifted(name, range.start),
      range,
      kind: 'number',
      variables: undefined,
      isParameter: true,
    }));
  }

  isTaken(key: string): boolean {
    return this.symbols.has(key) || (this.announced ??= this.announce()).has(key);
  }

  /** Makes its name known to the statements below it. */
  enter(statement: Statement): Statement {
    const { definition, syntax } = statement;
    const { name } = syntax;
    if (statement.problem) this.errors++;
    if (definition) this.definitions.push(definition);
    if (statement.kind === 'param') this.lastDeclaration = statement;
    for (const parameter of statement.parameters) {
      this.definitions.push(parameter);
      this.symbols.set(parameter.key, statement);
    }
    if (name && (definition || (!this.symbols.has(name.key) && isLikelyDefinition(syntax)))) {
      this.symbols.set(name.key, statement);
    }
    return statement;
  }

  private placed(problem: Problem, syntax: StatementSyntax, start: number): Problem {
    return moved(this.errors < MOST_ADVISED ? advised(problem, syntax, this) : problem, start);
  }

  private nameError(
    syntax: StatementSyntax,
    start: number,
    dependencies: Statement['dependencies'],
  ): Problem | undefined {
    const { name } = syntax;
    const first = name && definitionNamed(this.symbols, name.key);
    if (first) {
      const isPiece = !!first.variables && bodyOf(syntax.tree.root).kind === 'Piece';
      return problemAt(
        shifted(name, start),
        { kind: 'duplicate', name: name.text, isPiece },
        { related: [first.nameRange] },
      );
    }
    const misdeclared = syntax.declaration && declarationError(syntax, this.symbols);
    if (misdeclared) return moved(misdeclared, start);
    const use = syntax.uses.find(({ standsAlone }, k) => !standsAlone && !dependencies[k]);
    if (!use) return undefined;
    const later = (this.announced ??= this.announce()).get(use.key);
    const kind = use.key === name?.key ? 'self-reference' : 'defined-below';
    if (later) return problemAt(shifted(use, start), { kind, name: use.text }, { related: [later] });
    const known = this.unknown++ < SUGGESTIONS.errors ? this.definitions.slice(-SUGGESTIONS.candidates).reverse() : [];
    const candidates = known.map((definition) => definition.name);
    return this.placed(unknownName(use, syntax, candidates, !this.symbols.has('param')), syntax, start);
  }
}

function restsOnParameter(statement: Statement | undefined): boolean {
  return !!statement && (statement.kind === 'param' || statement.dependencies.length > statement.syntax.uses.length);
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
  const { kind, range, syntax } = statements[index];
  const { problem } = syntax;
  if (kind !== 'broken' || statements[index - 1]?.syntax.problem?.code !== 'syntax') return false;
  const isIndented = /[\r\n][ \t]+$/.test(text.slice(statements[index - 1].range.end, range.start));
  return problem?.detail.kind === 'stray' || (isIndented && problem?.detail.kind === 'unexpected');
}
