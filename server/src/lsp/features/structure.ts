// The outline, the colours of names and the list of functions, in LSP's terms.
import {
  SemanticTokensBuilder,
  SymbolKind,
  type DocumentSymbol,
  type SemanticTokens,
  type SymbolInformation,
} from 'vscode-languageserver';
import { previewChoices } from '../../ide/functions';
import { highlightedNames, NAME_TYPES } from '../../ide/highlighting';
import { outlineOf, type OutlineEntry } from '../../ide/outline';
import type { Range } from '../../language';
import type { FileFunction } from '../../protocol';
import type { OpenFile } from '../file';
import { isDeclaration } from './navigation';

export const LEGEND = { tokenTypes: [...NAME_TYPES], tokenModifiers: ['declaration', 'readonly', 'defaultLibrary'] };
const [DECLARATION, READONLY, DEFAULT_LIBRARY] = [1, 2, 4];

/** From the kinds of LSP's first version, which every client knows. Any other entry is a variable. */
const KINDS: Partial<Record<OutlineEntry['kind'], SymbolKind>> = {
  function: SymbolKind.Function,
  number: SymbolKind.Constant,
  point: SymbolKind.Constant,
  domain: SymbolKind.Class,
  set: SymbolKind.Array,
  show: SymbolKind.Property,
  assert: SymbolKind.Boolean,
  piece: SymbolKind.Field,
};

export function outline(file: OpenFile): DocumentSymbol[] {
  const symbolOf = ({ name, detail, kind, range, nameRange, children }: OutlineEntry): DocumentSymbol => ({
    name,
    detail,
    kind: KINDS[kind] ?? SymbolKind.Variable,
    range: file.rangeOf(range),
    selectionRange: file.rangeOf(nameRange),
    children: children?.map(symbolOf),
  });
  return outlineOf(file.source).map(symbolOf);
}

/** For a client that cannot nest symbols. */
export function flatOutline(file: OpenFile): SymbolInformation[] {
  return outline(file).map(({ name, kind, range }) => ({ name, kind, location: { uri: file.uri, range } }));
}

export function semanticTokens(file: OpenFile, range?: Range): SemanticTokens {
  const builder = new SemanticTokensBuilder();
  for (const { name, type } of highlightedNames(file.source, range)) {
    const { line, character } = file.positionAt(name.range.start);
    const modifiers =
      (isDeclaration(name) ? DECLARATION : 0) |
      (type === 'variable' ? READONLY : 0) |
      (name.kind === 'builtin' ? DEFAULT_LIBRARY : 0);
    builder.push(line, character, name.range.end - name.range.start, NAME_TYPES.indexOf(type), modifiers);
  }
  return { data: builder.build().data };
}

export function fileFunctions(file: OpenFile): FileFunction[] {
  return previewChoices(file.source).map((choice) => ({ ...choice, range: file.rangeOf(choice.range) }));
}
