// Formulas and conditions in one run: what their leaves stand for, and how they are written.
import { RationalFunction } from '../../algebra/rational-function';
import { add, mul, type Formula } from '../../convex/bivariate/calculus';
import type { Dimension } from '../../convex/bivariate/piece';
import type { HalfPlane } from '../../convex/domain/corners';
import { ALWAYS, joined, type Proposition } from '../../convex/domain/proposition';
import { and, compare, or, type Comparator, type Constraint } from '../../convex/function/constraint';
import type { ExactFunction } from '../../convex/function/exact-function';
import type { Expression } from '../../convex/function/expression';
import {
  OutOfReach,
  type GenericCall,
  type GenericFunction,
  type Leaf,
  type Written,
} from '../../convex/function/generic';
import { isReason } from '../../convex/function/refusal';
import { planarFunction } from '../../convex/planar';
import { separated } from '../../convex/planar/written/separate';
import { lineFunction } from '../../convex/univariate/generic/function';
import { liftedLine, writtenOnLine } from '../../convex/univariate/generic/written';
import { opposite, negated } from '../../convex/univariate/pointwise';
import { lineOf } from '../../convex/univariate/real/plane-pieces';
import type { Polyhedron } from '../../geometry/polyhedron';
import type { Run, Symbolic } from '../../parameters';
import { formulaOf, type Operand, type WrittenPiece } from '../evaluation/value';
import { finite } from './numbers';
import { isParametric, leafOf, recipe, type ParametricFunction, type ParametricNumber } from './value';

export function resolver(run: Run): (leaf: Leaf) => Symbolic | GenericCall<Symbolic> {
  return (leaf) => {
    if (leaf.kind === 'constant') return run.real(leaf.value);
    if (leaf.kind === 'call') return { callee: liftedFunction(run, leaf.callee), x: leaf.x, y: leaf.y };
    const subject = leaf.subject as ParametricNumber | ParametricFunction;
    const [x, y = RationalFunction.ZERO] = leaf.operands;
    return subject.sort === 'number' ? finite(subject.at(run)) : { callee: subject.at(run), x, y };
  };
}

/** A function that has no parameters, in the field of a run. Only its written formula can show it to be g(x) + h(y). */
export function liftedFunction(
  run: Run,
  f: ExactFunction,
  written: readonly WrittenPiece[] = [],
): GenericFunction<Symbolic> {
  if (f.dimension === 1) {
    const line = liftedLine(run, lineOf(f));
    if (f.kind !== 'concave-envelope') return lineFunction(run, () => line);
    return lineFunction(run, () => opposite(negated(line)), 'concave');
  }
  const inRun = (pieces: Written<Symbolic>['pieces']): Written<Symbolic> => ({
    field: run,
    pieces,
    resolve: resolver(run),
    note: () => undefined,
  });
  const within = ({ constraints }: Polyhedron): Proposition<Formula> =>
    joined(
      'and',
      constraints.map((form) => atLeastZero(RationalFunction.of(form))),
    );
  const { formula, domain } = written.at(0) ?? {};
  if (formula && written.length === 1) {
    const whole = inRun([
      { formula, domain: domain ? joined('or', domain.parts.map(within)) : ALWAYS, isOtherwise: false },
    ]);
    if (separated(whole)) return writtenFunction(2, whole);
  }
  const found = f.pieces();
  if (isReason(found)) throw new OutOfReach('a function that is used has curved borders or formulas with roots');
  const pieces = found.pieces.map(({ numerator, denominator, domain }) => ({
    formula: RationalFunction.of(numerator, denominator),
    domain: within(domain),
    isOtherwise: false,
  }));
  return writtenFunction(2, inRun(pieces));
}

export function writtenFunction(dimension: Dimension, written: Written<Symbolic>): GenericFunction<Symbolic> {
  return dimension === 1 ? writtenOnLine(written) : planarFunction(written, writtenOnLine);
}

/** A number of the run, as a formula. */
export function constantFormula(value: Symbolic): Formula {
  const rational = value.asRational();
  return rational
    ? RationalFunction.constant(rational)
    : leafOf({ ...recipe('number', () => value), expression: undefined });
}

export function withinHalfPlanes(sides: readonly HalfPlane<Symbolic>[], x: Formula, y: Formula): Proposition<Formula> {
  const forms = sides.map((side) => side[0].run.primitive(side).map(constantFormula));
  return joined(
    'and',
    forms.map(([a, b, c]) => atLeastZero(add(add(mul(a, x), mul(b, y)), c))),
  );
}

function atLeastZero(left: Formula): Proposition<Formula> {
  return { kind: 'comparison', left, comparator: '>=', right: RationalFunction.ZERO };
}

/** It reads the sides at once, so that a side of the wrong sort is an error of the statement. */
export function conditionOf(condition: Proposition<Operand>): (run: Run) => Proposition<Formula> {
  if (condition.kind === 'comparison') {
    const { value } = condition.left;
    if (isParametric(value, 'condition')) return value.at;
    const comparison = { ...condition, left: formulaOf(condition.left), right: formulaOf(condition.right) };
    return () => comparison;
  }
  const operands = (condition.kind === 'not' ? [condition.operand] : condition.operands).map(conditionOf);
  const { kind } = condition;
  return (run) => {
    const parts = operands.map((operand) => operand(run));
    return kind === 'not' ? { kind, operand: parts[0] } : joined(kind, parts);
  };
}

const OPPOSITES = { '<': '>=', '<=': '>', '==': '!=', '!=': '==', '>=': '<', '>': '<=' } as const;

/** The same condition as results state it. */
export function constraintOf<Term>(
  condition: Proposition<Term>,
  write: (term: Term) => Expression,
  isNegated = false,
): Constraint {
  if (condition.kind === 'not') return constraintOf(condition.operand, write, !isNegated);
  if (condition.kind !== 'comparison') {
    const operands = condition.operands.map((operand) => constraintOf(operand, write, isNegated));
    return (condition.kind === 'and') === isNegated ? or(...operands) : and(...operands);
  }
  const comparator = isNegated ? OPPOSITES[condition.comparator] : condition.comparator;
  const comparators: Comparator[] = comparator === '!=' ? ['<', '>'] : [comparator];
  const [left, right] = [write(condition.left), write(condition.right)];
  return or(...comparators.map((one) => compare(left, one, right)));
}
