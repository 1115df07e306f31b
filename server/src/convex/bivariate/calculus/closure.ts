import type { Polynomial } from '../../../algebra/polynomial';
import type { Rational } from '../../../algebra/rational';
import { comparePoints, dot, gradientAt, minus, plus, times, type Point } from '../../../geometry/point';
import { cyclic } from '../../../geometry/polygon/ring';
import type { Side } from '../../../geometry/side';
import type { Piece } from '../piece';

/** The value of the piece's closure at any point of its domain; undefined for +∞. At 0/0 it is the least limit. */
export function boundaryValue(piece: Piece, point: Point): Rational | undefined {
  const top = piece.numerator.at(point.x, point.y);
  const bottom = piece.denominator.at(point.x, point.y);
  if (!bottom.isZero()) return top.div(bottom);
  return top.isZero() ? limitsAt(piece, point).reduce((a, b) => (a.compare(b) <= 0 ? a : b)) : undefined;
}

/**
 * The limits at a 0/0 point along those edges from it that leave the line w = 0: ∇n·d / ∇w·d for the direction d.
 * That is monotone as d turns, so the least limit is among them. At a double zero it is the same for every d.
 */
export function limitsAt({ numerator, denominator, domain }: Piece, point: Point): Rational[] {
  const { vertices } = domain;
  const place = vertices.findIndex((vertex) => comparePoints(vertex, point) === 0);
  const ends = place < 0 ? vertices : [cyclic(vertices, place - 1), cyclic(vertices, place + 1)];
  return ends.flatMap((end) => {
    const growth = denominator.at(end.x, end.y);
    return growth.isZero() ? [] : [dot(gradientAt(numerator, point), minus(end, point)).div(growth)];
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

/** Where a quadratic is stationary strictly inside a bounded side. */
export function turningPoint(quadratic: Polynomial, { from, to }: Side): Point | undefined {
  if (!from || !to) return undefined;
  const direction = minus(to, from);
  const first = dot(gradientAt(quadratic, from), direction);
  const last = dot(gradientAt(quadratic, to), direction);
  return first.sign() * last.sign() < 0 ? plus(from, times(direction, first.div(first.sub(last)))) : undefined;
}
