// The server as a web worker. The extension tells it where the script for its own workers is.
// That is this same script, after web-worker.ts.
import { BrowserMessageReader, BrowserMessageWriter, createConnection } from 'vscode-languageserver/browser';
import { withLifecycle } from './lifecycle';
import { startServer } from './server';
import type { Spawn } from './work/messages';
import { serveTasks } from './work/worker';

function webThreads(url: string): Spawn {
  return ({ receive, died }) => {
    const worker = new Worker(url);
    worker.onmessage = ({ data }) => receive(data);
    worker.onerror = (event) => {
      // Otherwise the error rises to the extension, which takes it for the end of the server.
      event.preventDefault();
      died('crash', event.message ?? 'The worker could not be loaded.');
    };
    return { post: (message) => worker.postMessage(message), terminate: () => worker.terminate() };
  };
}

const scope = self as unknown as Worker;
if ('isPlqWorker' in self) {
  const receive = serveTasks((message) => scope.postMessage(message));
  scope.onmessage = ({ data }) => receive(data);
} else {
  const connection = withLifecycle((options) =>
    createConnection(new BrowserMessageReader(scope), new BrowserMessageWriter(scope), options),
  );
  startServer(connection, ({ initializationOptions }) => webThreads(initializationOptions.workerUrl));
}
