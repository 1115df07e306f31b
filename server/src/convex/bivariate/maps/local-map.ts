// The gradient and Clarke's subdifferential of a function of two variables, as maps. For a convex function the latter
// is the subdifferential.
//
// A cell's row is its condition, opened along its kinks. An arc or a node gets a row of its own if it has several
// slopes, or if opening has left it in no row. So seams across which the function is smooth are not listed.
import { groupBy } from '../../../algebra/group-by';
import { allOf, holdsAt, type Condition } from '../../../geometry/condition';
import { pointCondition, segmentCondition } from '../../../geometry/cut-curve';
import { comparePoints, type RealPoint } from '../../../geometry/point';
import { realPolyhedronCondition } from '../../../geometry/real-polyhedron';
import { and, type Constraint } from '../../function/constraint';
import { satisfies } from '../../function/evaluate';
import type { ExactFunction } from '../../function/exact-function';
import type { MapRow, MapTable } from '../../function/map';
import { Refusal } from '../../function/refusal';
import { cellsOf, type SmoothCell } from './cells';
import { apartFrom, off, opened, partOfCurve, stretchOf } from './conditions';
import { fixedImage, pointImage } from './images';
import { arcGives, arcImage, isSingle, slopesAtNode, type NodeSlopes } from './local-slopes';
import { fieldAt, isThin, strataOf, type Border, type BorderArc, type BorderNode } from './strata';

type SlopesOf = (node: BorderNode) => NodeSlopes;

/** Vertices first, then edges, then interiors. The gradient has only the rows with one slope. */
export function localTable(f: ExactFunction, notion: 'gradient' | 'clarke', isConvex: boolean): MapTable {
  const found = cellsOf(f);
  const { borders, nodes } = strataOf(found);
  const slopes = new Map([...new Set(nodes.values())].map((node) => [node, slopesAtNode(found, node)]));
  const slopesOf: SlopesOf = (node) => slopes.get(node) ?? 'infinite';
  const roughArcs = byCell(borders.flatMap(({ arcs }) => arcs.filter(({ kind }) => kind !== 'smooth')));
  const roughNodes = byCell([...slopes.keys()].filter((node) => !isSingle(slopesOf(node))));
  const wide = found.cells.filter((cell) => !isThin(cell));
  const insides = new Map(wide.map((cell) => [cell, insideOf(cell, roughArcs.get(cell), roughNodes.get(cell))]));
  const isInside = (cells: readonly SmoothCell[], point: RealPoint): boolean =>
    cells.some((cell) => {
      const where = insides.get(cell);
      return where && satisfies(where, point);
    });
  const isListed = (arc: BorderArc): boolean =>
    arc.kind === 'smooth' ? !isInside(arc.cells, arc.sample) : arc.kind === 'kink' && notion === 'clarke';
  // An arc keeps an end at which its own formulas give the whole set.
  const keeps = (arc: BorderArc, node: BorderNode): boolean => {
    // A segment that moves along a curve has no direction where it shrinks to a point.
    if (arc.kind === 'kink' && arc.border.curve.degree > 1 && isSingle(slopesOf(node))) return false;
    const whole = slopesOf(node);
    return typeof whole !== 'string' && arcGives(arc, node.point, whole);
  };
  const edges = borders.flatMap((border) =>
    borderRows(border, border.arcs.filter(isListed), (arc, end) => {
      const node = nodes.get(end);
      return !node || !keeps(arc, node);
    }),
  );
  const vertices = [...slopes].flatMap(([node, set]): MapRow[] => {
    const { point } = node;
    if (set === 'infinite' || set === 'unknown' || (notion === 'gradient' && !isSingle(set))) return [];
    const isCovered = (): boolean =>
      isInside(node.touching, point) ||
      node.arcs.some((arc) => isListed(arc) && keeps(arc, node) && edges.some(({ where }) => satisfies(where, point)));
    if (set !== 'singular' && isCovered()) return [];
    const image = set === 'singular' ? singularSlopes(f, point, isConvex) : realPolyhedronCondition(set);
    const where = pointCondition(point);
    return image ? [{ where, closure: where, ...fixedImage(image) }] : [];
  });
  const interiors = [...insides].map(([cell, where]) => ({ where, closure: cell.where, ...pointImage(cell.gradient) }));
  const rows = [...vertices, ...edges, ...interiors, ...found.unknown.map((where) => ({ where, closure: where }))];
  const hasGaps =
    notion === 'gradient'
      ? roughArcs.size + roughNodes.size > 0
      : borders.some(({ arcs }) => arcs.some(({ kind }) => kind === 'lost')) ||
        [...slopes.values()].includes('infinite');
  const { isTotal, approximateNodes } = f.table();
  return { rows, isTotal: isTotal && !hasGaps, hasTies: false, approximateNodes };
}

