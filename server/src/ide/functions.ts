// The statements whose values the preview can show and the exports can write.
import { callAt, occurrenceAt, type Range, type Source, type Statement } from '../language';
import type { FileFunction } from '../protocol';
import { textOf } from './text';

/** Functions, named results and `show` lines. */
export function previewChoices(source: Source): (Omit<FileFunction, 'range'> & { range: Range })[] {
  return source.statements.flatMap((statement) => {
    const name = expressionOf(source, statement);
    const kind = statement.definition?.kind === 'function' ? 'function' : 'show';
    return name ? [{ kind, name, range: statement.range }] : [];
  });
}

/** An expression for the statement's value, if that is a function or a result. */
export function expressionOf(source: Source, statement: Statement): string | undefined {
  const { kind, definition, bodyRange } = statement;
  if (kind === 'show') return withoutBreaks(textOf(source, bodyRange));
  const isResult = definition?.kind === 'function' || definition?.kind === 'set' || isOperation(source, statement);
  return isResult ? definition?.name : undefined;
}

/** Whether the whole body is a call such as `minimum(f)`, to a built-in that takes a function. */
export function isOperation(source: Source, { bodyRange }: Statement): boolean {
  const first = occurrenceAt(source, bodyRange.start);
  if (first?.kind !== 'builtin' || first.builtin.parameters?.[0] !== 'f') return false;
  return callAt(source, bodyRange.end - 1)?.callee === first.builtin;
}

function withoutBreaks(code: string): string {
  return code
    .split(/[\r\n]+/)
    .map((line) => line.split('#')[0].trim())
    .join(' ');
}
