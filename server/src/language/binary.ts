/** So many characters at the start of a file tell what it is. */
const SAMPLE = 65_536;

// eslint-disable-next-line no-control-regex
const CONTROL = /[\0-\b\x0e-\x19\x1b-\x1f\x7f]/g;

/**
 * Whether a text is the bytes of an image, an archive or the like. Outside comments a control character is a syntax
 * error, so no good file counts as binary, and one stray character gets its own message.
 */
export function isBinary(text: string): boolean {
  const sample = text.slice(0, SAMPLE);
  if (sample.search(CONTROL) < 0) return false;
  const code = sample.replace(/#[^\r\n]*/g, '');
  const count = code.match(CONTROL)?.length ?? 0;
  return count >= 4 && count * 100 >= code.length;
}
