/** Square brackets and braces that are meant as lists, or to group a formula. */
import { isSame, replacement, type Range } from '../range';
import { asCall } from '../syntax/near-misses';
import type { Node, NodeKind } from '../syntax/node';
import { COMPARES } from './conditions';
import { interval } from './intervals';
import type { Adviser, Mistake } from './mistake';
import { outline, pattern, word } from './patterns';

/** `[(0, 0), (1, 0), (0, 1)]`, `conv{(0, 0), (1, 0)}` and the matrix `[[1, 0], [0, 1]]`. */
export const listAdvice: Adviser = (mistake) => {
  const { tree, nodes, calls } = mistake;
  const holds = (bracket: Node, kind: NodeKind): boolean => {
    const entries = tree.entries(bracket);
    const isPair = (entry: Node): boolean =>
      nodes.some(
        (node) =>
          (node.kind === kind || (node.kind === 'Group' && kind === 'Round')) &&
          isSame(node, entry) &&
          !isPlain(mistake, node),
      );
    return entries.length > 1 && entries.every(isPair);
  };
  const call = calls.find((one) => mistake.holdsError(one) && /^(?:conv|co)$/i.test(one.name));
  if (call && holds(call.bracket, 'Round')) {
    return mistake.miss(call, 'listed-points', replacement(call, `hull${round(mistake, call.bracket)}`));
  }
  const list = nodes.find((node) => (node.kind === 'Square' || node.kind === 'Braces') && mistake.holdsError(node));
  if (!list || tree.brackets.slip) return undefined;
  if (holds(list, 'Square')) return mistake.miss(list, 'vector');
  const names = list.kind === 'Square' ? ['polygon', 'hull'] : ['hull'];
  const edits = names.map((name) => asCall(tree, list, name + round(mistake, list)));
  return holds(list, 'Round') ? mistake.miss(list, 'listed-points', ...edits) : undefined;
};

/** `[x + y]^2`, `{x + y}^2` and `{0, 1}`. */
export const groupAdvice: Adviser = (mistake) => {
  const { tree, problem } = mistake;
  const bracket = mistake.nodes.findLast(
    (node) => ['Round', 'Square', 'Braces'].includes(node.kind) && mistake.holdsError(node),
  );
  if (!bracket || tree.brackets.slip) return undefined;
  const content = mistake.textOf(bracket).slice(1, -1);
  const compares = COMPARES.test(outline(content));
  if (bracket.kind === 'Round') {
    const isFactor = compares && /^[<>≤≥]/.test(mistake.textOf(problem.range)) && !!mistake.syntax.variables;
    const isDomain = pattern`${word('on')}\s*$`.test(mistake.code.slice(0, bracket.start));
    if (isFactor && isDomain)
      return mistake.miss(bracket, 'bare-inequality', replacement(bracket, `{ ${content.trim()} }`));
    return isFactor ? mistake.miss(problem.range, 'conditional') : undefined;
  }
  const entries = tree.entries(bracket);
  if (!entries.length || !entries.every((entry) => tree.matches(entry, 'Sum'))) return undefined;
  const isSet = pattern`(?:${word('on')}|[<>=!]=)\s*$`.test(mistake.code.slice(0, bracket.start));
  if (bracket.kind === 'Braces' && (isSet || entries.length > 1)) {
    const point = content.trim();
    const single = entries[0].kind === 'Group' ? `hull(${point})` : interval(point, point);
    return mistake.miss(bracket, 'listed-set', entries.length === 1 ? replacement(bracket, single) : undefined);
  }
  const isGroup =
    entries.length === 1 && !isSet && (bracket.kind === 'Braces' || problem.detail.kind === 'coordinates');
  return isGroup ? mistake.miss(bracket, 'group-brackets', replacement(bracket, round(mistake, bracket))) : undefined;
};

export function round(mistake: Mistake, bracket: Range): string {
  return `(${mistake.textOf(bracket).slice(1, -1).trim()})`;
}

/** Whether it may be a number, as far as its brackets tell. */
export function isPlain({ tree }: Mistake, node: Node): boolean {
  return !['Round', 'Square', 'Group'].includes(node.kind) || tree.entries(node).length === 1;
}
