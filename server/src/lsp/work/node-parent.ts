// A worker's side of a Node thread.
import { constants, getPriority, setPriority } from 'node:os';
import { parentPort, workerData } from 'node:worker_threads';
import { serveTasks } from './worker';

export function serveParent(): void {
  // Only on Linux is a priority the thread's own, rather than the whole server's. It may be lowered but not raised.
  if (workerData.isBackground && process.platform === 'linux') {
    try {
      setPriority(Math.max(getPriority(), constants.priority.PRIORITY_BELOW_NORMAL));
    } catch {
      // A sandbox may forbid it, and the work can be done at any priority.
    }
  }
  parentPort?.on(
    'message',
    serveTasks((message) => parentPort?.postMessage(message)),
  );
}
