/** Intervals that are open, or are written in another notation. */
import { replacement } from '../range';
import { isHalfLine } from '../syntax/layout';
import { between, HALF_OPEN } from './conditions';
import type { Adviser, Found, Mistake } from './mistake';
import { pattern, word } from './patterns';

const END = String.raw`[^()[\]{},;]+`;
const ENDS = `(${END}),(${END})`;
const NUMBER = String.raw`[-−+]?(?:\d+(?:\.\d+)?(?:/\d+)?|inf|∞)`;

/** Round brackets are taken for an interval only where no point can stand. */
const OPEN = [
  pattern`\((?<=(?:${word('on')}|[)\]]\s*[×x*])\s*\()${ENDS}\)`,
  pattern`\((?<![\p{L}\p{N}]\()${ENDS}\)(?=\s*[×x*]\s*[[(]|\^2|²)`,
  pattern`\((?<![\p{L}\p{N})]\(|(?:${word('in')}|[∈∪])\s*\()(?=[^()]*(?:${word('inf')}|∞))${ENDS}\)`,
  pattern`\[${ENDS}\)`,
  pattern`\((?<![\p{L}\p{N}]\()${ENDS}\]`,
];
const REVERSED = [
  pattern`\](?<=(?:${word('on')}|[=(,×])\s*\])${ENDS}[[\]]`,
  pattern`\[${ENDS}\[(?=\s*(?:$|[,;)}×^²\r\n]))`,
];
const SEPARATED = [
  pattern`\[\s*(${NUMBER})\s*(?:;|\.\.|:)\s*(${NUMBER})\s*\]`,
  pattern`(?=\S)(?<=${word('on')}\s+)(${NUMBER})\s*(?:\.\.|:|to)\s*(${NUMBER})`,
];
const ORTHANT = pattern`(?<![\p{L}_])([Rℝ])(\^2|²)?(?:_\+|[₊⁺]|\^?\+(?=\s*(?:$|[;})\r\n^²×])))`;

export const intervalAdvice: Adviser = (mistake) => {
  const orthant = mistake.find(ORTHANT).find(({ groups }) => groups[0] !== 'r' && !mistake.isDefined(groups[0]));
  if (orthant)
    return mistake.miss(orthant, 'orthant', replacement(orthant, `[0, inf)${orthant.groups[1] ? '^2' : ''}`));
  const real = mistake.find(pattern`\s*(?:${word('in')}|∈)\s*(?:RR?|ℝ|[Rr]eals?)(?=\s*(?:$|,))`).at(0);
  if (real && mistake.syntax.kind === 'param') return mistake.miss(real, 'real-parameter', replacement(real, ''));
  const { slip } = mistake.tree.brackets;
  const infinity = slip && mistake.find(/\\infty/).at(0);
  if (infinity) return mistake.miss(infinity, 'latex', replacement(infinity, 'inf'));
  const words = mistake
    .find(pattern`${word('infty|infinity|oo')}(?=\s*[,)\]])`)
    .filter((one) => !mistake.isDefined(mistake.textOf(one)));
  if (words.length && mistake.syntax.problem)
    return mistake.miss(words[0], 'infinity-word', mistake.merged(words.map((one) => replacement(one, 'inf'))));
  const empty = mistake.find(/∅/).at(0);
  if (empty) return mistake.miss(empty, 'empty-set', replacement(empty, '{}'));
  const halfOpen = mistake
    .find(HALF_OPEN)
    .find(
      ({ start, end }) => !isHalfLine(mistake.code, start + mistake.textOf({ start, end }).search(/[[(]/), end - 1),
    );
  if (halfOpen) {
    const [subject, opener, low, high, closer] = halfOpen.groups.map((group) => group.trim());
    const isAlone = pattern`(?:${word('if|and|or|param')}|[{,;])\s*$`.test(mistake.code.slice(0, halfOpen.start));
    const edit = isAlone ? replacement(halfOpen, between(subject, opener, low, high, closer)) : undefined;
    return mistake.miss(halfOpen, 'half-open', edit);
  }
  // With more openers than closers, [0, 1) is a closer that was forgotten. Reversed brackets never pair up.
  const isPaired = !slip || mistake.find(/[([]/).length === mistake.find(/[)\]]/).length;
  const open = [...(isPaired ? OPEN : []), ...REVERSED]
    .flatMap((wanted) => mistake.find(wanted))
    .filter((found) => !isAllowed(mistake, found));
  const all = [...open, ...SEPARATED.flatMap((wanted) => mistake.find(wanted))].sort((a, b) => a.start - b.start);
  if (all.some((found) => slip ?? mistake.holdsError(found))) {
    const apart = all.filter((found, k) => all.slice(0, k).every(({ end }) => end <= found.start));
    // For "otherwise", it matters which ends are open.
    const [variable, other] = mistake.variables;
    if (open.includes(all[0]) && variable && mistake.find(pattern`${word('otherwise|elsewhere')}`).length) {
      const edits = apart.map((found) => {
        const [low, high] = found.groups.map((end) => end.trim());
        return replacement(
          found,
          `{ ${between(variable, mistake.code[found.start], low, high, mistake.code[found.end - 1])} }`,
        );
      });
      return mistake.miss(all[0], 'half-open', other ? undefined : mistake.merged(edits));
    }
    const edits = apart.map((found) => replacement(found, interval(found.groups[0].trim(), found.groups[1].trim())));
    return mistake.miss(all[0], open.includes(all[0]) ? 'open-interval' : 'interval-separator', mistake.merged(edits));
  }
  const cross = mistake.find(/x(?<=[\])]\s*x)(?=\s*[[(][^()[\]]*,)/i).find((found) => mistake.holdsError(found));
  return cross && mistake.miss(cross, 'letter-cross', replacement(cross, '×'));
};

/** Closed, with a round bracket at an infinite end. The whole line keeps square ones, which no point has. */
export function interval(low: string, high: string): string {
  const [fromInfinity, toInfinity] = [/^[-−]\s*(?:inf|∞)$/.test(low), /^\+?(?:inf|∞)$/.test(high)];
  return `${fromInfinity && !toInfinity ? '(' : '['}${low}, ${high}${toInfinity && !fromInfinity ? ')' : ']'}`;
}

/** A half-line or the whole line. */
function isAllowed(mistake: Mistake, found: Found): boolean {
  const isLine = /^\(\s*[-−]\s*(?:inf|∞)\s*,\s*\+?(?:inf|∞)\s*\)$/i.test(mistake.textOf(found));
  return isLine || isHalfLine(mistake.code, found.start, found.end - 1);
}
