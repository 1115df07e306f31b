// What may be typed at an offset.
import { BUILTINS, KEYWORDS, scopeAt, statementAt, type Builtin, type Definition, type Source } from '../language';
import { builtinDocumentation, definitionDocumentation, signatureOf } from './documentation';
import type { Block } from './markup';
import { isInComment } from './text';

export interface Completion {
  readonly label: string;
  readonly kind: 'keyword' | 'variable' | 'function' | 'value';
  readonly detail?: string;
  readonly documentation?: readonly Block[];
  /** The label with its brackets, where none follow yet. `$1` and `${1:text}` are places for the cursor. */
  readonly snippet?: string;
}

const OPENING_KEYWORDS = ['show', 'assert', 'param'];
const WORD_BEFORE = /[\p{L}_][\p{L}\p{M}\d_₀-₉]*$/u;
const LONGEST_WORD = 200;

/** Where the bare brackets would not show what goes between them. */
const SNIPPETS: Record<string, string> = {
  polygon: 'polygon(${1:(0, 0), (1, 0), (1, 1)})',
  hull: 'hull(${1:(0, 0), (1, 0), (1, 1)})',
  box: 'box([${1:0}, ${2:1}], [${3:0}, ${4:1}])',
  piecewise: 'piecewise {\n\t$0\n}',
};

/** In groups, the likeliest first. */
export function completionsAt(source: Source, offset: number): Completion[][] {
  const { text } = source;
  if (isInComment(source, offset)) return [];
  const word = WORD_BEFORE.exec(text.slice(Math.max(0, offset - LONGEST_WORD), offset))?.[0] ?? '';
  const start = offset - word.length;
  const statement = statementAt(source, start) ?? statementAt(source, lastNonSpace(text, start));
  const isOpening = !statement || statement.range.start === start;
  const needsBrackets = !/^\s*[({]/.test(text.slice(offset, offset + LONGEST_WORD));

  const { variables, definitions } = scopeAt(source, offset);
  const own = new Set([...variables, ...definitions.map(({ key }) => key)]);
  const fits = (keyword: string): boolean =>
    OPENING_KEYWORDS.includes(keyword) === isOpening && (keyword !== 'default' || statement?.kind === 'param');
  const keywords = KEYWORDS.filter(({ name }) => fits(name) && !own.has(name)).map(
    ({ name, documentation }): Completion => ({
      label: name,
      kind: 'keyword',
      documentation: [{ kind: 'text', text: documentation }],
      snippet: needsBrackets ? SNIPPETS[name] : undefined,
    }),
  );
  if (isOpening) return [keywords];

  return [
    variables.map((label) => ({ label, kind: 'variable', detail: 'variable' })),
    definitions.map((definition) => definitionCompletion(source, definition)),
    keywords,
    BUILTINS.filter(({ name }) => !own.has(name)).map((builtin) => builtinCompletion(builtin, needsBrackets)),
  ];
}

/** The offset just after the last character on this line that is not a space, or else the start of the line. */
function lastNonSpace(text: string, offset: number): number {
  while (offset > 0 && /[^\S\r\n]/.test(text[offset - 1])) offset--;
  return offset;
}

function definitionCompletion(source: Source, definition: Definition): Completion {
  const { name, kind, variables } = definition;
  return {
    label: name,
    kind: kind === 'function' ? 'function' : 'value',
    detail: variables ? signatureOf(name, variables) : definition.isParameter ? 'parameter' : kind,
    documentation: definitionDocumentation(source, definition),
  };
}

function builtinCompletion(builtin: Builtin, needsBrackets: boolean): Completion {
  const { name, parameters } = builtin;
  return {
    label: name,
    kind: parameters ? 'function' : 'value',
    detail: signatureOf(name, parameters),
    documentation: builtinDocumentation(builtin),
    snippet: needsBrackets && parameters ? (SNIPPETS[name] ?? `${name}($0)`) : undefined,
  };
}
