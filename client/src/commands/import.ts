// Imports samples or a CCA matrix. The result opens as a new, unsaved file, so nothing is ever overwritten.
import * as vscode from 'vscode';
import type { BaseLanguageClient } from 'vscode-languageclient';
import type { Requests } from '../../../server/src/protocol';
import { openUntitled } from './files';

type Request = Requests['plq/import'];
type Source = Omit<Request['params'], 'options'>;
type Options = Request['params']['options'];

const TITLE = 'Import Data';
/** A larger file is not even read. The server has the exact limit, which counts characters. */
const MOST_BYTES = 32_000_000;

/** Another extension or a key binding may pass a file. */
export async function importData(client: BaseLanguageClient, given: unknown): Promise<void> {
  const source = await (given instanceof vscode.Uri ? readFile(given) : chooseSource());
  if (!source) return;
  let options: Options | undefined = {};
  while (options) {
    const result: Request['result'] = await client.sendRequest('plq/import', { ...source, options });
    let more: Options | undefined;
    if ('failure' in result) {
      const message: string = `${result.line ? `Line ${result.line}: ` : ''}${result.failure}`;
      if (!result.option) return explain(source.name, message);
      more = await (result.option === 'decimal' ? askForMark(message) : askForColumns(message));
    } else {
      if (result.kind === 'matrix' || options.interpolate) return openUntitled(result.text);
      more = await askForShape();
      if (more && !more.interpolate) return openUntitled(result.text);
    }
    options = more && { ...options, ...more };
  }
}

async function chooseSource(): Promise<Source | undefined> {
  const editor = vscode.window.activeTextEditor;
  const inEditor = editor && (!editor.selection.isEmpty || editor.document.languageId !== 'plq');
  const name = editor ? nameOf(editor.document.uri) : '';
  const fromEditor = async (): Promise<Source> => ({
    name,
    data: editor?.document.getText(editor.selection.isEmpty ? undefined : editor.selection) ?? '',
  });
  const items = [
    ...(inEditor
      ? [{ label: editor.selection.isEmpty ? 'This file' : 'The selection', description: name, read: fromEditor }]
      : []),
    { label: 'A file…', description: 'a CSV table of (x, f) or (x, y, f), or a CCA matrix', read: pickFile },
    {
      label: 'The clipboard',
      description: 'cells of a spreadsheet, or a CCA matrix from MATLAB or Scilab',
      read: async () => ({ name: 'the clipboard', data: await vscode.env.clipboard.readText() }),
    },
  ];
  return (await vscode.window.showQuickPick(items, { title: TITLE, placeHolder: 'Where is the data?' }))?.read();
}

async function pickFile(): Promise<Source | undefined> {
  const [uri] = (await vscode.window.showOpenDialog({ title: TITLE, openLabel: 'Import' })) ?? [];
  return uri && readFile(uri);
}

/** The server finds out the encoding. */
async function readFile(uri: vscode.Uri): Promise<Source | undefined> {
  const { fs } = vscode.workspace;
  const name = nameOf(uri);
  if ((await fs.stat(uri)).size > MOST_BYTES) return explain(name, `It has more than ${MOST_BYTES / 1e6} MB.`);
  return { name, data: Array.from(await fs.readFile(uri)) };
}

function askForShape(): Thenable<Options | undefined> {
  return choose('What is the function between the samples?', [
    {
      label: 'Points',
      description: '+∞ between them; the envelope is their lower hull',
      options: { interpolate: false },
    },
    {
      label: 'Linear',
      description: 'interpolated on segments, or on Delaunay triangles',
      options: { interpolate: true },
    },
  ]);
}

function askForMark(message: string): Thenable<Options | undefined> {
  return choose(message, [
    { label: 'Decimal point', description: '1,234.5', options: { decimal: 'point' } },
    { label: 'Decimal comma', description: '1.234,5', options: { decimal: 'comma' } },
  ]);
}

async function askForColumns(message: string): Promise<Options | undefined> {
  const placeHolder = 'The columns of (x, f) or (x, y, f), by heading or number, such as 1, 2';
  const text = await vscode.window.showInputBox({ title: TITLE, prompt: unlinked(message), placeHolder });
  return text ? { columns: text.split(',').map((name) => name.trim()) } : undefined;
}

async function choose(
  placeHolder: string,
  items: readonly (vscode.QuickPickItem & { options: Options })[],
): Promise<Options | undefined> {
  return (await vscode.window.showQuickPick(items, { title: TITLE, placeHolder }))?.options;
}

function nameOf({ path }: vscode.Uri): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

function explain(name: string, message: string): undefined {
  void vscode.window.showErrorMessage(unlinked(`Cannot import ${name}. ${message}`));
  return undefined;
}

/** A notification or a prompt would turn [text](command:…) from the user's data into a link. */
function unlinked(message: string): string {
  return message.replaceAll('](', '] (');
}
