// The conditions of a map's rows: opening some borders of a closed condition, and stating a part of one curve.
import { RealPolynomial } from '../../../algebra/real-polynomial';
import { allOf, anyOf, EVERYWHERE, holdsAt, nonnegative, zero, type Condition } from '../../../geometry/condition';
import {
  boundsAlong,
  curvesIn,
  cutCurve,
  polynomialsIn,
  runsOf,
  segmentCondition,
  type CutCurve,
} from '../../../geometry/cut-curve';
import type { RealPoint } from '../../../geometry/point';
import { and, or, positive, type Constraint } from '../../function/constraint';

/** The same condition, with the chosen inequalities strict. */
export function opened(condition: Condition, isStrict: (polynomial: RealPolynomial) => boolean): Constraint {
  if ('operands' in condition)
    return (condition.kind === 'all' ? and : or)(...condition.operands.map((operand) => opened(operand, isStrict)));
  return condition.kind === 'nonnegative' && isStrict(condition.polynomial)
    ? positive(condition.polynomial)
    : condition;
}

/** Everything but a curve. */
export function off(curve: RealPolynomial): Constraint {
  return or(positive(curve.neg()), positive(curve));
}

/** Everything but a point. */
export function apartFrom({ x, y }: RealPoint): Constraint {
  return or(off(RealPolynomial.X.plus(x.neg())), off(RealPolynomial.Y.plus(y.neg())));
}

/** A stretch of a line, without the ends that are open. */
export function stretchOf(
  line: RealPolynomial,
  [from, to]: readonly (RealPoint | undefined)[],
  isOpen: readonly boolean[],
): Constraint {
  const bounds = boundsAlong(line, from, to).flatMap((form, k) =>
    form ? [(isOpen[k] ? positive : nonnegative)(form)] : [],
  );
  return and(zero(line), ...bounds);
}

/**
 * The points of a curve at which a condition holds, without the inequalities that make no difference there. The curve
 * has been cut by all the condition's polynomials, so its stops and samples stand for all its points.
 */
export function partOfCurve(curve: RealPolynomial, { stops, arcs }: CutCurve, condition: Condition): Condition {
  const points = [...stops, ...arcs.map(({ sample }) => sample)];
  const rest = onCurve(condition, curve);
  let kept = rest.kind === 'all' ? rest.operands : [rest];
  const truths = new Map(kept.map((part) => [part, points.map((point) => holdsAt(part, point))]));
  const count = (parts: readonly Condition[]): number =>
    points.filter((_, k) => parts.every((part) => truths.get(part)?.[k])).length;
  const size = count(kept);
  for (const part of kept.toReversed()) {
    const others = kept.toSpliced(kept.indexOf(part), 1);
    if (count(others) === size) kept = others;
  }
  return allOf([zero(curve), ...kept]);
}

/** The arcs of a curve on which a closed condition holds: on a line as segments, and otherwise as one condition. */
export function partsOnCurve(curve: RealPolynomial, condition: Condition): Condition[] {
  const cut = cutCurve(curve, polynomialsIn(condition));
  const arcs = cut.arcs.filter(({ sample }) => holdsAt(condition, sample));
  if (curve.degree > 1) return arcs.length ? [partOfCurve(curve, cut, condition)] : [];
  return runsOf(arcs).map(({ from, to }) => segmentCondition(curve, from, to));
}

function vanishesOn(polynomial: RealPolynomial, curve: RealPolynomial): boolean {
  return curvesIn(polynomial).some((other) => other.equals(curve));
}

function onCurve(condition: Condition, curve: RealPolynomial): Condition {
  if (!('operands' in condition)) return vanishesOn(condition.polynomial, curve) ? EVERYWHERE : condition;
  return (condition.kind === 'all' ? allOf : anyOf)(condition.operands.map((operand) => onCurve(operand, curve)));
}