/** At a 0/0 point the gradients fill an arc of a parabola. Only the subdifferential of a convex function knows it. */
function singularSlopes(f: ExactFunction, point: RealPoint, isConvex: boolean): Condition | undefined {
  if (!isConvex || !point.x.asRational() || !point.y.asRational()) throw new Refusal({ kind: 'singular-point', point });
  const { where, emptyBecause } = f.subdifferentialAt(point);
  return emptyBecause ? undefined : where;
}

function byCell<T extends BorderArc | BorderNode>(strata: readonly T[]): Map<SmoothCell, T[]> {
  const pairs = strata.flatMap((stratum) => stratum.touching.map((cell) => ({ cell, stratum })));
  return new Map(
    groupBy(pairs, ({ cell }) => cell).map((group) => [group[0].cell, group.map(({ stratum }) => stratum)]),
  );
}

/** A cell without these arcs and nodes. Strict inequalities do it, unless one runs through the cell's interior. */
function insideOf(cell: SmoothCell, arcs: readonly BorderArc[] = [], nodes: readonly BorderNode[] = []): Constraint {
  let where = opened(cell.where, (p) => arcs.some(({ sample }) => !p.at(sample.x, sample.y).sign()));
  for (const { sample, border } of arcs) if (satisfies(where, sample)) where = and(where, off(border.curve));
  for (const { point } of nodes) if (satisfies(where, point)) where = and(where, apartFrom(point));
  return where;
}

/** Arcs between the same cells share a row: on a line, as far as they continue each other. */
function borderRows(
  { curve, cut }: Border,
  arcs: readonly BorderArc[],
  isOpen: (arc: BorderArc, end: RealPoint) => boolean,
): MapRow[] {
  const areAlike = (a: BorderArc, b: BorderArc): boolean =>
    a.kind === b.kind && a.walls.join() === b.walls.join() && sameCells(a.cells, b.cells);
  const runs: BorderArc[][] = [];
  for (const arc of arcs) {
    const continues = (last: BorderArc): boolean =>
      areAlike(last, arc) &&
      (curve.degree > 1 || (!!arc.from && last.to === arc.from && !isOpen(arc, arc.from) && arcsAgree(last, arc)));
    const run = runs.find((each) => continues(each[each.length - 1]));
    if (run) run.push(arc);
    else runs.push([arc]);
  }
  return runs.map((run) => {
    const [first, last] = [run[0], run[run.length - 1]];
    if (curve.degree === 1) {
      const open = [!!first.from && isOpen(first, first.from), !!last.to && isOpen(last, last.to)];
      const where = stretchOf(curve, [first.from, last.to], open);
      return { where, closure: segmentCondition(curve, first.from, last.to), ...arcImage(first) };
    }
    const closure = partOfCurve(curve, cut, allOf(first.cells.map((cell) => cell.where)));
    const ends = cut.stops.filter((stop) => holdsAt(closure, stop));
    const [lost, kept] = [true, false].map((open) => ends.filter((end) => isOpen(first, end) === open));
    const meets = (points: readonly RealPoint[], p: Border['curve']): boolean =>
      points.some(({ x, y }) => !p.at(x, y).sign());
    const samples = run.map(({ sample }) => sample);
    let where = opened(closure, (p) => meets(lost, p) && !meets([...kept, ...samples], p));
    for (const end of lost) if (satisfies(where, end)) where = and(where, apartFrom(end));
    return { where, closure, ...arcImage(first) };
  });
}

function sameCells(a: readonly SmoothCell[], b: readonly SmoothCell[]): boolean {
  return a.length === b.length && a.every((cell) => b.includes(cell));
}

/** Whether the gradients of the same two cells lie the same way round on two arcs. */
function arcsAgree(a: BorderArc, b: BorderArc): boolean {
  const order = ({ sample }: BorderArc): number => {
    const [first, last] = [a.cells[0], a.cells[a.cells.length - 1]].map(({ gradient }) => fieldAt(gradient, sample));
    return first && last ? comparePoints(first, last) : 0;
  };
  return order(a) === order(b);
}
