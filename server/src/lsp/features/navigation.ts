import { DocumentHighlightKind, type DocumentHighlight, type Location } from 'vscode-languageserver';
import { occurrenceAt, references, type Occurrence } from '../../language';
import type { OpenFile } from '../file';

export function definitionAt(file: OpenFile, offset: number): Location | null {
  const name = occurrenceAt(file.source, offset);
  if (name?.kind !== 'definition' && name?.kind !== 'variable') return null;
  const declaration = name.kind === 'variable' ? name.declaration : name.definition.nameRange;
  return { uri: file.uri, range: file.rangeOf(declaration) };
}

export function referencesAt(file: OpenFile, offset: number, includeDeclaration: boolean): Location[] {
  return references(file.source, offset)
    .filter((name) => includeDeclaration || !isDeclaration(name))
    .map(({ range }) => ({ uri: file.uri, range: file.rangeOf(range) }));
}

export function highlightsAt(file: OpenFile, offset: number): DocumentHighlight[] {
  return references(file.source, offset).map((name) => ({
    range: file.rangeOf(name.range),
    kind: isDeclaration(name) ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
  }));
}

export function isDeclaration(name: Occurrence): boolean {
  return 'isDeclaration' in name && name.isDeclaration;
}
