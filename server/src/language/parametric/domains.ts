// Points, intervals, boxes, polygons and hulls with parameters in them.
import { RationalFunction } from '../../algebra/rational-function';
import type { Formula } from '../../convex/bivariate/calculus';
import type { Dimension } from '../../convex/bivariate/piece';
import { hullSides, polygonParts } from '../../convex/domain/corners';
import { joined, type Proposition } from '../../convex/domain/proposition';
import { Invalid, type GenericPoint } from '../../convex/function/generic';
import { compare, isInfinite } from '../../convex/univariate/numbers';
import type { Run, Symbolic } from '../../parameters';
import { formulaOf, locationOf, mismatch, numberValue, operandAt, type Operand } from '../evaluation/value';
import type { Range } from '../range';
import { conditionOf, constantFormula, withinHalfPlanes } from './formulas';
import { finite, numberOf } from './numbers';
import { isParametric, recipe, type Membership, type ParametricDomain, type ParametricPoint } from './value';

export function point(coordinates: readonly Operand[]): ParametricPoint {
  const [x, y] = coordinates.map(numberOf);
  const at = (run: Run): GenericPoint<Symbolic> => [finite(x.at(run)), finite(y.at(run))];
  return { ...recipe('point', at), expressions: [x.expression, y.expression] };
}

/** As `locationOf`: a number in dimension 1, and a set of one point stands for that point. */
export function parametricPoint(operand: Operand, dimension: Dimension = 2): (run: Run) => GenericPoint<Symbolic> {
  const { value } = operand;
  if (isParametric(value, 'set') && value.dimension === dimension) {
    return (run) => {
      const only = value.at(run).onlyPoint();
      if (!only) throw new Invalid();
      return only;
    };
  }
  if (dimension === 1 && value.kind !== 'set') {
    const x = numberOf(operand);
    return (run) => [finite(x.at(run)), run.ZERO];
  }
  if (isParametric(value, 'point')) return value.at;
  const { x, y } = locationOf([operand], dimension);
  return (run) => [run.real(x), run.real(y)];
}

/** The coordinates of a point, as numbers. */
export function coordinatesOf(point: ParametricPoint, range: Range): Operand[] {
  return [0, 1].map((k) => operandAt(range, { ...recipe('number', (run) => point.at(run)[k]), expression: undefined }));
}

export function interval(ends: readonly Operand[]): ParametricDomain {
  const numbers = ends.map(numberOf);
  const at = (run: Run): Membership => {
    const [low, high] = numbers.map((end) => end.at(run));
    if (low === 'inf' || high === '-inf' || compare(low, high) > 0) throw new Invalid();
    return (x) =>
      joined('and', [
        ...(isInfinite(low) ? [] : [atMost(constantFormula(low), x)]),
        ...(isInfinite(high) ? [] : [atMost(x, constantFormula(high))]),
      ]);
  };
  return { ...recipe('interval', at), dimension: 1 };
}

export function box(sides: readonly Operand[]): ParametricDomain {
  const [across, up] = sides.map((side) => {
    const { value } = side;
    if (value.kind === 'parametric' && value.sort === 'interval') return value.at;
    if (value.kind !== 'domain' || !value.line) throw mismatch(side, 'interval');
    const { low, high } = value.line.at(0) ?? { low: 'inf', high: '-inf' };
    return interval([low, high].map((end) => operandAt(side, numberValue(end)))).at;
  });
  const at = (run: Run): Membership => {
    const [first, second] = [across(run), up(run)];
    return (x, y) => joined('and', [first(x, RationalFunction.ZERO), second(y, RationalFunction.ZERO)]);
  };
  return { ...recipe('domain', at), dimension: 2 };
}

export function spanned(kind: 'polygon' | 'hull', operands: readonly Operand[]): ParametricDomain {
  const corners = operands.map((operand) => parametricPoint(operand));
  const at = (run: Run): Membership => {
    const points = corners.map((corner) => corner(run));
    const parts = kind === 'hull' ? [hullSides(run, points)] : polygonParts(points);
    return (x, y) =>
      joined(
        'or',
        parts.map((sides) => withinHalfPlanes(sides, x, y)),
      );
  };
  return { ...recipe('domain', at), dimension: 2 };
}

/** A set in braces. It is only ever asked about the variables that it was written in. */
export function braces(condition: Proposition<Operand>, dimension: Dimension): ParametricDomain {
  const inRun = conditionOf(condition);
  return { ...recipe(dimension === 1 ? 'interval' : 'domain', (run) => () => inRun(run)), dimension };
}

export function memberOf(
  coordinates: readonly Operand[],
  domain: ParametricDomain,
  range: Range,
): Proposition<Operand> {
  const [x, y = RationalFunction.ZERO] = coordinates.map(formulaOf);
  const side = operandAt(
    range,
    recipe('condition', (run) => domain.at(run)(x, y)),
  );
  return { kind: 'comparison', left: side, comparator: '==', right: side };
}

function atMost(left: Formula, right: Formula): Proposition<Formula> {
  return { kind: 'comparison', left, comparator: '<=', right };
}
