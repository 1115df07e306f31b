import * as vscode from 'vscode';
import type { BaseLanguageClient, LanguageClientOptions } from 'vscode-languageclient';
import type { ExportFormat } from '../../server/src/protocol';
import { copyLatex, exportResult } from './commands/export';
import { bringFileIntoSight, newFile, openExample } from './commands/files';
import { importData } from './commands/import';
import { applied, chooseFunction, chooseResult, isTarget } from './commands/target';
import { registerPreview } from './preview';

let running: BaseLanguageClient | undefined;

/** The selector names no scheme, so that untitled files and virtual workspaces are served too. */
export function clientOptions(initializationOptions: object = {}): LanguageClientOptions {
  return {
    documentSelector: [{ language: 'plq' }],
    initializationOptions: { isExtension: true, longestHint: longestHint(), ...initializationOptions },
  };
}

/** Where VS Code cuts an inlay hint off; 0 for nowhere. A version without the setting always cuts at 43. */
function longestHint(): number | undefined {
  const setting = 'editor.inlayHints.maximumLength';
  if (vscode.workspace.getConfiguration().inspect(setting)?.defaultValue === undefined) return 43;
  return vscode.workspace.getConfiguration(undefined, { languageId: 'plq' }).get(setting);
}

/** All that the desktop and the web extension share. */
export async function start(context: vscode.ExtensionContext, client: BaseLanguageClient): Promise<void> {
  running = client;
  const preview = registerPreview(context, client);
  const compute = (operation: string) => async (given: unknown) => {
    const target = isTarget(given) ? given : await chooseFunction(client, preview);
    if (target) preview.show(applied(operation, target));
  };
  // A lens passes a target. Menus pass a file's URI, and the palette passes nothing.
  const commands: Record<string, (given: unknown, format?: ExportFormat) => unknown> = {
    'plq.showPreview': (given) =>
      isTarget(given) ? preview.show(given) : bringFileIntoSight().then(preview.showAtCursor),
    'plq.computeConjugate': compute('conjugate'),
    'plq.computeEnvelope': compute('envelope'),
    'plq.copyLatex': async (given) => {
      const target = isTarget(given) ? given : await chooseResult(client, preview);
      return target && copyLatex(client, target);
    },
    'plq.export': async (given, format) => {
      const target = isTarget(given) ? given : await chooseResult(client, preview);
      return target && exportResult(client, target, isTarget(given) ? format : undefined);
    },
    'plq.import': (given) => importData(client, given),
    'plq.newFile': newFile,
    'plq.openExample': (name) => openExample(context.extensionUri, typeof name === 'string' ? name : undefined),
  };
  for (const [name, run] of Object.entries(commands)) {
    context.subscriptions.push(vscode.commands.registerCommand(name, run));
  }
  await client.start();
}

export async function deactivate(): Promise<void> {
  if (running?.needsStop()) await running.stop();
}
