// The borders of a function's cells, as open arcs and the nodes between them, with what the function does at each.
//
// Each curve is cut by the cells that have it as a border, and by the differences of their formulas and gradients. So
// along an arc the same cells are least and the same gradients agree, and one exact sample settles the whole arc.
// A curve costs the square of the number of its cells, and an arc on the edge of the domain one pass over all cells.
import type { Real } from '../../../algebra/real';
import { RealPolynomial } from '../../../algebra/real-polynomial';
import { holdsAt, type Condition } from '../../../geometry/condition';
import { byCurve, curvesIn, cutCurve, polynomialsIn, type CurveArc, type CutCurve } from '../../../geometry/cut-curve';
import { comparePoints, dot, type RealPoint } from '../../../geometry/point';
import { evaluate } from '../../function/evaluate';
import type { Expression } from '../../function/expression';
import { fractionOf } from '../pieces-table';
import { surdGradient, surdOf, tiedValue } from '../surd';
import type { SmoothCell, Cells } from './cells';
import type { Field } from './images';

export interface BorderArc extends CurveArc {
  readonly border: Border;
  /** The cells that hold it, whatever their values. */
  readonly touching: readonly SmoothCell[];
  /** Those of them with the least value. There are none where the function is infinite. */
  readonly cells: readonly SmoothCell[];
  /** The sides, by the sign of the curve's polynomial, on which the function jumps up or its domain ends. */
  readonly walls: readonly (1 | -1)[];
  /** A `kink` has several slopes. Where a slope is infinite, or has no closed form, the arc is `lost`. */
  readonly kind: 'smooth' | 'kink' | 'lost';
}

export interface Border {
  readonly curve: RealPolynomial;
  readonly cut: CutCurve;
  /** Only those that lie in some cell. */
  readonly arcs: BorderArc[];
}

export interface BorderNode {
  readonly point: RealPoint;
  readonly arcs: readonly BorderArc[];
  readonly touching: readonly SmoothCell[];
}

export interface Strata {
  readonly borders: readonly Border[];
  /** By the stops of the borders and by the marks. Stops on several curves that are one point share their node. */
  readonly nodes: ReadonlyMap<RealPoint, BorderNode>;
}

/** With a point, only the borders through it, and it is a node of each. */
export function strataOf(f: Cells, near?: RealPoint): Strata {
  if (near) return markedStrata(f, [near], near);
  const marks = [...f.limits.map(({ point }) => point), ...f.apexes];
  const strata = markedStrata(f, marks);
  const contacts = [...new Set(strata.nodes.values())]
    .filter((node) => {
      const isStranger = (cell: SmoothCell): boolean =>
        !node.touching.includes(cell) && holdsAt(cell.where, node.point);
      return mayTouchStrangers(f, node) && f.cells.some(isStranger);
    })
    .map(({ point }) => point);
  return contacts.length ? markedStrata(f, [...marks, ...contacts]) : strata;
}

/**
 * Whether a cell that has none of a node's arcs may hold the node. On the edge of the domain a corner can touch another
 * cell's side. And where only straight borders are followed, a cell can touch a kink with a curved one.
 */
function mayTouchStrangers({ hasStraightKinks }: Cells, { point, arcs, touching }: BorderNode): boolean {
  if (arcs.some(endsDomain)) return true;
  const bendsHere = ({ where }: SmoothCell): boolean =>
    polynomialsIn(where).some((p) => p.degree > 1 && !p.at(point.x, point.y).sign());
  return hasStraightKinks && arcs.some(({ kind }) => kind !== 'smooth') && touching.some(bendsHere);
}

function endsDomain({ walls, touching, border, sample }: BorderArc): boolean {
  return walls.some((side) => !touching.some((cell) => liesBeside(cell, border.curve, sample, side)));
}

