import { CompletionItemKind, InsertTextFormat, type CompletionItem } from 'vscode-languageserver';
import { BUILTINS, KEYWORDS, scopeAt, statementAt, type Builtin, type Definition } from '../language';
import type { Abilities } from '../lsp/abilities';
import type { OpenFile } from '../lsp/file';
import { markup } from './markup';
import { builtinDocumentation, definitionDocumentation, signatureOf } from './documentation';

const OPENING_KEYWORDS = ['show', 'assert'];
const WORD_BEFORE = /[\p{L}_][\p{L}\p{M}\d_₀-₉]*$/u;
const LONGEST_WORD = 200;

/** Where the bare brackets would not show what goes between them. */
const SNIPPETS: Record<string, string> = {
  polygon: 'polygon(${1:(0, 0), (1, 0), (1, 1)})',
  hull: 'hull(${1:(0, 0), (1, 0), (1, 1)})',
  box: 'box([${1:0}, ${2:1}], [${3:0}, ${4:1}])',
  piecewise: 'piecewise {\n\t$0\n}',
};

export function completions(file: OpenFile, offset: number, abilities: Abilities): CompletionItem[] {
  const { source, text } = file;
  if (file.isInComment(offset)) return [];
  const word = WORD_BEFORE.exec(text.slice(Math.max(0, offset - LONGEST_WORD), offset))?.[0] ?? '';
  const start = offset - word.length;
  const statement = statementAt(source, start) ?? statementAt(source, lastNonSpace(text, start));
  const isOpening = !statement || statement.range.start === start;
  const snippets = abilities.snippets && !/^\s*[({]/.test(text.slice(offset, offset + LONGEST_WORD));

  const keywords = KEYWORDS.filter(({ name }) => OPENING_KEYWORDS.includes(name) === isOpening).map(
    ({ name, documentation }): CompletionItem => ({
      label: name,
      kind: CompletionItemKind.Keyword,
      documentation,
      ...(snippets && SNIPPETS[name] ? asSnippet(SNIPPETS[name]) : {}),
    }),
  );
  if (isOpening) return keywords;

  const { variables, definitions } = scopeAt(source, offset);
  const groups: CompletionItem[][] = [
    variables.map((label) => ({ label, kind: CompletionItemKind.Variable, detail: 'variable' })),
    definitions.map((definition) => definitionItem(file, definition, abilities)),
    keywords,
    BUILTINS.map((builtin) => builtinItem(builtin, snippets, abilities)),
  ];
  return groups.flatMap((items, rank) => items.map((item) => ({ ...item, sortText: `${rank}${item.label}` })));
}

/** The offset just after the last character on this line that is not a space, or else the start of the line. */
function lastNonSpace(text: string, offset: number): number {
  while (offset > 0 && /[^\S\r\n]/.test(text[offset - 1])) offset--;
  return offset;
}

function definitionItem(file: OpenFile, definition: Definition, { completionMarkup }: Abilities): CompletionItem {
  const { name, kind, variables } = definition;
  return {
    label: name,
    kind: kind === 'function' ? CompletionItemKind.Function : CompletionItemKind.Value,
    detail: variables ? signatureOf(name, variables) : kind,
    documentation: markup(definitionDocumentation(file, definition), completionMarkup),
  };
}

function builtinItem(builtin: Builtin, snippets: boolean, abilities: Abilities): CompletionItem {
  const { completionMarkup, isExtension } = abilities;
  const { name, parameters } = builtin;
  const item: CompletionItem = {
    label: name,
    kind: parameters ? CompletionItemKind.Function : CompletionItemKind.Value,
    detail: signatureOf(name, parameters),
    documentation: markup(builtinDocumentation(builtin), completionMarkup),
  };
  if (!snippets || !parameters) return item;
  const showSignature = { title: 'Show the signature', command: 'editor.action.triggerParameterHints' };
  return { ...item, ...asSnippet(SNIPPETS[name] ?? `${name}($0)`), ...(isExtension && { command: showSignature }) };
}

function asSnippet(insertText: string): Partial<CompletionItem> {
  return { insertText, insertTextFormat: InsertTextFormat.Snippet };
}
