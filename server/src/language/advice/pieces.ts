/** Other ways of joining a formula to its domain, and one piece to the next. */
import type { NearMiss } from '../near-miss';
import type { Problem } from '../problem';
import { insertion, replacement, type Range } from '../range';
import { BUILDER, conditionOf, FOREIGN_OR, IN, isCondition } from './conditions';
import type { Adviser, Mistake } from './mistake';
import { inside, NAME, outline, pattern, RELATION, split, word, type Pattern } from './patterns';

const JOINTS = word(String.raw`on|if|for(?:\s+all)?|where|when|with|subject\s+to|such\s+that|over|in`);
const JOINT = pattern`(?:,\s*)?(?:${JOINTS}|s\.t\.|∈)|,(?=\s*\S)`;
const HAS_DOMAIN = pattern`${word('on|if|for|otherwise|elsewhere|else')}`;
const ELSE = pattern`(?:,\s*)?${word('else')}`;
const OR = pattern`${word('or')}`;
const JOINED_BRACES = /\s*\}\s*and\s*\{\s*/gi;
const INFINITE = /^\+?\s*(?:inf|∞)$/i;

/** What has no place in a domain, the gravest first. */
const CAUSES: readonly (readonly [NearMiss, Pattern])[] = [
  ['foreign-or', FOREIGN_OR],
  ['intersection', pattern`∩|(?<=\}\s*)and(?=\s*\{)`],
  ['set-builder', pattern`(?<=\{\s*)(?=\S)${BUILDER}`],
  ['shared-bound', pattern`(?<=(?:[{,;]|^)\s*)${NAME}\s*,\s*${NAME}(?=\s*(?:${RELATION}|${IN.source}))`],
];

interface Piece extends Range {
  readonly text: string;
  /** Those of the same `piecewise`, if it is in one. */
  readonly others: readonly string[] | undefined;
}

export const pieceAdvice: Adviser = (mistake) => {
  // These words are not reserved, so they may be the writer's own names.
  const words = mistake.find(pattern`${JOINTS}|${word('or|else|otherwise|elsewhere')}`);
  if (mistake.tree.brackets.slip || words.some((found) => mistake.isDefined(mistake.textOf(found)))) return undefined;
  if (!mistake.syntax.variables) return outsideDefinition(mistake);
  const piece = pieceOf(mistake);
  if (!piece) return undefined;
  // A piece that matches the grammar has a habit only if its error is one of these words.
  const isWord = words.some((found) => mistake.holdsError(found));
  if (!mistake.syntax.problem && !isWord) return undefined;
  return (
    missingKeyword(mistake, piece) ??
    commas(mistake, piece) ??
    conditional(mistake, piece) ??
    otherwise(mistake, piece) ??
    domain(mistake, piece)
  );
};

function pieceOf(mistake: Mistake): Piece | undefined {
  const pieces = mistake.nodes.find(({ kind }) => kind === 'Pieces');
  const all = pieces ? mistake.tree.entries(pieces) : [mistake.syntax.body];
  const range = all.find(({ start, end }) => mistake.holdsError({ start, end: end + 1 }));
  if (!range) return undefined;
  const text = mistake.textOf(range).replace(/,?\s*$/, '');
  const others = pieces && all.filter((other) => other !== range).map((other) => mistake.textOf(other));
  return { start: range.start, end: range.start + text.length, text, others };
}

/** The first match outside brackets. */
function outer({ start, text }: Piece, wanted: Pattern): Range | undefined {
  const match = wanted.exec(outline(text));
  return match ? { start: start + match.index, end: start + match.index + match[0].length } : undefined;
}

function written(pieces: readonly string[], { others }: Piece): string {
  return others || pieces.length === 1 ? pieces.join('; ') : `piecewise { ${pieces.join('; ')} }`;
}

function missingKeyword(mistake: Mistake, { start, text, others }: Piece): Problem | undefined {
  const isList = !others && text.startsWith('{') && HAS_DOMAIN.test(outline(inside(text) ?? ''));
  return isList ? mistake.miss({ start, end: start + 1 }, 'bare-pieces', insertion(start, 'piecewise ')) : undefined;
}

function commas(mistake: Mistake, piece: Piece): Problem | undefined {
  const parts = split(piece.text, /,/);
  const comma = outer(piece, /,/);
  if (!comma || !parts.every((part) => HAS_DOMAIN.test(outline(part)))) return undefined;
  return mistake.miss(comma, piece.others ? 'piece-comma' : 'bare-pieces', replacement(piece, written(parts, piece)));
}

/** Python's `a if c else b`, and C's `c ? a : b`. */
function conditional(mistake: Mistake, piece: Piece): Problem | undefined {
  const python = split(piece.text, pattern`(?:,\s*)?${word('if|else')}`);
  const mark = outer(piece, python.length > 2 ? pattern`${word('if')}` : /\?(?=.*:)/);
  if (!mark) return undefined;
  const [condition, whenTrue, whenFalse, ...more] =
    python.length > 2 ? [python[1], python[0], ...python.slice(2)] : split(piece.text, /[?:]/);
  // Beside other pieces, "otherwise" would leave out their domains too.
  const isFinite = !INFINITE.test(whenFalse ?? '');
  const where =
    more.length || !whenTrue || !whenFalse || (isFinite && piece.others?.length) ? undefined : conditionOf(condition);
  const pieces = [`${whenTrue} if ${where}`, ...(isFinite ? [`${whenFalse} otherwise`] : [])];
  const isSound = where && mistake.checked(piece, 'Case', replacement(piece, pieces[0]));
  return mistake.miss(mark, 'conditional', isSound ? replacement(piece, written(pieces, piece)) : undefined);
}

/** `0 else`, `else 0` and `otherwise 0`. */
function otherwise(mistake: Mistake, piece: Piece): Problem | undefined {
  const wanted = pattern`${ELSE.source}|^${word('otherwise')}`;
  const mark = outer(piece, wanted);
  if (!mark) return undefined;
  const formula = split(piece.text, wanted).join(' ').trim();
  return mistake.miss(mark, 'otherwise', mistake.checked(piece, 'Case', replacement(piece, `${formula} otherwise`)));
}

function domain(mistake: Mistake, piece: Piece): Problem | undefined {
  const joint = outer(piece, JOINT);
  if (!joint) return undefined;
  const formula = mistake.textOf({ start: piece.start, end: joint.start }).trimEnd();
  const after = { start: joint.end, end: piece.end };
  const text = mistake.textOf(after).trim();
  const keyword = mistake
    .textOf(joint)
    .replace(/^,\s*(?=\S)/, '')
    .toLowerCase();
  const isBare = isCondition(text);
  const isDomain = !isBare && (keyword !== 'if' || /^(?:\[|\p{Lu}|(?:polygon|hull|box)\b)/u.test(text));
  const [cause, mark] = causeIn(mistake, after) ?? misjoined(keyword, isBare, isDomain, joint, outer(piece, OR)) ?? [];
  // After a comma, anything but a condition or a set is more likely another slip.
  const isStray = cause === 'domain-word' && keyword === ',' && !isBare && !/^[[{]/.test(text);
  if (!cause || !mark || isStray || !formula) return undefined;
  // "for all x" names no domain.
  if (split(inside(text) ?? text, /,/).every((name) => mistake.isVariable(name)) && keyword !== 'on') {
    return keyword === 'if' ? undefined : mistake.miss(mark, cause);
  }
  const condition = conditionOf(text.replace(JOINED_BRACES, ', '));
  const isBraced = keyword === 'on' || text.startsWith('{');
  const where =
    cause === 'joined-domains'
      ? `on ${split(text, OR).join(' ∪ ')}`
      : isDomain && cause === 'domain-word'
        ? `on ${text}`
        : condition && (isBraced ? `on { ${condition} }` : `if ${condition}`);
  const range = { start: piece.start + formula.length, end: piece.end };
  // In "x in x >= 0", or "x for T", the rewriting does not match the grammar, and is dropped.
  return mistake.miss(mark, cause, where ? mistake.checked(piece, 'Case', replacement(range, ` ${where}`)) : undefined);
}

/** "on" takes a domain and "if" a condition. No other word takes either. */
function misjoined(
  keyword: string,
  isBare: boolean,
  isDomain: boolean,
  joint: Range,
  or: Range | undefined,
): [NearMiss, Range] | undefined {
  if (keyword === 'on') return isBare ? ['bare-inequality', joint] : or && ['joined-domains', or];
  return keyword === 'if' && !isDomain ? undefined : ['domain-word', joint];
}

function causeIn(mistake: Mistake, range: Range): [NearMiss, Range] | undefined {
  for (const [cause, wanted] of CAUSES) {
    const found = mistake.find(wanted, range).at(0);
    if (found) return [cause, found];
  }
  return undefined;
}

/** In an assertion, a `show` or `param` line, or the definition of a name. */
function outsideDefinition(mistake: Mistake): Problem | undefined {
  const { body, kind } = mistake.syntax;
  if (kind === 'broken' || kind === 'param' || !mistake.syntax.problem) return undefined;
  const braces = mistake.nodes.find((node) => node.kind === 'Braces' && mistake.holdsError(node));
  if (braces) {
    const [cause, mark] = causeIn(mistake, braces) ?? [];
    const condition = conditionOf(mistake.textOf(braces));
    const edit = condition ? mistake.checked(braces, 'Sum', replacement(braces, `{ ${condition} }`)) : undefined;
    return cause && mark && mistake.miss(mark, cause, edit);
  }
  const at = (wanted: Pattern): Range | undefined => mistake.find(wanted, body).find((one) => mistake.holdsError(one));
  const union = at(pattern`${OR.source}|∪|${FOREIGN_OR.source}`);
  if (union) return mistake.miss(union, kind === 'assert' && mistake.textOf(union) !== '∪' ? 'assert-or' : 'union');
  const intersection = at(/∩/);
  if (intersection) return mistake.miss(intersection, 'intersection');
  const member = kind === 'assert' ? at(IN) : undefined;
  // Between two numbers, <= would compare them.
  const isSet = member && !/^\s*[-−\d.]/.test(mistake.code.slice(member.end));
  return member && mistake.miss(member, 'assert-in', isSet ? replacement(member, '<=') : undefined);
}
