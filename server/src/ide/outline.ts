// The statements of a file, and the pieces of each function, as a tree.
import { pieceRanges, type Range, type Source, type Statement, type ValueKind } from '../language';
import { counted, oneLine, textOf } from './text';

const LONGEST_LABEL = 60;
const MOST_PIECES = 1000;

export interface OutlineEntry {
  /** Never empty. */
  readonly name: string;
  readonly detail?: string;
  readonly kind: ValueKind | 'unknown' | 'show' | 'assert' | 'piece';
  readonly range: Range;
  readonly nameRange: Range;
  readonly children?: readonly OutlineEntry[];
}

export function outlineOf(source: Source): OutlineEntry[] {
  return source.statements.flatMap((statement) => {
    const { kind, range } = statement;
    if (kind === 'param') return parameterEntries(source, statement);
    return kind === 'show' || kind === 'assert' ? quoted(source, range, kind) : definitionEntry(source, statement);
  });
}

function parameterEntries(source: Source, { parameters, range }: Statement): OutlineEntry[] {
  const detail = oneLine(textOf(source, range), LONGEST_LABEL);
  return parameters.map(({ name, nameRange }) => ({ name, detail, kind: 'number', range, nameRange }));
}

function definitionEntry(source: Source, statement: Statement): OutlineEntry | [] {
  const { definition, range, bodyRange } = statement;
  if (!definition) return [];
  const pieces = pieceRanges(source, statement);
  return {
    name: definition.name,
    detail: pieces.length ? counted(pieces.length, 'piece') : oneLine(textOf(source, bodyRange), LONGEST_LABEL),
    kind: definition.kind ?? 'unknown',
    range,
    nameRange: definition.nameRange,
    children: pieces.slice(0, MOST_PIECES).map((piece) => quoted(source, piece, 'piece')),
  };
}

function quoted(source: Source, range: Range, kind: OutlineEntry['kind']): OutlineEntry {
  return { name: oneLine(textOf(source, range), LONGEST_LABEL) || '…', kind, range, nameRange: range };
}
