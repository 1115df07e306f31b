import * as vscode from 'vscode';
import type { BaseLanguageClient } from 'vscode-languageclient';
import type { FileFunction, PreviewQuery, Requests, View } from '../../../server/src/protocol';
import { documentAt } from './documents';

type Result = Requests['plq/preview']['result'];

/** The webview's questions, on their way to the server and back. */
export class Questions {
  private readonly pending = new Map<number, vscode.CancellationTokenSource>();
  private knownViews: readonly View[] = [];

  constructor(private readonly client: BaseLanguageClient) {}

  /** Undefined when the question was cancelled. */
  async ask(id: number, uri: string, query: PreviewQuery): Promise<Result | undefined> {
    const cancellation = new vscode.CancellationTokenSource();
    this.pending.set(id, cancellation);
    const result = await this.send(uri, query, cancellation.token).catch((error: unknown) => ({
      failure: error instanceof Error ? error.message : String(error),
    }));
    if (this.pending.get(id) === cancellation) this.pending.delete(id);
    const isCancelled = cancellation.token.isCancellationRequested;
    cancellation.dispose();
    return isCancelled ? undefined : result;
  }

  /** Empty when the file or the server is gone: the preview's own question then says why. */
  async functions(uri: string): Promise<readonly FileFunction[]> {
    if (!(await documentAt(uri))) return [];
    return this.client.sendRequest<Requests['plq/functions']['result']>('plq/functions', { uri }).catch(() => []);
  }

  /** Empty for as long as the server cannot be reached. */
  async views(): Promise<readonly View[]> {
    if (this.knownViews.length) return this.knownViews;
    return (this.knownViews = await this.client.sendRequest<readonly View[]>('plq/views', {}).catch(() => []));
  }

  cancel(id: number): void {
    this.pending.get(id)?.cancel();
  }

  cancelAll(): void {
    for (const cancellation of this.pending.values()) cancellation.cancel();
  }

  private async send(uri: string, query: PreviewQuery, token: vscode.CancellationToken): Promise<Result> {
    const document = await documentAt(uri);
    if (!document) return { failure: 'The file is closed or no longer exists.' };
    const result = await this.client.sendRequest<Result>('plq/preview', { uri, query }, token);
    return 'version' in result && result.version !== document.version ? { failure: 'The file has changed.' } : result;
  }
}
