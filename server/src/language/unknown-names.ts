import { BUILTINS } from './builtins';
import { LOOKALIKES, synonymOf, topicOf, type Topic } from './foreign-words';
import { fix, problemAt, type Problem } from './problem';
import { insertion, replacement } from './range';
import { spell, type Name } from './syntax/names';
import type { StatementSyntax } from './syntax/statement';

/** The error for a name that is defined nowhere, with the likeliest correction. `known` are the names above it. */
export function unknownName(use: Name, syntax: StatementSyntax, known: readonly string[]): Problem {
  const { name, variables, uses, gives } = syntax;
  const names = [...(variables ?? []).map(({ text }) => text), ...known];
  if (name && !variables && gives === 'number' && /^[xy]$/.test(use.key)) {
    const list = uses.some(({ key }) => key.includes('y')) ? '(x, y)' : '(x)';
    const detail = { kind: 'missing-variables', name: use.text, head: name.text + list } as const;
    return problemAt(use, detail, { fixes: [fix(insertion(name.end, list))] });
  }
  if (name && variables?.length === 1 && variables[0].key === 'x' && /^(?:y|xy)$/.test(use.key)) {
    const detail = { kind: 'missing-variables', name: use.text, head: `${name.text}(x, y)` } as const;
    return problemAt(use, detail, { fixes: [fix(insertion(variables[0].end, ', y'))] });
  }
  const { topic, suggestion } = meaningOf(use, variables, names);
  return problemAt(
    use,
    { kind: 'unknown', name: use.text, suggestion, topic, variables: variables?.map(({ text }) => text) },
    { fixes: suggestion ? [fix(replacement(use, suggestion))] : [] },
  );
}

/** What to explain, or else what to write instead. */
function meaningOf(
  use: Name,
  variables: readonly Name[] | undefined,
  names: readonly string[],
): { topic?: Topic; suggestion?: string } {
  const topic = names.some((known) => known.toLowerCase() === use.key.toLowerCase()) ? undefined : topicOf(use.key);
  if (topic) return { topic };
  const guess = synonymOf(use.key) ?? asPower(use, variables) ?? asProduct(use, names) ?? nearest(use.text, names);
  const isForeign = guess && LOOKALIKES.includes(guess) && !names.includes(guess);
  return isForeign ? { topic: topicOf(guess), suggestion: synonymOf(guess) } : { suggestion: guess };
}

/** Copying from a PDF turns x² into x2. */
function asPower(use: Name, variables: readonly Name[] | undefined): string | undefined {
  const base = variables?.find(({ text }) => use.text === `${text}2`);
  return base && `${base.text}^2`;
}

function asProduct(use: Name, names: readonly string[]): string | undefined {
  const factors = spell(use, (key) => names.includes(key));
  return factors?.map(({ text }) => text).join('*');
}

function nearest(word: string, names: readonly string[]): string | undefined {
  let best: string | undefined;
  let least = Math.min(3, word.length < 5 ? 1 : Math.ceil((word.length + 1) / 3)) + 0.5;
  for (const name of word.length > 40 ? [] : [...names, ...BUILTINS.map((builtin) => builtin.name), ...LOOKALIKES]) {
    if (Math.abs(name.length - word.length) >= least) continue;
    const found = distance(word.toLowerCase(), name.toLowerCase());
    // Among very short words, any two are near, so only another case or a name of the user's own counts.
    const isTelling =
      found === 0 ||
      word.length > 3 ||
      (word.length > 1 && names.includes(name) && found === 1 && areCasedAlike(word, name));
    if (isTelling && found < least) [best, least] = [name, found];
  }
  return best;
}

/** Domains tend to have capitals, and numbers and variables not. */
function areCasedAlike(a: string, b: string): boolean {
  return /^\p{Lu}/u.test(a) === /^\p{Lu}/u.test(b);
}

/** The least number of insertions, deletions, changes and swaps of neighbours that turn one word into the other. */
function distance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? rows[i - 2][j - 2] + 1 : Infinity;
      row[j] = Math.min(rows[i - 1][j] + 1, row[j - 1] + 1, rows[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1), swap);
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}
