// First views of the plane.
import { cached } from '../../algebra/lazy';
import type { PointSet, Table } from '../../convex/function/result';
import { approximatelyHolds, polynomialsOf } from '../../numeric/conditions';
import type { Condition } from '../../geometry/condition';
import type { Vector } from '../../geometry/point';
import { bulkOf } from '../../numeric/bulk';
import { extremePoints, isEllipse, nearOrigin } from '../../numeric/conic';
import type { Size, Viewport } from '../../numeric/shape';
import { approximatePolynomial } from '../../numeric/localise';
import { boundsOf } from '../../numeric/viewport';

/** Nodes that spread this many times further along one axis than along the other get an axis scale each. */
const MOST_ELONGATION = 6;
const FEW_REGIONS = 50;
/** Relatively: how far from a border rounding may leave a point of it. */
const ON_BORDER = 1e-9;
/** Relatively: a step that leaves a border behind. */
const BESIDE = 1e-3;

/** Of a result that fills the plane, a first view may leave out the nodes that lie far from the bulk. */
export type Extent = 'bulk' | 'whole';

/** A view of the nodes of a function of two variables, with more margin where few regions run off to infinity. */
export function tableView(table: Table, size: Size, extent: Extent = 'bulk'): Viewport {
  const isFew = table.regions.length <= FEW_REGIONS;
  const points = landmarks(nodesOf(table), isFew ? table.regions.map(({ where }) => where) : []);
  const bulk = extent === 'bulk' && table.isTotal ? bulkOf(points) : undefined;
  return viewAround(bulk ?? points, size, table.isTotal && isFew && !bulk ? 0.3 : 0.14);
}

/** A view of one region. One with a single corner, such as a cone, is shown as far as the next node. */
export function regionView(table: Table, region: number, size: Size): Viewport {
  const { where } = table.regions[region];
  const corners = nodesOf(table).filter(({ x, y }) => approximatelyHolds(where, x, y, ON_BORDER));
  const points = landmarks(corners, [where]);
  if (!points.length) return tableView(table, size);
  const [{ x, y }] = points;
  const distanceTo = (other: Vector<number>): number => Math.hypot(other.x - x, other.y - y);
  const isApart = (other: Vector<number>): boolean => distanceTo(other) > ON_BORDER * Math.hypot(x, y);
  if (points.some(isApart)) return viewAround(points, size, 0.3);
  const reach = nodesOf(table)
    .filter(isApart)
    .reduce((least, node) => Math.min(least, distanceTo(node)), Infinity);
  const around = [-reach, reach].map((step) => ({ x: x + step, y: y + step }));
  return viewAround(reach < Infinity ? around : points, size, 0.1);
}

export const nodesOf = cached((table: Table) => table.approximateNodes().filter(isDrawable));

/** A set of one variable lies on the horizontal axis, in the middle of the view. */
export function setView(set: PointSet, size: Size): Viewport {
  return viewAround(landmarks(set.approximateNodes(), [set.where]), size, 0.4);
}

/** An interval around some numbers, with a margin on each side that is a share of their spread. */
export function rangeAround(low: number, high: number, margin: number): [number, number] {
  if (low > high) return [-2, 2];
  const half = spreadOf(low, high) * (0.5 + margin) || defaultHalf(low);
  return [(low + high) / 2 - half, (low + high) / 2 + half];
}

export function viewAround(points: readonly Vector<number>[], { width, height }: Size, margin: number): Viewport {
  const { left, right, bottom, top } = boundsOf(points.length ? points : [{ x: 0, y: 0 }]);
  const [x, y] = [(left + right) / 2, (bottom + top) / 2];
  // In units for each pixel.
  let across = (spreadOf(left, right) * (1 + 2 * margin)) / width;
  let down = (spreadOf(bottom, top) * (1 + 2 * margin)) / height;
  const elongation = (across * width) / (down * height);
  if (!across || !down || Math.max(elongation, 1 / elongation) < MOST_ELONGATION) {
    const common = Math.max(across, down) || (2 * Math.max(defaultHalf(x), defaultHalf(y))) / Math.min(width, height);
    across = Math.max(common, 1e-15 * Math.abs(x));
    down = Math.max(common, 1e-15 * Math.abs(y));
  }
  const [halfWidth, halfHeight] = [(across * width) / 2, (down * height) / 2];
  return { left: x - halfWidth, right: x + halfWidth, bottom: y - halfHeight, top: y + halfHeight, width, height };
}

/** 0 where floats cannot divide the interval into pixels. */
function spreadOf(low: number, high: number): number {
  return high - low > Math.max(1e-14 * Math.abs(low), 1e-290) ? high - low : 0;
}

function defaultHalf(centre: number): number {
  return Math.abs(centre) < 1e4 ? 2 : Math.abs(centre) / 2;
}

/** The nodes, and the turning points of curved borders. Where there is none, a point of each border stands in. */
function landmarks(nodes: readonly Vector<number>[], conditions: readonly Condition[]): Vector<number>[] {
  const onBorders = (pick: (p: readonly number[]) => Vector<number>[]): Vector<number>[] =>
    conditions.flatMap((condition) =>
      polynomialsOf(condition)
        .flatMap((polynomial) => pick(approximatePolynomial(polynomial).coefficients))
        .filter((point) => isDrawable(point) && isOnBorder(condition, point)),
    );
  const found = [...nodes.filter(isDrawable), ...onBorders((p) => (isEllipse(p) ? extremePoints(p) : []))];
  // An open curve may turn very far away, where it is of no interest.
  const { left, right, bottom, top } = boundsOf(found);
  const reach = Math.max(right - left, top - bottom);
  const isNear = ({ x, y }: Vector<number>): boolean => Math.max(left - x, x - right, bottom - y, y - top) < reach / 2;
  found.push(...onBorders(extremePoints).filter(isNear));
  return found.length ? found : onBorders(nearOrigin);
}

/** A curve of a condition may also run through the inside of its set, where another clause holds. */
function isOnBorder(condition: Condition, { x, y }: Vector<number>): boolean {
  const holds = (dx: number, dy: number): boolean => approximatelyHolds(condition, x + dx, y + dy, ON_BORDER);
  const step = BESIDE * (Math.abs(x) + Math.abs(y));
  return holds(0, 0) && !(step && holds(step, 0) && holds(-step, 0) && holds(0, step) && holds(0, -step));
}

/** With room for a margin, floats can hold a view of it. */
export function isDrawable({ x, y }: Vector<number>): boolean {
  return Math.abs(x) < 1e300 && Math.abs(y) < 1e300;
}
