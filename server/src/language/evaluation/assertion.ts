import type { Sign } from '../../algebra/integer';
import type { Real } from '../../algebra/real';
import { given } from '../../convex';
import { buildPieces } from '../../convex/bivariate/calculus';
import { isBelow } from '../../convex/comparison/functions';
import type { Verdict } from '../../convex/comparison/probes';
import { isSubset } from '../../convex/comparison/sets';
import type { ExactFunction } from '../../convex/function/exact-function';
import type { Dimension } from '../../convex/bivariate/piece';
import { Refusal } from '../../convex/function/refusal';
import { constant, singleton, type LineSet } from '../../convex/univariate';
import { counterexampleOnLine, pointOutside } from '../../convex/univariate/real/comparison';
import { givenLine } from '../../convex/univariate/real/line-function';
import { REALS } from '../../convex/univariate/real/reals';
import { lineSetOf, onLine } from '../../convex/univariate/real/statements';
import { Polyhedron } from '../../geometry/polyhedron';
import { LIMITS } from '../limits';
import { claimOf, variablesOf } from '../parametric/assertion';
import { hasParameters } from '../parametric/value';
import { Fault, type Fix, type Relation, type Sides } from '../problem';
import { span, type Range } from '../range';
import type { Node } from '../syntax/node';
import { lineDomain } from './domains';
import type { Evaluator, Link } from './evaluator';
import { compareMaps } from './map-assertion';
import { compareNumbers } from './numbers';
import { setOf } from './shown';
import {
  extendedOf,
  isNumber,
  planeFormulaOf,
  realOf,
  sortOf,
  type NumberValue,
  type Operand,
  type Value,
} from './value';
import { decide } from './verdict';

const HOLDS_FOR: Record<Relation, readonly Sign[]> = {
  equal: [0],
  unequal: [-1, 1],
  atMost: [-1, 0],
  atLeast: [0, 1],
  below: [-1],
  above: [1],
};

/** Throws a `Fault` for the first comparison that is false or cannot be decided. */
export function checkAssertion(evaluator: Evaluator, body: Node): void {
  for (const link of evaluator.links(body)) {
    const relation = link.relation.kind as Relation;
    const [left, right] = operandsOf(evaluator, link);
    const [a, b] = [left.value, right.value];
    if (hasParameters([left, right])) evaluator.findings.claims.push(claimOf(left, HOLDS_FOR[relation], right));
    else if (isNumber(a) && isNumber(b)) compareValues(a, relation, b, link);
    else if (a.kind === 'map' || b.kind === 'map') compareMaps(left, relation, right);
    else compareShapes(left, relation, right);
  }
}

/** Inequalities in braces are in the variables of the set on the other side. */
function operandsOf(evaluator: Evaluator, { left, right }: Link): Operand[] {
  const isReversed = left.kind === 'Braces';
  const first = evaluator.evaluate(isReversed ? right : left);
  const other = isReversed ? left : right;
  const variables =
    other.kind !== 'Braces' ? [] : isSet(first.value) ? setOf(first.value).variables : variablesOf(first.value);
  const second = evaluator.withVariables(variables).evaluate(other);
  const value =
    second.value.kind === 'domain' && variables.length ? { ...setOf(second.value), variables } : second.value;
  return isReversed ? [{ ...second, value }, first] : [first, { ...second, value }];
}

function compareValues(a: NumberValue, relation: Relation, b: NumberValue, { left, right }: Link): void {
  const range = span(left, right);
  if (HOLDS_FOR[relation].includes(compareNumbers(a, b, range))) return;
  const values = [extendedOf(a), extendedOf(b)] as const;
  // The side to correct is the one that is a plain number, or else the right.
  const isPlain = (node: Node): boolean =>
    node.kind === 'number' || (node.children.length > 0 && node.children.every(isPartOfPlain));
  const isPartOfPlain = (node: Node): boolean =>
    ['plus', 'minus', 'times', 'over'].includes(node.kind) || isPlain(node);
  const [wrong, value] = isPlain(left) && !isPlain(right) ? [left, values[1]] : [right, values[0]];
  const fixes: Fix[] = relation === 'equal' ? [{ range: span(wrong), value }] : [];
  const sides = { kind: 'numbers', values } as const;
  throw new Fault(range, { kind: 'false-assertion', relation, sides, dimension: 1 }, { fixes });
}

