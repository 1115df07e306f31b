/** Starting a worker takes longer than most jobs do, so a small job is first tried on the main thread. */
import { Script } from 'node:vm';
import { answer } from './answer';
import type { Answer, Job } from './job';

/** A job that needs longer starts again in the worker, so this is the most that a try can waste. */
const MILLISECONDS = 300;
const MOST_BYTES = 10_000;

/** Running out of memory would end the process. In so short a time, that takes a heap that was made small. */
const HAS_SMALL_HEAP = /max.(?:old.space|heap).size/.test([...process.execArgv, process.env.NODE_OPTIONS].join());

/** A try that was stopped may have left the engine's caches half written. */
let wasStopped = false;

/** Undefined if the job needs the worker. */
export function quickTry(job: Job): Answer | undefined {
  const hasShortLimit = job.timeLimit > 0 && 1000 * job.timeLimit < MILLISECONDS;
  if (wasStopped || HAS_SMALL_HEAP || hasShortLimit || job.bytes.length > MOST_BYTES) return undefined;
  try {
    const found = withTimeout(() => answer(job, () => undefined));
    // The worker has a deeper stack, so a fault here may be none there.
    return found.diagnostics.some(({ code }) => code === 'internal-error') ? undefined : found;
  } catch {
    wasStopped = true;
    return undefined;
  }
}

/** Only a script can be given a time limit, and it sees nothing but globals. */
function withTimeout(work: () => Answer): Answer {
  Object.assign(globalThis, { plqWork: work });
  return new Script('plqWork()').runInThisContext({ timeout: MILLISECONDS }) as Answer;
}
