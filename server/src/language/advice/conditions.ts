/** Turns a condition as a paper writes it into the domains that cover the same set. */
import { inside, NAME, outline, pattern, RELATION, split, word } from './patterns';

export const OR = pattern`${word('or')}|[∨∪]|(?<=[\p{L}\p{N})\]}] *)\|\|(?=[^|<>=≤≥]*[<>=≤≥])`;
export const IN = pattern`${word('in')}|∈`;
/** The `x :` or `(x, y) ∈ ℝ² |` at the start of a set. */
export const BUILDER = String.raw`(?:${NAME}|\([^()]*\))\s*(?:(?:in|∈)[^:|,{}]*)?(?::|\|(?!\|))`;
export const COMPARES = pattern`${RELATION}`;

const AND = pattern`${word('and')}|&&?|[∧∩]`;
const LIST = /[,;]|[\r\n](?<![-+*/^<>=≤≥]\s*)/u;
const VARIABLE = pattern`^${NAME}$`;
const SUBJECT = pattern`^${NAME}(?=\s*(?:${RELATION}|${IN.source}))`;
const OPPOSITES: Readonly<Record<string, string | undefined>> = {
  ...{ '<': '>=', '<=': '>=', '≤': '>=' },
  ...{ '>': '<=', '>=': '<=', '≥': '<=' },
};

const MOST_ALTERNATIVES = 16;

/** A union of intersections, each of inequalities or named domains. */
type Union = string[][];

/** One for each alternative of an "or". Undefined if some part has no spelling. */
export function domainsOf(condition: string, variables: readonly string[]): string[] | undefined {
  const union = unionOf(condition.trim(), variables);
  const domains = union.flatMap((parts) => {
    if (parts.length && parts.every((part) => COMPARES.test(outline(part)))) return [`{ ${parts.join(', ')} }`];
    return parts.length === 1 && parts[0] ? parts : [];
  });
  return domains.length === union.length && union.length <= MOST_ALTERNATIVES ? domains : undefined;
}

/** The closed half-planes in which a single inequality holds and fails. */
export function sidesOf(condition: string): [holds: string, fails: string] | undefined {
  let text = condition.trim();
  text = inside(text) ?? text;
  const sides = split(text, COMPARES);
  const opposite = OPPOSITES[COMPARES.exec(outline(text))?.[0] ?? ''];
  if (sides.length !== 2 || !opposite) return undefined;
  const domain = (relation: string): string => `{ ${sides[0]} ${relation} ${sides[1]} }`;
  return [domain(opposite === '<=' ? '>=' : '<='), domain(opposite)];
}

function unionOf(text: string, variables: readonly string[]): Union {
  const read = (part: string): Union => unionOf(part, variables);
  const inner = inside(text);
  if (inner && (COMPARES.test(inner) || IN.test(inner))) return read(inner.replace(pattern`^${BUILDER}\s*`, ''));
  const listed = split(text, LIST);
  if (listed.length > 1) return intersection(withSharedBounds(listed.filter(Boolean)).map(read));
  const alternatives = split(text, OR);
  if (alternatives.length > 1) return alternatives.flatMap(read);
  const joined = split(text, AND);
  if (joined.length > 1) return intersection(joined.map(read));
  const [element, set, ...more] = split(text, IN);
  if (!set || more.length) return [[text.replace(/(?<![<>=!])=(?![<>=])/, '==')]];
  const ends = /^[[(] *[\])]$/.test(outline(set)) ? split(set.slice(1, -1), /,/) : [];
  if (ends.length === 2) {
    const finite = [ends[0], element, ends[1]].filter((end) => !/^[-−+]? *(?:inf|∞)$/i.test(end));
    return [finite.length > 1 ? [finite.join(' <= ')] : []];
  }
  return [[split(inside(element) ?? element, /,/).join() === variables.join() ? set : '']];
}

/** `x, y >= 0` bounds both variables. */
function withSharedBounds(parts: readonly string[]): string[] {
  return parts.map((part, k) => {
    const next = parts[k + 1] ?? '';
    return VARIABLE.test(part) ? (SUBJECT.test(next) ? next.replace(SUBJECT, part) : '') : part;
  });
}

function intersection(unions: readonly Union[]): Union {
  return unions.reduce(
    (all, union) => all.flatMap((parts) => union.map((more) => [...parts, ...more])).slice(0, MOST_ALTERNATIVES + 1),
    [[]],
  );
}
