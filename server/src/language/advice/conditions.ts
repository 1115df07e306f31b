/** Turns a condition as a paper or a program writes it into one of ours for the same set, open ends included. */
import { token } from '../syntax/tokens';
import { inside, NAME, outline, pattern, RELATION, split, word } from './patterns';

/** The signs for "or" that the language does not have. */
export const FOREIGN_OR = pattern`∨|(?<=[\p{L}\p{N})\]}] *)\|\|(?=[^|<>=≤≥]*[<>=≤≥])`;
export const IN = pattern`${word('in')}|∈`;
/** The `x :` or `(x, y) ∈ ℝ² |` at the start of a set. */
export const BUILDER = String.raw`(?:${NAME}|\([^()]*\))\s*(?:(?:in|∈)[^:|,{}]*)?(?::|\|(?!\|)(?=(?:[^|]*\|[^|]*\|)*[^|]*$))`;
export const COMPARES = pattern`${RELATION}`;
/** `x ∈ [0, 1)` and `x ∈ (0, 1]`. */
export const HALF_OPEN = pattern`(${NAME})\s*(?:${IN.source})\s*(?=\[[^()[\]]*\)|\([^()[\]]*\])([[(])([^()[\],]+),([^()[\],]+)([)\]])`;

const VARIABLE = pattern`^${NAME}$`;
const SUBJECT = pattern`^${NAME}(?=\s*(?:${RELATION}|${IN.source}))`;
const INFINITE = pattern`^${token('sign')}? *${token('infinity')}$`;

/** Without the braces round it. Undefined where it says more than we can read, as `x ∈ ℤ :` does. */
export function conditionOf(written: string): string | undefined {
  let text = written.trim();
  const inner = inside(text);
  if (inner && (COMPARES.test(inner) || IN.test(inner))) {
    const [builder] = pattern`^${BUILDER}\s*`.exec(inner) ?? [''];
    const [, space] = split(builder.replace(/[:|]\s*$/, ''), IN);
    if (space && !/^[Rℝ](?:\^?2|²)?$/.test(space)) return undefined;
    text = inner.slice(builder.length);
  }
  const joined = split(text, FOREIGN_OR).join(' or ');
  return withSharedBounds(split(joined, /,/)).join(', ');
}

export function isCondition(text: string): boolean {
  return COMPARES.test(outline(text)) || IN.test(outline(text));
}

/** The chain of inequalities for an interval with these brackets. */
export function between(subject: string, opener: string, low: string, high: string, closer: string): string {
  const below = INFINITE.test(low) ? '' : `${low} ${opener === '[' ? '<=' : '<'} `;
  const above = INFINITE.test(high) ? '' : ` ${closer === ']' ? '<=' : '<'} ${high}`;
  return below + subject + above;
}

/** `x, y >= 0` bounds both variables. */
function withSharedBounds(parts: readonly string[]): string[] {
  return parts.map((part, k) => {
    const next = parts[k + 1] ?? '';
    const subject = VARIABLE.test(part) && SUBJECT.exec(next);
    return subject ? part + next.slice(subject[0].length) : part;
  });
}
