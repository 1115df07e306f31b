import { SymbolKind, type DocumentSymbol, type SymbolInformation } from 'vscode-languageserver';
import { pieceRanges, type Range, type Statement, type ValueKind } from '../language';
import type { OpenFile } from '../lsp/file';
import { counted, oneLine } from './text';

const LONGEST_LABEL = 60;
const MOST_PIECES = 1000;

/** From the kinds of LSP's first version, which every client knows. */
const KINDS: Record<ValueKind, SymbolKind> = {
  function: SymbolKind.Function,
  number: SymbolKind.Constant,
  point: SymbolKind.Constant,
  domain: SymbolKind.Class,
  set: SymbolKind.Array,
};

export function outline(file: OpenFile): DocumentSymbol[] {
  return file.source.statements.flatMap((statement) => {
    if (statement.kind === 'show') return [labelled(file, statement.range, SymbolKind.Property)];
    if (statement.kind === 'assert') return [labelled(file, statement.range, SymbolKind.Boolean)];
    return definitionSymbol(file, statement) ?? [];
  });
}

/** For a client that cannot nest symbols. */
export function flatOutline(file: OpenFile): SymbolInformation[] {
  return outline(file).map(({ name, kind, range }) => ({ name, kind, location: { uri: file.uri, range } }));
}

function definitionSymbol(file: OpenFile, statement: Statement): DocumentSymbol | undefined {
  const { definition, range, bodyRange } = statement;
  if (!definition) return undefined;
  const pieces = pieceRanges(file.source, statement);
  return {
    name: definition.name,
    detail: pieces.length ? counted(pieces.length, 'piece') : oneLine(file.slice(bodyRange), LONGEST_LABEL),
    kind: definition.kind ? KINDS[definition.kind] : SymbolKind.Variable,
    range: file.rangeOf(range),
    selectionRange: file.rangeOf(definition.nameRange),
    children: pieces.slice(0, MOST_PIECES).map((piece) => labelled(file, piece, SymbolKind.Field)),
  };
}

function labelled(file: OpenFile, offsets: Range, kind: SymbolKind): DocumentSymbol {
  const range = file.rangeOf(offsets);
  // LSP forbids an empty name.
  return { name: oneLine(file.slice(offsets), LONGEST_LABEL) || '…', kind, range, selectionRange: range };
}
