import * as vscode from 'vscode';
import type { BaseLanguageClient } from 'vscode-languageclient';
import type { FileFunction, Requests, Target } from '../../../server/src/protocol';
import type { Preview } from '../preview';
import { documentAt, plqEditor } from '../preview/documents';
import { latestFile } from './files';

interface FileInView {
  readonly uri: string;
  readonly functions: readonly FileFunction[];
  readonly atCursor: FileFunction | undefined;
}

export function isTarget(value: unknown): value is Target {
  const { uri, expression } = (value ?? {}) as Partial<Target>;
  return typeof uri === 'string' && typeof expression === 'string';
}

export function applied(operation: string, { uri, expression }: Target): Target {
  return { uri, expression: `${operation}(${expression})` };
}

/** The function under the cursor, or the file's only one, or else the one that the user picks. */
export async function chooseFunction(client: BaseLanguageClient, preview: Preview): Promise<Target | undefined> {
  const file = await fileInView(client, preview);
  if (!file) return undefined;
  const { uri, atCursor } = file;
  const names = (atCursor?.kind === 'function' ? [atCursor] : file.functions)
    .filter(({ kind }) => kind === 'function')
    .map(({ name }) => name);
  if (!names.length) return explain('This file defines no function yet. Try f(x, y) = x*y on box([0, 1], [0, 1]).');
  const title = 'Which function?';
  const expression = names.length === 1 ? names[0] : await vscode.window.showQuickPick(names, { title });
  return expression ? { uri, expression } : undefined;
}

/** Lets the user pick a result: first what is under the cursor or in the preview, then the rest of the file. */
export async function chooseResult(client: BaseLanguageClient, preview: Preview): Promise<Target | undefined> {
  const file = await fileInView(client, preview);
  if (!file) return undefined;
  const { uri, functions, atCursor } = file;
  const shown = preview.current();
  const inPreview = shown?.uri === uri ? shown.expression : undefined;
  const resultsOf = ({ kind, name }: FileFunction): string[] =>
    kind === 'function' ? [`conjugate(${name})`, `envelope(${name})`, name] : [name];
  const expressions = new Set([
    ...(inPreview ? [inPreview] : []),
    ...[...(atCursor ? [atCursor] : []), ...functions].flatMap(resultsOf),
  ]);
  if (!expressions.size) return explain('This file has no function and no show line yet.');
  const items = [...expressions].map((label) => ({ label, description: label === inPreview ? 'in the preview' : '' }));
  const picked = await vscode.window.showQuickPick(items, { title: 'Which result?' });
  return picked && (picked.label === inPreview ? shown : { uri, expression: picked.label });
}

async function fileInView(client: BaseLanguageClient, preview: Preview): Promise<FileInView | undefined> {
  const editor = plqEditor();
  const previewed = editor && editor === vscode.window.activeTextEditor ? undefined : preview.current()?.uri;
  const uri = previewed ?? (editor?.document ?? latestFile())?.uri.toString();
  if (!uri || !(await documentAt(uri))) return explain('Open a PLQ file first.');
  const functions = await client.sendRequest<Requests['plq/functions']['result']>('plq/functions', { uri });
  const line = editor?.document.uri.toString() === uri ? editor.selection.active.line : -1;
  const atCursor = functions.find(({ range }) => range.start.line <= line && line <= range.end.line);
  return { uri, functions, atCursor };
}

function explain(message: string): undefined {
  void vscode.window.showInformationMessage(message);
  return undefined;
}
