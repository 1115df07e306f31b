const assert = require('node:assert/strict');
const { afterEach, describe, it } = require('mocha');
const vscode = require('vscode');
const { closeClean, eventually, execute, open } = require('./editor.cjs');

const MCCORMICK = 'f(x, y) = x*y on box([0, 1], [0, 1])\n';

const active = () => vscode.window.activeTextEditor.document;
const previews = () =>
  vscode.window.tabGroups.all
    .flatMap(({ tabs }) => tabs)
    .filter(({ input }) => input?.viewType?.endsWith('plq.preview'));

describe('the commands', () => {
  afterEach(closeClean);

  it('are all registered', async () => {
    await open('');
    const registered = await vscode.commands.getCommands();
    const { commands } = vscode.extensions.getExtension('plq.plq').packageJSON.contributes;
    assert.deepEqual(
      commands.filter(({ command }) => !registered.includes(command)),
      [],
    );
  });

  it('make a new file whose show lines all have results', async () => {
    await execute('plq.newFile');
    const { uri, languageId, isUntitled, lineCount } = active();
    assert.deepEqual([languageId, isUntitled], ['plq', true]);
    await eventually(async () => {
      const hints = await execute('vscode.executeInlayHintProvider', uri, new vscode.Range(0, 0, lineCount, 0));
      assert.deepEqual(
        hints.map(({ label }) => label[0].value),
        ['= y²/(y − x + 1) if 0 ≤ y ≤ x ≤ 1', '= 1'],
      );
    });
  });

  it('open a copy of an example', async () => {
    await execute('plq.openExample', 'hinge');
    assert.ok(active().isUntitled);
    assert.match(active().getText(), /max\(0, 1 - x\)/);
  });

  it('open one preview, beside the editor', async () => {
    await open(MCCORMICK);
    await execute('plq.computeConjugate');
    await execute('plq.computeEnvelope');
    await eventually(() =>
      assert.deepEqual(
        previews().map(({ group }) => group.viewColumn),
        [vscode.ViewColumn.Two],
      ),
    );
  });

  for (const [format, language, pattern] of [
    ['latex', 'latex', /\\begin\{cases\}/],
    ['tikz', 'latex', /\\begin\{tikzpicture\}/],
    ['svg', 'xml', /<svg/],
    ['python', 'python', /import numpy/],
    ['c', 'c', /double/],
    ['json', 'json', /"pieces"/],
  ]) {
    it(`export ${format} to a new editor`, async () => {
      const { uri } = await open(MCCORMICK);
      await execute('plq.export', { uri: uri.toString(), expression: 'envelope(f)' }, format);
      assert.equal(active().languageId, language);
      assert.match(active().getText(), pattern);
    });
  }
});
