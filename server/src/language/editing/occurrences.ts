import { builtinNamed } from '../builtins';
import { definitionNamed } from '../parameters';
import { replacement, shifted, touches, type Edit, type Range } from '../range';
import { nameAt, nameKey, spellVariables, type Name } from '../syntax/names';
import { isOfVariables, softWordsIn } from '../syntax/soft-words';
import { token } from '../syntax/tokens';
import { Tree } from '../syntax/tree';
import type { Occurrence, RenameRefusal, Source, Statement } from '../types';
import { statementAt, statementsUpTo } from './cursor';

const DIVIDING = new RegExp(String.raw`${token('over')}(?:${token('sign')}|\s)*$`);

/** Every name in the text, or in the statements that meet a range, in order. */
export function occurrences(source: Source, range?: Range): Occurrence[] {
  const [from, to] = range
    ? [statementsUpTo(source, range.start) - 1, statementsUpTo(source, range.end)]
    : [0, Infinity];
  const statements = source.statements
    .slice(Math.max(from, 0), to)
    .filter((one) => !range || one.range.end >= range.start);
  return statements.flatMap((statement) => occurrencesIn(source, statement));
}

export function occurrenceAt(source: Source, offset: number): Occurrence | undefined {
  const statement = statementAt(source, offset);
  return statement && occurrencesIn(source, statement, offset).findLast(({ range }) => touches(range, offset));
}

/** All the occurrences of the name at the cursor, its declaration included. */
export function references(source: Source, offset: number): Occurrence[] {
  const target = occurrenceAt(source, offset);
  if (!target) return [];
  const meaning = meaningOf(target);
  const head = target.kind === 'variable' && statementAt(source, target.declaration.start);
  const mayHold = (statement: Statement): boolean => !head || headOf(statement) === head;
  const all = source.statements.filter(mayHold).flatMap((statement) => occurrencesIn(source, statement));
  return all.filter((occurrence) => occurrence.kind === target.kind && meaningOf(occurrence) === meaning);
}

/** Turns `xy` into `u*y` where needed. `describeRenameRefusal` in render/messages.ts words a refusal. */
export function rename(source: Source, offset: number, name: string): Edit[] | RenameRefusal {
  const target = occurrenceAt(source, offset);
  if (target?.kind !== 'definition' && target?.kind !== 'variable') return 'nothing-to-rename';
  const key = nameKey(name);
  const [word] = new Tree(name).root.children;
  if (word?.start !== 0 || word.end !== name.length || !/^[\p{L}_∞]/u.test(name)) return 'not-a-name';
  if (word.kind !== 'name' || builtinNamed(key) || softWordsIn(key).includes(key)) return 'reserved';
  const found = references(source, offset);
  if (key !== nameKey(target.name) && isTaken(source, target, found, key)) return 'taken';
  if (target.kind === 'definition') {
    return found.map(({ range }) => replacement(range, spaced(source.text, range, name)));
  }
  const renamed = new Set(found.map(({ range }) => range.start));
  const statements = new Set(found.flatMap(({ range }) => statementAt(source, range.start) ?? []));
  return productsOf([...statements].flatMap((statement) => occurrencesIn(source, statement))).flatMap((letters) => {
    if (!letters.some(({ range }) => renamed.has(range.start))) return [];
    const range = { start: letters[0].range.start, end: letters[letters.length - 1].range.end };
    const names = letters.map((letter) => (renamed.has(letter.range.start) ? name : letter.name));
    // 1/xy is ambiguous, and a * would settle that unasked.
    const isDivisor = DIVIDING.test(source.text.slice(Math.max(0, range.start - 40), range.start));
    return [replacement(range, spaced(source.text, range, names.join(isDivisor ? ' ' : '*')))];
  });
}

function meaningOf(occurrence: Occurrence): unknown {
  if (occurrence.kind === 'definition') return occurrence.definition;
  if (occurrence.kind === 'variable') return occurrence.declaration.start;
  return occurrence.kind === 'builtin' ? occurrence.builtin : nameKey(occurrence.name);
}

