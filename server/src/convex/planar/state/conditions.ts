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
import { difference, X, Y } from '../../function/expression';
import { anywhere } from '../piece';
import { Quadratic } from '../quadratic';
import type { Test } from '../rows';
import type { Symbols } from '../../function/generic';
import { cross, minus, times, type Vector } from '../vector';
import { shortestBy, squaresOf, stateQuadratic, stateSquare, stateTerm } from './formulas';

const COMPARATORS = { nonnegative: '>=', positive: '>', zero: '==' } as const;

export function stateTest<N extends Ordered<N>>(test: Test<N>): Constraint {
  if ('operands' in test) {
    return test.kind === 'any'
      ? or(...test.operands.map(stateTest))
      : and(...withoutImplied(flattened(test)).map(stateTest));
  }
  if ('polynomial' in test) return stateSign(test.polynomial, test.kind);
  const { left, right } = test;
  if (left.radicand || right.radicand) return compare(stateTerm(left), '>=', stateTerm(right));
  return stateSign(left.polynomial.sub(right.polynomial), 'nonnegative');
}

function flattened<N extends Ordered<N>>(test: Test<N>): Test<N>[] {
  return test.kind === 'all' ? test.operands.flatMap(flattened) : [test];
}

function stateSign<N extends Ordered<N>>(given: Quadratic<N>, kind: keyof typeof COMPARATORS): Constraint {
  const { field } = given;
  const q = new Quadratic(field, field.primitive(given.coefficients));
  if (q.degree < 1) return admits(COMPARATORS[kind], q.linear[2].sign()) ? EVERYWHERE : NOWHERE;
  const whole = field.number(q.at(anywhere(field)));
  if (whole.kind === 'polynomial') return { nonnegative, positive, zero }[kind](whole.polynomial);
  const lead = q.coefficients.find((value) => field.knownSign(value) !== 0) ?? field.ONE;
  const isTurned = field.knownSign(lead) === -1;
  const comparator: Comparator = isTurned ? mirrored(COMPARATORS[kind]) : COMPARATORS[kind];
  const turned = isTurned ? q.neg() : q;
  const [a, b, c] = turned.linear;
  if (q.degree === 1 && field.knownSign(lead) && [a, b].some((value) => field.knownSign(value) === 0)) {
    const [variable, slope] = field.knownSign(a) ? [X, a] : [Y, b];
    return compare(variable, comparator, field.number(c.div(slope).neg()));
  }
  const sides = [
    [stateQuadratic(turned.sub(Quadratic.constant(field, c))), field.number(c.neg())],
    ...squaresOf(turned).map(({ scale, root, rest }) => [stateSquare(field, scale, root), stateQuadratic(rest.neg())]),
  ];
  const [left, right] = shortestBy(sides, ([first, second]) => difference(first, second));
  return compare(left, comparator, right);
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
