import type { Builtin, Definition } from '../language';
import type { OpenFile } from '../lsp/file';
import type { Block } from './markup';
import { shortened } from './text';

const MOST_LINES = 6;
const MOST_CHARACTERS = 300;

/** moreau(f, λ) */
export function signatureOf(name: string, parameters: readonly string[] | undefined): string {
  return parameters ? `${name}(${parameters.join(', ')})` : name;
}

export function builtinDocumentation({ documentation, example }: Builtin): Block[] {
  return [
    { kind: 'text', text: documentation },
    { kind: 'code', text: example },
  ];
}

/** The start of the statement that defines it. */
export function definitionDocumentation(file: OpenFile, { range }: Definition): Block[] {
  const lines = shortened(file.slice(range), MOST_CHARACTERS).split(/\r\n?|\n/);
  const kept = lines.length > MOST_LINES ? [...lines.slice(0, MOST_LINES - 1), '  …'] : lines;
  return [{ kind: 'code', text: kept.join('\n') }];
}
