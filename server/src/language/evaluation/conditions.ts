/** Reads a condition into a proposition: its comparisons are evaluated, but not yet solved. */
import type { Polynomial } from '../../algebra/polynomial';
import { Rational } from '../../algebra/rational';
import type { Real } from '../../algebra/real';
import { isPartial } from '../../convex/bivariate/calculus/formula';
import { ALWAYS, joined, NEVER, type Atom, type Proposition } from '../../convex/domain/proposition';
import type { Extended } from '../../convex/function/result';
import type { Ends } from '../../convex/univariate';
import { ORIGIN } from '../../geometry/point';
import * as parametric from '../parametric/domains';
import { isParametric, isParametricDomain, type ParametricDomain } from '../parametric/value';
import { Fault, type Relation } from '../problem';
import type { Range } from '../range';
import type { Node } from '../syntax/node';
import { combine } from './arithmetic';
import type { Evaluator } from './evaluator';
import { mismatch, numberValue, operandAt, rationalValue, type DomainValue, type Operand } from './value';

type Comparator = Atom<Operand>['comparator'];

/** A comparison that was written with a sign of its own. */
export interface WrittenComparison {
  readonly left: Operand;
  readonly relation: Node;
  readonly right: Operand;
}

const COMPARATORS: Record<Relation | 'equals', Comparator> = {
  below: '<',
  atMost: '<=',
  equal: '==',
  equals: '==',
  unequal: '!=',
  atLeast: '>=',
  above: '>',
};

/** Braces with nothing in them are the empty set. The comparisons of numbers that it meets are added to `written`. */
export function propositionOf(
  evaluator: Evaluator,
  node: Node,
  written: WrittenComparison[] = [],
): Proposition<Operand> {
  const { tree } = evaluator;
  const read = (kind: 'and' | 'or', parts: readonly Node[]): Proposition<Operand> => {
    const operands = parts.filter((part) => part.kind !== kind).map((part) => propositionOf(evaluator, part, written));
    return operands.length ? joined(kind, operands) : NEVER;
  };
  switch (node.kind) {
    case 'everywhere':
      return ALWAYS;
    case 'Condition':
      return read('or', node.children);
    case 'Membership': {
      const [element, , ...sets] = node.children;
      const coordinates = coordinatesOf(evaluator, element);
      const members = sets.filter(({ kind }) => kind !== 'cup').map((set) => membership(evaluator, coordinates, set));
      return joined('or', members);
    }
    case 'Comparison': {
      const sides = node.children.map((side, k) => (k % 2 ? [] : coordinatesOf(evaluator, side)));
      const links = node.children.flatMap((relation, k) => {
        if (k % 2 === 0) return [];
        const [left, right] = [sides[k - 1], sides[k + 1]];
        if (left.length + right.length === 2) written.push({ left: left[0], relation, right: right[0] });
        return [comparePoints(left, COMPARATORS[relation.kind as Relation], right)];
      });
      return joined('and', links);
    }
    default:
      return read('and', tree.parts(node));
  }
}

/** That a number, or a pair, lies in a closed domain. */
export function memberOf(
  coordinates: readonly Operand[],
  domain: DomainValue | ParametricDomain,
  range: Range,
): Proposition<Operand> {
  if (domain.kind === 'parametric') return parametric.memberOf(coordinates, domain, range);
  if (domain.line) {
    const bound = (end: Extended): Operand => operandAt(range, numberValue(end));
    const within = ({ low, high }: Ends<Real>): Proposition<Operand> =>
      joined('and', [compare(bound(low), '<=', coordinates[0]), compare(coordinates[0], '<=', bound(high))]);
    return joined('or', domain.line.map(within));
  }
  const constant = (value: Rational): Operand => operandAt(range, rationalValue(value));
  const atLeastZero = (form: Polynomial): Proposition<Operand> => {
    const terms = coordinates.map((one, k) => combine('mul', constant(form.coefficient(1 - k, k)), one));
    const { value } = terms.reduce((sum, term) => combine('add', sum, term), constant(form.coefficient(0, 0)));
    return compare(operandAt(range, value), '>=', constant(Rational.ZERO));
  };
  return joined(
    'or',
    domain.parts.map(({ constraints }) => joined('and', constraints.map(atLeastZero))),
  );
}

function membership(evaluator: Evaluator, element: readonly Operand[], set: Node): Proposition<Operand> {
  const entries = ['Listing', 'Square', 'Round'].includes(set.kind) ? evaluator.tree.entries(set) : [];
  if (set.kind === 'Listing') {
    return joined(
      'or',
      entries.map((entry) => comparePoints(element, '==', coordinatesOf(evaluator, entry))),
    );
  }
  if (element.length === 1 && entries.length === 2) {
    const [low, high] = entries.map((entry) => evaluator.evaluate(entry));
    const comparator = set.kind === 'Round' ? '<' : '<=';
    return joined('and', [compare(low, comparator, element[0]), compare(element[0], comparator, high)]);
  }
  const operand = evaluator.evaluate(set);
  const { value } = operand;
  if (isParametricDomain(value) && value.dimension === element.length) return memberOf(element, value, set);
  if (value.kind !== 'domain' || value.dimension !== element.length || value.condition) {
    throw mismatch(operand, element.length === 1 ? 'interval' : 'domain');
  }
  return memberOf(element, value, set);
}

/** One for a number or a formula, and two for a pair or a named point. */
function coordinatesOf(evaluator: Evaluator, node: Node): Operand[] {
  const entries = node.kind === 'Round' ? evaluator.tree.entries(node) : [];
  if (entries.length === 2) return entries.map((entry) => evaluator.evaluate(entry));
  const operand = evaluator.evaluate(node);
  if (isParametric(operand.value, 'point')) return parametric.coordinatesOf(operand.value, node);
  if (operand.value.kind !== 'point') return [operand];
  const { x, y } = operand.value.point;
  return [x, y].map((coordinate) => operandAt(node, rationalValue(coordinate)));
}

/** Pairs are equal or not, and have no order. */
function comparePoints(
  left: readonly Operand[],
  comparator: Comparator,
  right: readonly Operand[],
): Proposition<Operand> {
  if (left.length + right.length === 2) return compare(left[0], comparator, right[0]);
  if (left.length !== right.length || (comparator !== '==' && comparator !== '!=')) {
    const [first, last] = left.length === 2 ? left : right;
    throw mismatch(operandAt(first, { kind: 'point', point: ORIGIN }, last), 'formula');
  }
  const comparisons = left.map((coordinate, k) => compare(coordinate, comparator, right[k]));
  return joined(comparator === '==' ? 'and' : 'or', comparisons);
}

/** An infinite bound holds at its own end of the line, and at the other never. */
function compare(left: Operand, comparator: Comparator, right: Operand): Proposition<Operand> {
  // A function may be +∞, where a formula has no value to compare.
  const call = [left, right].find(({ value }) => value.kind === 'formula' && isPartial(value.formula));
  if (call) throw new Fault(call, { kind: 'nonlinear-inequality' });
  const isOrder = comparator !== '==' && comparator !== '!=';
  if (!isOrder || (left.value.kind !== 'infinity' && right.value.kind !== 'infinity')) {
    return { kind: 'comparison', left, comparator, right };
  }
  const [low, high] = comparator.startsWith('>') ? [right, left] : [left, right];
  const isOpenEnd = ({ value }: Operand, open: string): boolean => value.kind !== 'infinity' || value.value === open;
  return isOpenEnd(low, '-inf') && isOpenEnd(high, 'inf') ? ALWAYS : NEVER;
}
