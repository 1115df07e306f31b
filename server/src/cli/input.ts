import fs from 'node:fs';
import { LIMITS } from '../language/limits';

/** No character takes more than 4 bytes, so whatever is longer than this is refused for its size. */
const MOST_BYTES = 4 * LIMITS.size + 8;

const CAUSES: Record<string, string | undefined> = {
  ENOENT: 'No such file or directory',
  ENOTDIR: 'No such file or directory',
  EISDIR: 'Is a directory',
  EACCES: 'Permission denied',
  EPERM: 'Permission denied',
};

/** The bytes of a file, or of standard input for "-"; or why they cannot be read. An endless input is cut short. */
export async function readInput(file: string): Promise<Uint8Array | { readonly cause: string }> {
  const chunks: Buffer[] = [];
  let length = 0;
  try {
    const stats = file === '-' ? undefined : fs.statSync(file);
    // A stream takes longer to set up than a whole small job. A file of size 0 may be a system's endless one.
    if (stats?.isFile() && stats.size > 0 && stats.size <= MOST_BYTES) return fs.readFileSync(file);
    for await (const chunk of file === '-' ? process.stdin : fs.createReadStream(file)) {
      chunks.push(chunk as Buffer);
      length += (chunk as Buffer).length;
      if (length > MOST_BYTES) break;
    }
  } catch (error) {
    return { cause: causeOf(error) };
  }
  return Buffer.concat(chunks);
}

export function causeOf(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return CAUSES[code] ?? message;
}
