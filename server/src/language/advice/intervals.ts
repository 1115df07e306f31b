/** Intervals that are open, or are written in another notation. */
import { replacement } from '../range';
import { isHalfLine } from '../syntax/layout';
import type { Adviser, Found, Mistake } from './mistake';
import { pattern, word } from './patterns';

const END = String.raw`[^()[\]{},;]+`;
const ENDS = `(${END}),(${END})`;
const NUMBER = String.raw`[-−+]?(?:\d+(?:\.\d+)?(?:/\d+)?|inf|∞)`;

/** Round brackets are taken for an interval only where no point can stand. */
const OPEN = [
  pattern`\((?<=(?:${word('on')}|[)\]]\s*[×x*])\s*\()${ENDS}\)`,
  pattern`\((?<![\p{L}\p{N}]\()${ENDS}\)(?=\s*[×x*]\s*[[(]|\^2|²)`,
  pattern`\((?<![\p{L}\p{N})]\()(?=[^()]*(?:${word('inf')}|∞))${ENDS}\)`,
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
  const { slip } = mistake.tree.brackets;
  const infinity = slip && mistake.find(/\\infty/).at(0);
  if (infinity) return mistake.miss(infinity, 'latex', replacement(infinity, 'inf'));
  const empty = mistake.find(/∅/).at(0);
  if (empty) return mistake.miss(empty, 'empty-set', replacement(empty, '{}'));
  // With more openers than closers, [0, 1) is a closer that was forgotten. Reversed brackets never pair up.
  const isPaired = !slip || mistake.find(/[([]/).length === mistake.find(/[)\]]/).length;
  const open = [...(isPaired ? OPEN : []), ...REVERSED]
    .flatMap((wanted) => mistake.find(wanted))
    .filter((found) => !isAllowed(mistake, found));
  const all = [...open, ...SEPARATED.flatMap((wanted) => mistake.find(wanted))].sort((a, b) => a.start - b.start);
  if (all.some((found) => slip ?? mistake.holdsError(found))) {
    const apart = all.filter((found, k) => all.slice(0, k).every(({ end }) => end <= found.start));
    const edits = apart.map((found) => replacement(found, interval(found.groups[0].trim(), found.groups[1].trim())));
    return mistake.miss(all[0], open.includes(all[0]) ? 'open-interval' : 'interval-separator', mistake.merged(edits));
  }
  const cross = mistake.find(/x(?<=[\])]\s*x)(?=\s*[[(][^()[\]]*,)/i).find((found) => mistake.holdsError(found));
  return cross && mistake.miss(cross, 'letter-cross', replacement(cross, '×'));
};

export function interval(low: string, high: string): string {
  return `[${low}, ${high}]`;
}

/** A half-line or the whole line. */
function isAllowed(mistake: Mistake, found: Found): boolean {
  const isLine = /^\(\s*[-−]\s*(?:inf|∞)\s*,\s*\+?(?:inf|∞)\s*\)$/i.test(mistake.textOf(found));
  return isLine || isHalfLine(mistake.code, found.start, found.end - 1);
}
