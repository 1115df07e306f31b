import type { Skipped } from '../../ide/check';
import type { Range } from '../../language';
import type { Answer, FromWorker, Spawn, Task, TaskKind, Thread, ThreadListener } from './messages';
import type { Progress } from './progress';

// All in milliseconds.
const TICK = 50;
/** While this thread is busy or the machine sleeps, the worker's steps go unheard. That time must not count. */
const LONGEST_TICK = 200;
const PROGRESS_DELAY = 500;
const LEAST_PATIENCE = 250;
/** Work that nobody wants any more may well be wanted again, so it runs on for a while if it is in nobody's way. */
const IDLE_PATIENCE = 2000;

export interface Job<Kind extends TaskKind = TaskKind> {
  readonly uri: string;
  readonly text: string;
  readonly skipped: Skipped;
  readonly task: Task<Kind>;
  /** What the progress indicator says while no statement is running. */
  readonly title: string;
  isWanted(): boolean;
  /** Whether a job that is no longer wanted is computing something that the next one will need. */
  isWorthFinishing?(statement: Range | undefined): boolean;
}

export type Cause = 'time' | 'slow' | 'cancelled' | 'unwanted' | 'memory' | 'crash';

export interface Stop {
  readonly kind: 'stopped';
  readonly cause: Cause;
  /** The one that was running. */
  readonly statement: Range | undefined;
  readonly seconds: number;
}

export type Ending<Kind extends TaskKind = TaskKind> =
  | { readonly kind: 'answered'; readonly answer: Answer<Kind> }
  | { readonly kind: 'failed'; readonly message: string }
  | Stop;

export interface LaneHost {
  readonly spawn: Spawn;
  /** In seconds. */
  timeLimit(): number;
  startProgress(cancel: () => void): Progress;
  reportDeath(cause: 'memory' | 'crash', detail: string): void;
}

export interface LaneOptions {
  readonly isBackground?: boolean;
  /** A statement that runs longer, in milliseconds, is stopped as `slow`. */
  readonly slowAfter?: number;
  /** The longest that unwanted work may keep other work waiting, in milliseconds. */
  readonly mostPatience?: number;
}

interface Entry {
  readonly job: Job;
  resolve(ending: Ending): void;
}

interface Running extends Entry {
  readonly clock: ReturnType<typeof setInterval>;
  tickedAt: number;
  age: number;
  /** The age at its last step. Undefined until the worker has started and read the text, which no limit counts. */
  steppedAt?: number;
  statement?: Range;
  progress?: Progress;
}

/** One worker and its queue. Terminating the worker is the only way to stop a job, and loses its cached results. */
export class Lane {
  private thread?: Thread;
  private queue: Entry[] = [];
  private running?: Running;
  private readonly texts = new Map<string, string>();
  /** The longest step that this worker has finished: a measure of what terminating it would throw away. */
  private invested = 0;

  constructor(
    private readonly host: LaneHost,
    private readonly options: LaneOptions = {},
  ) {}

  run<Kind extends TaskKind>(job: Job<Kind>): Promise<Ending<Kind>> {
    return new Promise<Ending>((resolve) => {
      this.queue.push({ job: job as Job, resolve });
      this.advance();
    }) as Promise<Ending<Kind>>;
  }

  /** Starts the worker ahead of its first job. */
  warm(): Thread {
    if (this.thread) return this.thread;
    const listener: ThreadListener = {
      receive: (message) => thread === this.thread && this.receive(message),
      died: (cause, detail) => {
        if (thread !== this.thread) return;
        this.host.reportDeath(cause, detail);
        this.stop(cause);
      },
    };
    const thread = this.host.spawn(listener, !!this.options.isBackground);
    return (this.thread = thread);
  }

  forget(uri: string): void {
    if (this.texts.delete(uri)) this.thread?.post({ kind: 'forget', uri });
  }

  /** Stops the running job, if there is one. */
  cancel(): void {
    if (this.running) this.stop('cancelled');
  }

  /** Drops every job, and the worker with all that it has computed. */
  clear(): void {
    for (const entry of this.queue.splice(0)) entry.resolve(NEVER_STARTED);
    this.stop('unwanted');
  }

  private advance(): void {
    const wanted: Entry[] = [];
    for (const entry of this.queue) {
      if (entry.job.isWanted()) wanted.push(entry);
      else entry.resolve(NEVER_STARTED);
    }
    this.queue = wanted;
    if (this.running) return this.watch(this.running);
    const entry = this.queue.shift();
    if (!entry) return;
    const { uri, text, skipped, task } = entry.job;
    const clock = setInterval(() => this.tick(running), TICK);
    const running: Running = { ...entry, clock, tickedAt: performance.now(), age: 0 };
    this.running = running;
    this.warm().post({ kind: 'run', uri, text: this.texts.get(uri) === text ? undefined : text, skipped, task });
    this.texts.set(uri, text);
  }

  private tick(running: Running): void {
    const now = performance.now();
    running.age += Math.min(now - running.tickedAt, LONGEST_TICK);
    running.tickedAt = now;
    this.advance();
  }

  private receive(message: FromWorker): void {
    const { running } = this;
    if (!running) return;
    this.invested = Math.max(this.invested, stepAge(running));
    if (message.kind !== 'step') return this.finish(message);
    running.statement = message.statement;
    running.steppedAt = running.age;
  }

  private watch(running: Running): void {
    const { job, statement } = running;
    const age = stepAge(running);
    if (age > 1000 * this.host.timeLimit()) return this.stop('time');
    if (statement && age > (this.options.slowAfter ?? Infinity)) return this.stop('slow');
    if (!job.isWanted() && !job.isWorthFinishing?.(statement)) {
      if (age > this.patience) this.stop('unwanted');
    } else if (running.age > PROGRESS_DELAY) {
      running.progress ??= this.host.startProgress(() => running === this.running && this.cancel());
      running.progress.say(statement ? job.text.slice(statement.start, statement.end) : job.title);
    }
  }

  /** Waiting as long as recomputing would take is never worse than twice the better choice. */
  private get patience(): number {
    const worth = Math.max(LEAST_PATIENCE, Math.min(this.invested, this.options.mostPatience ?? Infinity));
    return this.queue.length ? worth : Math.max(this.invested, IDLE_PATIENCE);
  }

  private stop(cause: Cause): void {
    this.thread?.terminate();
    this.thread = undefined;
    this.texts.clear();
    this.invested = 0;
    if (!this.running) return;
    const seconds = cause === 'time' ? this.host.timeLimit() : Math.ceil(stepAge(this.running) / 100) / 10;
    this.finish({ kind: 'stopped', cause, statement: this.running.statement, seconds });
  }

  private finish(ending: Ending): void {
    const { running } = this;
    this.running = undefined;
    clearInterval(running?.clock);
    running?.progress?.end();
    running?.resolve(ending);
    // Whoever waits for this job hears first, and may no longer want the next.
    queueMicrotask(() => this.advance());
  }
}

const NEVER_STARTED: Stop = { kind: 'stopped', cause: 'unwanted', statement: undefined, seconds: 0 };

function stepAge({ age, steppedAt = age }: Running): number {
  return age - steppedAt;
}
