// Starts the server's workers as Node threads, with a limit on their memory.
import { Worker } from 'node:worker_threads';
import type { Spawn } from './messages';

/**
 * A runaway computation ends its worker well before it can exhaust the machine. In Electron, which runs desktop
 * VS Code, all threads of a process share one heap of 4 GB, and filling that aborts the whole server. There the two
 * workers in the background and the three others get 3.25 GB together, which leaves room for the main thread.
 */
export function heapMegabytes(isBackground: boolean, isElectron = 'electron' in process.versions): number {
  if (!isElectron) return 2048;
  return isBackground ? 1088 : 384;
}

export function nodeThreads(script: string): Spawn {
  return ({ receive, died }, isBackground) => {
    const worker = new Worker(script, {
      resourceLimits: { maxOldGenerationSizeMb: heapMegabytes(isBackground) },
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
