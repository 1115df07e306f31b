// Writes hovers and documentation as Markdown or as plain text.

/** A part of a hover or of documentation. All strings are plain text, whoever wrote them. */
export type Block =
  | { readonly kind: 'heading' | 'text' | 'code'; readonly text: string }
  | { readonly kind: 'lines'; readonly lines: readonly string[] }
  | { readonly kind: 'table'; readonly head: readonly string[]; readonly rows: readonly (readonly string[])[] }
  | { readonly kind: 'picture'; readonly svg: string; readonly description: string }
  | { readonly kind: 'rule' };

type MarkupKind = 'markdown' | 'plaintext';

/** `isHtml` says that the editor turns Markdown into HTML. Others, such as Neovim, show an entity as it is written. */
export function markup(
  blocks: readonly Block[],
  kind: MarkupKind,
  isHtml = false,
): { kind: MarkupKind; value: string } {
  const parts = blocks.map((block) => (kind === 'markdown' ? markdown(block, isHtml) : plainText(block)));
  return { kind, value: parts.filter(Boolean).join('\n\n') };
}

function markdown(block: Block, isHtml: boolean): string {
  switch (block.kind) {
    case 'heading':
      return `**${escaped(block.text)}**`;
    case 'text':
      return escaped(block.text);
    case 'lines':
      return block.lines.map(escaped).join('  \n');
    case 'code': {
      const fence = '`'.repeat(Math.max(2, ...(block.text.match(/`+/g) ?? []).map((run) => run.length)) + 1);
      return `${fence}plq\n${block.text}\n${fence}`;
    }
    case 'table':
      return (
        [block.head.map(escaped), block.head.map(() => ':--'), ...block.rows.map((row) => row.map(escaped))]
          // VS Code leaves almost no space between the columns of a hover's table.
          .map((cells, k) => `| ${cells.join(k === 1 || !isHtml ? ' | ' : '&emsp; | ')} |`)
          .join('\n')
      );
    case 'picture':
      return `![${escaped(block.description)}](data:image/svg+xml;base64,${base64(block.svg)})`;
    case 'rule':
      return '---';
  }
}

function plainText(block: Block): string {
  switch (block.kind) {
    case 'lines':
      return block.lines.join('\n');
    case 'table': {
      const rows = [block.head, ...block.rows];
      const widths = block.head.map((_, column) => Math.max(...rows.map((row) => row[column].length)));
      const padded = rows.map((row) => row.map((cell, column) => cell.padEnd(widths[column])));
      return padded.map((row) => row.join('  ').trimEnd()).join('\n');
    }
    case 'picture':
    case 'rule':
      return '';
    default:
      return block.text;
  }
}

/** Against inline markup, bare links, and the marks that would start a list or a heading. */
function escaped(text: string): string {
  return text
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/[\\`*_[\]<>|~&#$@]|^[-+=]|(?<=^\d+)[.)](?= |$)|:(?=\/\/)|(?<=www)\./gi, '\\$&');
}

function base64(text: string): string {
  return btoa(Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join(''));
}
