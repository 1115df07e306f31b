import { TextDocument } from 'vscode-languageserver-textdocument';
import { abilitiesOf } from '../../server/src/lsp/abilities';
import { OpenFile } from '../../server/src/lsp/file';
import { ALL_CAPABILITIES } from './client';

export const RICH = abilitiesOf({ capabilities: ALL_CAPABILITIES, initializationOptions: { isExtension: true } });
export const BARE = abilitiesOf({ capabilities: {} });

/** A file, and the offset of the `|` that was in its text. */
export function marked(text) {
  return { file: new OpenFile('untitled:test', text.replace('|', '')), offset: text.indexOf('|') };
}

export function edited(file, edits) {
  return TextDocument.applyEdits(TextDocument.create(file.uri, 'plq', 0, file.text), edits);
}

export function textIn(file, range) {
  return file.slice(file.offsetsOf(range));
}
