import {
  CodeActionKind,
  DidChangeConfigurationNotification,
  TextDocumentSyncKind,
  type Connection,
  type InitializeParams,
  type ServerCapabilities,
} from 'vscode-languageserver';
import { abilitiesOf, type Abilities } from './abilities';
import { commandNames, serveCommands } from './commands';
import { LEGEND } from './features/structure';
import { serveComputed, serveSyntax } from './requests';
import { Session } from './session';
import { settingsFrom } from './settings';
import type { Spawn } from './work/messages';

export function startServer(connection: Connection, spawnFor: (params: InitializeParams) => Spawn): void {
  connection.onInitialize((params) => {
    const abilities = abilitiesOf(params);
    const session = new Session(connection, spawnFor(params), abilities, settingsFrom(params.initializationOptions));
    followFiles(connection, session);
    followSettings(connection, session);
    serveSyntax(connection, session);
    serveComputed(connection, session);
    serveCommands(connection, session);
    connection.onShutdown(() => session.shutDown());
    return { capabilities: capabilitiesFor(abilities), serverInfo: { name: 'plq' } };
  });
  connection.listen();
}

function capabilitiesFor(abilities: Abilities): ServerCapabilities {
  return {
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
    hoverProvider: true,
    completionProvider: {},
    signatureHelpProvider: { triggerCharacters: ['(', ','], retriggerCharacters: [')'] },
    definitionProvider: true,
    referencesProvider: true,
    documentHighlightProvider: true,
    documentSymbolProvider: true,
    foldingRangeProvider: true,
    documentFormattingProvider: true,
    // LSP allows the options of these two only to clients that support them.
    renameProvider: abilities.prepareRename ? { prepareProvider: true } : true,
    codeActionProvider: abilities.codeActions && { codeActionKinds: [CodeActionKind.QuickFix] },
    codeLensProvider: {},
    inlayHintProvider: true,
    semanticTokensProvider: { legend: LEGEND, full: true, range: true },
    executeCommandProvider: { commands: commandNames(abilities) },
  };
}

function followFiles(connection: Connection, session: Session): void {
  connection.onDidOpenTextDocument(({ textDocument }) => session.open(textDocument));
  connection.onDidChangeTextDocument(({ textDocument: { uri, version }, contentChanges }) =>
    session.change(uri, contentChanges, version),
  );
  connection.onDidCloseTextDocument(({ textDocument }) => session.close(textDocument.uri));
}

/**
 * Settings are asked for where the client can answer, and otherwise taken from its notifications.
 * What they leave out stays as `initializationOptions` gave it.
 */
function followSettings(connection: Connection, session: Session): void {
  const { answersConfiguration, registersConfiguration } = session.abilities;
  const initial = session.settings;
  const warn = (error: Error): void => connection.console.warn(`The settings cannot be followed: ${error.message}`);
  const adopt = (section: unknown): void => {
    if (section) session.configure(settingsFrom(section, initial));
  };
  const ask = (): void => {
    if (answersConfiguration) connection.workspace.getConfiguration('plq').then(adopt, warn);
  };
  connection.onInitialized(() => {
    if (registersConfiguration) connection.client.register(DidChangeConfigurationNotification.type).catch(warn);
    ask();
  });
  connection.onDidChangeConfiguration(({ settings }) => (settings?.plq ? adopt(settings.plq) : ask()));
}
