// The extension in a browser, where the server and its workers are web workers.
import * as vscode from 'vscode';
import { BrowserMessageReader, BrowserMessageWriter, LanguageClient } from 'vscode-languageclient/browser';
import type { MessageTransports } from 'vscode-languageclient';
import { clientOptions, start } from './extension';

export { deactivate } from './extension';

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const read = (name: string): Thenable<Uint8Array> =>
    vscode.workspace.fs.readFile(vscode.Uri.joinPath(context.extensionUri, 'dist', 'web', name));
  const [program, prelude] = await Promise.all(['server.js', 'worker.js'].map(read));
  const [serverUrl, workerUrl] = [scriptUrl(context, program), scriptUrl(context, prelude, program)];
  let worker: Worker | undefined;
  context.subscriptions.push({ dispose: () => worker?.terminate() });
  // VS Code wraps the constructor, so the client would not know a worker for one if it were given it.
  const server = async (): Promise<MessageTransports> => {
    worker?.terminate();
    worker = new Worker(serverUrl, { name: 'PLQ server' });
    return { reader: new BrowserMessageReader(worker), writer: new BrowserMessageWriter(worker) };
  };
  return start(context, new LanguageClient('plq', 'PLQ', server, clientOptions({ workerUrl })));
}

/** A worker's script must have the page's origin, which an extension's files need not have. */
function scriptUrl(context: vscode.ExtensionContext, ...parts: Uint8Array[]): string {
  const url = URL.createObjectURL(
    new Blob(
      parts.map((bytes) => bytes.slice()),
      { type: 'text/javascript' },
    ),
  );
  context.subscriptions.push({ dispose: () => URL.revokeObjectURL(url) });
  return url;
}