/** Each mark in the domain is a node: of all the borders through it, if there are any, and of all the cells that hold it. */
function markedStrata(f: Cells, marks: readonly RealPoint[], near?: RealPoint): Strata {
  const entries = f.cells.flatMap((cell) =>
    polynomialsIn(cell.where)
      .flatMap((p) => (f.hasStraightKinks && p.degree > 1 ? [] : curvesIn(p)))
      .filter((curve) => !near || !curve.at(near.x, near.y).sign())
      .map((curve) => [curve, cell] as const),
  );
  const thin = f.cells.filter(isThin);
  const stops: { point: RealPoint; arcs: BorderArc[]; touching: SmoothCell[] }[] = [];
  const borders = byCurve(entries).map(([curve, owners]) => {
    // A thin cell can run through any other.
    const holders = new Set(owners.some(isThin) ? f.cells : [...owners, ...thin]);
    const border = borderOf(f, curve, holders, marks);
    for (const point of border.cut.stops) {
      const arcs = border.arcs.filter(({ from, to }) => from === point || to === point);
      const touching = [...holders].filter(({ where }) => holdsAt(where, point));
      if (touching.length) stops.push({ point, arcs, touching });
    }
    return border;
  });
  for (const point of marks) {
    const touching = f.cells.filter(({ where }) => holdsAt(where, point));
    if (touching.length) stops.push({ point, arcs: [], touching });
  }
  const nodes = new Map<RealPoint, BorderNode>();
  let node: (typeof stops)[number] | undefined;
  for (const stop of stops.sort((a, b) => comparePoints(a.point, b.point))) {
    if (!node || comparePoints(node.point, stop.point)) node = stop;
    else {
      node.arcs.push(...stop.arcs);
      node.touching = [...new Set([...node.touching, ...stop.touching])];
    }
    nodes.set(stop.point, node);
  }
  return { borders, nodes };
}

export function isThin({ where }: Pick<SmoothCell, 'where'>): boolean {
  return 'operands' in where ? where.operands.some((operand) => isThin({ where: operand })) : where.kind === 'zero';
}

/** The cells whose formulas have the least value at a point. A formula that divides by zero has none. */
export function leastAt(
  { mayJump }: Cells,
  cells: readonly SmoothCell[],
  point: RealPoint,
): { cells: SmoothCell[]; value?: Real } {
  let least: { cells: SmoothCell[]; value?: Real } = { cells: [] };
  for (const cell of cells) {
    const value = evaluate(cell.formula, point);
    // Proving that values with roots are equal can take a field of very high degree.
    const order = !value || !least.value ? -1 : mayJump ? value.compare(least.value) : 0;
    if (value && order < 0) least = { cells: [cell], value };
    else if (order === 0) least.cells.push(cell);
  }
  return least;
}

export function fieldAt({ x, y }: Field, point: RealPoint): RealPoint | undefined {
  const [first, second] = [evaluate(x, point), evaluate(y, point)];
  return first && second && { x: first, y: second };
}

/**
 * The gradients of cells that have one value at a point. Undefined if one of them has none there. The roots in a
 * conjugate's formulas are read off that value, which keeps the gradients in the point's own number field.
 */
export function gradientsAt(cells: readonly SmoothCell[], point: RealPoint): RealPoint[] | undefined {
  const slopes = cells.map(({ gradient }) => fieldAt(gradient, point));
  if (!slopes.every((slope) => slope !== undefined)) return undefined;
  const surds = cells.map(({ formula }) => surdOf(formula));
  if (surds.length < 2 || !surds.every((surd) => surd !== undefined) || !surds.some(({ radicand }) => radicand))
    return slopes;
  const value = tiedValue(surds, point);
  return surds.map((surd, k) => (surd.radicand ? surdGradient(surd, point, value) : slopes[k]));
}

export function normalAt(curve: RealPolynomial, { x, y }: RealPoint): RealPoint {
  return { x: curve.derivative(0).at(x, y), y: curve.derivative(1).at(x, y) };
}

