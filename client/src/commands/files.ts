import * as vscode from 'vscode';
import { plqEditor } from '../preview/documents';
import { EXAMPLES } from './examples';

const TEMPLATE = `# Hover over a vertex or over f, or click "Compute conjugate".
f(x, y) = x*y on polygon((0, 0), (1, 0), (1, 1))

show envelope(f)
show conjugate(f)(1, 1/2)
`;

export function newFile(): Promise<void> {
  return openUntitled(TEMPLATE);
}

/** The PLQ file that was opened last, whether or not it is in sight. */
export function latestFile(): vscode.TextDocument | undefined {
  return vscode.workspace.textDocuments.findLast(({ languageId }) => languageId === 'plq');
}

/** For a command that is run from the walkthrough, which may hide every editor. */
export async function bringFileIntoSight(): Promise<void> {
  if (plqEditor()) return;
  const document = latestFile();
  await (document ? vscode.window.showTextDocument(document) : newFile());
}

/** Opens a copy, so that the example can be changed freely. `name` is that of its file, without `.plq`. */
export async function openExample(extensionUri: vscode.Uri, name?: string): Promise<void> {
  const examples = await readExamples(vscode.Uri.joinPath(extensionUri, 'examples'));
  const example =
    examples.find(({ label }) => label === name) ??
    (await vscode.window.showQuickPick(examples, { title: 'Open Example', matchOnDetail: true }));
  if (example) await openUntitled(example.text);
}

async function readExamples(folder: vscode.Uri): Promise<(vscode.QuickPickItem & { text: string })[]> {
  const { fs } = vscode.workspace;
  return Promise.all(
    EXAMPLES.map(async (label) => {
      const text = new TextDecoder().decode(await fs.readFile(vscode.Uri.joinPath(folder, `${label}.plq`)));
      return { label, detail: openingComment(text), text };
    }),
  );
}

function openingComment(text: string): string | undefined {
  return /^(#.*\r?\n)+/.exec(text)?.[0].replace(/\s*^#/gm, '').trim();
}

export async function openUntitled(content: string): Promise<void> {
  await vscode.window.showTextDocument(await vscode.workspace.openTextDocument({ language: 'plq', content }));
}
