import { describe, expect, it } from 'vitest';
import { heapMegabytes } from '../../server/src/lsp/work/node-threads';
import { builtServer } from './built';

const start = builtServer();

const PAPER = 'f(x, y) = y^2 / (y - x + 1) on polygon((0, 0), (1, 0), (1, 1))\nshow conjugate(f)(2, 2)\n';

describe('the server', () => {
  it('reports, hovers and exports the example of the paper', async () => {
    const client = await start();
    const file = client.open('file:///a%20b/%C3%A9.plq', PAPER);
    const [diagnostic] = await file.diagnostics('zero-denominator-vertex');
    expect(diagnostic).toMatchObject({ severity: 3, source: 'plq' });
    expect(file.textOf(diagnostic.relatedInformation[0].location.range)).toBe('(1, 0)');

    const hover = await file.hover('(1, 0)', 1);
    expect(file.textOf(hover.range)).toBe('(1, 0)');
    expect(hover.contents.value).toContain('data:image/svg+xml;base64,');
    expect(await file.hints()).toEqual(['= 3']);

    const target = (await file.request('textDocument/codeLens'))[2].command.arguments[0];
    const exported = await client.connection.sendRequest('plq/export', { ...target, format: 'latex' });
    const fileName = expect.stringMatching(/^\w+\.tex$/);
    expect(exported).toEqual({ text: expect.stringContaining('\\begin{cases}'), extension: 'tex', fileName });
    const matlab = await client.connection.sendRequest('plq/export', { ...target, format: 'matlab' });
    expect(matlab.fileName).toBe(`${/^function .*= (\w+)\(/m.exec(matlab.text)[1]}.m`);
    expect(await client.stop()).toBe(0);
  });

  it('follows edits, and clears the diagnostics of a closed file', async () => {
    const client = await start();
    const file = client.open('untitled:Untitled-1', 'k = 1\nshow k + 1');
    await file.diagnostics();
    file.replace('k + 1', 'kk + 1');
    await file.diagnostics('unknown-name');
    expect(await file.hints()).toEqual([]);
    file.replace('k = 1', 'kk = 41');
    expect(await file.hints()).toEqual(['= 42']);
    await file.close();
    const cleared = await client.next('textDocument/publishDiagnostics', ({ version }) => version === undefined);
    expect(cleared).toEqual({ uri: file.uri, diagnostics: [] });
    expect(await file.hover('kk')).toBeNull();
  });

  it('says from which version a preview was computed', async () => {
    const client = await start();
    const file = client.open('untitled:a', PAPER);
    const query = {
      kind: 'listing',
      wording: { isByRegion: true },
      subject: { expression: 'f', operation: 'conjugate' },
    };
    const ask = (uri) => client.connection.sendRequest('plq/preview', { uri, query });
    expect(await ask(file.uri)).toMatchObject({ version: 1, answer: { rowCount: 4 } });
    file.replace('y^2 / (y - x + 1)', '0');
    expect(await ask(file.uri)).toMatchObject({ version: 2, answer: { rowCount: 3 } });
    file.replace('f(x, y)', 'g(x, y)');
    expect(await ask(file.uri)).toHaveProperty('failure');
    expect((await ask('untitled:closed')).failure).toContain('not open');
  });

  it('words what cannot be exported', async () => {
    const client = await start();
    const { uri } = client.open('untitled:a', PAPER);
    const failure = async (expression, format) =>
      (await client.connection.sendRequest('plq/export', { uri, expression, format })).failure;
    expect(await failure('f', 'constructor')).toContain('No format "constructor"');
    expect(await failure('nobody', 'text')).toContain('nobody');
    expect(await failure('f(0, 0)', 'svg')).toMatch(/number/);
  });

  it('follows the settings', async () => {
    const client = await start();
    const file = client.open('untitled:a', PAPER);
    await client.next('client/registerCapability');
    await client.configure({ codeLenses: false, inlineResults: false, timeLimit: 'soon' });
    await client.next('workspace/codeLens/refresh');
    expect(await file.request('textDocument/codeLens')).toEqual([]);
    expect(await file.hints()).toEqual([]);
    await file.diagnostics('zero-denominator-vertex');
  });

  it('rounds inline results and hovers when the setting asks, and says so', async () => {
    const client = await start();
    const file = client.open('untitled:a', 'f(x) = x^2/3\nshow f');
    const labels = () => file.hints();
    await client.next('client/registerCapability');
    expect(await labels()).toEqual(['= x²/3']);
    await client.configure({ digits: 3 });
    await client.next('workspace/inlayHint/refresh');
    await expect.poll(labels).toEqual(['≈ 0.333x²']);
    const hover = await file.request('textDocument/hover', { position: { line: 1, character: 1 } });
    expect(hover.contents.value).toContain('rounded to 3 significant digits');
  });

  it('tells the extension when the preview is to be written with other digits', async () => {
    const client = await start({ options: { isExtension: true } });
    const { uri } = client.open('untitled:a', 'k = 1/3');
    const wording = { isByRegion: false, isDecimal: false };
    const query = { kind: 'rows', subject: { expression: 'k', operation: 'function' }, wording, from: 0, count: 1 };
    await client.next('client/registerCapability');
    await client.configure({ digits: 3 });
    await client.next('plq/reworded');
    const { answer } = await client.connection.sendRequest('plq/preview', { uri, query });
    expect(answer.rows[0].formula).toBe('0.333');
  });

  it('keeps the initialization options that a configuration leaves out', async () => {
    const client = await start({ options: { codeLenses: false } });
    const file = client.open('untitled:a', PAPER);
    await client.configure({ inlineResults: false });
    await client.next('workspace/inlayHint/refresh');
    expect(await file.request('textDocument/codeLens')).toEqual([]);
    await client.configure({ codeLenses: true });
    await client.next('workspace/codeLens/refresh');
    expect(await file.request('textDocument/codeLens')).toHaveLength(3);
  });

  it('refuses requests before initialize and after shutdown, and drops notifications', async () => {
    const codeOf = (connection, method) =>
      connection.sendRequest(method, { uri: 'untitled:a' }).catch(({ code }) => code);
    const methods = ['textDocument/hover', 'plq/functions', 'shutdown'];
    const codes = (connection) => Promise.all(methods.map((method) => codeOf(connection, method)));
    let early;
    const client = await start({ beforeInitialize: async (connection) => (early = await codes(connection)) });
    expect(early).toEqual([-32002, -32002, -32002]);
    expect(await codeOf(client.connection, 'initialize')).toBe(-32600);
    expect(await codeOf(client.connection, 'plq/functions')).toEqual([]);
    await client.connection.sendRequest('shutdown');
    await client.open('untitled:a', PAPER).close();
    expect(await codes(client.connection)).toEqual([-32600, -32600, -32600]);
    expect(client.inbox.map(({ method }) => method)).not.toContain('textDocument/publishDiagnostics');
    await client.connection.sendNotification('exit');
    await expect.poll(() => client.child.exitCode, { timeout: 30_000 }).toBe(0);
  });

  it('leaves room for its main thread in the 4 GB that Electron shares among its four workers', () => {
    expect(2 * heapMegabytes(true, true) + 3 * heapMegabytes(false, true)).toBeLessThanOrEqual(4096 - 768);
  });

  it.each(['9^9^9^9', '(x + y + 1)^100000', `${'('.repeat(5000)}x${')'.repeat(5000)}`])(
    'refuses excess %#',
    async (formula) => {
      const client = await start();
      const file = client.open('untitled:a', `f(x, y) = ${formula}\nshow 1 + 1`);
      await file.diagnostics('limit-exceeded');
      expect(await file.hints()).toEqual(['= 2']);
    },
  );
});

