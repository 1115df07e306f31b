/** The error for a name that is defined nowhere. Each hint and each fix fits the place where the name stands. */
import { BUILTINS } from './builtins';
import { LOOKALIKES, synonymOf, topicOf, type Topic } from './foreign-words';
import { roleOf, type Role } from './name-roles';
import { fix, problemAt, type Fix, type Problem } from './problem';
import { insertion, replacement } from './range';
import { spell, spellVariables, type Name } from './syntax/names';
import { missAt } from './syntax/near-misses';
import type { StatementSyntax } from './syntax/statement';
import { token } from './syntax/tokens';

/** After these, a * between two factors would take the second out of the divisor or the exponent. */
const BINDS_TIGHTLY = new RegExp(String.raw`${token('over', 'caret', 'radical')}(?:${token('sign')}|\s)*$`);

/** `known` are the names above it. A file that uses `param` as a name cannot declare any. */
export function unknownName(
  use: Name,
  syntax: StatementSyntax,
  known: readonly string[],
  canDeclare: boolean,
): Problem {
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
  if (name && variables?.length === 1 && /^[xy]$/.test(use.key) && !isUsed(variables[0], syntax)) {
    const detail = { kind: 'missing-variables', name: use.text, head: `${name.text}(${use.text})` } as const;
    return problemAt(use, detail, { fixes: [fix(replacement(variables[0], use.text))] });
  }
  const [digits] = /\d+$/.exec(syntax.tree.text.slice(Math.max(0, use.start - 40), use.start)) ?? [];
  if (digits && /^(?:_\d+)+$/.test(use.text)) {
    const whole = { start: use.start - digits.length, end: use.end };
    return missAt(syntax.tree, whole, 'digit-groups', replacement(whole, digits + use.text.replaceAll('_', '')));
  }
  const role = roleOf(syntax.tree, use);
  const joint = BINDS_TIGHTLY.test(syntax.tree.text.slice(Math.max(0, use.start - 40), use.start)) ? ' ' : '*';
  const { topic, suggestion } = meaningOf(use, role, syntax, names, joint);
  const mayBeParameter =
    canDeclare &&
    !topic &&
    !/[*^ ]/.test(suggestion ?? '') &&
    (role === 'number' || role === 'positive' || (role === 'callee' && isFactor(use, syntax)));
  const declared = mayBeParameter ? declaration(use, role, variables, joint, !suggestion) : undefined;
  const fixes = [...(suggestion ? [fix(replacement(use, suggestion))] : []), ...(declared ? [declared] : [])];
  const coefficient = declared?.declares === use.text ? undefined : declared?.declares;
  const own = variables?.map(({ text }) => text);
  return problemAt(
    use,
    { kind: 'unknown', name: use.text, suggestion, topic, variables: own, mayBeParameter, coefficient },
    { fixes },
  );
}

function isUsed(variable: Name, { tree, body }: StatementSyntax): boolean {
  return tree.textOf(body).includes(variable.text);
}

/** In a(x − 1)², a letter that no one would give to a function multiplies the bracket. */
function isFactor(use: Name, { tree }: StatementSyntax): boolean {
  return /^[a-ek-nα-ετλμ]$/u.test(use.text) && /^\([^(),]*[-−+][^(),]*\)/.test(tree.text.slice(use.end, use.end + 200));
}

/** A word such as `ax` is more likely a coefficient and a variable than one name. */
function declaration(
  use: Name,
  role: Role,
  variables: readonly Name[] | undefined,
  joint: string,
  maySplit: boolean,
): Fix & { declares: string } {
  const [coefficient, ...rest] = [...use.text];
  const factors = maySplit && rest.length ? spellVariables({ ...use, text: rest.join('') }, variables) : undefined;
  if (!factors || variables?.some(({ text }) => text === coefficient))
    return { declares: use.text, edits: [insertion(0, `param ${use.text}${role === 'positive' ? ' > 0' : ''}\n`)] };
  const product = replacement(use, coefficient + joint + rest.join(''));
  return { declares: coefficient, edits: [insertion(0, `param ${coefficient}\n`), product] };
}

/** What to explain, or else what to write instead. */
function meaningOf(
  use: Name,
  role: Role,
  { tree, variables }: StatementSyntax,
  names: readonly string[],
  joint: string,
): { topic?: Topic; suggestion?: string } {
  const isOwn = names.some((known) => known.toLowerCase() === use.key.toLowerCase());
  const topic = isOwn ? undefined : topicOf(use.key, role, tree.text.slice(use.end, use.end + 20));
  if (topic) return { topic };
  const builtins = BUILTINS.filter(({ name, parameters, returns }) => {
    if (tree.isName(name)) return false;
    if (!parameters) return role !== 'callee' && role !== 'domain';
    const isCalled = /^\s*\(/.test(tree.text.slice(use.end));
    // In a function's definition, a domain can stand only after "on".
    return isCalled && (returns === 'domain' ? role === 'domain' || !variables : role !== 'domain');
  }).map(({ name }) => name);
  const lookalikes = role === 'callee' ? LOOKALIKES : [];
  const guess =
    builtins.find((name) => name === synonymOf(use.key, tree.text.slice(use.end, use.end + 200))) ??
    asPower(use, variables) ??
    asProduct(use, names, joint) ??
    nearest(use.text, names, [...builtins, ...lookalikes], variables);
  return { suggestion: guess && lookalikes.includes(guess) && !names.includes(guess) ? synonymOf(guess) : guess };
}

/** Copying from a PDF turns x² into x2. */
function asPower(use: Name, variables: readonly Name[] | undefined): string | undefined {
  const base = variables?.find(({ text }) => use.text === `${text}2`);
  return base && `${base.text}^2`;
}

function asProduct(use: Name, names: readonly string[], joint: string): string | undefined {
  const factors = spell(use, (key) => names.includes(key));
  return factors?.map(({ text }) => text).join(joint);
}

function nearest(
  word: string,
  names: readonly string[],
  builtins: readonly string[],
  variables: readonly Name[] | undefined,
): string | undefined {
  let best: string | undefined;
  let least = Math.min(3, word.length < 5 ? 1 : Math.ceil((word.length + 1) / 3)) + 0.5;
  for (const name of word.length > 40 ? [] : [...names, ...builtins]) {
    if (Math.abs(name.length - word.length) >= least) continue;
    const found = distance(word.toLowerCase(), name.toLowerCase());
    if (found >= least) continue;
    // Among very short words, any two are near, so only another case or a name of the user's own counts.
    const isLongEnough = word.length > 3 || (word.length === 3 && names.includes(name) && areCasedAlike(word, name));
    const isKin = stemOf(word) === stemOf(name) || variables?.some(({ text }) => text === name && word.includes(name));
    if (found === 0 || (isLongEnough && !isKin)) [best, least] = [name, found];
  }
  return best;
}

/** Without its index. Names such as x_L and x_U, or lam1 and lam2, differ on purpose. */
function stemOf(name: string): string {
  return name.replace(/(?<=.)(?:_[^_]{1,3}|[\d₀-₉]+|(?<=\p{Ll})\p{Lu})$/u, '');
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
