/** The arguments of a call, grouped otherwise than the operation takes them. */
import type { Problem } from '../problem';
import { replacement, type Edit, type Range } from '../range';
import type { Node } from '../syntax/node';
import { isPlain, round } from './brackets';
import { interval } from './intervals';
import type { Adviser, Call, Mistake } from './mistake';
import { inside, split } from './patterns';

export const argumentAdvice: Adviser = (mistake) => {
  if (mistake.tree.brackets.slip) return undefined;
  const isCallable = ({ name, builtin }: Call): boolean => !!builtin?.parameters || !!mistake.variablesOf(name);
  const call = mistake.calls.findLast((one) => mistake.holdsError(one) && isCallable(one));
  if (!call) return undefined;
  const { bracket, builtin, entries } = call;
  if (bracket.kind !== 'Round')
    return mistake.miss(bracket, 'call-brackets', replacement(bracket, round(mistake, bracket)));
  const isPoint = (!builtin || builtin.returns === 'set') && mistake.problem.code === 'empty-domain';
  if (mistake.problem.code !== 'type' && !isPoint) return undefined;
  const list = entries.length === 1 && entries[0].kind === 'Square' ? mistake.tree.entries(entries[0]) : undefined;
  if (builtin?.name === 'box') return box(mistake, call, list ?? entries, !!list);
  if (builtin?.returns === 'domain') return vertices(mistake, call);
  if (builtin?.returns === 'set') return lastPoint(mistake, call, builtin.arity[1] - 1);
  if (builtin?.returns === 'function') return valueArgument(mistake, call, builtin.arity[1]);
  return list && mistake.miss(entries[0], 'listed-arguments', listing(bracket, textsOf(mistake, list)));
};

/** `polygon(0, 0, 1, 0, 1, 1)`. */
function vertices(mistake: Mistake, { bracket, entries }: Call): Problem | undefined {
  const isCoordinate = (entry: Node): boolean => isPlain(mistake, entry) && /^[-−\d.]/.test(mistake.textOf(entry));
  if (!entries.length || entries.length % 2 || !entries.every(isCoordinate)) return undefined;
  const points = textsOf(mistake, entries).flatMap((text, k, all) => (k % 2 ? [`(${all[k - 1]}, ${text})`] : []));
  return mistake.miss(bracket, 'flat-points', listing(bracket, points));
}

/** `subdifferential(f, 1, 0)` and `subdifferential(f, [1, 0])`. */
function lastPoint(mistake: Mistake, { bracket, entries }: Call, index: number): Problem | undefined {
  const texts = textsOf(mistake, entries);
  if (!index || entries.length <= index || mistake.variablesOf(texts[0])?.length !== 2) return undefined;
  const first = entries[index];
  if (entries.length === index + 1 && first.kind === 'Square') {
    return mistake.miss(first, 'square-points', replacement(first, round(mistake, first)));
  }
  if (entries.length !== index + 2 || !entries.every((entry) => isPlain(mistake, entry))) return undefined;
  const point = `(${texts.slice(index).join(', ')})`;
  return mistake.miss(bracket, 'flat-points', listing(bracket, [...texts.slice(0, index), point]));
}

/** `conjugate(f, (1, 2))`. */
function valueArgument(mistake: Mistake, { bracket, entries }: Call, count: number): Problem | undefined {
  const texts = textsOf(mistake, entries);
  if (texts.length <= count || mistake.problem.detail.kind !== 'arity') return undefined;
  const point = texts.slice(count).join(', ');
  const coordinates = split(inside(point) ?? point, /,/);
  const isPoint = coordinates.length === mistake.variablesOf(texts[0])?.length;
  if (!isPoint || coordinates.some((text) => mistake.variablesOf(text))) return undefined;
  const value = `(${texts.slice(0, count).join(', ')})(${inside(point) ?? point})`;
  return mistake.miss(bracket, 'value-argument', replacement(bracket, value));
}

function box(mistake: Mistake, { bracket }: Call, entries: readonly Node[], isList: boolean): Problem | undefined {
  const areIntervals = entries.length === 2 && entries.every(({ kind }) => kind === 'Square');
  if (areIntervals && !isList) return undefined;
  const ends = entries.flatMap((entry) => (isPlain(mistake, entry) ? [entry] : mistake.tree.entries(entry)));
  const [a, b, c, d] = textsOf(mistake, ends);
  if (ends.length === 2 && !isList && entries.length === 2 && /^[-−\d.]/.test(a)) {
    return mistake.miss(bracket, 'flat-box', replacement(bracket, `(${interval(a, b)})`));
  }
  if (ends.length !== 4) return undefined;
  // Four numbers may be two sides or two corners. A reading that has no area is not what was meant.
  const readings = areIntervals
    ? [[a, b, c, d]]
    : [
        [a, b, c, d],
        [a, c, b, d],
      ];
  const wide = readings.filter(([left, right, low, high]) => mayRise(left, right) && mayRise(low, high));
  const texts = wide.map(([left, right, low, high]) => `(${interval(left, right)}, ${interval(low, high)})`);
  return mistake.miss(bracket, 'flat-box', ...[...new Set(texts)].map((text) => replacement(bracket, text)));
}

/** False only for two plain numbers that make no interval. It picks suggestions, and decides no result. */
function mayRise(low: string, high: string): boolean {
  const approximate = (text: string): number => Number(text.replace(/inf|∞/i, 'Infinity'));
  return !(approximate(low) >= approximate(high));
}

function textsOf(mistake: Mistake, nodes: readonly Node[]): string[] {
  return nodes.map((node) => mistake.textOf(node));
}

function listing(bracket: Range, texts: readonly string[]): Edit {
  return replacement(bracket, `(${texts.join(', ')})`);
}
