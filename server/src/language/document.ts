/** The second stage: statements are evaluated on demand, and what an edit does not touch is kept. */
import type { RegionSite } from '../convex/function/result';
import { advised, MOST_ADVISED } from './advice';
import { asWritten } from './decimal-input';
import { resultOf } from './evaluation/shown';
import { evaluateStatement, type Evaluation, type Input } from './evaluation/statement';
import { moved, timeLimitProblem, type Problem } from './problem';
import type { Range } from './range';
import type { FunctionResult } from './result';
import { parse, parseExpression, withinExpression } from './source';
import { locateSite, subjectAt } from './subjects';
import type { Document, LoadOptions, Outcome, Parameters, Source, Statement, Subject } from './types';
import type { Values } from '../parameters';
import { areSame, NO_PARAMETERS, parametersOf } from './parametric/given-values';

export function load(text: string, options: LoadOptions = {}): Document {
  const { previous, ...rest } = options;
  const source = parse(text, previous?.source);
  return new LoadedDocument(source, rest, previous instanceof LoadedDocument ? previous : undefined);
}

/** How many evaluated expressions are kept, besides the statements. */
const EXPRESSIONS_KEPT = 16;

/** A statement's evaluation, or else the statement, itself or one that it needs, that has an error. */
type State = Evaluation | Statement;

/** Every statement is visited after every edit, so the way to a kept evaluation allocates nothing. */
class LoadedDocument implements Document {
  /** By the index of the statement, as are the evaluations. */
  private readonly states: (State | undefined)[];
  /** From this version of the text or an earlier one; each is good for as long as its inputs are the same objects. */
  private readonly evaluations: (Evaluation | undefined)[];
  private readonly expressions = new Map<string, Evaluation>();
  /** The last that `withValues` gave, for this text or an earlier one. */
  private valued: LoadedDocument | undefined;

  constructor(
    readonly source: Source,
    private readonly hooks: Omit<LoadOptions, 'previous'>,
    previous: LoadedDocument | undefined,
  ) {
    this.states = new Array<State | undefined>(source.statements.length);
    this.evaluations = carriedOver(previous?.evaluations ?? [], previous?.source.statements ?? [], source.statements);
    if (!previous) return;
    this.valued = previous.valued;
    const changed = areSame(hooks.values, previous.hooks.values)
      ? []
      : source.statements.filter(({ kind }) => kind === 'param');
    for (const { index } of changed) this.evaluations[index] = undefined;
    // A statement that is still the same object has the same inputs.
    const end = changed.at(0)?.index ?? source.statements.length;
    for (let k = 0; k < end && source.statements[k] === previous.source.statements[k]; k++) {
      if (previous.states[k] === this.evaluations[k]) this.states[k] = this.evaluations[k];
    }
    if (!previous.expressions.size) return;
    const alive = new Set(this.evaluations.map((evaluation) => evaluation?.value));
    for (const [expression, evaluation] of previous.expressions) {
      if (evaluation.inputs.every((input) => !input || alive.has(input))) this.expressions.set(expression, evaluation);
    }
  }

  problems(scope: 'all' | 'definitions' = 'all'): Problem[] {
    const found = [...this.source.problems];
    let errors = 0;
    for (const statement of this.source.statements) {
      if (statement.problem || (scope !== 'all' && statement.kind !== 'definition' && statement.kind !== 'param'))
        continue;
      const evaluation = this.evaluationOf(statement);
      if (!evaluation?.problems.length) continue;
      if (evaluation.problems[0].severity === 'error') errors++;
      for (const problem of evaluation.problems) found.push(this.placed(problem, statement, errors <= MOST_ADVISED));
    }
    return found.sort((a, b) => a.range.start - b.range.start);
  }

  valueOf(statement: Statement): Outcome {
    const evaluation = this.evaluationOf(statement);
    if (evaluation?.value?.kind === 'declared') return this.evaluate(statement.syntax.uses[0].text);
    const text = this.source.text.slice(statement.range.start, statement.range.end);
    return evaluation?.value
      ? { result: asWritten(resultOf(evaluation.value), text, statement, this.source) }
      : { problem: this.errorOf(statement), where: 'file' };
  }

  evaluate(expression: string): Outcome {
    const statement = parseExpression(this.source, expression);
    if (statement.problem) return { problem: statement.problem, where: 'expression' };
    const broken = statement.dependencies.find((dependency) => dependency && !this.evaluationOf(dependency)?.value);
    if (broken) return this.valueOf(broken);
    const evaluation =
      this.reusable(this.expressions.get(expression), statement) ??
      evaluateStatement(statement.syntax, this.inputsOf(statement));
    this.expressions.delete(expression);
    this.expressions.set(expression, evaluation);
    for (const oldest of [...this.expressions.keys()].slice(0, -EXPRESSIONS_KEPT)) this.expressions.delete(oldest);
    const { value } = evaluation;
    if (value && value.kind !== 'declared')
      return { result: asWritten(resultOf(value), expression, statement, this.source) };
    return { problem: withinExpression(this.placed(evaluation.problems[0], statement)), where: 'expression' };
  }

  subjectAt(offset: number): Subject | undefined {
    return subjectAt(this.source, offset, (statement) => this.evaluationOf(statement));
  }

  parameters(): Parameters {
    const lines = this.source.statements.filter(({ kind }) => kind === 'param');
    const declared = lines
      .map((line) => this.evaluationOf(line)?.value)
      .findLast((value) => value?.kind === 'declared');
    return declared ? parametersOf(declared) : NO_PARAMETERS;
  }

