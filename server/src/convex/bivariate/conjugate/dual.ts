import { groupBy } from '../../../algebra/group-by';
import { Real } from '../../../algebra/real';
import { RealPolynomial } from '../../../algebra/real-polynomial';
import { allOf, anyOf, nonnegative, polyhedronCondition, zero, type Condition } from '../../../geometry/condition';
import { approximatePoint, plus, realPoint, times, type RealPoint, type Vector } from '../../../geometry/point';
import { isVertical, type Line } from '../../../geometry/seams';
import type { Analysis } from '../analysis';
import { constant } from '../../function/expression';
import { lazy } from '../../../algebra/lazy';
import type { Region, Table } from '../../function/result';
import { surdExpression, surdKey } from '../surd';
import { isUnboundedQuotient } from '../unbounded-quotient';
import { Diagram } from './diagram';
import { formulaAlong, lineDiagramOf, type LineDiagram } from './line-diagram';
import { supremumAt } from './supremum';

/** How the slopes are divided among the sites. The conjugate's table and the envelope are both read off it. */
export class Dual {
  readonly diagram: Diagram;
  /** Defined where one line of slopes decides everything, and the diagram is not used. */
  readonly lineDiagram = lazy(() => (this.analysis.slopes.dimension > 0 ? lineDiagramOf(this.analysis) : undefined));

  constructor(readonly analysis: Analysis) {
    this.diagram = new Diagram(analysis);
  }
}

/** Then the conjugate's domain may have a curved side, which the diagram does not allow for. */
export function hasUnboundedQuotient({ given, slopes }: Analysis): boolean {
  return given.pieces.some(isUnboundedQuotient) && !slopes.isEmpty;
}

/** `isReadWhole` changes only when the conditions are found. */
export function conjugateTable(dual: Dual, isReadWhole = false): Table {
  const { slopes, given } = dual.analysis;
  const isTotal = slopes.dimension === 2 && !slopes.sides.length;
  return { dimension: given.dimension, elsewhere: 'inf', isTotal, limits: [], ...subdivisionOf(dual, isReadWhole) };
}

export function realPointOn({ anchor, direction }: Line, t: Real): RealPoint {
  return plus(realPoint(anchor), times(realPoint(direction), t));
}

function subdivisionOf(
  { analysis, diagram, lineDiagram }: Dual,
  isReadWhole: boolean,
): {
  regions: Region[];
  approximateNodes: () => Vector<number>[];
} {
  const { slopes } = analysis;
  if (slopes.dimension < 1) {
    const only = slopes.isEmpty ? undefined : supremumAt(analysis, slopes.vertices[0]);
    const regions = only
      ? [{ formula: constant(only.value), where: polyhedronCondition(slopes), sites: only.sites }]
      : [];
    return { regions, approximateNodes: () => slopes.vertices.map(approximatePoint) };
  }
  const thin = lineDiagram();
  if (thin) {
    const stops = [thin.cells[0].from, ...thin.cells.map((cell) => cell.to)].filter((stop) => stop !== undefined);
    const approximateNodes = (): Vector<number>[] =>
      (stops.length ? stops : [Real.ZERO]).map((t) => approximatePoint(realPointOn(thin.line, t)));
    return { regions: lineRegions(analysis, thin), approximateNodes };
  }
  const regions = diagram.winners(isReadWhole).map((winner) => ({
    formula: surdExpression(winner.formula),
    get where(): Condition {
      return diagram.conditionOf(winner);
    },
    approximateBorder: lazy(() => diagram.approximateBorderOf(winner)),
    sites: diagram.sitesOf(winner),
  }));
  return { regions, approximateNodes: lazy(() => diagram.approximateNodes()) };
}

function lineRegions(analysis: Analysis, { line, isWholeDomain, cells }: LineDiagram): Region[] {
  const direction = isWholeDomain ? undefined : analysis.carrier()?.direction;
  const coordinate = isVertical(line) ? RealPolynomial.Y : RealPolynomial.X;
  const parameter = direction ? RealPolynomial.of(Real.ZERO, Real.of(direction.x), Real.of(direction.y)) : coordinate;
  const bound = (end: Real | undefined, sign: number): Condition[] =>
    end ? [nonnegative(parameter.plus(end.neg()).scale(Real.of(sign)).normalised())] : [];
  const labelled = cells.map((cell, place) => ({
    ...cell,
    place,
    formula: isWholeDomain ? formulaAlong(cell.site.formula, line) : cell.site.formula,
  }));
  return groupBy(labelled, ({ formula }) => surdKey(formula)).map((group) => {
    const starts = group.filter(({ place }, k) => group[k - 1]?.place !== place - 1);
    const ends = group.filter(({ place }, k) => group[k + 1]?.place !== place + 1);
    const intervals = starts.map(({ from }, k) => allOf([...bound(from, 1), ...bound(ends[k].to, -1)]));
    return {
      formula: surdExpression(group[0].formula),
      where: allOf([...(isWholeDomain ? [zero(line.form)] : []), anyOf(intervals)]),
      sites: [...new Set(group.map(({ site }) => site))],
    };
  });
}
