/** Loose reading of text that the grammar does not match. */
import { lazy } from '../../algebra/lazy';
import { token } from '../syntax/tokens';

/** Sources of patterns that have the flag u. */
export const NAME = String.raw`(?<![\p{L}_])[\p{L}_][\p{L}\d_₀-₉]*(?![\p{L}\d_₀-₉])`;
export const RELATION = token('relation', 'equals');

export function word(alternatives: string): string {
  return String.raw`(?<![\p{L}\p{N}_])(?:${alternatives})(?![\p{L}\p{N}_])`;
}

export type Pattern = Pick<RegExp, 'source' | 'flags' | 'test' | 'exec'>;

/**
 * Ignores letter case. Backslashes are those of the pattern. It is built when it is first used, since Unicode classes
 * are slow to build and a file without errors needs none.
 */
export function pattern(template: TemplateStringsArray, ...parts: string[]): Pattern {
  const [source, flags] = [String.raw(template, ...parts), 'iu'];
  const built = lazy(() => new RegExp(source, flags));
  return { source, flags, test: (text) => built().test(text), exec: (text) => built().exec(text) };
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
export function split(text: string, separator: Pattern): string[] {
  const parts: string[] = [];
  let done = 0;
  for (const match of outline(text).matchAll(new RegExp(separator.source, `${separator.flags}g`))) {
    parts.push(text.slice(done, match.index).trim());
    done = match.index + match[0].length;
  }
  return [...parts, text.slice(done).trim()];
}

/** What is inside, if the whole text is one pair of round brackets or braces. */
export function inside(text: string): string | undefined {
  return /^(?:\( *\)|\{ *\})$/.test(outline(text)) ? text.slice(1, -1).trim() : undefined;
}