/** Whether the new name would mean something else somewhere, or change what other text means. */
function isTaken(source: Source, target: Occurrence, found: readonly Occurrence[], key: string): boolean {
  const isUsedIn = ({ syntax }: Statement): boolean =>
    [...(syntax.variables ?? []), ...syntax.uses].some((name) => name.key === key);
  if (found.some(({ range }) => [statementAt(source, range.start)].some((one) => one && isUsedIn(one)))) return true;
  if (target.kind === 'variable') return spellsSoftWord(source, target.declaration, key);
  return (
    source.symbols.has(key) ||
    source.statements.some(({ syntax }) => syntax.uses.some((use) => use.key === key && use.standsAlone))
  );
}

/** With the variables o and r, the keyword `or` would become their product. */
function spellsSoftWord(source: Source, declaration: Range, key: string): boolean {
  const head = statementAt(source, declaration.start);
  if (!head) return false;
  const isRenamed = ({ start }: Name): boolean => head.range.start + start === declaration.start;
  const variables = head.syntax.variables?.map((variable) => (isRenamed(variable) ? { ...variable, key } : variable));
  const affected = [head, ...source.statements.filter(({ kind }) => kind === 'assert')];
  return affected.some(({ syntax: { softWords, tree } }) =>
    softWords.some((word) => !tree.isName(word) && isOfVariables(word, variables)),
  );
}

/** After a number, a name such as e or e1 would be read as its exponent. */
function spaced(text: string, { start }: Range, name: string): string {
  return /[\d.]/.test(text[start - 1] ?? '') && /^e(?:\d|$)/i.test(name) ? ` ${name}` : name;
}

/** Groups the letters of each word such as `xy`. */
function productsOf(all: readonly Occurrence[]): Occurrence[][] {
  const words: Occurrence[][] = [];
  all.forEach((occurrence, k) => {
    const previous = all[k - 1] as Occurrence | undefined;
    const isJoined =
      previous?.range.end === occurrence.range.start && previous.kind === 'variable' && occurrence.kind === 'variable';
    if (isJoined) words[words.length - 1].push(occurrence);
    else words.push([occurrence]);
  });
  return words;
}

/** The definition whose variables a statement uses: itself, or in an assertion's braces, the first function named. */
function headOf(statement: Statement): Statement | undefined {
  if (statement.kind !== 'assert') return statement;
  const isComputed = (one: Statement | undefined): boolean => ['function', 'set'].includes(one?.definition?.kind ?? '');
  let head: Statement | undefined = statement;
  while (head && !head.syntax.variables) head = head.dependencies.find(isComputed);
  return head;
}

/** With an offset, only the names there. */
function occurrencesIn(source: Source, statement: Statement, offset?: number): Occurrence[] {
  const { syntax, range } = statement;
  const { tree, body } = syntax;
  const head = headOf(statement);
  let bracesEnd = 0;
  const variablesAt = ({ start }: Name): readonly Name[] | undefined =>
    start > 0 && (head === statement || start < bracesEnd) ? head?.syntax.variables : undefined;
  const placed = (name: Name): { range: Range; name: string } => ({
    range: shifted(name, range.start),
    name: name.text,
  });
  const variable = (name: Name): Occurrence[] => {
    const declared = variablesAt(name)?.find(({ key }) => key === name.key);
    if (!head || !declared) return [];
    return [
      {
        kind: 'variable',
        ...placed(name),
        declaration: shifted(declared, head.range.start),
        isDeclaration: name.start < body.start,
      },
    ];
  };
  const resolve = (name: Name): Occurrence[] => {
    const asVariable = variable(name);
    if (asVariable.length) return asVariable;
    const definition = definitionNamed(source.symbols, name.key);
    const builtin = tree.builtinAt(name);
    if (builtin) return [{ kind: 'builtin', ...placed(name), builtin }];
    const letters =
      definition && definition.range.start < range.start ? undefined : spellVariables(name, variablesAt(name));
    if (letters) return letters.flatMap(variable);
    const isDeclaration = definition?.nameRange.start === range.start + name.start;
    return [
      definition
        ? { kind: 'definition', ...placed(name), definition, isDeclaration }
        : { kind: 'unknown', ...placed(name) },
    ];
  };
  const found: Occurrence[] = [];
  tree.walk(tree.root, (node) => {
    if (offset !== undefined && !touches(node, offset - range.start)) return false;
    if (node.kind === 'Braces') bracesEnd = Math.max(bracesEnd, node.end);
    if (node.kind === 'name') found.push(...resolve(nameAt(tree.text, node)));
    return true;
  });
  return found;
}