/** Sets by inclusion, and functions point by point. A number stands for a one-point set or a constant function. */
function compareShapes(left: Operand, relation: Relation, right: Operand): void {
  const range = span(left, right);
  const values = [left.value, right.value] as const;
  const refuse = (why: 'sorts' | 'dimensions' | 'strict'): Fault =>
    new Fault(range, { kind: 'incomparable', sorts: [sortOf(values[0]), sortOf(values[1])], why });
  const dimensions = values.flatMap(dimensionsOf);
  const [dimension] = dimensions;
  const ofFunctions = values.some(({ kind }) => kind === 'function');
  const fits = (value: Value): boolean =>
    ofFunctions ? !isSet(value) : isSet(value) || (dimension === 1 && value.kind !== 'infinity');
  if (!values.every(fits)) throw refuse('sorts');
  if (dimensions.some((other) => other !== dimension)) throw refuse('dimensions');
  if (relation === 'below' || relation === 'above') throw refuse('strict');
  const sides = ofFunctions
    ? functionSides(left, relation, right, dimension, range)
    : setSides(left, relation, right, range);
  if (sides) throw new Fault(range, { kind: 'false-assertion', relation, sides, dimension });
}

function functionSides(
  left: Operand,
  relation: Relation,
  right: Operand,
  dimension: Dimension,
  range: Range,
): Sides | undefined {
  const [f, g] = [left, right].map((operand): ExactFunction => {
    if (operand.value.kind === 'function') return operand.value.function;
    if (dimension === 1) return givenLine([{ origin: 0, f: constant(REALS, realOf(operand, 1)) }]);
    const { pieces } = buildPieces(planeFormulaOf(operand), [Polyhedron.PLANE], {
      origin: 0,
      limits: LIMITS,
    });
    return given({ dimension, pieces });
  });
  const isEnvelopeOf = (low: ExactFunction, high: ExactFunction): boolean =>
    low.kind === 'envelope' && high.kind === 'given' && high.envelope() === low;
  const verdict =
    dimension === 1
      ? verdictOnLine(f, relation, g)
      : decide(f, relation, g, (low, high) => (isEnvelopeOf(low, high) ? 'holds' : isBelow(low, high)));
  if (!verdict) throw new Fault(range, { kind: 'undecided-assertion', sort: 'function' });
  if ((verdict === 'holds') !== (relation === 'unequal')) return undefined;
  if (verdict === 'holds') return { kind: 'equal-functions' };
  const at = verdict.counterexample;
  return { kind: 'values', values: [f.valueAt(at), g.valueAt(at)], at };
}

/** Undefined for a function that has only a table. */
function verdictOnLine(f: ExactFunction, relation: Relation, g: ExactFunction): Verdict {
  try {
    const x = f === g ? undefined : counterexampleOnLine(f, g, HOLDS_FOR[relation === 'unequal' ? 'equal' : relation]);
    return x ? { counterexample: onLine(x) } : 'holds';
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

function setSides(left: Operand, relation: Relation, right: Operand, range: Range): Sides | undefined {
  const [a, b] = [left, right].map((operand) =>
    setOf(isSet(operand.value) ? operand.value : lineDomain([singleton(realOf(operand, 1))], operand)),
  );
  const [first, second] = [a, b].map(({ set }) => (set.dimension === 1 ? lineSetOf(set.where) : undefined));
  const verdict =
    first && second
      ? decide(first, relation, second, inclusionOnLine)
      : decide(a.set.where, relation, b.set.where, isSubset);
  if (!verdict) throw new Fault(range, { kind: 'undecided-assertion', sort: 'set' });
  return (verdict === 'holds') === (relation === 'unequal') ? { kind: 'sets', values: [a, b] } : undefined;
}

function inclusionOnLine(inner: LineSet<Real>, outer: LineSet<Real>): Verdict {
  const x = pointOutside(inner, outer);
  return x ? { counterexample: onLine(x) } : 'holds';
}

function isSet(value: Value): value is Extract<Value, { kind: 'point' | 'domain' | 'set' }> {
  return value.kind === 'point' || value.kind === 'domain' || value.kind === 'set';
}

function dimensionsOf(value: Value): Dimension[] {
  return isSet(value) ? [setOf(value).set.dimension] : value.kind === 'function' ? [value.function.dimension] : [];
}
