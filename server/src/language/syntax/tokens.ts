/** How tokens are spelled, read from the grammar, for the code that looks at text before it is matched. */
import rules, { type Pattern } from '../../../../grammar/plq.ohm';

/** All that the rules match, which must be a finite list. Lookaheads are left out, and words are in lower case. */
export function spellingsOf(...names: string[]): string[] {
  return names.flatMap((name) => spellings(rules[name].body));
}

function spellings(pattern: Pattern): string[] {
  switch (pattern[0]) {
    case 'text':
    case 'word':
      return [pattern[1]];
    case 'range':
      return Array.from({ length: pattern[2] - pattern[1] + 1 }, (_, k) => String.fromCodePoint(pattern[1] + k));
    case 'rule':
      return spellingsOf(pattern[1]);
    case 'choice':
      return pattern[1].flatMap(spellings);
    case 'sequence':
      return pattern[1].map(spellings).reduce((heads, tails) => heads.flatMap((a) => tails.map((b) => a + b)), ['']);
    case 'not':
      return [''];
    default:
      throw new TypeError(`A token with "${pattern[0]}" has no list of spellings`);
  }
}

/** The source of a regular expression for any of these texts, the longest first. */
export function anyOf(texts: readonly string[]): string {
  const escaped = texts
    .toSorted((a, b) => b.length - a.length)
    .map((text) => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'));
  return `(?:${escaped.join('|')})`;
}

/** The same for the spellings of some rules. */
export function token(...names: string[]): string {
  return anyOf(spellingsOf(...names));
}

/** As the grammar has them, for patterns with the flag u. */
export const NAME_START = String.raw`[\p{L}_\u{1d400}-\u{1d7cb}]`;
export const NAME_PART = String.raw`[\p{L}_\u{1d400}-\u{1d7cb}\d₀-₉\u0300-\u036f]`;

export const OPERATORS = ['sign', 'times', 'over', 'caret', 'cup', 'relation', 'equals', 'in'];
