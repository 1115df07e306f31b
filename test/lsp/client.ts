// A client that talks to the built server over standard input and output.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createMessageConnection } from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';

const MARKDOWN = ['markdown', 'plaintext'];

export const ALL_CAPABILITIES = {
  window: { workDoneProgress: true },
  workspace: {
    configuration: true,
    didChangeConfiguration: { dynamicRegistration: true },
    inlayHint: { refreshSupport: true },
    codeLens: { refreshSupport: true },
  },
  textDocument: {
    hover: { contentFormat: MARKDOWN },
    completion: { completionItem: { snippetSupport: true, documentationFormat: MARKDOWN } },
    signatureHelp: {
      signatureInformation: { documentationFormat: MARKDOWN, parameterInformation: { labelOffsetSupport: true } },
    },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix'] } } },
    rename: { prepareSupport: true },
    publishDiagnostics: { relatedInformation: true },
  },
};

/** `command` is the arguments for Node, such as the server's script and `--stdio`. */
export async function connect(
  command,
  { capabilities = ALL_CAPABILITIES, settings = {}, isExtension = true, options = {}, beforeInitialize } = {},
) {
  const child = spawn(process.execPath, command, { stdio: ['pipe', 'pipe', 'inherit'] });
  const exited = once(child, 'exit');
  const connection = createMessageConnection(child.stdout, child.stdin);
  /** Every request and notification from the server that has not been taken with `next`. */
  const inbox = [];
  const waiting = [];
  const hear = (method, params) => {
    inbox.push({ method, params });
    for (const wake of waiting.splice(0)) wake();
    return method === 'workspace/configuration' ? [settings] : null;
  };
  connection.onRequest(hear);
  connection.onNotification(hear);
  connection.onUnhandledProgress((params) => hear('$/progress', params));
  connection.listen();

  /** Takes the first such message, waiting for it if need be. */
  async function next(method, matches = () => true) {
    for (;;) {
      const index = inbox.findIndex((message) => message.method === method && matches(message.params));
      if (index >= 0) return inbox.splice(index, 1)[0].params;
      await new Promise((resolve) => waiting.push(resolve));
    }
  }

  function open(uri, text) {
    let document = TextDocument.create(uri, 'plq', 1, text);
    const textDocument = { uri };
    const positionOf = (needle, shift = 0) => document.positionAt(document.getText().indexOf(needle) + shift);
    const item = { uri, languageId: 'plq', version: 1, text };
    void connection.sendNotification('textDocument/didOpen', { textDocument: item });
    return {
      uri,
      positionOf,
      textOf: (range) => document.getText(range),
      request: (method, params = {}, ...token) => connection.sendRequest(method, { textDocument, ...params }, ...token),
      hover(needle, shift = 0, ...token) {
        return this.request('textDocument/hover', { position: positionOf(needle, shift) }, ...token);
      },
      /** Asks again whenever the server says so, until no more than `pending` of them are still being computed. */
      async hints(pending = 0) {
        const range = { start: document.positionAt(0), end: document.positionAt(document.getText().length) };
        const hints = await this.request('textDocument/inlayHint', { range });
        const labels = hints.map(({ label }) => (typeof label === 'string' ? label : label[0].value));
        if (labels.filter((label) => label === '…').length <= pending) return labels;
        await next('workspace/inlayHint/refresh');
        return this.hints(pending);
      },
      replace(needle, replacement) {
        const range = { start: positionOf(needle), end: positionOf(needle, needle.length) };
        const contentChanges = [{ range, text: replacement }];
        const version = document.version + 1;
        document = TextDocument.update(document, contentChanges, version);
        void connection.sendNotification('textDocument/didChange', { textDocument: { uri, version }, contentChanges });
      },
      /** The first diagnostics of the present text that have these codes. */
      async diagnostics(...codes) {
        const wanted = codes.toSorted().join();
        const { version } = document;
        const matches = (params) =>
          params.uri === uri &&
          params.version === version &&
          params.diagnostics
            .map(({ code }) => code)
            .sort()
            .join() === wanted;
        return (await next('textDocument/publishDiagnostics', matches)).diagnostics;
      },
      close: () => connection.sendNotification('textDocument/didClose', { textDocument }),
    };
  }

  const params = { processId: null, rootUri: null, capabilities, initializationOptions: { isExtension, ...options } };
  await beforeInitialize?.(connection);
  const initialized = await connection.sendRequest('initialize', params);
  await connection.sendNotification('initialized', {});
  return {
    capabilities: initialized.capabilities,
    child,
    connection,
    inbox,
    next,
    open,
    configure(changed) {
      settings = changed;
      return connection.sendNotification('workspace/didChangeConfiguration', { settings: null });
    },
    /** Resolves to the server's exit status. */
    async stop() {
      await connection.sendRequest('shutdown');
      await connection.sendNotification('exit');
      const [status] = await exited;
      connection.dispose();
      return status;
    },
  };
}
