import type { Polynomial } from '../../../algebra/polynomial';
import type { Rational } from '../../../algebra/rational';
import { dot, gradientAt, minus, normalOf, plus, times, type Point } from '../../../geometry/point';
import { anchorOf, directionOf, type Side } from '../../../geometry/side';
import type { Piece } from '../piece';

/** The value of the piece's closure at any point of its domain; undefined for +∞. At 0/0 it is the least limit. */
export function boundaryValue(piece: Piece, point: Point): Rational | undefined {
  const top = piece.numerator.at(point.x, point.y);
  const bottom = piece.denominator.at(point.x, point.y);
  if (!bottom.isZero()) return top.div(bottom);
  return top.isZero() ? limitsAt(piece, point).reduce((a, b) => (a.compare(b) <= 0 ? a : b)) : undefined;
}

/**
 * The limits at a 0/0 point along the directions d to the vertices and along the rays, if they leave the line w = 0:
 * ∇n·d / ∇w·d. That is monotone as d turns, so the least limit is among them. At a double zero it is the same for all.
 */
export function limitsAt({ numerator, denominator, domain }: Piece, point: Point): Rational[] {
  const [rise, normal] = [gradientAt(numerator, point), normalOf(denominator)];
  return [...domain.anchors.map((anchor) => minus(anchor, point)), ...domain.rays].flatMap((direction) => {
    const growth = dot(normal, direction);
    return growth.isZero() ? [] : [dot(rise, direction).div(growth)];
  });
}

/** The point strictly inside an edge in w = 0 where the numerator has a double zero, as x²/y has at the origin. */
export function doubleZero(piece: Piece): Point | undefined {
  const edge = poleEdge(piece);
  const point = edge && turningPoint(piece.numerator, edge);
  return point && piece.numerator.signAt(point.x, point.y) === 0 ? point : undefined;
}

/** The edge on which the denominator is zero. */
export function poleEdge({ denominator, domain }: Piece): Side | undefined {
  return denominator.degree < 1 ? undefined : domain.sides.find((side) => side.line.equals(denominator));
}

/** The vertices at which the denominator is zero. */
export function poleVertices({ denominator, domain }: Piece): Point[] {
  return denominator.degree < 1 ? [] : domain.vertices.filter(({ x, y }) => denominator.signAt(x, y) === 0);
}

/** Where a quadratic is stationary strictly inside a side. */
export function turningPoint(quadratic: Polynomial, { line, from, to }: Side): Point | undefined {
  const [start, direction] = [anchorOf(line), directionOf(line)];
  const slopeAt = (point: Point): Rational => dot(gradientAt(quadratic, point), direction);
  const curvature = slopeAt(plus(start, direction)).sub(slopeAt(start));
  const sign = curvature.sign();
  if (!sign || (from && slopeAt(from).sign() !== -sign) || (to && slopeAt(to).sign() !== sign)) return undefined;
  return minus(start, times(direction, slopeAt(start).div(curvature)));
}
