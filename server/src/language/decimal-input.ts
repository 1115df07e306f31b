// Whether a result comes from input written in decimals, so that 0.132186 need not come back as 66093/500000.
import { cached } from '../algebra/lazy';
import type { Result } from './result';
import type { Source, Statement } from './types';

/** A statement that is still the same object after an edit has the same text and the same dependencies. */
const known = new WeakMap<Statement, boolean>();

export const withDecimals = cached((result: Result): Result => ({
  ...result,
  presentation: { ...result.presentation, keepsDecimals: true },
}));

/** `text` is that of the statement, which may be an expression from outside the file. */
export function asWritten(result: Result, text: string, { dependencies }: Statement, source: Source): Result {
  return hasDecimal(text) || dependencies.some((needed) => needed && restsOnDecimals(needed, source))
    ? withDecimals(result)
    : result;
}

/** 0.5, .5 or 5e-1, outside comments and names. */
function hasDecimal(text: string): boolean {
  return /\.\d|(?<![\p{L}\d_])\d+e-\d/iu.test(text.replace(/#.*/g, ''));
}

/** A default is no part of a result in symbols, so it has no say in how that is written. */
function withoutDefaults({ range, syntax }: Statement, text: string): string {
  const defaults = syntax.declaration?.clauses.flatMap((clause) => clause.default ?? []) ?? [];
  const own = text.slice(range.start, range.end);
  return defaults.reduceRight((rest, { start, end }) => rest.slice(0, start) + rest.slice(end), own);
}

/** Whether a statement of the file, or any that it needs, has a decimal. With a stack of its own, since a chain of definitions may be as long as the file. */
export function restsOnDecimals(statement: Statement, { text }: Source): boolean {
  const stack = [statement];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const needed = known.has(top) ? [] : top.dependencies.filter((dependency) => dependency !== undefined);
    const open = needed.filter((dependency) => !known.has(dependency));
    for (const dependency of open) stack.push(dependency);
    if (open.length) continue;
    if (!known.has(top))
      known.set(top, needed.some((other) => known.get(other)) || hasDecimal(withoutDefaults(top, text)));
    stack.pop();
  }
  return known.get(statement) === true;
}
