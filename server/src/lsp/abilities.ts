import { MarkupKind, type InitializeParams } from 'vscode-languageserver';

/** What the client has said that it can do. LSP makes all of it optional. */
export interface Abilities {
  /** The PLQ extension: it runs the lenses' commands itself, and draws pictures in hovers. */
  readonly isExtension: boolean;
  /** The number of characters at which it cuts an inlay hint off. */
  readonly longestHint: number;
  readonly hoverMarkup: MarkupKind;
  readonly completionMarkup: MarkupKind;
  readonly signatureMarkup: MarkupKind;
  readonly snippets: boolean;
  readonly parameterOffsets: boolean;
  readonly nestedSymbols: boolean;
  readonly codeActions: boolean;
  readonly prepareRename: boolean;
  readonly relatedInformation: boolean;
  readonly refreshesHints: boolean;
  readonly refreshesLenses: boolean;
  readonly answersConfiguration: boolean;
  readonly registersConfiguration: boolean;
}

export function abilitiesOf(params: Pick<InitializeParams, 'capabilities' | 'initializationOptions'>): Abilities {
  const { textDocument, workspace } = params.capabilities;
  const completion = textDocument?.completion?.completionItem;
  const signature = textDocument?.signatureHelp?.signatureInformation;
  return {
    isExtension: params.initializationOptions?.isExtension === true,
    longestHint: Number(params.initializationOptions?.longestHint) || Infinity,
    hoverMarkup: preferred(textDocument?.hover?.contentFormat),
    completionMarkup: preferred(completion?.documentationFormat),
    signatureMarkup: preferred(signature?.documentationFormat),
    snippets: !!completion?.snippetSupport,
    parameterOffsets: !!signature?.parameterInformation?.labelOffsetSupport,
    nestedSymbols: !!textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport,
    codeActions: !!textDocument?.codeAction?.codeActionLiteralSupport,
    prepareRename: !!textDocument?.rename?.prepareSupport,
    relatedInformation: !!textDocument?.publishDiagnostics?.relatedInformation,
    refreshesHints: !!workspace?.inlayHint?.refreshSupport,
    refreshesLenses: !!workspace?.codeLens?.refreshSupport,
    answersConfiguration: !!workspace?.configuration,
    registersConfiguration: !!workspace?.didChangeConfiguration?.dynamicRegistration,
  };
}

/** The client lists its formats in its order of preference. */
function preferred(formats: readonly MarkupKind[] | undefined): MarkupKind {
  return formats?.find(MarkupKind.is) ?? MarkupKind.PlainText;
}
