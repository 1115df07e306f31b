// Completion and signature help, in the forms that the client can take.
import { CompletionItemKind, InsertTextFormat, type CompletionItem, type SignatureHelp } from 'vscode-languageserver';
import { completionsAt, type Completion } from '../../ide/completion';
import { markup } from '../../ide/markup';
import { signatureAt } from '../../ide/signature';
import type { Abilities } from '../abilities';
import type { OpenFile } from '../file';

const KINDS: Record<Completion['kind'], CompletionItemKind> = {
  keyword: CompletionItemKind.Keyword,
  variable: CompletionItemKind.Variable,
  function: CompletionItemKind.Function,
  value: CompletionItemKind.Value,
};
const SHOW_SIGNATURE = { title: 'Show the signature', command: 'editor.action.triggerParameterHints' };

export function completions(file: OpenFile, offset: number, abilities: Abilities): CompletionItem[] {
  return completionsAt(file.source, offset).flatMap((group, rank) =>
    group.map(({ label, kind, detail, documentation, snippet }): CompletionItem => {
      const item = {
        label,
        kind: KINDS[kind],
        detail,
        documentation: documentation && markup(documentation, abilities.completionMarkup),
        sortText: `${rank}${label}`,
      };
      if (!snippet || !abilities.snippets) return item;
      const command = abilities.isExtension && kind === 'function' ? SHOW_SIGNATURE : undefined;
      return { ...item, insertText: snippet, insertTextFormat: InsertTextFormat.Snippet, command };
    }),
  );
}

export function signatureHelp(file: OpenFile, offset: number, abilities: Abilities): SignatureHelp | null {
  const signature = signatureAt(file.source, offset);
  if (!signature) return null;
  const parameters = signature.parameters.map(({ name, start }) => ({
    label: abilities.parameterOffsets ? ([start, start + name.length] satisfies [number, number]) : name,
  }));
  const documentation = markup(signature.documentation, abilities.signatureMarkup);
  return {
    signatures: [{ label: signature.label, documentation, parameters }],
    activeSignature: 0,
    activeParameter: signature.activeParameter,
  };
}
