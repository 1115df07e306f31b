// Writes the values of the sliders into the file, as one edit that can be undone.
import * as vscode from 'vscode';
import type { BaseLanguageClient } from 'vscode-languageclient';
import type { Requests, Wish } from '../../../server/src/protocol';
import { documentAt } from './documents';

export async function setDefaults(client: BaseLanguageClient, uri: string, values: readonly Wish[]): Promise<void> {
  const document = await documentAt(uri);
  const result = await client.sendRequest<Requests['plq/defaults']['result']>('plq/defaults', { uri, values });
  if (document && 'edits' in result && result.edits.length && result.version === document.version) {
    const edit = new vscode.WorkspaceEdit();
    for (const { range, newText } of result.edits)
      edit.replace(document.uri, client.protocol2CodeConverter.asRange(range), newText);
    if (await vscode.workspace.applyEdit(edit)) return;
  }
  void vscode.window.showWarningMessage(
    'The defaults were not written: the file has changed, has an error in a param line, or is read-only.',
  );
}
