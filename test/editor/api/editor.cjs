const { setTimeout: pause } = require('node:timers/promises');
const vscode = require('vscode');

const PATIENCE = 120_000;

exports.execute = vscode.commands.executeCommand;

/** Repeats some assertions until they hold. */
exports.eventually = async function eventually(check) {
  for (const deadline = Date.now() + PATIENCE; ; await pause(50)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
};

/** An untitled PLQ file in the active editor. */
exports.open = async function open(content) {
  const document = await vscode.workspace.openTextDocument({ language: 'plq', content });
  await vscode.window.showTextDocument(document);
  await vscode.extensions.getExtension('plq.plq').activate();
  return {
    document,
    uri: document.uri,
    at: (needle, shift = 0) => document.positionAt(document.getText().indexOf(needle) + shift),
    all: () => new vscode.Range(0, 0, document.lineCount, 0),
  };
};

exports.codesIn = (uri) => vscode.languages.getDiagnostics(uri).map(({ code }) => code);

exports.closeAll = async function closeAll() {
  const { tabGroups } = vscode.window;
  for (const document of vscode.workspace.textDocuments.filter(({ isDirty }) => isDirty)) {
    await vscode.window.showTextDocument(document);
    await vscode.commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
  }
  await tabGroups.close(tabGroups.all.flatMap(({ tabs }) => tabs).filter(({ isDirty }) => !isDirty));
};
