import * as vscode from 'vscode';
import type { Offsets } from '../../../server/src/protocol';

/** Opens the document if need be, which makes it known to the server. */
export async function documentAt(uri: string): Promise<vscode.TextDocument | undefined> {
  const open = vscode.workspace.textDocuments.find((document) => document.uri.toString() === uri);
  // Opening an untitled document that has been closed would make a new, empty one.
  if (open || uri.startsWith('untitled:')) return open;
  return vscode.workspace.openTextDocument(vscode.Uri.parse(uri)).then(undefined, () => undefined);
}

/** The active editor if it holds a PLQ file. While something else has the focus, any such editor in sight. */
export function plqEditor(): vscode.TextEditor | undefined {
  const { activeTextEditor, visibleTextEditors } = vscode.window;
  return [activeTextEditor, ...visibleTextEditors].find((editor) => editor?.document.languageId === 'plq');
}

/** Selects some text in an editor, leaving the preview's column to the preview. */
export async function revealSource(uri: string, offsets: Offsets, previewColumn?: vscode.ViewColumn): Promise<void> {
  const document = await documentAt(uri);
  if (!document) return;
  const visible = vscode.window.visibleTextEditors.find((editor) => editor.document === document);
  const otherColumn = previewColumn === vscode.ViewColumn.One ? vscode.ViewColumn.Two : vscode.ViewColumn.One;
  await vscode.window.showTextDocument(document, {
    viewColumn: visible?.viewColumn ?? otherColumn,
    selection: new vscode.Range(document.positionAt(offsets.start), document.positionAt(offsets.end)),
  });
}
