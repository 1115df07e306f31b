import {
  KEYWORDS,
  occurrenceAt,
  statementAt,
  thrownProblem,
  type Document,
  type Range,
  type Result,
  type Subject,
} from '../../language';
import { restsOnDecimals } from '../../language/decimal-input';
import type { Presentation } from '../../language/presentation';
import { roundingNote } from '../../render';
import { describeProblem } from '../../render/messages';
import { signatureOf } from '../documentation';
import type { Block } from '../markup';
import { domainBlocks } from './domain';
import { functionBlocks } from './function';
import { parameterBlocks, pointInSymbols } from './parameter';
import { pointBlocks } from './point';
import { resultBlocks } from './result';

const LONGEST_POINT = 200;

export interface Card {
  readonly range: Range;
  readonly blocks: readonly Block[];
}

/** What there is to say about the text at an offset: its mathematics, and the documentation of a built-in. */
export function hoverCard(document: Document, offset: number, hasPictures: boolean, digits?: number): Card | undefined {
  const { source } = document;
  if (source.comments.some(({ start, end }) => start <= offset && offset < end)) return undefined;
  const keyword = keywordCard(document, offset, hasPictures);
  if (keyword) return keyword;

  const name = occurrenceAt(source, offset);
  if (name?.kind === 'definition' && name.definition.isParameter) {
    const blocks = parameterBlocks(document, name.definition.name);
    if (blocks.length) return { range: name.range, blocks };
  }
  const point = pointInSymbols(document, offset);
  if (point) return { range: point.range, blocks: orReason(point, point.blocks) };
  const found = document.subjectAt(offset);
  const isSubdifferential = name?.kind === 'builtin' && name.builtin.name === 'subdifferential';
  const subject = (found && isSubdifferential ? lastPointIn(document, found.range) : undefined) ?? found;
  const blocks = subject
    ? orReason(subject, () =>
        subjectBlocks(subject, hasPictures, { ...presentationAt(document, offset), digits: digits || undefined }),
      )
    : [];
  if (name?.kind !== 'builtin') return subject && blocks.length ? { range: subject.range, blocks } : undefined;
  const { builtin } = name;
  const documentation: Block[] = [
    { kind: 'code', text: signatureOf(builtin.name, builtin.parameters) },
    { kind: 'text', text: builtin.documentation },
  ];
  return { range: name.range, blocks: blocks.length ? [...blocks, { kind: 'rule' }, ...documentation] : documentation };
}

/** The point at which a subdifferential is taken knows its function, and so has more to say than the bare set. */
function lastPointIn(document: Document, { start, end }: Range): Subject | undefined {
  for (let offset = end - 1; offset > Math.max(start, end - LONGEST_POINT); offset--) {
    const subject = document.subjectAt(offset);
    if (subject?.kind === 'point' && subject.functions.length) return subject;
  }
  return undefined;
}

/** Decimals stay decimals in what is said about a statement that has them. */
function presentationAt({ source }: Document, offset: number): Presentation {
  const statement = statementAt(source, offset);
  return { keepsDecimals: statement && restsOnDecimals(statement, source) };
}

function subjectBlocks(subject: Subject, hasPictures: boolean, presentation: Presentation): Block[] {
  const styled = <R extends Result>(result: R): R => ({
    ...result,
    presentation: { ...presentation, ...result.presentation },
  });
  const functions = 'functions' in subject ? subject.functions.map((f) => ({ ...f, result: styled(f.result) })) : [];
  const note = roundingNote(subject.kind === 'function' ? subject.result : { presentation });
  const noted = (blocks: Block[]): Block[] =>
    note ? [...blocks, { kind: 'text', text: `Numbers are ${note}.` }] : blocks;
  switch (subject.kind) {
    case 'point':
      return noted(pointBlocks(subject.point, functions, hasPictures, presentation));
    case 'domain':
      return noted(domainBlocks({ ...subject, functions }, presentation));
    case 'function':
      return noted(functionBlocks(styled(subject.result), subject.piecewise));
    case 'value':
      return resultBlocks(styled(subject.result), hasPictures);
  }
}

/** `show` gives its line's result, which matters in editors that have no inline hints. */
function keywordCard(document: Document, offset: number, hasPictures: boolean): Card | undefined {
  const statement = statementAt(document.source, offset);
  if (statement?.kind !== 'show' && statement?.kind !== 'assert') return undefined;
  const range = { start: statement.range.start, end: statement.range.start + statement.kind.length };
  if (offset >= range.end) return undefined;
  const result = statement.kind === 'show' ? document.valueOf(statement).result : undefined;
  if (result) return { range, blocks: orReason({ range, result }, () => resultBlocks(result, hasPictures)) };
  const keyword = KEYWORDS.find(({ name }) => name === statement.kind);
  return keyword && { range, blocks: [{ kind: 'text', text: keyword.documentation }] };
}

function orReason({ range, result }: { range: Range; result?: Result }, compute: () => Block[]): Block[] {
  try {
    return compute();
  } catch (error) {
    return [{ kind: 'text', text: describeProblem(thrownProblem(error, range, result)).message }];
  }
}
