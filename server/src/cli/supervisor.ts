import { createRequire } from 'node:module';
import path from 'node:path';
import type { Worker } from 'node:worker_threads';
import { DEFAULT_TIME_LIMIT_SECONDS } from '../language/limits';
import { LOADING, PROGRESS, type Answer, type Job, type Step } from './job';
import { quickTry } from './quick-try';

const WATCH_INTERVAL_MS = 25;

type Stop = 'time' | 'memory';

/**
 * Runs all but the quickest jobs in a worker thread. A step that runs out of time or memory costs the worker, and the
 * job starts again.
 */
export class Supervisor {
  private readonly progress = new Int32Array(new SharedArrayBuffer(2 * Int32Array.BYTES_PER_ELEMENT));
  private worker: Worker | undefined;

  async run(job: Omit<Job, 'stopped'>): Promise<Answer> {
    const stopped = new Map<Step, Stop>();
    const quick = quickTry({ ...job, stopped });
    if (quick) return quick;
    for (;;) {
      const outcome = await this.attempt({ ...job, stopped });
      if (typeof outcome !== 'string') return outcome;
      const step = this.progress[PROGRESS.step];
      await this.close();
      if (stopped.has(LOADING)) throw new Error(`The computation ran out of ${outcome}.`);
      stopped.set(stopped.has(step) ? LOADING : step, outcome);
    }
  }

  async close(): Promise<void> {
    const { worker } = this;
    this.worker = undefined;
    await worker?.terminate();
  }

  private attempt(job: Job): Promise<Answer | Stop> {
    const { progress } = this;
    progress[PROGRESS.step] = LOADING;
    const threads = createRequire(__filename)('node:worker_threads') as { Worker: typeof Worker };
    const worker = (this.worker ??= new threads.Worker(path.join(__dirname, 'cli-worker.js'), {
      workerData: progress,
    }));
    let watch: NodeJS.Timeout;
    return new Promise<Answer | Stop>((resolve, reject) => {
      let [changes, since] = [-1, 0];
      watch = setInterval(() => {
        const seen = Atomics.load(progress, PROGRESS.changes);
        if (seen !== changes) [changes, since] = [seen, performance.now()];
        // Loading is no computation, so a short limit does not apply to it.
        const least = Atomics.load(progress, PROGRESS.step) === LOADING ? DEFAULT_TIME_LIMIT_SECONDS : 0;
        if (job.timeLimit && performance.now() - since > 1000 * Math.max(job.timeLimit, least)) resolve('time');
      }, WATCH_INTERVAL_MS);
      worker.removeAllListeners('error').once('message', resolve);
      worker.on('error', (error: NodeJS.ErrnoException) =>
        error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? resolve('memory') : reject(error),
      );
      worker.postMessage(job);
    }).finally(() => clearInterval(watch));
  }
}
