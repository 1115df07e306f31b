import { groupBy } from '../../algebra/group-by';
import { Polynomial } from '../../algebra/polynomial';
import { Rational } from '../../algebra/rational';
import { dot, gradientAt, linearForm, normalOf, opposite, plus, times, type Point } from '../../geometry/point';
import { Polyhedron } from '../../geometry/polyhedron';
import type { Piece } from './piece';
import { splitOf } from './quotient';
import { arcOf, type Arc } from './unbounded-quotient';

/** What the pieces do at infinity. */
export interface Recession {
  /** The domain of the conjugate, but for what the arcs cut off. */
  readonly slopes: Polyhedron;
  readonly arcs: readonly Arc[];
  /** Where that is empty: a direction in which f falls faster than any plane, or several that no one plane follows. */
  readonly escapes?: Point[];
}

/** Cuts a piece that has no vertex along the axes. */
export function withVertices(piece: Piece): Piece[] {
  const { domain } = piece;
  if (domain.vertices.length) return [piece];
  const isVertical = domain.sides.length > 0 && domain.sides[0].line.coefficient(0, 1).isZero();
  const axis = isVertical ? Polynomial.Y : Polynomial.X;
  return [axis, axis.neg()].flatMap((half) => withVertices({ ...piece, domain: domain.clip(half) }));
}

/** The directions of a piece with a vertex along which its formula does not grow quadratically, or generators of them. */
export function levelDirections({ numerator, denominator, domain }: Piece): Point[] {
  if (domain.isBounded) return [];
  const { rays } = domain;
  if (denominator.degree > 0)
    return rays
      .filter((ray) => dot(normalOf(denominator), ray).sign() || bend(numerator, ray).sign() <= 0)
      .map(shortest);
  const candidates = [...rays];
  if (rays.length === 2) {
    const [first, second] = rays.map((ray) => bend(numerator, ray));
    const mixed = bend(numerator, plus(rays[0], rays[1])).sub(first).sub(second).mul(Rational.HALF);
    // Between the two rays the form is least at −mixed·d1 + first·d2.
    const [p, q] = first.sign() > 0 ? [mixed.neg(), first] : [second.abs().add(Rational.ONE), mixed.neg()];
    if (mixed.sign() < 0) candidates.push(plus(times(rays[0], p), times(rays[1], q)));
  }
  return candidates.filter((direction) => bend(numerator, direction).sign() <= 0).map(shortest);
}

/** For pieces with vertices. Along a level direction d, s·d may not exceed the least slope of the piece. */
export function recessionOf(pieces: readonly Piece[]): Recession {
  const bounds: { direction: Point; slope: Rational }[] = [];
  for (const piece of pieces) {
    const { numerator, denominator, domain } = piece;
    for (const direction of levelDirections(piece)) {
      const growth = dot(normalOf(denominator), direction);
      const curvature = bend(numerator, direction);
      if (growth.isZero() && curvature.sign() < 0) return { slopes: Polyhedron.EMPTY, arcs: [], escapes: [direction] };
      if (denominator.degree > 0) {
        const slope = growth.isZero() ? dot(normalOf(splitOf(piece).affine), direction) : curvature.div(growth);
        bounds.push({ direction, slope });
        continue;
      }
      for (const vertex of domain.vertices) {
        bounds.push({ direction, slope: dot(gradientAt(numerator, vertex), direction) });
      }
    }
  }
  let tightest = groupBy(bounds, ({ direction }) => linearForm(direction).key).map((group) =>
    group.reduce((least, bound) => (bound.slope.compare(least.slope) < 0 ? bound : least)),
  );
  const allowedBy = (list: typeof bounds): Polyhedron =>
    Polyhedron.of(list.map(({ direction, slope }) => linearForm(opposite(direction), slope)));
  const slopes = allowedBy(tightest);
  if (!slopes.isEmpty) return { slopes, arcs: pieces.flatMap((piece) => arcOf(piece) ?? []) };
  for (const bound of tightest) {
    const others = tightest.filter((other) => other !== bound);
    if (allowedBy(others).isEmpty) tightest = others;
  }
  return { slopes, arcs: [], escapes: tightest.map(({ direction }) => direction) };
}

/** The quadratic part at a direction. */
export function bend(quadratic: Polynomial, { x, y }: Point): Rational {
  return quadratic
    .coefficient(2, 0)
    .mul(x)
    .add(quadratic.coefficient(1, 1).mul(y))
    .mul(x)
    .add(quadratic.coefficient(0, 2).mul(y).mul(y));
}

/** With coprime integer coordinates. */
function shortest(direction: Point): Point {
  return normalOf(linearForm(direction).primitive());
}