/** A cell can lie along a curve without having it as a border. It then joins the holders, and the curve is cut again. */
function borderOf(f: Cells, curve: RealPolynomial, holders: Set<SmoothCell>, marks: readonly RealPoint[]): Border {
  for (;;) {
    const known = [...holders];
    const sides = known.flatMap(({ where }) => polynomialsIn(where));
    const limits = marks
      .filter((point) => !curve.at(point.x, point.y).sign())
      .flatMap((point) => [RealPolynomial.X.plus(point.x.neg()), RealPolynomial.Y.plus(point.y.neg())]);
    const meetings = cutCurve(curve, [...sides, ...limits]).arcs.map(({ sample }) => {
      const held = known.filter(({ where }) => holdsAt(where, sample));
      const isSurrounded = ([1, -1] as const).every((side) =>
        held.some((cell) => liesBeside(cell, curve, sample, side)),
      );
      return !held.length || isSurrounded ? held : f.cells.filter(({ where }) => holdsAt(where, sample));
    });
    for (const cell of meetings.flat()) holders.add(cell);
    if (holders.size > known.length) continue;
    const gaps = meetings.flatMap((cells) => cells.flatMap((a, k) => cells.slice(0, k).flatMap((b) => gapsOf(a, b))));
    const border: Border = { curve, cut: cutCurve(curve, [...sides, ...limits, ...gaps]), arcs: [] };
    for (const arc of border.cut.arcs) {
      const touching = known.filter(({ where }) => holdsAt(where, arc.sample));
      if (touching.length) border.arcs.push(classified(f, border, arc, touching));
    }
    return border;
  }
}

function classified(f: Cells, border: Border, arc: CurveArc, touching: readonly SmoothCell[]): BorderArc {
  const { sample } = arc;
  const { cells } = leastAt(f, touching, sample);
  const walls = ([1, -1] as const).filter(
    (side) => !cells.some((cell) => liesBeside(cell, border.curve, sample, side)),
  );
  // The formula of a thin cell says nothing about the slope across it.
  const wide = cells.filter((cell) => !isThin(cell));
  const counted = wide.length ? wide : cells;
  const slopes = gradientsAt(counted, sample);
  const isKnown = cells.length > 0 && !f.unknown.some((where) => holdsAt(where, sample));
  const common = { ...arc, border, touching, cells: counted, walls };
  if (!isKnown || !slopes) return { ...common, kind: 'lost' };
  const isSmooth = !walls.length && slopes.every((slope) => !comparePoints(slope, slopes[0]));
  return { ...common, kind: isSmooth ? 'smooth' : 'kink' };
}

/** Whether a cell holds the points just beside a sample of a curve. */
function liesBeside(cell: SmoothCell, curve: RealPolynomial, sample: RealPoint, side: 1 | -1): boolean {
  const normal = normalAt(curve, sample);
  const holds = (condition: Condition): boolean => {
    if ('operands' in condition)
      return condition.kind === 'all' ? condition.operands.every(holds) : condition.operands.some(holds);
    const { kind, polynomial } = condition;
    if (kind === 'zero') return false;
    return (polynomial.at(sample.x, sample.y).sign() || side * dot(normalAt(polynomial, sample), normal).sign()) >= 0;
  };
  return holds(cell.where);
}

/**
 * Polynomials that vanish where two cells' values or slopes cross. Formulas with roots or irrational quotients have
 * none: they come from convex functions, whose kinks close only at corners of cells.
 */
function gapsOf(first: SmoothCell, second: SmoothCell): RealPolynomial[] {
  const partsOf = ({ formula, gradient }: SmoothCell): Expression[] => [formula, gradient.x, gradient.y];
  const others = partsOf(second);
  return partsOf(first).flatMap((part, k) => {
    const [a, b] = [fractionOf(part), fractionOf(others[k])];
    const gap = a && b && a.numerator.mul(b.denominator).sub(b.numerator.mul(a.denominator));
    return gap && (gap.degree < 3 || gap.asRational()) ? [gap] : [];
  });
}
