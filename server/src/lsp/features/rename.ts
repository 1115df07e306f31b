import { LSPErrorCodes, ResponseError, type Range, type WorkspaceEdit } from 'vscode-languageserver';
import { occurrenceAt, rename, type RenameRefusal } from '../../language';
import { describeRenameRefusal } from '../../render/messages';
import type { OpenFile } from '../file';

export function prepareRename(file: OpenFile, offset: number): Range {
  const name = occurrenceAt(file.source, offset);
  if (name?.kind === 'definition' || name?.kind === 'variable') return file.rangeOf(name.range);
  throw refused('nothing-to-rename', name?.name ?? '');
}

export function renameAt(file: OpenFile, offset: number, name: string): WorkspaceEdit {
  const edits = rename(file.source, offset, name);
  if (typeof edits === 'string') throw refused(edits, name);
  return { changes: { [file.uri]: file.editsOf(edits) } };
}

function refused(refusal: RenameRefusal, name: string): ResponseError {
  return new ResponseError(LSPErrorCodes.RequestFailed, describeRenameRefusal(refusal, name));
}
