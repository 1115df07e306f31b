import type { Range } from '../range';

export interface Name extends Range {
  /** As written. */
  readonly text: string;
  readonly key: string;
}

/** Spellings that look alike are one name: x₁ and x1, 𝑥 and x, µ and μ. */
export function nameKey(text: string): string {
  return /^\w*$/.test(text) ? text : text.normalize('NFKC');
}

export function nameAt(text: string, { start, end }: Range): Name {
  const written = text.slice(start, end);
  return { start, end, text: written, key: nameKey(written) };
}

/** Longer words are never read as products. */
const LONGEST_PRODUCT = 64;

/** A word such as `xy` or `x₁x₂`, cut into the names that it is spelled from. */
export function spell(word: Name, isKnown: (key: string) => boolean): Name[] | undefined {
  const { text, start } = word;
  if (text.length > LONGEST_PRODUCT) return undefined;
  const endings: (Name[] | undefined)[] = [];
  endings[text.length] = [];
  for (let from = text.length - 1; from >= 0; from--) {
    for (let to = text.length; to > from && !endings[from]; to--) {
      const rest = endings[to];
      const part = rest && nameAt(text, { start: from, end: to });
      if (part && isKnown(part.key)) endings[from] = [{ ...part, start: start + from, end: start + to }, ...rest];
    }
  }
  return endings[0];
}

export function spellVariables(word: Name, variables: readonly Name[] | undefined): Name[] | undefined {
  return variables && spell(word, (key) => variables.some((variable) => variable.key === key));
}
