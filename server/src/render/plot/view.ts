// First views of the plane.
import type { PointSet, Table } from '../../convex/function/result';
import { approximatelyHolds, polynomialsOf } from '../../numeric/conditions';
import type { Condition } from '../../geometry/condition';
import type { Vector } from '../../geometry/point';
import { extremePoints, isEllipse, nearOrigin } from '../../numeric/conic';
import type { Size, Viewport } from '../../numeric/shape';
import { approximatePolynomial } from '../../numeric/localise';
import { boundsOf } from '../../numeric/viewport';

/** Nodes that spread this many times further along one axis than along the other get an axis scale each. */
const MOST_ELONGATION = 6;
const FEW_REGIONS = 50;

/** A view of every node of a function of two variables, with more margin where regions run off to infinity. */
export function tableView(table: Table, size: Size): Viewport {
  const conditions = table.regions.length > FEW_REGIONS ? [] : table.regions.map(({ where }) => where);
  return viewAround(landmarks(table.approximateNodes(), conditions), size, table.isTotal ? 0.3 : 0.14);
}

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

function viewAround(points: readonly Vector<number>[], { width, height }: Size, margin: number): Viewport {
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
        .filter((point) => isDrawable(point) && approximatelyHolds(condition, point.x, point.y, 1e-9)),
    );
  const found = [...nodes.filter(isDrawable), ...onBorders((p) => (isEllipse(p) ? extremePoints(p) : []))];
  // An open curve may turn very far away, where it is of no interest.
  const { left, right, bottom, top } = boundsOf(found);
  const reach = Math.max(right - left, top - bottom);
  const isNear = ({ x, y }: Vector<number>): boolean => Math.max(left - x, x - right, bottom - y, y - top) < reach / 2;
  found.push(...onBorders(extremePoints).filter(isNear));
  return found.length ? found : onBorders(nearOrigin);
}

/** With room for a margin, floats can hold a view of it. */
export function isDrawable({ x, y }: Vector<number>): boolean {
  return Math.abs(x) < 1e300 && Math.abs(y) < 1e300;
}
