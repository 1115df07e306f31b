// The extension in a browser, where the server and its workers are web workers.
import * as vscode from 'vscode';
import { BrowserMessageReader, BrowserMessageWriter, LanguageClient } from 'vscode-languageclient/browser';
import type { MessageTransports } from 'vscode-languageclient';
import { clientOptions, start } from './extension';

export { deactivate } from './extension';

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const [serverUrl, workerUrl] = await Promise.all(['server.js', 'worker.js'].map((name) => scriptUrl(context, name)));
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
async function scriptUrl(context: vscode.ExtensionContext, name: string): Promise<string> {
  const bytes = await vscode.workspace.fs.readFile(vscode.Uri.joinPath(context.extensionUri, 'dist', 'web', name));
  const url = URL.createObjectURL(new Blob([bytes.slice()], { type: 'text/javascript' }));
  context.subscriptions.push({ dispose: () => URL.revokeObjectURL(url) });
  return url;
}
