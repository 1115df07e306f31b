import { SemanticTokensBuilder, type SemanticTokens, type SemanticTokensLegend } from 'vscode-languageserver';
import { occurrences, type Occurrence, type Range, type ValueKind } from '../language';
import type { OpenFile } from '../lsp/file';
import { isDeclaration } from '../lsp/features/navigation';

export const LEGEND: SemanticTokensLegend = {
  tokenTypes: ['function', 'parameter', 'variable', 'type'],
  tokenModifiers: ['declaration', 'readonly', 'defaultLibrary'],
};

const [DECLARATION, READONLY, DEFAULT_LIBRARY] = [1, 2, 4];

/** Colours each name by what it stands for, which a TextMate grammar cannot know. */
export function semanticTokens(file: OpenFile, range?: Range): SemanticTokens {
  const builder = new SemanticTokensBuilder();
  for (const name of occurrences(file.source, range)) {
    const type = typeOf(name);
    if (!type) continue;
    const { line, character } = file.positionAt(name.range.start);
    const modifiers =
      (isDeclaration(name) ? DECLARATION : 0) |
      (type === 'variable' ? READONLY : 0) |
      (name.kind === 'builtin' ? DEFAULT_LIBRARY : 0);
    builder.push(line, character, name.range.end - name.range.start, LEGEND.tokenTypes.indexOf(type), modifiers);
  }
  return { data: builder.build().data };
}

function typeOf(name: Occurrence): string | undefined {
  switch (name.kind) {
    case 'variable':
      return 'parameter';
    case 'definition':
      return typeOfValue(name.definition.kind);
    case 'builtin':
      if (!name.builtin.parameters) return 'variable';
      return name.builtin.returns === 'domain' ? 'type' : 'function';
    case 'unknown':
      return undefined;
  }
}

function typeOfValue(kind: ValueKind | undefined): string {
  return kind === 'function' ? 'function' : kind === 'domain' ? 'type' : 'variable';
}
