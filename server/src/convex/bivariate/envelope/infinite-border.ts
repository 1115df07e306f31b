// An envelope's regions are closed, but on their outer border it may be infinite: at a pole, or beside a parabola.
// Floats cannot tell, so exported code is told.
import type { Rational } from '../../../algebra/rational';
import type { Real } from '../../../algebra/real';
import type { ExactFunction } from '../../function/exact-function';
import { comparePoints, dot, pointKey, type Point } from '../../../geometry/point';
import { Polyhedron } from '../../../geometry/polyhedron';
import { directionOf, type Side } from '../../../geometry/side';
import { polyhedronOfHull } from '../../../geometry/union';
import type { Extended } from '../../function/result';
import { doubleZero, poleVertices } from '../calculus/closure';
import type { Piece } from '../piece';

export interface InfiniteBorder {
  /** Points, segments and rays on which the function is infinite, but for `ends`. */
  readonly gaps: readonly Polyhedron[];
  readonly ends: readonly { readonly point: Point; readonly value: Real }[];
}

/** For an envelope, or a formula that calls one. */
export function infiniteBorderOf(f: ExactFunction): InfiniteBorder {
  const gaps = f.table().gaps?.() ?? [];
  const ends = distinct(gaps.flatMap(({ vertices }) => vertices)).flatMap((point) => {
    const value = f.valueAt(point);
    return typeof value === 'string' ? [] : [{ point, value }];
  });
  return { gaps, ends };
}

/** The points, segments and rays on which the envelope of these pieces is infinite, perhaps but for their ends. */
export function gapsOf(pieces: readonly Piece[], valueAt: (point: Point) => Extended): Polyhedron[] {
  if (pieces.every((piece) => piece.domain.isBounded && !poleVertices(piece).length)) return [];
  const hull = polyhedronOfHull(pieces.map(({ domain }) => domain));
  const corners = distinct(pieces.flatMap((piece) => [...piece.domain.anchors, doubleZero(piece) ?? []].flat()));
  const isGap = ({ innerPoint }: Polyhedron): boolean => typeof valueAt(innerPoint) === 'string';
  const stretches = hull.sides.flatMap((side) => cutAt(side, corners));
  const open = stretches.filter(isGap);
  const poles = distinct(stretches.flatMap(({ vertices }) => vertices))
    .filter((point) => !open.some((stretch) => stretch.contains(point)))
    .map((point) => Polyhedron.point(point))
    .filter(isGap);
  return [...open, ...poles];
}

/** The envelope is finite on an interval of each side, and that ends at corners of pieces. */
function cutAt(side: Side, corners: readonly Point[]): Polyhedron[] {
  const { line, from, to } = side;
  const place = (point: Point): Rational => dot(point, directionOf(line));
  const inner = corners
    .filter(({ x, y }) => !line.signAt(x, y))
    .filter((point) => [from, to].every((end) => !end || comparePoints(point, end)))
    .sort((a, b) => place(a).compare(place(b)));
  const stops = [from, ...inner, to];
  return stops.slice(1).map((stop, k) => Polyhedron.along({ line, from: stops[k], to: stop }));
}

function distinct(points: readonly Point[]): Point[] {
  return [...new Map(points.map((point) => [pointKey(point), point])).values()];
}
