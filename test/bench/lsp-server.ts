// The server as server/src/lsp/node.ts starts it, with one more request: the live heap of all its threads.
import path from 'node:path';
import { BroadcastChannel } from 'node:worker_threads';
import { createConnection } from 'vscode-languageserver/node';
import { startServer } from '../../server/src/lsp/server';
import { nodeThreads } from '../../server/src/lsp/work/node-threads';

const spawn = nodeThreads(path.join(__dirname, 'worker.js'));
const threads = new Set();

function countedSpawn(listener, isBackground) {
  const thread = spawn(listener, isBackground);
  threads.add(thread);
  return { ...thread, terminate: () => threads.delete(thread) && thread.terminate() };
}

const connection = createConnection();
connection.onRequest('bench/heap', async () => {
  const channel = new BroadcastChannel('heap');
  const sizes = [];
  await new Promise((resolve) => {
    channel.onmessage = ({ data }) => sizes.push(data) === threads.size && resolve(undefined);
    channel.postMessage('?');
  });
  channel.close();
  globalThis.gc();
  return sizes.reduce((sum, size) => sum + size, process.memoryUsage().heapUsed);
});
startServer(connection, () => countedSpawn);
