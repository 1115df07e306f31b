import type { Polynomial } from '../../algebra/polynomial';
import { Rational } from '../../algebra/rational';
import { allOf, anyOf, nonnegative, zero } from '../../geometry/condition';
import { approximatePoint, dot, normalOf, opposite, realPoint, type Point } from '../../geometry/point';
import type { Polyhedron } from '../../geometry/polyhedron';
import { hullOf } from '../../geometry/real-polyhedron';
import type { Analysis } from './analysis';
import { doubleZero } from './calculus/closure';
import { hasConvexFormula } from './convexity';
import type { Piece } from './piece';
import { emptySet, pointSet, polyhedralSet } from '../function/point-set';
import { splitOf } from './quotient';
import { planeSites, type PointSet, type Table } from '../function/result';
import { parabolaFrame } from './sites/vertex';
import { subgradientsAt } from './subdifferential';
import { hessianTimes } from './surd';
import { isUnboundedQuotient } from './unbounded-quotient';

/** The parabola on which all gradients of ξ1²/ξ2 + ξ0 lie. Undefined for other formulas, and on a segment. */
export function gradientParabola(piece: Piece): Polynomial | undefined {
  if (piece.denominator.degree < 1 || piece.domain.dimension < 2) return undefined;
  const { u, a, b, k, affine } = splitOf(piece);
  if (!b.mul(b).equals(a.mul(k).mul(Rational.of(4)))) return undefined;
  // With a constant numerator the parabola collapses to a line.
  const { p, parabola } = parabolaFrame(a, u, piece.denominator, affine);
  const curve = (a.isZero() ? p : parabola).primitive();
  return curve.leadingSign() < 0 ? curve.neg() : curve;
}

/** The union of ∂f(x) over the inside of a vertex, edge or piece, closed. Undefined where it is only part of a curve or of a region. */
export function subgradientsOver(analysis: Analysis, conjugate: () => Table, shape: Polyhedron): PointSet | undefined {
  const { dimension, pieces } = analysis.given;
  const inner = shape.innerPoint;
  const [kind] = shape.dimension === 2 ? ['face'] : shape.dimension === 1 ? ['edge'] : [];
  const covers = (outer: Polyhedron, set: Polyhedron): boolean =>
    set.anchors.every((point) => outer.contains(point)) &&
    set.rays.every((ray) => outer.constraints.every((form) => dot(normalOf(form), ray).sign() >= 0));
  const overlaps = (other: Polyhedron): boolean => other.intersect(shape).dimension === shape.dimension;
  if (kind && analysis.sites().some((site) => site.kind === kind && overlaps(site.shape))) {
    const table = conjugate();
    const regions = table.regions.filter((region) =>
      planeSites(region).some((site) => site.kind === kind && overlaps(site.shape)),
    );
    if (!regions.length || !regions.every((region) => planeSites(region).every((site) => covers(shape, site.shape))))
      return undefined;
    return pointSet(dimension, anyOf(regions.map((region) => region.where)), table.approximateNodes);
  }
  const owners = pieces.filter((piece) => overlaps(piece.domain));
  if (shape.dimension < 2) {
    // Along an edge where one formula is affine or concave, ∂f is the same at all inner points.
    if (!owners.every((piece) => covers(piece.domain, shape))) return undefined;
    // Along a pole it is empty, but for the point at which the quotient reads 0/0.
    const apex = owners.map(doubleZero).find((point) => point && shape.contains(point));
    return subgradientsAt(analysis, apex ?? inner)?.set ?? emptySet(dimension);
  }
  if (!owners.some(hasConvexFormula)) return emptySet(dimension);
  return owners.length === 1 && analysis.isConvex() && !isUnboundedQuotient(owners[0])
    ? degenerateGradients(owners[0], shape)
    : undefined;
}

/** The gradients of a formula that is convex but not strictly: a point, a segment, or an arc of the parabola. */
function degenerateGradients(piece: Piece, shape: Polyhedron): PointSet {
  const { numerator, denominator } = piece;
  const corners = shape.anchors.filter(({ x, y }) => denominator.signAt(x, y) > 0);
  const gradients = corners.map(({ x, y }): Point => {
    const [top, bottom] = [numerator.at(x, y), denominator.at(x, y)];
    const along = (k: 0 | 1): Rational =>
      numerator
        .derivative(k)
        .at(x, y)
        .sub(top.mul(denominator.derivative(k).at(x, y)).div(bottom))
        .div(bottom);
    return { x: along(0), y: along(1) };
  });
  if (denominator.degree < 1) {
    const rays = shape.rays
      .map((ray) => hessianTimes(numerator, realPoint(ray)))
      .filter(({ x, y }) => x.sign() || y.sign());
    return polyhedralSet(2, hullOf(gradients.map(realPoint), rays));
  }
  const { u, a, b, affine } = splitOf(piece);
  const poles = shape.anchors.filter((corner) => !corners.includes(corner));
  if (a.isZero())
    return polyhedralSet(
      2,
      hullOf(gradients.map(realPoint), poles.length ? [realPoint(opposite(normalOf(denominator)))] : []),
    );
  // The coordinate p is 2a·u/w along the parabola, and is unbounded towards a pole where u is not zero.
  const { p, parabola } = parabolaFrame(a, u, denominator, affine);
  const reached = gradients.map(({ x, y }) => p.at(x, y)).sort((first, second) => first.compare(second));
  const escapes = poles.map(({ x, y }) => a.mul(u.at(x, y)).mul(Rational.TWO).add(b).sign());
  const where = allOf([
    zero(parabola.primitive()),
    ...(escapes.includes(-1) ? [] : [nonnegative(p.plus(reached[0].neg()).primitive())]),
    ...(escapes.includes(1)
      ? []
      : [
          nonnegative(
            p
              .neg()
              .plus(reached[reached.length - 1])
              .primitive(),
          ),
        ]),
  ]);
  return pointSet(2, where, () => gradients.map(approximatePoint));
}
