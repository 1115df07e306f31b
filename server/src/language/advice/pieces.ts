/** Other ways of joining a formula to its domain, and one piece to the next. */
import type { NearMiss } from '../near-miss';
import type { Problem } from '../problem';
import { insertion, replacement, type Range } from '../range';
import { BUILDER, COMPARES, domainsOf, IN, OR, sidesOf } from './conditions';
import type { Adviser, Mistake } from './mistake';
import { inside, NAME, outline, pattern, RELATION, split, word } from './patterns';

const JOINTS = word(String.raw`on|if|for(?:\s+all)?|where|when|with|subject\s+to|such\s+that|over|in`);
const JOINT = pattern`(?:,\s*)?(?:${JOINTS}|s\.t\.|∈)|,(?=\s*\S)`;
const HAS_DOMAIN = pattern`${word('on|if|for|otherwise|else')}`;
const OTHERWISE = pattern`(?:,\s*)?${word('otherwise|else|elsewhere')}`;
const INFINITE = /^\+?\s*(?:inf|∞)$/i;

/** What has no place in a domain, the gravest first. */
const CAUSES: readonly (readonly [NearMiss, RegExp])[] = [
  ['union', OR],
  ['intersection', pattern`∩|${word('and')}(?=\s*\{)|(?<=\}\s*)${word('and')}`],
  ['set-builder', pattern`(?<=\{\s*)(?=\S)${BUILDER}`],
  ['membership', IN],
  ['shared-bound', pattern`(?<=[{,;]\s*)${NAME}\s*,\s*${NAME}(?=\s*(?:${RELATION}))`],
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
function outer({ start, text }: Piece, wanted: RegExp): Range | undefined {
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
  if (more.length || !whenTrue || !whenFalse) return mistake.miss(mark, 'conditional');
  const sides = sidesOf(condition);
  const pieces = INFINITE.test(whenFalse)
    ? (sides?.slice(0, 1) ?? domainsOf(condition, mistake.variables))?.map((where) => `${whenTrue} on ${where}`)
    : sides && [`${whenTrue} on ${sides[0]}`, `${whenFalse} on ${sides[1]}`];
  return mistake.miss(mark, 'conditional', pieces && replacement(piece, written(pieces, piece)));
}

function otherwise(mistake: Mistake, piece: Piece): Problem | undefined {
  const mark = outer(piece, OTHERWISE);
  if (!mark) return undefined;
  const formula = split(piece.text, OTHERWISE).join(' ').trim();
  const sides = piece.others?.length === 1 ? sidesOf(split(piece.others[0], JOINT).at(1) ?? '') : undefined;
  const text = INFINITE.test(formula) ? '' : sides && `${formula} on ${sides[1]}`;
  return mistake.miss(mark, 'otherwise', text === undefined ? undefined : replacement(piece, text));
}

function domain(mistake: Mistake, piece: Piece): Problem | undefined {
  const joint = outer(piece, JOINT);
  if (!joint) return undefined;
  const formula = mistake.textOf({ start: piece.start, end: joint.start }).trimEnd();
  const after = { start: joint.end, end: piece.end };
  const condition = mistake.textOf(after);
  const isOn = mistake.textOf(joint).toLowerCase() === 'on';
  const [cause, mark] = causeIn(mistake, after) ?? [
    COMPARES.test(outline(condition)) ? 'bare-inequality' : isOn ? undefined : 'domain-word',
    joint,
  ];
  // After a comma, anything but a condition or a set is more likely another slip.
  const isStray = cause === 'domain-word' && mistake.textOf(joint) === ',' && !/^\s*[[{]/.test(condition);
  if (!cause || isStray || !formula) return undefined;
  const domains = domainsOf(condition, mistake.variables);
  if (domains?.length === 1) {
    // Nothing was rewritten, so the word is a mere slip inside the domain.
    if (isOn && domains[0] === condition.trim()) return undefined;
    const range = { start: piece.start + formula.length, end: piece.end };
    return mistake.miss(mark, cause, replacement(range, ` on ${domains[0]}`));
  }
  const pieces = domains?.map((where) => `${formula} on ${where}`);
  return mistake.miss(mark, cause, pieces && replacement(piece, written(pieces, piece)));
}

function causeIn(mistake: Mistake, range: Range): [NearMiss, Range] | undefined {
  for (const [cause, wanted] of CAUSES) {
    const found = mistake.find(wanted, range).at(0);
    if (found) return [cause, found];
  }
  return undefined;
}

/** In an assertion, a `show` line or the definition of a name. */
function outsideDefinition(mistake: Mistake): Problem | undefined {
  const { body, kind } = mistake.syntax;
  const [cause, mark] = (kind !== 'broken' && causeIn(mistake, body)) || [];
  if (!cause || !mark) return undefined;
  const braces = mistake.nodes.find((node) => node.kind === 'Braces' && node.start < mark.start && mark.end < node.end);
  const domains = braces && domainsOf(mistake.textOf(braces), []);
  if (braces) return mistake.miss(mark, cause, domains?.length === 1 ? replacement(braces, domains[0]) : undefined);
  if (cause === 'union') return mistake.miss(mark, kind === 'assert' ? 'assert-or' : cause);
  if (cause === 'intersection') return kind === 'assert' ? undefined : mistake.miss(mark, cause);
  const isMember = cause === 'membership' && kind === 'assert';
  return isMember ? mistake.miss(mark, 'assert-in', replacement(mark, '<=')) : undefined;
}
