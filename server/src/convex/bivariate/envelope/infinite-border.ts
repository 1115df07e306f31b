// Where an envelope is infinite on the border of its closed regions. Floats cannot tell, so exported code is told.
import type { Rational } from '../../../algebra/rational';
import type { Real } from '../../../algebra/real';
import { doubleZero, poleVertices } from '../calculus/closure';
import type { ExactFunction } from '../../function/exact-function';
import { comparePoints, dot, pointKey, type Point } from '../../../geometry/point';
import { Polyhedron } from '../../../geometry/polyhedron';
import { directionOf, type Side } from '../../../geometry/side';
import { hullOfSets } from '../../../geometry/union';

/** An envelope's regions are closed, but on their outer border it may be infinite: at a pole, or beside a parabola. */
export interface InfiniteBorder {
  /** Points, segments and rays on which it is infinite, but for `ends`. */
  readonly gaps: readonly Polyhedron[];
  readonly ends: readonly { readonly point: Point; readonly value: Real }[];
}

export function infiniteBorderOf(envelope: ExactFunction): InfiniteBorder {
  const { pieces } = envelope.source.piecewise();
  if (pieces.every((piece) => piece.domain.isBounded && !poleVertices(piece).length)) return { gaps: [], ends: [] };
  const { equations, inequalities } = hullOfSets(pieces.map(({ domain }) => domain));
  const forms = [...equations.flatMap((form) => [form, form.neg()]), ...inequalities];
  const hull = Polyhedron.of(forms.flatMap((form) => form.asRational() ?? []));
  const corners = distinct(pieces.flatMap((piece) => [...piece.domain.anchors, doubleZero(piece) ?? []].flat()));
  const isGap = ({ innerPoint }: Polyhedron): boolean => typeof envelope.valueAt(innerPoint) === 'string';
  const stretches = hull.sides.flatMap((side) => cutAt(side, corners));
  const open = stretches.filter(isGap);
  const poles = distinct(stretches.flatMap(({ vertices }) => vertices))
    .filter((point) => !open.some((stretch) => stretch.contains(point)))
    .map((point) => Polyhedron.point(point))
    .filter(isGap);
  const ends = distinct(open.flatMap(({ vertices }) => vertices)).flatMap((point) => {
    const value = envelope.valueAt(point);
    return typeof value === 'string' ? [] : [{ point, value }];
  });
  return { gaps: [...open, ...poles], ends };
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
