// The server's worker, which also tells the size of its live heap when asked.
import { BroadcastChannel } from 'node:worker_threads';
import { serveParent } from '../../server/src/lsp/work/node-parent';

serveParent();

const channel = new BroadcastChannel('heap');
channel.onmessage = ({ data }) => {
  if (data !== '?') return;
  globalThis.gc();
  channel.postMessage(process.memoryUsage().heapUsed);
};
