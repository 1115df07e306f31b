/** Windows shells leave `*.plq` to the program. As in a Unix shell, `*` and `?` match within one part of a path. */
import fs from 'node:fs';
import path from 'node:path';

const IS_WINDOWS = process.platform === 'win32';
const WILDCARD = /[*?]/;

/** The matching paths in order. A path that exists or matches nothing stands for itself. */
export function expandWildcards(pattern: string): string[] {
  if (!WILDCARD.test(pattern) || fs.existsSync(pattern)) return [pattern];
  const { root } = path.parse(pattern);
  let found = [root];
  for (const part of pattern.slice(root.length).split(IS_WINDOWS ? /[\\/]/ : '/')) {
    found = found.flatMap((folder) => namesLike(part, folder).map((name) => path.join(folder, name)));
  }
  const existing = found.filter((file) => fs.existsSync(file));
  return existing.length ? existing : [pattern];
}

function namesLike(part: string, folder: string): string[] {
  if (!WILDCARD.test(part)) return [part];
  const source = part
    .replace(/[\\^$.+()[\]{}|]/g, '\\$&')
    .replaceAll('?', '.')
    .replace(/\*+/g, '.*');
  const shape = new RegExp(`^${source}$`, IS_WINDOWS ? 'isu' : 'su');
  try {
    const names = fs.readdirSync(folder || '.');
    return names.filter((name) => shape.test(name) && (!name.startsWith('.') || part.startsWith('.'))).sort();
  } catch {
    // What is no folder, or cannot be read, holds no match.
    return [];
  }
}
