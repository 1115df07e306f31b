import type { Position, Range as LspRange, TextDocumentContentChangeEvent, TextEdit } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { parse, type Edit, type Range, type Source } from '../language';

/** A document that the client has open, with its syntax. It converts between offsets and LSP's positions. */
export class OpenFile {
  private document: TextDocument;
  private parsed?: Source;

  constructor(
    readonly uri: string,
    text: string,
    version = 0,
  ) {
    this.document = TextDocument.create(uri, 'plq', version, text);
  }

  get version(): number {
    return this.document.version;
  }

  get text(): string {
    return this.document.getText();
  }

  /** Parsed when first needed after an edit, and then only where the edit was. */
  get source(): Source {
    if (this.parsed?.text !== this.text) this.parsed = parse(this.text, this.parsed);
    return this.parsed;
  }

  update(changes: TextDocumentContentChangeEvent[], version: number): void {
    this.document = TextDocument.update(this.document, changes, version);
  }

  slice({ start, end }: Range): string {
    return this.text.slice(start, end);
  }

  offsetAt(position: Position): number {
    return this.document.offsetAt(position);
  }

  positionAt(offset: number): Position {
    return this.document.positionAt(offset);
  }

  offsetsOf({ start, end }: LspRange): Range {
    return { start: this.offsetAt(start), end: this.offsetAt(end) };
  }

  rangeOf({ start, end }: Range): LspRange {
    return { start: this.positionAt(start), end: this.positionAt(end) };
  }

  editsOf(edits: readonly Edit[]): TextEdit[] {
    return edits.map(({ range, text }) => ({ range: this.rangeOf(range), newText: text }));
  }
}
