/** Loose reading of text that the grammar does not match. */
import { token } from '../syntax/tokens';

/** Sources of patterns that have the flag u. */
export const NAME = String.raw`(?<![\p{L}_])[\p{L}_][\p{L}\d_₀-₉]*(?![\p{L}\d_₀-₉])`;
export const RELATION = token('relation', 'equals');

export function word(alternatives: string): string {
  return String.raw`(?<![\p{L}\p{N}_])(?:${alternatives})(?![\p{L}\p{N}_])`;
}

/** Ignores letter case. Backslashes are those of the pattern. */
export function pattern(source: TemplateStringsArray, ...parts: string[]): RegExp {
  return new RegExp(String.raw(source, ...parts), 'iu');
}

/** Of the same length, with what is inside brackets blanked. */
export function outline(text: string): string {
  let depth = 0;
  return text.replace(/[^]/g, (character) => {
    if ('([{'.includes(character)) return depth++ ? ' ' : character;
    if (')]}'.includes(character) && depth) return --depth ? ' ' : character;
    return depth ? ' ' : character;
  });
}

/** Cuts at the separators outside brackets, and trims the parts. */
export function split(text: string, separator: RegExp): string[] {
  const parts: string[] = [];
  let done = 0;
  for (const match of outline(text).matchAll(new RegExp(separator, `${separator.flags}g`))) {
    parts.push(text.slice(done, match.index).trim());
    done = match.index + match[0].length;
  }
  return [...parts, text.slice(done).trim()];
}

/** What is inside, if the whole text is one pair of round brackets or braces. */
export function inside(text: string): string | undefined {
  return /^(?:\( *\)|\{ *\})$/.test(outline(text)) ? text.slice(1, -1).trim() : undefined;
}
