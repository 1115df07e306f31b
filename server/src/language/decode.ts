/** The bytes 0x80 to 0x9f of Windows-1252, which some versions of Node decode as Latin-1's control characters. */
const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

/** The text of a file in UTF-8, UTF-16 or a legacy code page. Line ends stay as they are: LF, CRLF and CR all work. */
export function decode(bytes: Uint8Array): string {
  const marked = markedEncoding(bytes) ?? unmarkedUtf16(bytes);
  if (marked) return new TextDecoder(marked).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return decodeMixed(bytes);
  }
}

function markedEncoding([first, second]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : undefined;
}

/** No other encoding has zero bytes in text, and in UTF-16 each ASCII character has one, always on the same side. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, 65536);
  const zeros = [0, 0];
  sample.forEach((byte, k) => (zeros[k % 2] += byte ? 0 : 1));
  if (Math.abs(zeros[0] - zeros[1]) * 20 <= sample.length) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

/** Keeps what is valid UTF-8, so that a legacy comment does not spoil the symbols in the formulas around it. */
function decodeMixed(bytes: Uint8Array): string {
  const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });
  const parts: string[] = [];
  for (let start = 0, end = 1; start < bytes.length; start = end++) {
    while (end < bytes.length && !startsRun(bytes[end])) end++;
    const run = bytes.subarray(start, end);
    const text = utf8.decode(run);
    parts.push(text.includes('\ufffd') ? Array.from(run, legacyCharacter).join('') : text);
  }
  return parts.join('').replace(/^\ufeff/, '');
}

/** A line end, or the start of a comment. */
function startsRun(byte: number): boolean {
  return byte === 0x0a || byte === 0x0d || byte === 0x23;
}

function legacyCharacter(byte: number): string {
  return WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte);
}
