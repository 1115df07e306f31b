import { parentPort, workerData } from 'node:worker_threads';
import { answer } from './answer';
import { PROGRESS, type Job, type Step } from './job';

const progress = workerData as Int32Array;

function report(step: Step): void {
  Atomics.store(progress, PROGRESS.step, step);
  Atomics.add(progress, PROGRESS.changes, 1);
}

parentPort?.on('message', (job: Job) => parentPort?.postMessage(answer(job, report)));