describe('a client with no optional capability', () => {
  it('gets plain forms of everything, and no request that it cannot answer', async () => {
    const client = await start({ capabilities: {}, isExtension: false });
    expect(client.capabilities).toMatchObject({ renameProvider: true, codeActionProvider: false });
    const file = client.open('untitled:a', PAPER);
    const [diagnostic] = await file.diagnostics('zero-denominator-vertex');
    expect(diagnostic.relatedInformation).toBeUndefined();
    const { contents } = await file.hover('(1, 0)', 1);
    expect(contents.kind).toBe('plaintext');
    expect(contents.value).toMatch(/^f\(1, 0\) = 0\n\n∂f\(1, 0\) = [^\n]*$/);
    expect((await file.request('textDocument/documentSymbol'))[0].location.uri).toBe(file.uri);

    const [{ command }] = await file.request('textDocument/codeLens');
    expect(client.capabilities.executeCommandProvider.commands).toContain(command.command);
    await client.connection.sendRequest('workspace/executeCommand', command);
    expect((await client.next('window/showMessage')).message).toMatch(/s(1|₁) \+ s(2|₂) [-−] 1/);

    const settings = { plq: { codeLenses: false } };
    await client.connection.sendNotification('workspace/didChangeConfiguration', { settings });
    expect(await file.request('textDocument/codeLens')).toEqual([]);
    expect(client.inbox.filter(({ method }) => method !== 'textDocument/publishDiagnostics')).toEqual([]);
  });
});
