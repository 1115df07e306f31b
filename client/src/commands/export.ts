import * as vscode from 'vscode';
import type { BaseLanguageClient } from 'vscode-languageclient';
import type { ExportFormat, Requests, Target } from '../../../server/src/protocol';
import { documentAt } from '../preview/documents';

const STATUS_MILLISECONDS = 5000;

const FORMATS: Record<ExportFormat, { label: string; description: string; language: string }> = {
  latex: { label: 'LaTeX', description: 'formulas in a cases environment', language: 'latex' },
  svg: { label: 'SVG', description: 'a figure of the regions', language: 'xml' },
  tikz: { label: 'TikZ', description: 'a figure of the regions, for LaTeX', language: 'latex' },
  python: { label: 'Python', description: 'a NumPy function', language: 'python' },
  matlab: { label: 'MATLAB/Octave', description: 'a function file', language: 'matlab' },
  c: { label: 'C', description: 'a function of doubles', language: 'c' },
  cvxpy: { label: 'CVXPY', description: 'a conic model, for your own variables', language: 'python' },
  cbf: { label: 'CBF', description: 'a conic model in the Conic Benchmark Format', language: 'plaintext' },
  cca: { label: 'CCA', description: 'a matrix of the CCA toolbox, for one variable', language: 'matlab' },
  text: { label: 'Text', description: 'as the plq command prints it', language: 'plaintext' },
  json: { label: 'JSON', description: 'formulas and conditions for other programs', language: 'json' },
};

export async function copyLatex(client: BaseLanguageClient, target: Target): Promise<void> {
  const result = await exported(client, target, 'latex');
  if (!result) return;
  await vscode.env.clipboard.writeText(result.text);
  vscode.window.setStatusBarMessage(`$(check) Copied ${target.expression} as LaTeX`, STATUS_MILLISECONDS);
}

/** Opens the result in a new, unsaved editor, from which it can be copied or saved in any kind of workspace. */
export async function exportResult(client: BaseLanguageClient, target: Target, given?: ExportFormat): Promise<void> {
  const format = given ?? (await pickFormat(target));
  if (!format) return;
  const result = await exported(client, target, format);
  if (!result) return;
  const { language } = FORMATS[format];
  const isKnown = (await vscode.languages.getLanguages()).includes(language);
  const content = `${result.text}\n`;
  const document = await vscode.workspace.openTextDocument({ content, language: isKnown ? language : 'plaintext' });
  await vscode.window.showTextDocument(document);
  if (format === 'matlab') void vscode.window.showInformationMessage(`Save this function as ${result.fileName}.`);
}

async function pickFormat({ expression }: Target): Promise<ExportFormat | undefined> {
  const items = Object.entries(FORMATS).map(([format, item]) => ({ ...item, format: format as ExportFormat }));
  return (await vscode.window.showQuickPick(items, { title: `Export ${expression} as` }))?.format;
}

async function exported(
  client: BaseLanguageClient,
  target: Target,
  format: ExportFormat,
): Promise<{ text: string; fileName: string } | undefined> {
  await documentAt(target.uri);
  const result = await client.sendRequest<Requests['plq/export']['result']>('plq/export', { ...target, format });
  if (!('failure' in result)) return result;
  // A notification would turn [text](command:…) from the user's file into a link.
  void vscode.window.showErrorMessage(`Cannot export ${target.expression}. ${result.failure}`.replaceAll('](', '] ('));
  return undefined;
}
