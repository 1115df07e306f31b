/** The second stage: statements are evaluated on demand, and what an edit does not touch is kept. */
import type { SiteReference } from '../convex/result';
import { resultOf, type Closed } from './evaluation/shown';
import { evaluateStatement, type Evaluation } from './evaluation/statement';
import { moved, timeLimitProblem, type Problem } from './problem';
import type { Range } from './range';
import type { FunctionResult } from './result';
import { parse, parseExpression } from './source';
import { locateSite, subjectAt } from './subjects';
import type { StatementSyntax } from './syntax/statement';
import type { Document, LoadOptions, Outcome, Source, Statement, Subject } from './types';

export function load(text: string, options: LoadOptions = {}): Document {
  const { previous, onStatement, timedOutAfter } = options;
  const source = parse(text, previous?.source);
  return new LoadedDocument(
    source,
    { onStatement, timedOutAfter },
    previous instanceof LoadedDocument ? previous : undefined,
  );
}

/** How many evaluated expressions are kept, besides the statements. */
const EXPRESSIONS_KEPT = 16;

/** A statement is evaluated, or else it or one that it needs has an error. */
type State = { readonly evaluation: Evaluation } | { readonly evaluation?: undefined; readonly cause: Statement };

class LoadedDocument implements Document {
  private readonly states = new Map<Statement, State>();
  /** From this version of the text or an earlier one; each is good for as long as its inputs are the same objects. */
  private readonly evaluations = new Map<StatementSyntax, Evaluation>();
  private readonly expressions = new Map<string, Evaluation>();

  constructor(
    readonly source: Source,
    private readonly hooks: Omit<LoadOptions, 'previous'>,
    previous: LoadedDocument | undefined,
  ) {
    if (!previous) return;
    for (const { syntax } of source.statements) {
      const evaluation = previous.evaluations.get(syntax);
      if (evaluation) this.evaluations.set(syntax, evaluation);
    }
    if (!previous.expressions.size) return;
    const alive = new Set([...this.evaluations.values()].map(({ value }) => value));
    for (const [expression, evaluation] of previous.expressions) {
      if (evaluation.inputs.every((input) => !input || alive.has(input))) this.expressions.set(expression, evaluation);
    }
  }

  problems(scope: 'all' | 'definitions' = 'all'): Problem[] {
    const { statements, problems } = this.source;
    const found = statements.flatMap((statement) =>
      !statement.problem && (scope === 'all' || statement.kind === 'definition') ? this.problemsOf(statement) : [],
    );
    return [...problems, ...found].sort((a, b) => a.range.start - b.range.start);
  }

  valueOf(statement: Statement): Outcome {
    const { evaluation } = this.stateOf(statement);
    return evaluation?.value
      ? { result: resultOf(evaluation.value) }
      : { problem: this.errorOf(statement), where: 'file' };
  }

  evaluate(expression: string): Outcome {
    const statement = parseExpression(this.source, expression);
    if (statement.problem) return { problem: statement.problem, where: 'expression' };
    const broken = statement.dependencies.find((dependency) => dependency && !this.evaluationOf(dependency)?.value);
    if (broken) return this.valueOf(broken);
    const inputs = this.inputsOf(statement);
    const evaluation =
      reusable(this.expressions.get(expression), inputs) ?? evaluateStatement(statement.syntax, inputs);
    this.expressions.delete(expression);
    this.expressions.set(expression, evaluation);
    for (const oldest of [...this.expressions.keys()].slice(0, -EXPRESSIONS_KEPT)) this.expressions.delete(oldest);
    if (evaluation.value) return { result: resultOf(evaluation.value) };
    return { problem: moved(evaluation.problems[0], statement.range.start), where: 'expression' };
  }

  subjectAt(offset: number): Subject | undefined {
    return subjectAt(this.source, offset, (statement) => this.evaluationOf(statement));
  }

  locate(result: FunctionResult, site: SiteReference): Range | undefined {
    return locateSite(this.source, result, site, (statement) => this.evaluationOf(statement));
  }

  private evaluationOf(statement: Statement): Evaluation | undefined {
    return this.stateOf(statement).evaluation;
  }

  private problemsOf(statement: Statement): Problem[] {
    const startOf = (owner: string): number | undefined => this.source.symbols.get(owner)?.range.start;
    return (
      this.evaluationOf(statement)?.problems.map((problem) => moved(problem, statement.range.start, startOf)) ?? []
    );
  }

  private errorOf(statement: Statement): Problem {
    const state = this.stateOf(statement);
    const cause = state.evaluation ? statement : state.cause;
    const problem = cause.problem ?? this.problemsOf(cause).at(0);
    if (!problem) throw new TypeError('An assertion has no value');
    return problem;
  }

  /** With a stack of its own, since a chain of definitions may be as long as the file. */
  private stateOf(statement: Statement): State {
    const stack = [statement];
    for (;;) {
      const top = stack[stack.length - 1];
      let state = this.states.get(top);
      if (!state) {
        const height = stack.length;
        for (const needed of top.problem ? [] : top.dependencies) {
          if (needed && !this.states.has(needed)) stack.push(needed);
        }
        if (stack.length > height) continue;
        this.states.set(top, (state = this.settle(top)));
      }
      stack.pop();
      if (!stack.length) return state;
    }
  }

  /** Once its dependencies are settled. */
  private settle(statement: Statement): State {
    const { syntax, problem, dependencies } = statement;
    if (problem) return { cause: statement };
    for (const dependency of dependencies) {
      const state = dependency && this.states.get(dependency);
      if (state && !state.evaluation?.value) return state.evaluation ? { cause: dependency } : state;
    }
    const inputs = this.inputsOf(statement);
    const known = reusable(this.evaluations.get(syntax), inputs);
    if (known) return { evaluation: known };
    const seconds = this.hooks.timedOutAfter?.(statement);
    if (seconds !== undefined) {
      return {
        evaluation: {
          inputs,
          value: undefined,
          problems: [timeLimitProblem(syntax.name ?? syntax.body, seconds)],
          marks: [],
        },
      };
    }
    this.hooks.onStatement?.(statement);
    const evaluation = evaluateStatement(syntax, inputs);
    this.hooks.onStatement?.(undefined);
    this.evaluations.set(syntax, evaluation);
    return { evaluation };
  }

  private inputsOf({ dependencies }: Statement): (Closed | undefined)[] {
    return dependencies.map((dependency) => dependency && this.states.get(dependency)?.evaluation?.value);
  }
}

function reusable(evaluation: Evaluation | undefined, inputs: Evaluation['inputs']): Evaluation | undefined {
  return evaluation?.inputs.every((input, k) => input === inputs[k]) ? evaluation : undefined;
}
