/** File names, arguments and the text of files must not steer the terminal that they are printed on. */

/** Control characters, line separators, and the marks that reorder text. */
const STEERING = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

/** On one line. */
export function printable(text: string): string {
  return text.replace(STEERING, (character) => (/\s/.test(character) ? ' ' : '\ufffd'));
}

/** Parses to the exact value. `JSON.stringify` alone escapes only the characters below U+0020. */
export function printableJson(value: unknown): string {
  return JSON.stringify(value, undefined, 2).replace(STEERING, (character) =>
    character === '\n' ? character : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
