import type { FormattingOptions, TextEdit } from 'vscode-languageserver';
import { format } from '../../language';
import type { OpenFile } from '../file';

export function formatting(file: OpenFile, { insertSpaces, tabSize }: FormattingOptions): TextEdit[] {
  return file.editsOf(format(file.source, insertSpaces ? ' '.repeat(tabSize) : '\t'));
}
