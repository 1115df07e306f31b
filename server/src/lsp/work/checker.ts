import { parse, type Range, type Source, type Statement } from '../../language';
import { describeProblem, type Diagnostic } from '../../render/messages';
import type { Findings, Report, Skipped } from '../../ide/check';
import type { OpenFile } from '../file';
import type { Lane, Stop } from './lane';
import { describeStop, isUnchanged, NOT_COMPUTED, SetAside, skippedOf } from './set-aside';

/** In milliseconds: how long what was found for an earlier text may stay on screen while nothing is known yet. */
const GRACE = 150;

export interface CheckerLanes {
  /** Stops any statement that is not quick. */
  readonly quick: Lane;
  readonly patient: Lane;
}

/** One text of the file, and what is known about it. */
interface Round {
  readonly text: string;
  source?: Source;
  report?: Report;
  /** Those who wait for the next report. */
  readonly waiting: (() => void)[];
}

/**
 * Keeps the diagnostics and `show` results of one file up to date. The quick lane checks the file without the
 * statements known to be slow. If there are any, the patient lane checks all of it, and has the last word.
 */
export class Checker {
  private readonly setAside = new SetAside();
  private round?: Round;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly file: OpenFile,
    private readonly lanes: CheckerLanes,
    private readonly digits: () => number,
    private readonly publish: (report: Report) => void,
  ) {}

  /** Call it after each change to the text. What was known of the earlier text is void at once. */
  start(): void {
    this.close();
    const round = (this.round = { text: this.file.text, waiting: [] });
    this.timer = setTimeout(() => this.tell(round, this.syntaxFindings(), false), GRACE);
    void this.check(round, this.lanes.quick);
    if (this.stops().some(([, { cause }]) => cause === 'slow')) void this.check(round, this.lanes.patient);
  }

  /** Gives the statements that were stopped another try. */
  retry(): void {
    this.setAside.pardon();
    this.start();
  }

  close(): void {
    clearTimeout(this.timer);
    for (const wake of this.round?.waiting ?? []) wake();
    this.round = undefined;
  }

  /** The first report on the present text, or its last. Undefined if the text changes meanwhile. */
  async report(which: 'first' | 'last'): Promise<Report | undefined> {
    const { text } = this.file;
    while (this.round?.text === text) {
      const { report, waiting } = this.round;
      if (report && (which === 'first' || report.isComplete)) return report;
      await new Promise<void>((resolve) => waiting.push(resolve));
    }
    return undefined;
  }

  /** The statements that no worker should try. */
  get givenUp(): Skipped {
    return skippedOf(this.stops().filter(([, { cause }]) => cause !== 'slow'));
  }

  private stops(): [Statement, Stop][] {
    return this.setAside.isEmpty ? [] : [...this.setAside.locate(this.file.source)];
  }

  private async check(round: Round, lane: Lane): Promise<void> {
    const isPatient = lane === this.lanes.patient;
    const stops = this.stops().filter(([, { cause }]) => !isPatient || cause !== 'slow');
    const ending = await lane.run({
      uri: this.file.uri,
      text: round.text,
      skipped: skippedOf(stops),
      task: { kind: 'check', digits: this.digits() },
      title: 'Checking the file',
      isWanted: () => round === this.round,
      isWorthFinishing: (statement) => this.isStillNeeded(round, statement),
    });
    if (ending.kind === 'stopped' && ending.cause === 'unwanted') return;
    if (ending.kind === 'stopped' && ending.statement && this.round) {
      this.setAside.add(this.sourceOf(round), ending);
      return this.start();
    }
    if (ending.kind === 'answered') {
      const isComplete = stops.every(([, { cause }]) => cause !== 'slow');
      return this.tell(round, withStops(ending.answer, stops), isComplete);
    }
    const start = { start: 0, end: 0 };
    const failure = ending.kind === 'stopped' ? describeStop(ending, start) : failed(ending.message);
    if (round === this.round) this.tell(round, this.syntaxFindings(failure), true);
  }

  private isStillNeeded(round: Round, statement: Range | undefined): boolean {
    return !!this.round && (!statement || isUnchanged(this.sourceOf(round), statement, this.file.source));
  }

  private sourceOf(round: Round): Source {
    const { source } = this.file;
    return (round.source ??= source.text === round.text ? source : parse(round.text, source));
  }

  private syntaxFindings(...more: Diagnostic[]): Findings {
    return { diagnostics: [...more, ...this.file.source.problems.map(describeProblem)], shown: new Map() };
  }

  private tell(round: Round, findings: Findings, isComplete: boolean): void {
    if (round !== this.round || round.report?.isComplete) return;
    clearTimeout(this.timer);
    round.report = { ...findings, isComplete };
    this.publish(round.report);
    for (const wake of round.waiting.splice(0)) wake();
  }
}

/** To the worker, every skipped statement ran out of time. Here they get their true reasons. */
function withStops({ diagnostics, shown }: Findings, stops: readonly [Statement, Stop][]): Findings {
  const isOfSkipped = ({ code, range }: Diagnostic): boolean =>
    code === 'limit-exceeded' && stops.some(([s]) => s.range.start <= range.start && range.end <= s.range.end);
  const reasons = stops
    .filter(([, { cause }]) => cause !== 'slow')
    .map(([{ definition, range }, stop]) => describeStop(stop, definition?.nameRange ?? range));
  return { diagnostics: [...diagnostics.filter((diagnostic) => !isOfSkipped(diagnostic)), ...reasons], shown };
}

function failed(message: string): Diagnostic {
  return { code: NOT_COMPUTED, severity: 'error', message, range: { start: 0, end: 0 }, related: [], fixes: [] };
}
