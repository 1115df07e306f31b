import type { Choice, FileFunction } from '../../../server/src/protocol';

export function choiceOf({ kind, name }: FileFunction): Choice {
  return { expression: name, isShowLine: kind === 'show' };
}

export function choiceOnLine(functions: readonly FileFunction[], line: number): Choice | undefined {
  const found = functions.find(({ range }) => range.start.line <= line && line <= range.end.line);
  return found && choiceOf(found);
}

/** What to show of a file when the cursor is on none of its functions: the nearest above, or else the first. */
export function choiceNearLine(functions: readonly FileFunction[], line: number): Choice | undefined {
  const named = functions.filter(({ kind }) => kind === 'function');
  const found = named.findLast(({ range }) => range.start.line <= line) ?? named.at(0) ?? functions.at(0);
  return found && choiceOf(found);
}

/** `conjugate(f)` is the conjugate view of f, from which the other views of f are one click away. */
export function splitOperation(expression: string): { choice: Choice; operation: string } {
  const match = /^(conjugate|envelope)\(([^(),]+)\)$/.exec(expression);
  return match
    ? { choice: { expression: match[2], isShowLine: false }, operation: match[1] }
    : { choice: { expression, isShowLine: false }, operation: 'function' };
}
