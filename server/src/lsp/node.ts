// The server as a Node program: the desktop extension starts it, and so does `plq lsp --stdio`.
// In a thread, the same program is one of the server's workers.
import { join } from 'node:path';
import { isMainThread } from 'node:worker_threads';
import { createConnection } from 'vscode-languageserver/node';
import { withLifecycle } from './lifecycle';
import { startServer } from './server';
import { serveParent } from './work/node-parent';
import { nodeThreads } from './work/node-threads';

if (isMainThread) {
  startServer(
    withLifecycle((options) => createConnection(options)),
    () => nodeThreads(join(__dirname, 'worker.js')),
  );
} else serveParent();
