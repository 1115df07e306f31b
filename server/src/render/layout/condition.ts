import { allOf, anyOf, EVERYWHERE, NOWHERE, type Condition } from '../../geometry/condition';
import { layoutComparison, type Comparison, type Relation } from './comparison';
import { degreeOf, type Factor, type Sum } from './sum';

export type Statement =
  | { readonly kind: 'chain'; readonly sides: readonly Sum[]; readonly relation: Relation }
  | { readonly kind: 'all' | 'any'; readonly operands: readonly Statement[] };

export function layoutCondition(condition: Condition): Statement {
  return layout(isPlain(condition) ? condition : withoutConstants(condition));
}

/** Whether "and" and "or" alternate, each with several operands, over comparisons that have a variable. */
function isPlain(condition: Condition): boolean {
  if ('polynomial' in condition) return condition.polynomial.degree > 0;
  const { kind, operands } = condition;
  return operands.length > 1 && operands.every((operand) => operand.kind !== kind && isPlain(operand));
}

function withoutConstants(condition: Condition): Condition {
  if ('operands' in condition)
    return (condition.kind === 'all' ? allOf : anyOf)(condition.operands.map(withoutConstants));
  if (condition.polynomial.degree > 0) return condition;
  const sign = condition.polynomial.coefficient(0, 0).sign();
  return sign === 0 || (sign > 0 && condition.kind === 'nonnegative') ? EVERYWHERE : NOWHERE;
}

function layout(condition: Condition): Statement {
  if (condition.kind === 'any') return { kind: 'any', operands: condition.operands.map(layout) };
  const comparisons: Comparison[] = [];
  const alternatives: Statement[] = [];
  for (const part of 'operands' in condition ? condition.operands : [condition]) {
    if ('polynomial' in part) comparisons.push(layoutComparison(part.polynomial, part.kind === 'zero'));
    else alternatives.push(layout(part));
  }
  const operands = chained(comparisons.sort((a, b) => rankOf(a) - rankOf(b))).concat(alternatives);
  return operands.length === 1 ? operands[0] : { kind: 'all', operands };
}

/** Equations first; then bounds on x, on y, other lines, and curves. */
function rankOf({ left, relation, right }: Comparison): number {
  const [factor] = left[0].above;
  const isBound = left.length === 1 && factor.kind === 'variable' && !right.some(degreeOf);
  return (relation === '==' ? -100 : 0) + (isBound ? factor.index : 1 + degreeOf(left[0]));
}

interface Side {
  readonly sum: Sum;
  readonly key: string;
}

interface Link {
  readonly comparison: Comparison;
  readonly low: Side;
  readonly high: Side;
  next?: Link;
  previous?: Link;
}

/** Drops repeats, and joins a ≤ b and b ≤ c wherever b is not a number: 0 ≤ x + y ≤ 2, 0 ≤ y ≤ x ≤ 1. */
function chained(comparisons: readonly Comparison[]): Statement[] {
  const links: Link[] = [];
  const starting = new Map<string, Link[]>();
  const seen = new Set<string>();
  for (const comparison of comparisons) {
    const { left, relation, right } = comparison;
    const [low, high] = (relation === '>=' ? [right, left] : [left, right]).map((sum) => ({ sum, key: keyOf(sum) }));
    if (seen.size === seen.add(low.key + (relation === '==' ? '=' : '<') + high.key).size) continue;
    const link = { comparison, low, high };
    links.push(link);
    if (relation !== '==' && low.sum.some(degreeOf)) starting.set(low.key, [...(starting.get(low.key) ?? []), link]);
  }
  for (const link of links) {
    if (link.comparison.relation === '==') continue;
    const next = starting.get(link.high.key)?.find((other) => !other.previous && other !== firstOf(link));
    if (next) [link.next, next.previous] = [next, link];
  }
  return [...new Set(links.map(firstOf))].map((first): Statement => {
    const { left, relation, right } = first.comparison;
    if (!first.next) return { kind: 'chain', sides: [left, right], relation };
    const sides = [first.low.sum];
    for (let link: Link | undefined = first; link; link = link.next) sides.push(link.high.sum);
    return { kind: 'chain', sides, relation: '<=' };
  });
}

function firstOf(link: Link): Link {
  return link.previous ? firstOf(link.previous) : link;
}

/** Equal only for equal polynomials. */
function keyOf(sum: Sum): string {
  let key = '';
  for (const { scale, above } of sum) {
    key += ` ${scale.key}`;
    for (const factor of above) key += factorKey(factor);
  }
  return key;
}

function factorKey(factor: Factor): string {
  if (factor.kind === 'variable') return 'xy'[factor.index];
  if (factor.kind === 'power') return `${factorKey(factor.base)}^${factor.exponent}`;
  if (factor.kind === 'constant') return `[${factor.rootIndex}:${keyOf(factor.exact)}]`;
  return 'sum' in factor ? `${factor.kind}(${keyOf(factor.sum)})` : factor.kind;
}
