// Colours each name by what it stands for, which a TextMate grammar cannot know.
import { occurrences, type Occurrence, type Range, type Source, type ValueKind } from '../language';

export const NAME_TYPES = ['function', 'parameter', 'variable', 'type'] as const;
type NameType = (typeof NAME_TYPES)[number];

export function highlightedNames(source: Source, range?: Range): { name: Occurrence; type: NameType }[] {
  return occurrences(source, range).flatMap((name) => {
    const type = typeOf(name);
    return type ? [{ name, type }] : [];
  });
}

function typeOf(name: Occurrence): NameType | undefined {
  switch (name.kind) {
    case 'variable':
      return 'parameter';
    case 'definition':
      return typeOfValue(name.definition.kind);
    case 'builtin':
      if (!name.builtin.parameters) return 'variable';
      return name.builtin.returns === 'domain' ? 'type' : 'function';
    case 'unknown':
      return undefined;
  }
}

function typeOfValue(kind: ValueKind | undefined): NameType {
  return kind === 'function' || kind === 'map' ? 'function' : kind === 'domain' ? 'type' : 'variable';
}
