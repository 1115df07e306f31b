import { parentPort } from 'node:worker_threads';
import { serveTasks } from './work/worker';

parentPort?.on(
  'message',
  serveTasks((message) => parentPort?.postMessage(message)),
);
