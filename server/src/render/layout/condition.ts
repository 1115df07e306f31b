// The shape of a constraint on the page: which comparisons stand first, and which are joined into chains.
import { Rational } from '../../algebra/rational';
import type { Real } from '../../algebra/real';
import type { RealPolynomial } from '../../algebra/real-polynomial';
import { admits, and, mirrored, or, type Comparator, type Constraint } from '../../convex/function/constraint';
import { isZero, type Expression } from '../../convex/function/expression';
import { EVERYWHERE, NOWHERE, type Condition } from '../../geometry/condition';
import { layoutComparison, type Sides } from './comparison';
import { layoutNumber } from './constant';
import { composed, layoutExpression } from './expression';
import { degreeOf, hashOf, isSymbolic, keyOf, monomial, term, type Sum } from './sum';

export interface Chain {
  readonly kind: 'chain';
  readonly sides: readonly Sum[];
  readonly relations: readonly Comparator[];
}

export type Clause = Chain | { readonly kind: 'all' | 'any'; readonly operands: readonly Clause[] };

const X: Sum = [term(Rational.ONE, monomial([1, 0]))];
const CLOSED: readonly Comparator[] = ['<=', '<='];

export function layoutCondition(constraint: Constraint): Clause {
  return asInterval(constraint) ?? layout(isPlain(constraint) ? constraint : withoutConstants(constraint));
}

/** low ≤ x ≤ high, as `layout` gives it but without the search for chains: a table may have thousands of them. */
function asInterval(constraint: Constraint): Clause | undefined {
  if (constraint.kind !== 'all' || constraint.operands.length !== 2) return undefined;
  const [low, high] = [boundOf(constraint.operands[0], 1), boundOf(constraint.operands[1], -1)];
  return low && high && layoutInterval(low, high);
}

export function layoutInterval(low: Real, high: Real): Chain {
  return { kind: 'chain', sides: [layoutNumber(low), X, layoutNumber(high)], relations: CLOSED };
}

/** For `a < b or a > b`, or two such pairs together, the first of each pair. It excludes a curve or a point. */
export function exclusionsIn(clause: Clause): Chain[] | undefined {
  if (clause.kind !== 'any' || ![2, 4].includes(clause.operands.length)) return undefined;
  const firsts: Chain[] = [];
  for (let k = 0; k < clause.operands.length; k += 2) {
    const [first, second] = clause.operands.slice(k, k + 2);
    if (first.kind !== 'chain' || second.kind !== 'chain') return undefined;
    const areOpposite = [...first.relations, ...second.relations].sort().join() === '<,>';
    if (!areOpposite || first.sides.some((side, j) => keyOf(side) !== keyOf(second.sides[j]))) return undefined;
    firsts.push(first);
  }
  return firsts;
}

/** The number that bounds x from below (1) or from above (−1), if the condition says just that. */
function boundOf(condition: Condition, sign: 1 | -1): Real | undefined {
  const form = condition.kind === 'nonnegative' ? condition.polynomial.asQuadraticInX() : undefined;
  return form && !form.a.sign() && form.b.sign() === sign ? form.c.div(form.b).neg() : undefined;
}

function isUnion({ kind }: Constraint): boolean {
  return kind === 'any' || kind === 'or';
}

/** A polynomial against 0, which may be rearranged freely. Its variables may stand for other formulas. */
interface SignTest {
  readonly polynomial: RealPolynomial;
  readonly comparator: Comparator;
  readonly variables?: readonly Expression[];
}

function signTestOf(constraint: Constraint): SignTest | undefined {
  if ('polynomial' in constraint)
    return { polynomial: constraint.polynomial, comparator: constraint.kind === 'zero' ? '==' : '>=' };
  if (constraint.kind !== 'comparison' || constraint.terms.length > 2) return undefined;
  const [left, right] = constraint.terms;
  const [outer, variables] = left.kind === 'composition' ? [left.outer, left.operands] : [left];
  if (outer.kind !== 'polynomial' || !isZero(right)) return undefined;
  return { polynomial: outer.polynomial, comparator: constraint.comparators[0], variables };
}

/** Whether "and" and "or" alternate, each with several operands, over comparisons that have a variable. */
function isPlain(constraint: Constraint): boolean {
  if (!('operands' in constraint)) return (signTestOf(constraint)?.polynomial.degree ?? 1) > 0;
  const operands: readonly Constraint[] = constraint.operands;
  const alternates = (operand: Constraint): boolean =>
    !('operands' in operand) || isUnion(operand) !== isUnion(constraint);
  return operands.length > 1 && operands.every((operand) => alternates(operand) && isPlain(operand));
}

function withoutConstants(constraint: Constraint): Constraint {
  if ('operands' in constraint) return (isUnion(constraint) ? or : and)(...constraint.operands.map(withoutConstants));
  const test = signTestOf(constraint);
  if (!test || test.polynomial.degree > 0) return constraint;
  return admits(test.comparator, test.polynomial.coefficient(0, 0).sign()) ? EVERYWHERE : NOWHERE;
}

