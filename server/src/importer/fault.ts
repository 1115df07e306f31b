/** Why data cannot be imported, in a sentence for the user. */
export class ImportFault extends Error {
  constructor(
    message: string,
    /** Counted from 1. */
    readonly line?: number,
    /** The option that would settle it. */
    readonly option?: 'decimal' | 'columns',
  ) {
    super(message);
  }
}

/** The user's text inside a message or a comment: short, and on one line. */
export function quoted(text: string): string {
  const plain = text.replace(/[\p{C}\s]+/gu, ' ').trim();
  return `"${plain.length > 60 ? `${plain.slice(0, 60)}…` : plain}"`;
}
