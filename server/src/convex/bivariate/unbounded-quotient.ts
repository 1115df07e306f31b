// Quotients on unbounded polyhedra: a·u²/w + affine, k/w + affine, and any quotient along a ray.
//
// The first is linear along every ray from its apex u = w = 0, and the second along every line on which w is constant.
// So the supremum of s·x − f(x) is infinite, or else is that over the piece's boundary, and the usual sites suffice.
// What is new is where it is finite. For the first form with a > 0 that is its subdifferential at the apex, taken over the
// piece's recession cone: two half-planes, and an arc of the parabola of gradients between them.
import type { Polynomial } from '../../algebra/polynomial';
import { Rational } from '../../algebra/rational';
import { cross, linearForm, normalOf } from '../../geometry/point';
import { Polyhedron } from '../../geometry/polyhedron';
import type { Predicate } from '../../geometry/predicate';
import type { Piece } from './piece';
import { splitOf } from './quotient';
import { localSlopes, parabolaFrame } from './sites/vertex';

/** A curved side of the conjugate's domain. */
export interface Arc {
  /** With the half-planes of the piece's rays, this holds exactly where the piece's conjugate is finite. */
  readonly inside: readonly Predicate[];
  /** Negative inside. The arc is the part of it whose outward normals lie in the cone. */
  readonly parabola: Polynomial;
  readonly cone: Polyhedron;
}

export function isUnboundedQuotient({ denominator, domain }: Piece): boolean {
  return denominator.degree > 0 && !domain.isBounded;
}

/** Whether a quotient on an unbounded domain has one of the forms above. Any other piece passes. */
export function hasKnownRecession(piece: Piece): boolean {
  if (!isUnboundedQuotient(piece) || piece.domain.dimension < 2) return true;
  const { a, b, k } = splitOf(piece);
  return b.mul(b).equals(a.mul(k).mul(Rational.of(4)));
}

export function recessionCone({ constraints }: Polyhedron): Polyhedron {
  return Polyhedron.of(constraints.map((form) => linearForm(normalOf(form))));
}

/** For a piece with a vertex. There is none unless it runs off in more than one direction. */
export function arcOf(piece: Piece): Arc | undefined {
  const { denominator, domain } = piece;
  const { rays } = domain;
  if (!isUnboundedQuotient(piece) || rays.length < 2 || cross(rays[0], rays[1]).isZero()) return undefined;
  const { u, a, b, affine } = splitOf(piece);
  if (a.sign() <= 0) return undefined;
  const axis = u.scale(a.mul(Rational.TWO)).plus(b);
  const [point] = Polyhedron.of([axis, axis.neg(), denominator, denominator.neg()]).vertices;
  const { curves } = localSlopes([{ piece, point, directions: rays }], affine.at(point.x, point.y));
  return { inside: curves, parabola: parabolaFrame(a, u, denominator, affine).parabola, cone: recessionCone(domain) };
}