function layout(constraint: Constraint): Clause {
  const parts: readonly Constraint[] = 'operands' in constraint ? constraint.operands : [constraint];
  if (isUnion(constraint)) return { kind: 'any', operands: parts.map(layout) };
  const rearranged: (Sides & { rank: number })[] = [];
  const given: Sides[] = [];
  const others: Clause[] = [];
  for (const part of parts) {
    const test = signTestOf(part);
    if (test) rearranged.push(signSides(test));
    else if (part.kind !== 'comparison') others.push(layout(part));
    else {
      const sides = part.terms.map(layoutExpression);
      if (sides.length > 2) others.push({ kind: 'chain', sides, relations: part.comparators });
      else given.push({ left: sides[0], relation: part.comparators[0], right: sides[1] });
    }
  }
  const operands = chained([...rearranged.sort((a, b) => a.rank - b.rank), ...given]).concat(others);
  return operands.length === 1 ? operands[0] : { kind: 'all', operands };
}

function signSides({ polynomial, comparator, variables }: SignTest): Sides & { rank: number } {
  const sides = layoutComparison(comparator.startsWith('<') ? polynomial.neg() : polynomial, comparator === '==');
  const [left, right] = [sides.left, sides.right].map((sum) => (variables ? composed(sum, variables) : sum));
  const relation = comparator.includes('=') ? sides.relation : sides.relation === '<=' ? '<' : '>';
  return { left, relation, right, rank: rankOf(sides) };
}

/** Equations first; then bounds on x, on y, other lines, and curves. */
function rankOf({ left, relation, right }: Sides): number {
  const [factor] = left[0].above;
  const isBound = left.length === 1 && factor.kind === 'variable' && !right.some(degreeOf);
  return (relation === '==' ? -100 : 0) + (isBound ? factor.index : 1 + degreeOf(left[0]));
}

interface KeyedSum {
  readonly sum: Sum;
  /** Undefined for a sum that is known to stand only once in its condition. */
  readonly key: string | undefined;
}

/** A comparison read upwards: `rising` is <, ≤ or =. */
interface Link {
  readonly comparison: Sides;
  readonly low: KeyedSum;
  readonly rising: Comparator;
  readonly high: KeyedSum;
  next?: Link;
  previous?: Link;
}

/** Drops repeats and a ≤ b beside a < b, and joins a ≤ b and b ≤ c wherever b is not a number: 0 ≤ x + y ≤ 2, 0 ≤ y ≤ x ≤ 1. */
function chained(comparisons: readonly Sides[]): Clause[] {
  const links: Link[] = [];
  const starting = new Map<string, Link[]>();
  const seen = new Map<string, Link>();
  // Where there are variables, a formula in symbols is as good as a number: x ≤ λ ≤ y would hide two bounds.
  const isMiddle = (sum: Sum, other: Sum): boolean =>
    sum.some(degreeOf) || (sum.some(isSymbolic) && !other.some(degreeOf));
  const keyed = keyedSides(comparisons);
  for (let k = 0; k < comparisons.length; k++) {
    const comparison = comparisons[k];
    const { relation } = comparison;
    const falls = relation.startsWith('>');
    const low = keyed[falls ? 2 * k + 1 : 2 * k];
    const high = keyed[falls ? 2 * k : 2 * k + 1];
    const rising = falls ? mirrored(relation) : relation;
    const pair = low.key && high.key && low.key + (rising === '==' ? '=' : '<') + high.key;
    const earlier = pair && seen.get(pair);
    if (earlier && rising === '<') Object.assign(earlier, { comparison, rising });
    if (earlier) continue;
    const link = { comparison, low, rising, high };
    if (pair) seen.set(pair, link);
    links.push(link);
    if (low.key && rising !== '==' && isMiddle(low.sum, high.sum))
      starting.set(low.key, [...(starting.get(low.key) ?? []), link]);
  }
  for (const link of links) {
    if (!link.high.key || link.rising === '==' || !isMiddle(link.high.sum, link.low.sum)) continue;
    const next = starting.get(link.high.key)?.find((other) => !other.previous && other !== firstOf(link));
    if (next) [link.next, next.previous] = [next, link];
  }
  return [...new Set(links.map(firstOf))].map((first): Clause => {
    const { left, relation, right } = first.comparison;
    if (!first.next) return { kind: 'chain', sides: [left, right], relations: [relation] };
    const path: Link[] = [];
    for (let link: Link | undefined = first; link; link = link.next) path.push(link);
    const sides = [first.low.sum, ...path.map(({ high }) => high.sum)];
    return { kind: 'chain', sides, relations: path.map(({ rising }) => rising) };
  });
}

/** The left and the right side of each comparison in turn. */
function keyedSides(comparisons: readonly Sides[]): KeyedSum[] {
  const sums: Sum[] = [];
  for (const { left, right } of comparisons) sums.push(left, right);
  const hashes = sums.map(hashOf);
  const isRepeated = new Map<number, boolean>();
  for (const hash of hashes) isRepeated.set(hash, isRepeated.has(hash));
  return sums.map((sum, k) => ({ sum, key: isRepeated.get(hashes[k]) ? `(${keyOf(sum)})` : undefined }));
}

function firstOf(link: Link): Link {
  return link.previous ? firstOf(link.previous) : link;
}
