const assert = require('node:assert/strict');
const { afterEach, describe, it } = require('mocha');
const vscode = require('vscode');
const { closeClean, codesIn, eventually, execute, open } = require('./editor.cjs');

const PAPER = 'T = polygon((0, 0), (1, 0), (1, 1))\nf(x, y) = y^2 / (y - x + 1) on T\nshow conjugate(f)(2, 2)\n';

describe('the language', () => {
  afterEach(closeClean);

  it('reports as you type, in an untitled file, and fixes what it reports', async () => {
    const { document, uri, at } = await open('height = 1\nshow heigth');
    await eventually(() => assert.deepEqual(codesIn(uri), ['unknown-name']));
    const cursor = new vscode.Range(at('heigth'), at('heigth'));
    const actions = await execute('vscode.executeCodeActionProvider', uri, cursor);
    await vscode.workspace.applyEdit(actions[0].edit);
    assert.equal(document.lineAt(1).text, 'show height');
    await eventually(() => assert.deepEqual(codesIn(uri), []));
  });

  it('answers hovers, lenses and inline results', async () => {
    const { uri, at, all } = await open(PAPER);
    await eventually(() => assert.deepEqual(codesIn(uri), ['zero-denominator-vertex']));
    const [hover] = await execute('vscode.executeHoverProvider', uri, at('(1, 0)', 1));
    assert.match(hover.contents[0].value, /∂f\(1, 0\) = [^]*data:image\/svg\+xml/);
    const lenses = await execute('vscode.executeCodeLensProvider', uri);
    assert.deepEqual(
      lenses.map(({ command }) => command.title),
      ['Compute conjugate', 'Compute envelope', 'Copy as LaTeX'],
    );
    const [hint] = await execute('vscode.executeInlayHintProvider', uri, all());
    assert.equal(hint.label[0].value, '= 3');
  });

  it('completes, and helps with signatures', async () => {
    const { uri, at } = await open(`${PAPER}show moreau(f, )`);
    const { items } = await execute('vscode.executeCompletionItemProvider', uri, at('moreau', 2));
    assert.match(items.find(({ label }) => label === 'moreau').documentation.value, /Moreau envelope/);
    const help = await execute('vscode.executeSignatureHelpProvider', uri, at('moreau(f, ', 10));
    assert.deepEqual([help.signatures[0].label, help.activeParameter], ['moreau(f, λ)', 1]);
  });

  it('navigates and renames', async () => {
    const { document, uri, at } = await open(PAPER);
    const [definition] = await execute('vscode.executeDefinitionProvider', uri, at('on T', 3));
    assert.deepEqual([definition.range.start.line, definition.range.start.character], [0, 0]);
    assert.equal((await execute('vscode.executeReferenceProvider', uri, at('f(x'))).length, 2);
    await vscode.workspace.applyEdit(await execute('vscode.executeDocumentRenameProvider', uri, at('f(x'), 'φ'));
    assert.equal(document.getText(), PAPER.replace('f(x', 'φ(x').replace('(f)', '(φ)'));
  });

  it('outlines, folds, colours and formats', async () => {
    const { document, uri } = await open('g(x)=piecewise{ # why\nx on {x>=0}\n0 on {x<=0}\n}\n');
    const [symbol] = await execute('vscode.executeDocumentSymbolProvider', uri);
    assert.deepEqual([symbol.name, symbol.children.length], ['g', 2]);
    const [fold] = await execute('vscode.executeFoldingRangeProvider', uri);
    assert.deepEqual([fold.start, fold.end], [0, 2]);
    const { data } = await execute('vscode.provideDocumentSemanticTokens', uri);
    assert.equal(data.length, 5 * 5);
    const edit = new vscode.WorkspaceEdit();
    edit.set(uri, await execute('vscode.executeFormatDocumentProvider', uri, { tabSize: 2, insertSpaces: true }));
    await vscode.workspace.applyEdit(edit);
    assert.equal(document.getText(), 'g(x) = piecewise { # why\n  x on { x >= 0 }\n  0 on { x <= 0 }\n}\n');
  });

  it('serves a file of a virtual workspace', async () => {
    const provider = vscode.workspace.registerTextDocumentContentProvider('virtual', {
      provideTextDocumentContent: () => PAPER,
    });
    const { document } = await vscode.window.showTextDocument(vscode.Uri.parse('virtual:/a folder/é.plq'));
    await eventually(() => assert.deepEqual(codesIn(document.uri), ['zero-denominator-vertex']));
    provider.dispose();
  });

  it('reads a file with a byte-order mark, in UTF-16, with CRLF', async () => {
    const uri = vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, 'saved ailleurs é.plq');
    await vscode.workspace.fs.writeFile(uri, Buffer.from(`\ufeff# 😀\n${PAPER}`.replaceAll('\n', '\r\n'), 'utf16le'));
    const { document } = await vscode.window.showTextDocument(uri);
    await eventually(() => assert.deepEqual(codesIn(uri), ['zero-denominator-vertex']));
    const [{ location }] = vscode.languages.getDiagnostics(uri)[0].relatedInformation;
    assert.equal(document.getText(location.range), '(1, 0)');
  });

  it('follows the settings', async () => {
    const { uri } = await open(PAPER);
    const settings = vscode.workspace.getConfiguration('plq');
    await settings.update('codeLenses', false, vscode.ConfigurationTarget.Global);
    await eventually(async () => assert.deepEqual(await execute('vscode.executeCodeLensProvider', uri), []));
    await settings.update('codeLenses', undefined, vscode.ConfigurationTarget.Global);
    await eventually(async () => assert.equal((await execute('vscode.executeCodeLensProvider', uri)).length, 3));
  });
});
