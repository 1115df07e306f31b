// The planar engine's regions as constraints: variables on the left, parameters on the right, nothing said twice.
import type { Ordered } from '../../../algebra/ordered-field';
import { EVERYWHERE, nonnegative, NOWHERE, zero } from '../../../geometry/condition';
import {
  admits,
  and,
  compare,
  mirrored,
  or,
  positive,
  type Comparator,
  type Constraint,
} from '../../function/constraint';
import { asConstant, difference, X, Y, type Expression } from '../../function/expression';
import { anywhere } from '../piece';
import { Quadratic } from '../quadratic';
import type { Test } from '../rows';
import type { Symbols } from '../../function/generic';
import { cross, minus, times, type Vector } from '../vector';
import { shortestBy, squaresOf, stateQuadratic, stateSquare, stateRowFormula } from './formulas';

const COMPARATORS = { nonnegative: '>=', positive: '>', zero: '==' } as const;

/** A test with no parameter in it is a `Condition`, unless its variables are to be replaced by other symbols. */
export function stateTest<N extends Ordered<N>>(test: Test<N>, keepsSides = false): Constraint {
  if ('operands' in test) {
    const operands = test.kind === 'any' ? test.operands : withoutImplied(flattened(test));
    return (test.kind === 'any' ? or : and)(...operands.map((operand) => stateTest(operand, keepsSides)));
  }
  if ('polynomial' in test) return stateSign(test.polynomial, test.kind, keepsSides);
  const { left, right } = test;
  if (left.radicand || right.radicand) return compare(stateRowFormula(left), '>=', stateRowFormula(right));
  return stateSign(left.polynomial.sub(right.polynomial), 'nonnegative', keepsSides);
}

function flattened<N extends Ordered<N>>(test: Test<N>): Test<N>[] {
  return test.kind === 'all' ? test.operands.flatMap(flattened) : [test];
}

function stateSign<N extends Ordered<N>>(
  given: Quadratic<N>,
  kind: keyof typeof COMPARATORS,
  keepsSides: boolean,
): Constraint {
  const { field } = given;
  const primitive = (q: Quadratic<N>): Quadratic<N> => new Quadratic(field, field.primitive(q.coefficients));
  const q = primitive(given);
  if (q.degree < 1) return admits(COMPARATORS[kind], q.linear[2].sign()) ? EVERYWHERE : NOWHERE;
  const whole = field.number(q.at(anywhere(field)));
  if (whole.kind === 'polynomial' && !keepsSides) return { nonnegative, positive, zero }[kind](whole.polynomial);
  const lead = q.coefficients.find((value) => field.knownSign(value) !== 0) ?? field.ONE;
  const isTurned = field.knownSign(lead) === -1;
  const comparator: Comparator = isTurned ? mirrored(COMPARATORS[kind]) : COMPARATORS[kind];
  const turned = isTurned ? q.neg() : q;
  const [a, b, c] = q.linear;
  if (q.degree === 1 && field.knownSign(lead) && [a, b].some((value) => field.knownSign(value) === 0)) {
    return compare(field.knownSign(a) ? X : Y, comparator, field.number(c.div(lead).neg()));
  }
  // Dividing by a coefficient takes out a common factor that has a root in it.
  const divisors = turned.coefficients.filter((value) => field.knownSign(value));
  const scaled = divisors.map((value) => primitive(turned.scale(field.of(value.sign()).div(value))));
  const [left, right] = shortestBy([turned, ...scaled].flatMap(sidesOf), ([first, second]) =>
    difference(first, second),
  );
  return compare(left, comparator, right);
}

/** Ways to write q as a left side less a right side. */
function sidesOf<N extends Ordered<N>>(q: Quadratic<N>): Expression[][] {
  const { field } = q;
  const [, b, c] = q.linear;
  // x ≤ a·y reads better than x − a·y ≤ 0.
  const moves = q.degree === 1 && field.knownSign(b) === -1 && !asConstant(field.number(b));
  const right = Quadratic.affine(field, [field.ZERO, moves ? b.neg() : field.ZERO, c.neg()]);
  return [
    [stateQuadratic(q.add(right)), stateQuadratic(right)],
    ...squaresOf(q).map(({ scale, root, rest }) => [stateSquare(field, scale, root), stateQuadratic(rest.neg())]),
  ];
}

/** Leaves out each closed half-plane that one or two of the others imply, as far as that needs no case split. */
function withoutImplied<N extends Ordered<N>>(tests: readonly Test<N>[]): Test<N>[] {
  const halfPlane = (test: Test<N>): Quadratic<N> | undefined =>
    test.kind === 'nonnegative' && test.polynomial.degree === 1 ? test.polynomial : undefined;
  let kept = [...tests];
  for (const test of tests.toReversed()) {
    const own = halfPlane(test);
    const others = kept.flatMap((other) => (other !== test && halfPlane(other)) || []).map(({ linear }) => linear);
    if (own && isImplied(own.field, own.linear, others)) kept = kept.filter((other) => other !== test);
  }
  return kept;
}

/** By Farkas' lemma: the form is a combination of the others and of 1, with weights that are not negative. */
function isImplied<N extends Ordered<N>>(field: Symbols<N>, form: Vector<N>, others: readonly Vector<N>[]): boolean {
  const isNonnegative = (value: N): boolean => (field.knownSign(value) ?? -1) >= 0;
  const turn = (a: Vector<N>, b: Vector<N>): N => cross(a, b)[2];
  return others.some((first, k) => {
    const pivot = [0, 1].find((index) => field.knownSign(first[index]));
    if (pivot !== undefined && field.knownSign(turn(form, first)) === 0) {
      const weight = form[pivot].div(first[pivot]);
      return isNonnegative(weight) && isNonnegative(form[2].sub(first[2].mul(weight)));
    }
    return others.slice(0, k).some((second) => {
      const area = turn(first, second);
      if (!field.knownSign(area)) return false;
      const weights = [turn(form, second).div(area), turn(first, form).div(area)];
      return (
        weights.every(isNonnegative) &&
        isNonnegative(minus(minus(form, times(first, weights[0])), times(second, weights[1]))[2])
      );
    });
  });
}
