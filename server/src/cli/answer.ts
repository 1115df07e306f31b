/** The work of the command, apart from all input and output. */
import * as language from '../language';
import type { Document, Outcome, Problem, Range, Result, Statement } from '../language';
import { formatRefusal, render, roundingNote } from '../render';
import { describeValueRefusal } from '../render/messages-parameters';
import { placedDiagnostics } from '../render/placed';
import { LOADING, resultStep, type Answer, type FileDiagnostic, type Job, type Step, type Task } from './job';
import { holdsSeveral, joinedOutput, type Printed } from './output';

/** A result that is asked for: a `show` line, or an expression from the command line. */
interface Request {
  readonly expression: string;
  readonly statement?: Statement;
}

type PrintingTask = Exclude<Task, { command: 'check' }>;
type Complaint = NonNullable<Answer['complaint']>;

export function answer(job: Job, report: (step: Step) => void): Answer {
  return new Attempt(job, report).answer();
}

class Attempt {
  private readonly text: string;
  private readonly steps: Step[] = [];
  private readonly inFile: Problem[] = [];
  private readonly inExpressions: FileDiagnostic[] = [];
  private complaint: Complaint | undefined;

  constructor(
    private readonly job: Job,
    private readonly report: (step: Step) => void,
  ) {
    this.text = language.decode(job.bytes);
  }

  answer(): Answer {
    const { task } = this.job;
    const failedToLoad = this.stopProblem(LOADING, { start: 0, end: 0 });
    if (failedToLoad) return { output: '', diagnostics: this.placed([failedToLoad]) };
    const symbolic = language.load(this.text, {
      onStatement: (statement) => (statement ? this.enter(statement.range.start) : this.leave()),
      timedOutAfter: ({ range }) => (this.job.stopped.has(range.start) ? this.job.timeLimit : undefined),
    });
    const values = language.readValues(symbolic.source, this.job.values, language.load(''));
    if ('kind' in values) {
      const message = `${this.job.file}: --set: ${describeValueRefusal(values)}`;
      return { output: '', diagnostics: this.placed(symbolic.source.problems), complaint: { message, status: 2 } };
    }
    const document = symbolic.withValues(values);
    const output = task.command === 'check' ? '' : this.results(task, document);
    const problems = [...document.problems(task.command === 'check' ? 'all' : 'definitions'), ...this.inFile];
    const placed = this.placed(problems.map((problem) => this.withTrueCause(problem, document)));
    const distinct = new Map(placed.map((d) => [`${d.line}:${d.column}:${d.message}`, d]));
    return { output, diagnostics: [...distinct.values(), ...this.inExpressions], complaint: this.complaint };
  }

  private results(task: PrintingTask, document: Document): string {
    const { format } = task;
    const requests = this.requests(task, document);
    if (requests.length > 1 && !holdsSeveral(format)) {
      const message = `The ${format} format holds one result, not ${requests.length}. Give one expression.`;
      this.complaint = { message, status: 2 };
      return '';
    }
    const printed = requests.map((request, k) => this.printed(request, resultStep(k), document, task));
    // JSON has the same keys when it is rounded, so it cannot say so itself.
    const note = format === 'json' && roundingNote({ presentation: task.print });
    if (note) this.complaint ??= { message: `Numbers are ${note}.`, status: 0 };
    const isLabelled = requests.length > 1 || !!requests[0]?.statement;
    return joinedOutput(printed, format, { isList: task.command === 'eval', isLabelled });
  }

  private requests(task: PrintingTask, { source }: Document): Request[] {
    if (task.command !== 'eval') {
      const name = task.name ?? language.defaultFunction(source)?.name;
      if (name !== undefined) return [{ expression: `${task.command}(${name})` }];
      this.complaint = { message: `${this.job.file} defines no function by a formula.`, status: 1 };
      return [];
    }
    if (task.expressions.length) return task.expressions.map((expression) => ({ expression }));
    const shows = source.statements.filter(({ kind }) => kind === 'show');
    if (!shows.length)
      this.complaint = { message: `${this.job.file} has no show lines. Give an expression.`, status: 0 };
    return shows.map((statement) => ({
      statement,
      expression: this.text.slice(statement.bodyRange.start, statement.bodyRange.end),
    }));
  }

  private printed(
    { expression, statement }: Request,
    step: Step,
    document: Document,
    { format, print }: PrintingTask,
  ): Printed {
    const range = statement?.bodyRange ?? { start: 0, end: expression.length };
    const fail = (problem: Problem, isInFile = !!statement): Printed => {
      const [diagnostic] = placedDiagnostics(
        [this.withTrueCause(problem, document)],
        isInFile ? this.text : expression,
      );
      if (isInFile) this.inFile.push(problem);
      else this.inExpressions.push({ ...diagnostic, file: `<${expression.replace(/\s+/g, ' ')}>` });
      return { expression, failure: diagnostic };
    };
    const stop = this.stopProblem(step, range);
    if (stop) return fail(stop);
    let result: Result | undefined;
    this.enter(step);
    try {
      const outcome: Outcome = statement ? document.valueOf(statement) : document.evaluate(expression);
      if (!outcome.result) return fail(outcome.problem, outcome.where === 'file');
      result = outcome.result;
      const message = formatRefusal(result, format);
      if (!message)
        return {
          expression,
          kind: result.kind === 'cases' ? result.of : result.kind,
          text: render(result, format, print),
        };
      this.complaint = { message, status: 2 };
      return { expression, failure: { code: 'type', message } };
    } catch (error) {
      return fail(language.thrownProblem(error, range, result));
    } finally {
      this.leave();
    }
  }

  private stopProblem(step: Step, range: Range): Problem | undefined {
    const cause = this.job.stopped.get(step);
    if (cause === 'memory') return language.memoryLimitProblem(range);
    return cause && language.timeLimitProblem(range, this.job.timeLimit);
  }

  /** The language takes every statement that is not run again to have timed out. */
  private withTrueCause(problem: Problem, { source }: Document): Problem {
    if (problem.code !== 'limit-exceeded' || !this.job.stopped.size) return problem;
    const statement = language.statementAt(source, problem.range.start);
    const ranOutOfMemory = statement && this.job.stopped.get(statement.range.start) === 'memory';
    return ranOutOfMemory ? language.memoryLimitProblem(problem.range) : problem;
  }

  private placed(problems: readonly Problem[]): FileDiagnostic[] {
    const inOrder = problems.toSorted((a, b) => a.range.start - b.range.start);
    return placedDiagnostics(inOrder, this.text).map((diagnostic) => ({ ...diagnostic, file: this.job.file }));
  }

  private enter(step: Step): void {
    this.steps.push(step);
    this.report(step);
  }

  private leave(): void {
    this.steps.pop();
    this.report(this.steps.at(-1) ?? LOADING);
  }
}
