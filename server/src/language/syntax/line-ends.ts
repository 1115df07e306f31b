/** Whether a line end separates two statements or entries, or the text goes on across it. */
import { anyOf, NAME_PART, NAME_START, OPERATORS, spellingsOf, token } from './tokens';

/** The words and signs that need something after them, and those that need something before them. */
const OPENING = spellingsOf(...OPERATORS, 'on', 'and', 'piecewise', 'if', 'or', 'default');
const JOINING = spellingsOf(...OPERATORS, 'on', 'and', 'if', 'or', 'otherwise').filter(
  // A minus starts a piece or a condition of its own.
  (spelling) => !spellingsOf('minus').includes(spelling),
);
/** Outside brackets, only these carry a statement on from the line above. */
const CONTINUING = spellingsOf('on', 'if', 'or', 'default');
const SOFT = new Set(spellingsOf('softKeyword'));

const isWord = (spelling: string): boolean => /^\w/.test(spelling);
/** In either case. With the flag i, V8 would fold the cases of all Unicode letters, for milliseconds at every start. */
const words = (spellings: string[]): string =>
  anyOf(spellings.filter(isWord)).replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);
const signs = (spellings: string[]): string => anyOf(spellings.filter((spelling) => !isWord(spelling)));
const starting = (spellings: string[]): string => `${words(spellings)}(?!${NAME_PART})`;

const ENDS_WITH_SIGN = new RegExp(`${signs(OPENING)}$`);
const ENDS_WITH_WORD = new RegExp(`(?<!${NAME_START})${words(OPENING)}$`, 'u');
const STARTS_WITH_JOINT = new RegExp(`${signs(JOINING)}|${starting(JOINING)}`, 'uy');
const STARTS_WITH_CONTINUATION = new RegExp(starting(CONTINUING), 'uy');
const STARTS_WITH_DOMAIN = new RegExp(starting(spellingsOf('on', 'if')), 'uy');
const NAME = `${NAME_START}${NAME_PART}*`;
const STARTS_STATEMENT = new RegExp(
  String.raw`${starting(spellingsOf('show', 'assert'))}|${NAME}[ \t]*(?:\([^()\r\n]*\)[ \t]*)?=(?![=<>])`,
  'uy',
);
/** A declaration, or a head that has odd blanks or runs over a line end. */
const MAY_START_STATEMENT = new RegExp(
  String.raw`${starting(spellingsOf('param'))}|${NAME}[^\S\r\n]*(?:\([^()<>=\r\n]*(?:[\r\n]|\)[^\S\r\n]*=(?!=))|=(?!=))`,
  'uy',
);

const COMPARES = new RegExp(signs(spellingsOf('relation', 'equals', 'in')));
const HAS_DOMAIN = new RegExp(`\\b${words(spellingsOf('on', 'if', 'otherwise', 'everywhere', 'param'))}\\b`, 'i');
/** The last row of a printed table, whose + is no operator. */
const INFINITE_PIECE = new RegExp(`\\+${token('infinity')}[ \\t,]+${words(spellingsOf('if', 'otherwise'))}\\b`, 'iy');
const REST_OF_LINE = /[^#\r\n]*/y;

/** Tells the soft keywords that are names in the statement at hand. */
export type IsName = (word: string) => boolean;

export function startsStatement(text: string, at: number): boolean {
  return !!foundAt(STARTS_STATEMENT, text, at);
}

export function startsDomain(text: string, at: number): boolean {
  return !!foundAt(STARTS_WITH_DOMAIN, text, at);
}

/** Whether the line that starts `at` goes on with a statement from `start` to `end`, which has no bracket open. */
export function continuesStatement(text: string, start: number, end: number, at: number): boolean {
  if (goesOnWithCondition(text, end, at)) return !startsStatement(text, at);
  const ending = end > start ? openEnding(text, end) : undefined;
  const joint = ending ?? foundAt(STARTS_WITH_CONTINUATION, text, at);
  if (!joint) return false;
  if (!SOFT.has(joint.toLowerCase())) return !ending || !startsStatement(text, at);
  // A soft keyword may be a name here, so it joins only a line that could not stand alone.
  return !startsStatement(text, at) && !foundAt(MAY_START_STATEMENT, text, at);
}

/** Whether the gap between two tokens has a line end that nothing carries the line across. */
export function breaksLine(text: string, from: number, to: number, isName: IsName): boolean {
  if (to === from || !/[\r\n]/.test(text.slice(from, to))) return false;
  if (goesOnWithCondition(text, from, to)) return false;
  const keyword = foundAt(INFINITE_PIECE, text, to)?.split(/[\s,]/).at(-1);
  const startsPiece = keyword !== undefined && !isName(keyword);
  const joints = [openEnding(text, from), startsPiece ? undefined : foundAt(STARTS_WITH_JOINT, text, to)];
  return joints.every((joint) => !joint || isName(joint));
}

/** After a comma, a line that is just a comparison can only be more of the conditions after an "if". */
function goesOnWithCondition(text: string, end: number, at: number): boolean {
  const line = text[end - 1] === ',' && foundAt(REST_OF_LINE, text, at);
  return !!line && COMPARES.test(line) && !HAS_DOMAIN.test(line);
}

/** The operator or joining word that the text ends with. */
function openEnding(text: string, end: number): string | undefined {
  const tail = text.slice(Math.max(0, end - 12), end);
  return (/[a-z]$/i.test(tail) ? ENDS_WITH_WORD : ENDS_WITH_SIGN).exec(tail)?.[0];
}

function foundAt(pattern: RegExp, text: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0];
}