  withValues(more: Values): Document {
    if (!more.size) return this;
    const values = new Map([...(this.hooks.values ?? []), ...more]);
    const last = this.valued;
    if (last?.source === this.source && areSame(last.hooks.values, values)) return last;
    this.valued = undefined;
    const timedOutAfter = withoutSymbolic(this.hooks.timedOutAfter);
    return (this.valued = new LoadedDocument(this.source, { ...this.hooks, values, timedOutAfter }, last ?? this));
  }

  locate(result: FunctionResult, site: RegionSite): Range | undefined {
    return locateSite(this.source, result, site, (statement) => this.evaluationOf(statement));
  }

  private evaluationOf(statement: Statement): Evaluation | undefined {
    const state = this.stateOf(statement);
    return isEvaluation(state) ? state : undefined;
  }

  /** Advice depends on the other names of the file, so it is no part of an evaluation that is kept. */
  private placed(problem: Problem, { syntax, range }: Statement, advises = true): Problem {
    const { symbols } = this.source;
    const advice = advises ? advised(problem, syntax, { symbols, isTaken: (key) => symbols.has(key) }) : problem;
    return moved(advice, range.start, (owner) => symbols.get(owner)?.range.start);
  }

  private errorOf(statement: Statement): Problem {
    const state = this.stateOf(statement);
    const cause = isEvaluation(state) ? statement : state;
    if (cause.problem) return cause.problem;
    const problem = this.evaluationOf(cause)?.problems.at(0);
    if (!problem) throw new TypeError('An assertion has no value');
    return this.placed(problem, cause);
  }

  private stateOf(statement: Statement): State {
    if (!this.states[statement.index] && !this.isReady(statement)) this.settleDependencies(statement);
    return (this.states[statement.index] ??= this.settle(statement));
  }

  private isReady({ problem, dependencies }: Statement): boolean {
    if (problem) return true;
    for (const needed of dependencies) if (needed && !this.states[needed.index]) return false;
    return true;
  }

  /** With a stack of its own, since a chain of definitions may be as long as the file. */
  private settleDependencies({ dependencies }: Statement): void {
    const stack = [...dependencies];
    while (stack.length) {
      const top = stack[stack.length - 1];
      if (top && !this.isReady(top)) {
        for (const needed of top.dependencies) stack.push(needed);
        continue;
      }
      if (top) this.states[top.index] ??= this.settle(top);
      stack.pop();
    }
  }

  /** Once its dependencies are settled. */
  private settle(statement: Statement): State {
    const { index, syntax, problem, dependencies } = statement;
    if (problem) return statement;
    for (const dependency of dependencies) {
      const state = dependency && this.states[dependency.index];
      if (state && !isEvaluation(state)) return state;
      if (state && !state.value) return dependency;
    }
    const known = this.reusable(this.evaluations[index], statement);
    if (known) return known;
    const inputs = this.inputsOf(statement);
    const seconds = this.hooks.timedOutAfter?.(statement);
    if (seconds !== undefined) {
      return { inputs, value: undefined, problems: [timeLimitProblem(syntax.name ?? syntax.body, seconds)], marks: [] };
    }
    this.hooks.onStatement?.(statement);
    const evaluation = evaluateStatement(syntax, inputs, syntax.kind === 'param' ? this.hooks.values : undefined);
    this.hooks.onStatement?.(undefined);
    return (this.evaluations[index] = evaluation);
  }

  private inputsOf({ dependencies }: Statement): Evaluation['inputs'] {
    return dependencies.map((dependency) => this.inputFrom(dependency));
  }

  private inputFrom(dependency: Statement | undefined): Input | undefined {
    return dependency && this.evaluationOf(dependency)?.value;
  }

  private reusable(evaluation: Evaluation | undefined, { dependencies }: Statement): Evaluation | undefined {
    for (let k = 0; evaluation && k < dependencies.length; k++) {
      if (evaluation.inputs[k] !== this.inputFrom(dependencies[k])) return undefined;
    }
    return evaluation;
  }
}

/** A statement that took too long in symbols may well be quick with numbers, so it gets another try. */
function withoutSymbolic(timedOutAfter: LoadOptions['timedOutAfter']): LoadOptions['timedOutAfter'] {
  return (statement) =>
    statement.dependencies.length > statement.syntax.uses.length ? undefined : timedOutAfter?.(statement);
}

function isEvaluation(state: State): state is Evaluation {
  return 'inputs' in state;
}

/** From the places of the statements before an edit to the places of those with the same syntax after it. */
function carriedOver(
  evaluations: readonly (Evaluation | undefined)[],
  before: readonly Statement[],
  after: readonly Statement[],
): (Evaluation | undefined)[] {
  const carried = new Array<Evaluation | undefined>(after.length);
  const shift = after.length - before.length;
  let [start, end] = [0, after.length];
  for (; start < end && after[start].syntax === before[start]?.syntax; start++) carried[start] = evaluations[start];
  for (; start < Math.min(end, end - shift) && after[end - 1].syntax === before[end - 1 - shift].syntax; end--) {
    carried[end - 1] = evaluations[end - 1 - shift];
  }
  const between = new Map(before.slice(start, end - shift).map(({ syntax, index }) => [syntax, evaluations[index]]));
  for (let k = start; k < end; k++) carried[k] = between.get(after[k].syntax);
  return carried;
}
