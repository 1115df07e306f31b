import { Worker } from 'node:worker_threads';
import type { Spawn } from './messages';

/** A runaway computation ends its worker well before it can exhaust the machine. */
const HEAP_MEGABYTES = 2048;

export function nodeThreads(script: string): Spawn {
  return ({ receive, died }, isBackground) => {
    const worker = new Worker(script, {
      resourceLimits: { maxOldGenerationSizeMb: HEAP_MEGABYTES },
      workerData: { isBackground },
    });
    worker.on('message', receive);
    worker.on('error', (error: NodeJS.ErrnoException) => {
      died(error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? 'memory' : 'crash', error.stack ?? String(error));
    });
    worker.on('exit', (status) => died('crash', `The worker exited with status ${status}.`));
    return { post: (message) => worker.postMessage(message), terminate: () => void worker.terminate() };
  };
}
