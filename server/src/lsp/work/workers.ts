import { MessageType, ShowMessageNotification, type Connection } from 'vscode-languageserver';
import { Lane, type LaneHost } from './lane';
import type { Spawn, Task } from './messages';
import { startProgress } from './progress';

/** In milliseconds. */
const SLOW_AFTER = 1000;
const HOVER_PATIENCE = 250;
/** A worker that cannot even start dies at every keystroke, and once is enough to say so. */
const QUIET_AFTER_DEATH = 30_000;

/** The server's workers. Each kind of work has its own, so that none waits for another. */
export class Workers {
  readonly quick: Lane;
  readonly patient: Lane;
  readonly hover: Lane;
  /** For the preview and the exports, which want the same results. */
  readonly results: Lane;
  /** For the preview's formulas in symbols, which may take long while its figures follow a slider. */
  private readonly cases: Lane;
  private toldAt = -Infinity;

  constructor(
    private readonly connection: Connection,
    spawn: Spawn,
    timeLimit: () => number,
  ) {
    const host: LaneHost = {
      spawn,
      timeLimit,
      startProgress: (cancel) => startProgress(connection, cancel),
      reportDeath: (cause, detail) => this.reportDeath(cause, detail),
    };
    this.quick = new Lane(host, { slowAfter: SLOW_AFTER });
    this.patient = new Lane(host, { isBackground: true });
    this.hover = new Lane(host, { mostPatience: HOVER_PATIENCE });
    this.results = new Lane(host, { isBackground: true });
    this.cases = new Lane(host);
  }

  /** For any task but a check. */
  laneFor(task: Task): Lane {
    if (task.kind === 'hover') return this.hover;
    return task.kind === 'preview' && ['cases', 'place'].includes(task.query.kind) ? this.cases : this.results;
  }

  get lanes(): Lane[] {
    return [this.quick, this.patient, this.hover, this.results, this.cases];
  }

  private reportDeath(cause: 'memory' | 'crash', detail: string): void {
    this.connection.console.error(detail);
    if (performance.now() - this.toldAt < QUIET_AFTER_DEATH) return;
    this.toldAt = performance.now();
    const what = cause === 'memory' ? 'ran out of memory' : 'ended unexpectedly';
    const message = `A PLQ computation ${what}. Its worker has been replaced.`;
    void this.connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Warning, message });
  }
}
