// Over a real connection, with a worker in which 7001 never ends, 7002 crashes and 7003 fills the memory.
import { describe, expect, it } from 'vitest';
import { CancellationTokenSource } from 'vscode-languageserver/node';
import { builtServer } from './built';

const start = builtServer('test/lsp/troubled-worker.ts');

const ENDLESS = 'k = 1\nshow k + 7001\nshow 1 + 1\nassert 1 == 2\nf(x) = abs(x)\nshow f(-3)';

async function progressOf(client, text) {
  return (await client.next('$/progress', ({ value }) => value.message?.includes(text))).token;
}

/** The quick worker tries the statement too, and may show progress before it gives up. */
async function untilPatient(client, file) {
  await file.diagnostics('assertion-failed');
  const isOpen = ({ token }) =>
    !client.inbox.some(({ params }) => params?.token === token && params.value?.kind === 'end');
  return (await client.next('$/progress', (params) => params.value.message?.includes('7001') && isOpen(params))).token;
}

describe('a statement that does not end', () => {
  it('holds up neither the other statements, nor edits, nor hovers, nor exports', async () => {
    const client = await start({ settings: { timeLimit: 1e6 } });
    const file = client.open('untitled:a', ENDLESS);
    await file.diagnostics('assertion-failed');
    expect(await file.hints(1)).toEqual(['…', '= 2', '= 3']);
    file.replace('1 == 2', '2 == 2');
    await file.diagnostics();
    expect((await file.hover('-3')).contents.value).toContain('f(−3) = 3');
    const request = { uri: file.uri, expression: 'f(5)', format: 'text' };
    expect((await client.connection.sendRequest('plq/export', request)).text).toContain('5');
    expect(await client.stop()).toBe(0);
  });

  it('runs out of time without hiding the others, and is not tried again until what it uses changes', async () => {
    const client = await start({ settings: { timeLimit: 2 } });
    const file = client.open('untitled:a', ENDLESS);
    const diagnostics = await file.diagnostics('assertion-failed', 'limit-exceeded');
    const limit = diagnostics.find(({ code }) => code === 'limit-exceeded');
    expect(limit.message).toMatch(/\b2 s/);
    expect(file.textOf(limit.range)).toBe('show k + 7001');
    expect(await file.hints()).toEqual(['= 2', '= 3']);

    file.replace('1 + 1', '1 + 2');
    await file.diagnostics('assertion-failed', 'limit-exceeded');
    expect(await file.hints()).toEqual(['= 3', '= 3']);

    file.replace('k = 1', 'k = 2');
    await file.diagnostics('assertion-failed');
    file.replace('7001', '5');
    await file.diagnostics('assertion-failed');
    expect(await file.hints()).toContain('= 7');
  });

  it('can be cancelled from its progress indicator, and computed again', async () => {
    const client = await start({ settings: { timeLimit: 1e6 } });
    const file = client.open('untitled:a', ENDLESS);
    const token = await untilPatient(client, file);
    await client.connection.sendNotification('window/workDoneProgress/cancel', { token });
    await client.next('$/progress', (params) => params.token === token && params.value.kind === 'end');
    const diagnostics = await file.diagnostics('assertion-failed', 'not-computed');
    const { range } = diagnostics.find(({ code }) => code === 'not-computed');
    const [{ command }] = await file.request('textDocument/codeAction', { range, context: { diagnostics } });

    client.inbox.length = 0;
    await client.connection.sendRequest('workspace/executeCommand', command);
    await untilPatient(client, file);
    await client.connection.sendRequest('workspace/executeCommand', { command: 'plq.cancel' });
    await file.diagnostics('assertion-failed', 'not-computed');
  });

  it('goes on through an edit elsewhere, and stops when its file is closed', async () => {
    const client = await start({ settings: { timeLimit: 1e6 } });
    const file = client.open('untitled:a', ENDLESS);
    const token = await untilPatient(client, file);
    const isEnd = (params) => params?.token === token && params.value?.kind === 'end';
    file.replace('1 == 2', '2 == 2');
    await file.diagnostics();
    expect(client.inbox.filter(({ params }) => isEnd(params))).toEqual([]);
    await file.close();
    await client.next('$/progress', isEnd);
  });
});

describe('a request that does not end', () => {
  const TEXT = 'slow = 7001\nquick = 1/4';

  it('is a hover that gives way to the next', async () => {
    const client = await start({ settings: { timeLimit: 1e6 } });
    const file = client.open('untitled:a', TEXT);
    await file.hover('quick');
    const first = file.hover('slow');
    expect((await file.hover('quick')).contents.value).toContain('1/4');
    expect(await first).toBeNull();
  });

  it('is a hover that is not answered from a text that has changed', async () => {
    const client = await start({ settings: { timeLimit: 1e6 } });
    const file = client.open('untitled:a', TEXT);
    const hover = file.hover('slow');
    file.replace('7001', '5');
    await expect(hover).rejects.toMatchObject({ code: -32801 });
  });

  it('is an export that ends as soon as it is cancelled, or else at the time limit', async () => {
    const client = await start({ settings: { timeLimit: 1e6 } });
    const { uri } = client.open('untitled:a', TEXT);
    const ask = (expression, ...token) =>
      client.connection.sendRequest('plq/export', { uri, expression, format: 'text' }, ...token);
    const cancellation = new CancellationTokenSource();
    const cancelled = ask('slow', cancellation.token);
    await progressOf(client, '7001');
    cancellation.cancel();
    await expect(cancelled).rejects.toMatchObject({ code: -32800 });
    expect((await ask('quick')).text).toContain('1/4');
    await client.configure({ timeLimit: 1 });
    expect((await ask('slow')).failure).toMatch(/\b1 s/);
  });
});

describe('a worker that dies', () => {
  it.each([
    ['7002', 'not-computed', 'ended unexpectedly'],
    ['7003', 'limit-exceeded', 'ran out of memory'],
  ])('at %s is replaced, and the user is told', async (trouble, code, words) => {
    const client = await start({}, ['--max-old-space-size=128']);
    const file = client.open('untitled:a', ENDLESS.replace('7001', trouble));
    expect((await client.next('window/showMessage')).message).toContain(words);
    await file.diagnostics('assertion-failed', code);
    expect(await file.hints()).toEqual(['= 2', '= 3']);
  });
});
