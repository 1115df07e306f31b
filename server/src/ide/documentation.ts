// What completion, signature help and hovers say of a built-in or a definition.
import type { Builtin, Definition, Source } from '../language';
import type { Block } from './markup';
import { shortened, textOf } from './text';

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
export function definitionDocumentation(source: Source, { range }: Definition): Block[] {
  const lines = shortened(textOf(source, range), MOST_CHARACTERS).split(/\r\n?|\n/);
  const kept = lines.length > MOST_LINES ? [...lines.slice(0, MOST_LINES - 1), '  …'] : lines;
  return [{ kind: 'code', text: kept.join('\n') }];
}
