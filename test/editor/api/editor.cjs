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

/** Edited untitled files stay open: VS Code would reuse a closed one's name, and at times restore its backup there. */
exports.closeClean = async function closeClean() {
  const { tabGroups } = vscode.window;
  await tabGroups.close(tabGroups.all.flatMap(({ tabs }) => tabs).filter(({ isDirty }) => !isDirty));
};
