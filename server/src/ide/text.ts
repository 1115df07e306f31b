// Short pieces of text for labels and hovers.
import type { Range, Source } from '../language';

/** At most `most` characters, ending in an ellipsis where some were cut. */
export function shortened(text: string, most: number): string {
  return text.length <= most ? text : `${text.slice(0, most - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

/** Source text for a label: without comments or line breaks, and no longer than `most`. */
export function oneLine(code: string, most: number): string {
  const head = code.slice(0, 20 * most).replace(/#[^\r\n]*/g, '');
  return shortened(head.replace(/\s+/g, ' ').trim(), most);
}

/** 1 piece, 10,000 pieces */
export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${count.toLocaleString('en-US')} ${count === 1 ? singular : plural}`;
}

export function textOf({ text }: Source, { start, end }: Range): string {
  return text.slice(start, end);
}

export function isInComment({ comments }: Source, offset: number): boolean {
  return comments.some(({ start, end }) => start < offset && offset <= end);
}
