import {
  LSPErrorCodes,
  ResponseError,
  type CancellationToken,
  type Connection,
  type Hover,
  type TextDocumentIdentifier,
  type TextDocumentPositionParams,
} from 'vscode-languageserver';
import { markup, type Block } from '../ide/markup';
import { VIEWS } from '../ide/preview/views';
import { importData } from '../importer';
import { defaultEdits } from '../language';
import type { Failure, Requests } from '../protocol';
import { codeLenses, inlineResults } from './features/annotations';
import { foldingRanges } from './features/folding';
import { formatting } from './features/formatting';
import { definitionAt, highlightsAt, referencesAt } from './features/navigation';
import { quickFixes } from './features/quick-fixes';
import { prepareRename, renameAt } from './features/rename';
import { fileFunctions, flatOutline, outline, semanticTokens } from './features/structure';
import { completions, signatureHelp } from './features/typing';
import type { OpenFile } from './file';
import type { Session } from './session';

const NOT_OPEN: Failure = { failure: 'The file is not open as a PLQ file.' };

/** The requests that syntax and names answer, on the main thread. */
export function serveSyntax(connection: Connection, session: Session): void {
  const { abilities } = session;
  const { semanticTokens: tokens } = connection.languages;
  connection.onCompletion(atPosition(session, (file, offset) => completions(file, offset, abilities)));
  connection.onSignatureHelp(atPosition(session, (file, offset) => signatureHelp(file, offset, abilities)));
  connection.onDefinition(atPosition(session, definitionAt));
  connection.onReferences(
    atPosition(session, (file, offset, { context }) => referencesAt(file, offset, context.includeDeclaration)),
  );
  connection.onDocumentHighlight(atPosition(session, highlightsAt));
  connection.onPrepareRename(atPosition(session, prepareRename));
  connection.onRenameRequest(atPosition(session, (file, offset, { newName }) => renameAt(file, offset, newName)));
  connection.onDocumentSymbol(inFile(session, (file) => (abilities.nestedSymbols ? outline(file) : flatOutline(file))));
  connection.onFoldingRanges(inFile(session, foldingRanges));
  connection.onDocumentFormatting(inFile(session, (file, { options }) => formatting(file, options)));
  connection.onCodeLens(inFile(session, (file) => (session.settings.codeLenses ? codeLenses(file) : [])));
  tokens.on(inFile(session, (file) => semanticTokens(file)));
  tokens.onRange(inFile(session, (file, { range }) => semanticTokens(file, file.offsetsOf(range))));
  serve(connection, 'plq/views', async () => VIEWS);
  serve(connection, 'plq/import', async ({ data, name, options }) =>
    importData(typeof data === 'string' ? data : Uint8Array.from(data), name, options),
  );
  serve(connection, 'plq/defaults', async ({ uri, values }) => {
    const file = session.file(uri);
    if (!file) return NOT_OPEN;
    const edits = defaultEdits(file.source, new Map(values.map(({ name, text }) => [name, text])));
    return {
      version: file.version,
      edits: edits.map(({ range, text }) => ({ range: file.rangeOf(range), newText: text })),
    };
  });
  serve(connection, 'plq/functions', async ({ uri }) => {
    const file = session.file(uri);
    return file ? fileFunctions(file) : [];
  });
}

/** The requests that need a worker. None is answered from a text other than the one that it was asked of. */
export function serveComputed(connection: Connection, session: Session): void {
  let hovers = 0;
  connection.onHover(
    atPosition(session, (file, offset, _, token) => {
      const turn = ++hovers;
      return hover(session, file, offset, token, () => turn !== hovers);
    }),
  );
  connection.onCodeAction(
    inFile(session, async (file, { range }) => {
      const report = await session.report(file);
      return report ? quickFixes(file, report.diagnostics, file.offsetsOf(range)) : [];
    }),
  );
  connection.languages.inlayHint.on(
    inFile(session, async (file, { range }) => {
      if (!session.settings.inlineResults) return [];
      const report = await session.reportForHints(file);
      if (!report) throw contentModified();
      return inlineResults(file, report, file.offsetsOf(range), session.abilities);
    }),
  );
  serve(connection, 'plq/preview', async ({ uri, query }, token) => {
    const file = session.file(uri);
    if (!file) return NOT_OPEN;
    const { version } = file;
    const { expression, operation } = query.subject;
    const title = operation === 'function' ? expression : `${operation.replaceAll('-', ' ')} of ${expression}`;
    const reply = await session.ask<'preview'>(file, { task: { kind: 'preview', query }, title, token });
    if ('failure' in reply) return reply;
    return 'failure' in reply.answer ? reply.answer : { version, answer: reply.answer };
  });
  serve(connection, 'plq/export', (params, token) => exported(session, params, token));
}

export async function exported(
  session: Session,
  { uri, format, ...target }: Requests['plq/export']['params'],
  token: CancellationToken,
): Promise<Requests['plq/export']['result']> {
  const file = session.file(uri);
  if (!file) return NOT_OPEN;
  const task = { kind: 'export', target, format } as const;
  const reply = await session.ask<'export'>(file, { task, title: target.expression, token });
  return 'failure' in reply ? reply : reply.answer;
}

async function hover(
  session: Session,
  file: OpenFile,
  offset: number,
  token: CancellationToken,
  isFollowed: () => boolean,
): Promise<Hover | null> {
  const { text } = file;
  const { isExtension, hoverMarkup } = session.abilities;
  const reply = await session.ask<'hover'>(file, {
    task: { kind: 'hover', offset, hasPictures: isExtension },
    title: `hover on line ${file.positionAt(offset).line + 1}`,
    token,
    isOvertaken: () => isFollowed() || file.text !== text,
  });
  if (file.text !== text) throw contentModified();
  if ('failure' in reply) {
    const blocks: Block[] = [{ kind: 'text', text: reply.failure }];
    return isFollowed() ? null : { contents: markup(blocks, hoverMarkup) };
  }
  const card = reply.answer;
  return card ? { contents: markup(card.blocks, hoverMarkup, isExtension), range: file.rangeOf(card.range) } : null;
}

function contentModified(): ResponseError {
  return new ResponseError(LSPErrorCodes.ContentModified, 'The file has changed.');
}

function serve<Method extends keyof Requests>(
  connection: Connection,
  method: Method,
  handler: (params: Requests[Method]['params'], token: CancellationToken) => Promise<Requests[Method]['result']>,
): void {
  connection.onRequest(method, handler);
}

/** A handler that answers null for a file that is not open. */
function inFile<Params extends { textDocument: TextDocumentIdentifier }, Result>(
  session: Session,
  handler: (file: OpenFile, params: Params, token: CancellationToken) => Result,
): (params: Params, token: CancellationToken) => Result | null {
  return (params, token) => {
    const file = session.file(params.textDocument.uri);
    return file ? handler(file, params, token) : null;
  };
}

function atPosition<Params extends TextDocumentPositionParams, Result>(
  session: Session,
  handler: (file: OpenFile, offset: number, params: Params, token: CancellationToken) => Result,
): (params: Params, token: CancellationToken) => Result | null {
  return inFile(session, (file, params: Params, token) => handler(file, file.offsetAt(params.position), params, token));
}
