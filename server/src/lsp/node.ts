// The server as a Node program: the desktop extension starts it, and so does `plq lsp --stdio`.
import { join } from 'node:path';
import { createConnection } from 'vscode-languageserver/node';
import { withLifecycle } from './lifecycle';
import { startServer } from './server';
import { nodeThreads } from './work/node-threads';

startServer(
  withLifecycle((options) => createConnection(options)),
  () => nodeThreads(join(__dirname, 'worker.js')),
);
